import { cosDeg, sinDeg } from '../../math/trig';
import { addScaled, type Vec3 } from '../../math/vector';
import type { Box } from '../types';
import { raycast, UP } from './raycast';
import { indexOf, type Solid, type TriangleIndex } from './triangle-index';
import { someWithin } from './within';

/** A box may rest against the room by this much and still be clear of it. */
const TOUCH_M = 1e-4;
const MOST_CROSSINGS = 5;
const LARGEST_FURNITURE_M = 2.5;
const SIDEWAYS: Vec3[] = [
  [1, 0, 0],
  [-1, 0, 0],
  [0, 0, 1],
  [0, 0, -1],
];

/** Whether a box, grown by `margin` on every side, neither cuts the room nor lies inside furniture. */
export function isBoxClear(solid: Solid, box: Box, margin = 0): boolean {
  return !cutsTriangles(indexOf(solid), box, margin) && !isInsideSolid(solid, box.center);
}

/**
 * A table that was scanned only from above has no underside, so a back face overhead is not enough. Nor can all
 * sides be asked for: a bed in a corner has two.
 */
export function isInsideSolid(solid: Solid, point: Vec3): boolean {
  if (exitsAlong(solid, point, UP) !== true) return false;
  const votes = SIDEWAYS.map((direction) => exitsAlong(solid, point, direction));
  return votes.filter((vote) => vote === true).length > votes.filter((vote) => vote === false).length;
}

/** Whether a ray leaves more solids than it enters, as furniture boxes overlap. Null if it meets nothing. */
function exitsAlong(solid: Solid, point: Vec3, direction: Vec3): boolean | null {
  let hit = raycast(solid, point, direction);
  if (!hit) return null;
  for (let entered = 0, crossed = 0; hit && crossed < MOST_CROSSINGS; crossed++) {
    entered += hit.isFront ? 1 : -1;
    if (entered < 0) return true;
    hit = raycast(solid, addScaled(hit.point, direction, TOUCH_M), direction, LARGEST_FURNITURE_M);
  }
  return false;
}

/** A triangle's corners in the box's own axes, and the box's half sizes. */
const local = new Float64Array(9);
const half = new Float64Array(3);
const bounds = new Float64Array(6);

function cutsTriangles(index: TriangleIndex, { center, size, yaw }: Box, margin: number): boolean {
  const { positions, indices } = index.triangles;
  const [sin, cos] = [sinDeg(yaw), cosDeg(yaw)];
  for (let axis = 0; axis < 3; axis++) half[axis] = Math.max(0, size[axis] / 2 + margin - TOUCH_M);
  for (let axis = 0; axis < 3; axis++) {
    const reach = axis === 1 ? half[1] : Math.abs(cos) * half[axis] + Math.abs(sin) * half[2 - axis];
    bounds[axis] = center[axis] - reach;
    bounds[3 + axis] = center[axis] + reach;
  }
  return someWithin(index, bounds, (triangle) => {
    for (let corner = 0; corner < 3; corner++) {
      const vertex = 3 * indices[3 * triangle + corner];
      const x = positions[vertex] - center[0];
      const z = positions[vertex + 2] - center[2];
      local[3 * corner] = x * cos - z * sin;
      local[3 * corner + 1] = positions[vertex + 1] - center[1];
      local[3 * corner + 2] = x * sin + z * cos;
    }
    return !isSeparated();
  });
}

/** The separating axis test: the box's three axes, each crossed with each edge, and the triangle's normal. */
function isSeparated(): boolean {
  if (separates(0, 1, 0) || separates(1, 0, 0) || separates(0, 0, 1)) return true;
  for (let from = 0; from < 9; from += 3) {
    const to = (from + 3) % 9;
    const x = local[to] - local[from];
    const y = local[to + 1] - local[from + 1];
    const z = local[to + 2] - local[from + 2];
    if (separates(0, -z, y) || separates(z, 0, -x) || separates(-y, x, 0)) return true;
  }
  const [ux, uy, uz] = [local[3] - local[0], local[4] - local[1], local[5] - local[2]];
  const [vx, vy, vz] = [local[6] - local[0], local[7] - local[1], local[8] - local[2]];
  return separates(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx);
}

function separates(x: number, y: number, z: number): boolean {
  const a = local[0] * x + local[1] * y + local[2] * z;
  const b = local[3] * x + local[4] * y + local[5] * z;
  const c = local[6] * x + local[7] * y + local[8] * z;
  const reach = half[0] * Math.abs(x) + half[1] * Math.abs(y) + half[2] * Math.abs(z);
  return Math.min(a, b, c) > reach || Math.max(a, b, c) < -reach;
}
