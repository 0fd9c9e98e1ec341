import type { Vec3 } from '../math/vector';

/** An upright capsule: two spheres, `low` and `high` metres above its position, and all between. */
export interface Capsule {
  readonly radius: number;
  readonly low: number;
  readonly high: number;
}

/** Where a cast first touches something. */
export interface Hit {
  /** The part of the move that is free, 0 to 1. */
  readonly fraction: number;
  readonly point: Vec3;
  /** Away from what was touched. On an edge or a corner it points at the capsule's axis. */
  readonly normal: Vec3;
  /** How far the capsule already overlapped at the start. */
  readonly depth: number;
  /** The index of the piece, or null for the room. */
  readonly piece: number | null;
}

/** Orders any two different hits, so that the winner never depends on which was found first. */
export function firstHit(a: Hit | null, b: Hit | null): Hit | null {
  if (!a || !b) return a ?? b;
  const order =
    a.fraction - b.fraction ||
    b.depth - a.depth ||
    b.normal[1] - a.normal[1] ||
    a.normal[0] - b.normal[0] ||
    a.normal[2] - b.normal[2] ||
    a.point[1] - b.point[1] ||
    a.point[0] - b.point[0] ||
    a.point[2] - b.point[2];
  return order <= 0 ? a : b;
}
