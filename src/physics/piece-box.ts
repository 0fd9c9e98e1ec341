import { yawRotation, type Pose } from '../math/pose';
import { cosDeg, sinDeg } from '../math/trig';
import { addScaled, clamp, dot, flatLength, scale, type Vec3 } from '../math/vector';
import type { Capsule, Hit } from './cast';

/** A box turned by `yaw` degrees about its centre. */
export interface Box {
  readonly center: Vec3;
  readonly size: Vec3;
  readonly yaw: number;
}

export const poseOf = ({ center, yaw }: Box): Pose => ({ position: center, rotation: yawRotation(yaw) });

const STILL: Vec3 = [0, 0, 0];
const TOUCHING_M = 1e-7;
const MOST_ADVANCES = 24;

/** How far a point is outside a box around the origin, negative inside, and the shortest way out. */
function separation(point: Vec3, half: Vec3): { distance: number; normal: Vec3 } {
  const x = point[0] - clamp(point[0], -half[0], half[0]);
  const y = point[1] - clamp(point[1], -half[1], half[1]);
  const z = point[2] - clamp(point[2], -half[2], half[2]);
  const distance = Math.sqrt(x * x + y * y + z * z);
  if (distance > 0) return { distance, normal: [x / distance, y / distance, z / distance] };
  const gaps = half.map((side, axis) => Math.abs(point[axis]) - side);
  const nearest = gaps.indexOf(Math.max(...gaps));
  const normal: Vec3 = [0, 0, 0];
  normal[nearest] = point[nearest] < 0 ? -1 : 1;
  return { distance: gaps[nearest], normal };
}

/**
 * A solid piece. An upright capsule against an upright box is a sphere against a taller box, which a few
 * lines solve exactly; and placing a piece, which the bot does millions of times, costs next to nothing.
 */
export class PieceBox implements Box {
  readonly size: Vec3;
  center: Vec3;
  yaw = 0;
  isEnabled = true;
  private sin = 0;
  private cos = 1;
  private readonly half: Vec3;
  private readonly flatRadius: number;

  constructor(
    readonly index: number,
    { center, size, yaw }: Box,
  ) {
    this.size = size;
    this.center = [...center];
    this.half = scale(size, 0.5);
    this.flatRadius = flatLength(this.half[0], this.half[2]);
    this.place(center, yaw);
  }

  place(center: Vec3, yaw: number): void {
    const old = this.center;
    if (old[0] !== center[0] || old[1] !== center[1] || old[2] !== center[2]) {
      this.center = [center[0], center[1], center[2]];
    }
    if (yaw === this.yaw) return;
    this.yaw = yaw;
    this.sin = sinDeg(yaw);
    this.cos = cosDeg(yaw);
  }

  /** A quick test that is false for nearly every piece that a move cannot touch. */
  isNear(capsule: Capsule, from: Vec3, move: Vec3): boolean {
    const { center } = this;
    const reach = this.flatRadius + capsule.radius;
    if (Math.abs(from[0] - center[0]) > reach + Math.abs(move[0])) return false;
    if (Math.abs(from[2] - center[2]) > reach + Math.abs(move[2])) return false;
    const above = from[1] - center[1];
    const height = this.half[1] + capsule.radius + Math.abs(move[1]);
    return above + capsule.low <= height && above + capsule.high >= -height;
  }

  /** With no move, finds an overlap. Otherwise a capsule that is leaving the box does not hit it. */
  cast(capsule: Capsule, from: Vec3, move: Vec3 | null): Hit | null {
    const { center, half } = this;
    const middleY = from[1] + (capsule.low + capsule.high) / 2;
    const start = this.turn([from[0] - center[0], middleY - center[1], from[2] - center[2]], -1);
    const way = move ? this.turn(move, -1) : STILL;
    const tallHalf: Vec3 = [half[0], half[1] + (capsule.high - capsule.low) / 2, half[2]];
    // The distance is convex along the move, so advancing to its tangent's zero never overshoots.
    for (let advance = 0, fraction = 0; fraction <= 1; advance++) {
      const at = addScaled(start, way, fraction);
      const { distance, normal } = separation(at, tallHalf);
      const gap = distance - capsule.radius;
      const closing = -dot(normal, way);
      if (move ? closing <= TOUCHING_M : gap >= 0) return null;
      if (gap <= TOUCHING_M || advance === MOST_ADVANCES) {
        const depth = Math.max(0, -gap);
        return {
          fraction,
          point: this.closestPoint(at),
          normal: this.turn(normal, 1),
          depth,
          piece: this.index,
        };
      }
      fraction += gap / closing;
    }
    return null;
  }

  private closestPoint(to: Vec3): Vec3 {
    const { center, half } = this;
    const flat = this.turn([clamp(to[0], -half[0], half[0]), 0, clamp(to[2], -half[2], half[2])], 1);
    return [center[0] + flat[0], center[1] + clamp(to[1], -half[1], half[1]), center[2] + flat[2]];
  }

  /** From the box's frame to the room's, or back with -1. */
  private turn(vector: Vec3, way: 1 | -1): Vec3 {
    const sin = this.sin * way;
    return [vector[0] * this.cos + vector[2] * sin, vector[1], vector[2] * this.cos - vector[0] * sin];
  }
}
