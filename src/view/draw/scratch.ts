// Points that are only passed on, as to the brush or the glows. They take turns in a ring, so they make no garbage.
// Use one at once, and never keep it.
import { blankPoint } from '../../math/in-place';
import type { Vec3 } from '../../math/vector';

const RING = Array.from({ length: 16 }, blankPoint);
let turn = 0;

/** As `[x, y, z]`. */
export function xyz(x: number, y: number, z: number): Vec3 {
  const point = RING[(turn = (turn + 1) % RING.length)];
  point[0] = x;
  point[1] = y;
  point[2] = z;
  return point;
}

/** As `raise`. */
export function above(from: Vec3, metres: number): Vec3 {
  const point = RING[(turn = (turn + 1) % RING.length)];
  point[0] = from[0];
  point[1] = from[1] + metres;
  point[2] = from[2];
  return point;
}
