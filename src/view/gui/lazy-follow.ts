import { rotateInPlace } from '../../math/in-place';
import type { Head, Pose, Quaternion } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { addScaled, clamp, distance, lerp, type Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import { xyz } from '../draw/scratch';

/** The head may turn and move this much before the panels set off after it. */
const SLACK = { yaw: 24, pitch: 16, metres: 0.2 };
const SETTLED = { yaw: 2, pitch: 2, metres: 0.02 };
const CATCH_UP_PER_S = 5;

/** Eyes focus in comfort at the far distance. The near one is for a player who stands against a wall. */
const DISTANCE_M = { near: 0.12, far: 1.1 };
const WALL_GAP_M = 0.06;
const BACK_AWAY_M_PER_S = 0.6;
/** Rays go through a panel's corners, the middles of its sides and its centre. They take turns, and go round more slowly for a panel at rest. */
const RAYS = { count: 9, movingS: 0.3, restingS: 1.5 };
/** A panel that has gone this far since all its rays were last cast casts them all at once. */
const STALE = { degrees: 8, metres: 0.05 };

/** A head, with how far it looks above the horizon in degrees. */
export interface Gaze extends Head {
  pitch: number;
}

/** How far the room is along a ray, or Infinity. It must not keep the direction. */
export type Clearance = (from: Vec3, direction: Vec3) => number;

/** A head that trails the real one. Panels hung from it hold still while they are read, and are never lost. */
export class LazyHead {
  private head: Gaze | null = null;
  private catchingUp = false;

  /** The next `follow` starts right at the real head. */
  reset(): void {
    this.head = null;
  }

  follow(real: Gaze, seconds: number): Gaze {
    const head = this.head ?? real;
    const turn = wrapDegrees(real.yaw - head.yaw);
    const limit = this.catchingUp ? SETTLED : SLACK;
    const nod = real.pitch - head.pitch;
    this.catchingUp =
      Math.abs(turn) > limit.yaw ||
      Math.abs(nod) > limit.pitch ||
      distance(real.position, head.position) > limit.metres;
    if (!this.catchingUp) return (this.head = head);
    const fraction = 1 - Math.exp(-CATCH_UP_PER_S * seconds);
    this.head = {
      position: lerp(head.position, real.position, fraction),
      yaw: head.yaw + turn * fraction,
      pitch: head.pitch + nod * fraction,
    };
    return this.head;
  }
}

/** A pitch, and then a yaw. */
export function gazeRotation(yaw: number, pitch: number): Quaternion {
  const sinYaw = Math.sin((yaw * RADIANS) / 2);
  const cosYaw = Math.cos((yaw * RADIANS) / 2);
  const sinPitch = Math.sin((pitch * RADIANS) / 2);
  const cosPitch = Math.cos((pitch * RADIANS) / 2);
  return [cosYaw * sinPitch, sinYaw * cosPitch, -sinYaw * sinPitch, cosYaw * cosPitch];
}

/** Half a panel's width and height, as fractions of its distance. */
export type Spread = [across: number, up: number];

/** Holds a panel in front of the head, square to it, and nearer than whatever of the room is behind it. */
export class Perch {
  distance = DISTANCE_M.far;
  /** How far the panel could hang, by each ray. */
  private readonly free = new Float64Array(RAYS.count);
  private raysCast = 0;
  private restedS = 0;
  /** A panel that has not moved is given the very same pose again. */
  private hung: { head: Head; pitch: number; pose: Pose } | null = null;
  private probed: (Gaze & { up: number }) | null = null;

  /** `pitch` is in degrees above the horizon. Scale the panel by `distance`, and it always looks the same size. */
  place(head: Head, pitch: number, spread: Spread, clearance: Clearance, seconds: number): Pose {
    const { hung } = this;
    const isAsItWas = hung?.head === head && hung.pitch === pitch;
    const rotation = isAsItWas ? hung.pose.rotation : gazeRotation(head.yaw, pitch);
    const isStale = this.isStale(head, pitch, spread);
    if (isStale) this.probed = { position: head.position, yaw: head.yaw, pitch, up: spread[1] };
    const first = Math.floor(this.raysCast);
    this.restedS = isAsItWas ? this.restedS + seconds : 0;
    const roundS = this.restedS > RAYS.movingS ? RAYS.restingS : RAYS.movingS;
    this.raysCast += RAYS.count * (isStale ? 1 : Math.min(1, seconds / roundS));
    for (let ray = first; ray < Math.floor(this.raysCast); ray++) {
      const x = spread[0] * ((ray % 3) - 1);
      const y = spread[1] * ((Math.floor(ray / 3) % 3) - 1);
      const stretch = Math.sqrt(x * x + y * y + 1);
      const direction = rotateInPlace(xyz(x / stretch, y / stretch, -1 / stretch), rotation);
      this.free[ray % RAYS.count] = clearance(head.position, direction) / stretch;
    }
    let free = this.free[0];
    for (let ray = 1; ray < RAYS.count; ray++) free = Math.min(free, this.free[ray]);
    const wanted = clamp(free - WALL_GAP_M, DISTANCE_M.near, DISTANCE_M.far);
    if (isAsItWas && wanted === this.distance) return hung.pose;
    this.distance = Math.min(wanted, this.distance + BACK_AWAY_M_PER_S * seconds);
    const pose = {
      position: addScaled(head.position, rotateInPlace(xyz(0, 0, -1), rotation), this.distance),
      rotation,
    };
    this.hung = { head, pitch, pose };
    return pose;
  }

  private isStale({ position, yaw }: Head, pitch: number, spread: Spread): boolean {
    const { probed } = this;
    return (
      probed?.up !== spread[1] ||
      Math.abs(wrapDegrees(yaw - probed.yaw)) + Math.abs(pitch - probed.pitch) > STALE.degrees ||
      distance(position, probed.position) > STALE.metres
    );
  }
}
