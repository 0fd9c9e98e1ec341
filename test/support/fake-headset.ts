import { composePoses, IDENTITY_POSE, yawRotation, type Pose } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { LiveRoom } from '../../src/room/live-room';
import type { RoomMesh, SurfaceEvent } from '../../src/room/room';
import { HeadsetRoom } from '../../src/xr/room/headset-room';
import type { Touch } from '../../src/xr/senses/touch';

const FRAME_MS = 1000 / 72;

export const poseAt = (position: Vec3, yaw = 0): Pose => ({ position, rotation: yawRotation(yaw) });

/** Shaped like an XRMesh. Its space is simply its pose in the real world. */
export function xrMesh(
  { positions, indices }: Pick<RoomMesh, 'positions' | 'indices'>,
  pose = IDENTITY_POSE,
  label?: string,
) {
  return { meshSpace: pose, vertices: positions, indices, semanticLabel: label, lastChangedTime: 0 };
}

export function xrPlane(corners: number[][], pose = IDENTITY_POSE, label?: string) {
  const polygon = corners.map(([x, z]) => ({ x, y: 0, z }));
  return { planeSpace: pose, polygon, semanticLabel: label, lastChangedTime: 0 };
}

/** Feeds a `HeadsetRoom` frame by frame, for what the emulator cannot do: live chunks, frozen times, long waits. */
export class FakeHeadset {
  room = new HeadsetRoom();
  readonly copy = new LiveRoom();
  /** From the real world to `local-floor`. */
  origin = IDENTITY_POSE;
  head = poseAt([0, 1.6, 0]);
  canCapture = true;
  nowMs = 0;
  /** What a phone feels in each frame. */
  feel?: () => Touch[];

  constructor(public detected: (ReturnType<typeof xrMesh> | ReturnType<typeof xrPlane>)[] = []) {}

  frame(): SurfaceEvent[] {
    const poseOf = (thing) => composePoses(this.origin, thing.meshSpace ?? thing.planeSpace);
    this.room.update({
      sighting: { detected: new Set(this.detected as unknown as XRMesh[]), poseOf },
      head: composePoses(this.origin, this.head),
      nowMs: (this.nowMs += FRAME_MS),
      canDetect: true,
      canCapture: this.canCapture,
      touches: this.feel?.(),
    });
    const events = this.room.poll();
    this.copy.apply(events);
    return events;
  }

  run(seconds: number): SurfaceEvent[] {
    return Array.from({ length: (seconds * 1000) / FRAME_MS }, () => this.frame()).flat();
  }

  get parts() {
    return this.copy.snapshot().parts;
  }
}
