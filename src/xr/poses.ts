import { blankPoint, blankPose, copyPoint, rotateInPlace } from '../math/in-place';
import { composePoses, type Pose } from '../math/pose';
import { copy, type Vec3 } from '../math/vector';
import type { Gaze } from './room-source';

const AHEAD: Vec3 = [0, 0, -1];
const UP: Vec3 = [0, 1, 0];
const DEGREES = 180 / Math.PI;
const glimpsed = blankPose();
const [forward, up] = [blankPoint(), blankPoint()];

function copyOf(pose: Pose | null): Pose | null {
  const q = pose?.rotation;
  return q ? { position: copy(pose.position), rotation: [q[0], q[1], q[2], q[3]] } : null;
}

/** Null where the headset has lost track, or reports something that is not a number. */
export function readPose(pose: XRPose | null | undefined): Pose | null {
  return pose ? readTransform(pose.transform) : null;
}

/**
 * Where one space lies in another, if the browser will say. With `mustBeSeen`, a headset's guess does not count.
 * The next pose to be read takes its place.
 */
export function glimpse(
  frame: XRFrame,
  space: XRSpace | undefined,
  base: XRSpace,
  mustBeSeen = false,
): Pose | null {
  try {
    const pose = space && frame.getPose(space, base);
    return !pose || (mustBeSeen && pose.emulatedPosition) ? null : glimpseTransform(pose.transform);
  } catch {
    return null; // Browsers throw where a space is asleep or has gone.
  }
}

/** As `glimpse`, but it may be kept. */
export const poseIn = (frame: XRFrame, space: XRSpace | undefined, base: XRSpace): Pose | null =>
  copyOf(glimpse(frame, space, base));

export const readTransform = (transform: XRRigidTransform): Pose | null =>
  copyOf(glimpseTransform(transform));

function glimpseTransform({ position: p, orientation: q }: XRRigidTransform): Pose | null {
  const { position, rotation } = glimpsed;
  let sum = (position[0] = p.x);
  sum += position[1] = p.y;
  sum += position[2] = p.z;
  sum += rotation[0] = q.x;
  sum += rotation[1] = q.y;
  sum += rotation[2] = q.z;
  sum += rotation[3] = q.w;
  return Number.isFinite(sum) ? glimpsed : null;
}

/** Players look steeply down at the hero. The top of the head then says which way is forward. */
export function gazeOf({ position, rotation }: Pose): Required<Gaze> {
  rotateInPlace(copyPoint(forward, AHEAD), rotation);
  rotateInPlace(copyPoint(up, UP), rotation);
  const yaw = Math.atan2(forward[1] * up[0] - forward[0], forward[1] * up[2] - forward[2]);
  const pitch = Math.atan2(forward[1], Math.sqrt(forward[0] * forward[0] + forward[2] * forward[2]));
  // Adding 0 turns -0 into 0.
  return { position, yaw: DEGREES * yaw + 0, pitch: DEGREES * pitch + 0 };
}

export function toTransform(outer: Pose, inner: Pose): XRRigidTransform {
  const { position, rotation } = composePoses(outer, inner);
  const [x, y, z, w] = rotation;
  return new XRRigidTransform({ x: position[0], y: position[1], z: position[2] }, { x, y, z, w });
}
