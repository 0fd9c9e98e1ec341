import type { Head } from '../math/pose';
import type { SurfaceEvent } from '../room/room';

/** In the room's own coordinates. Pitch is in degrees, and positive looks up. */
export type Gaze = Head & { pitch?: number };

/** Where a room comes from: a headset, a file or a simulated scan. */
export interface RoomSource {
  /** What changed since the last call. Call it on each frame, or several times a second. */
  poll(head: Gaze, nowMs: number): SurfaceEvent[];
}
