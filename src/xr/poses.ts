import { composePoses, rotate, yawOf, type Pose } from '../math/pose';
import { atan2Deg } from '../math/trig';
import { addScaled, flatLength, type Vec3 } from '../math/vector';
import type { Gaze } from './room-source';

const AHEAD: Vec3 = [0, 0, -1];
const UP: Vec3 = [0, 1, 0];

/** Null where the headset has lost track, or reports something that is not a number. */
export function readPose(pose: XRPose | null | undefined): Pose | null {
  return pose ? readTransform(pose.transform) : null;
}

/** Where one space lies in another, if the browser will say. With `mustBeSeen`, a headset's guess does not count. */
export function poseIn(
  frame: XRFrame,
  space: XRSpace | undefined,
  base: XRSpace,
  mustBeSeen = false,
): Pose | null {
  try {
    const pose = space && frame.getPose(space, base);
    return mustBeSeen && pose?.emulatedPosition ? null : readPose(pose);
  } catch {
    return null; // Browsers throw where a space is asleep or has gone.
  }
}

/** Where a space is, unless the headset is only guessing. */
export const seenAt = (frame: XRFrame, space: XRSpace | undefined, base: XRSpace): Vec3 | undefined =>
  poseIn(frame, space, base, true)?.position;

export function readTransform({ position: p, orientation: q }: XRRigidTransform): Pose | null {
  if (!Number.isFinite(p.x + p.y + p.z + q.x + q.y + q.z + q.w)) return null;
  return { position: [p.x, p.y, p.z], rotation: [q.x, q.y, q.z, q.w] };
}

/** Players look steeply down at the hero. The top of the head then says which way is forward. */
export function gazeOf({ position, rotation }: Pose): Required<Gaze> {
  const forward = rotate(AHEAD, rotation);
  const yaw = yawOf(addScaled(forward, rotate(UP, rotation), -forward[1]));
  return { position, yaw, pitch: atan2Deg(forward[1], flatLength(forward[0], forward[2])) };
}

export function toTransform(outer: Pose, inner: Pose): XRRigidTransform {
  const { position, rotation } = composePoses(outer, inner);
  const [x, y, z, w] = rotation;
  return new XRRigidTransform({ x: position[0], y: position[1], z: position[2] }, { x, y, z, w });
}
