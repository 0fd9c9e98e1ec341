import { addScaled, distance, dot, type Vec3 } from '../../math/vector';
import { vectorAt, type Triangles } from '../mesh/triangles';
import { shareSlices, SLICE_BITS, slicesBetween } from './slices';
import { cubeAlong, indexOf, type Solid, type TriangleIndex } from './triangle-index';
import { SLICE_SLACK } from './within';

export interface RayHit {
  point: Vec3;
  /** Faces free space, whichever side the ray came from. */
  normal: Vec3;
  distance: number;
  /** False when the ray came from inside something, or from outside the room. */
  isFront: boolean;
}

export const UP: Vec3 = [0, 1, 0];
export const DOWN: Vec3 = [0, -1, 0];

/** Lets no ray slip between two triangles along the edge that they share. */
const EDGE_SLACK = 1e-6;

/** The first triangle along a ray, from either side. `direction` has length 1. */
export function raycast(solid: Solid, from: Vec3, direction: Vec3, maxDistance = Infinity): RayHit | null {
  const index = indexOf(solid);
  const hit = firstHit(index, from, direction, maxDistance);
  if (!hit) return null;
  const normal = vectorAt(index.triangles.normals, hit.triangle);
  const point = addScaled(from, direction, hit.distance);
  return { point, normal, distance: hit.distance, isFront: dot(normal, direction) < 0 };
}

const way: Vec3 = [0.5, 0.5, 0.5];

export function isLineClear(solid: Solid, from: Vec3, to: Vec3): boolean {
  const length = distance(from, to);
  for (let axis = 0; axis < 3; axis++) way[axis] = (to[axis] - from[axis]) * (1 / length);
  return length === 0 || !firstHit(indexOf(solid), from, way, length);
}

/** The ray that is being followed. Its callers' vectors are of many shapes, which would slow every test. */
const [start, heading] = [new Float64Array(3), new Float64Array(3)];
/** Along each axis: the cube that it is in, the distance at which it leaves that, and how much further each next one ends. */
const [cube, nextCrossing, stride] = [new Int32Array(3), new Float64Array(3), new Float64Array(3)];
/** The distances at which it enters and leaves a cube. */
const stretch = new Float64Array(2);

/** Walks the cubes along the ray in order, and stops at the first that holds a hit. */
export function firstHit(
  index: TriangleIndex,
  from: Vec3,
  direction: Vec3,
  maxDistance: number,
): { triangle: number; distance: number } | null {
  const { min, cubeSize, counts, first, members, slices, triangles } = index;
  for (let axis = 0; axis < 3; axis++) {
    start[axis] = from[axis];
    heading[axis] = direction[axis];
  }
  let entry = entryDistance(index);
  if (!(entry <= maxDistance && entry < Infinity)) return null;
  for (let axis = 0; axis < 3; axis++) {
    cube[axis] = cubeAlong(index, axis, start[axis] + entry * heading[axis]);
    const wall = min[axis] + (cube[axis] + (heading[axis] > 0 ? 1 : 0)) * cubeSize;
    nextCrossing[axis] = heading[axis] === 0 ? Infinity : (wall - start[axis]) / heading[axis];
    stride[axis] = cubeSize / Math.abs(heading[axis]);
  }

  let triangle = -1;
  let nearest = maxDistance;
  for (;;) {
    let axis = nextCrossing[0] < nextCrossing[1] ? 0 : 1;
    if (nextCrossing[2] < nextCrossing[axis]) axis = 2;
    const number = cube[0] + counts[0] * (cube[1] + counts[1] * cube[2]);
    const end = first[number + 1];
    if (first[number] < end) {
      stretch[0] = entry;
      stretch[1] = Math.min(nearest, nextCrossing[axis]);
      const crossed = slicesOfStretch(index);
      for (let at = first[number]; at < end; at++) {
        if (!shareSlices(slices[at], crossed)) continue;
        const along = distanceToTriangle(triangles, members[at], start, heading);
        if (along >= 0 && along < nearest) {
          triangle = members[at];
          nearest = along;
        }
      }
    }
    entry = nextCrossing[axis];
    cube[axis] += heading[axis] > 0 ? 1 : -1;
    if (!(entry < nearest) || cube[axis] < 0 || cube[axis] >= counts[axis]) break;
    nextCrossing[axis] += stride[axis];
  }
  return triangle < 0 ? null : { triangle, distance: nearest };
}

function slicesOfStretch({ min, cubeSize }: TriangleIndex): number {
  const perMetre = (1 << SLICE_BITS) / cubeSize;
  let crossed = 0;
  for (let axis = 0; axis < 3; axis++) {
    const from = (start[axis] + stretch[0] * heading[axis] - min[axis]) * perMetre;
    const to = (start[axis] + stretch[1] * heading[axis] - min[axis]) * perMetre;
    const low = (from < to ? from : to) - SLICE_SLACK;
    const high = (from < to ? to : from) + SLICE_SLACK;
    crossed |= slicesBetween(low | 0, high | 0, cube[axis], axis);
  }
  return crossed;
}

/** How far along the ray the cubes begin. Infinity if it misses them. */
function entryDistance({ min, cubeSize, counts }: TriangleIndex): number {
  let entry = 0;
  let exit = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const low = min[axis] - start[axis];
    const high = low + counts[axis] * cubeSize;
    if (heading[axis] === 0) {
      if (low > 0 || high < 0) return Infinity;
      continue;
    }
    entry = Math.max(entry, Math.min(low / heading[axis], high / heading[axis]));
    exit = Math.min(exit, Math.max(low / heading[axis], high / heading[axis]));
  }
  return entry <= exit ? entry : Infinity;
}

/** Möller and Trumbore's test. Negative for a miss. */
export function distanceToTriangle(
  { positions, indices }: Triangles,
  triangle: number,
  from: Float64Array,
  ray: Float64Array,
): number {
  const a = 3 * indices[3 * triangle];
  const b = 3 * indices[3 * triangle + 1];
  const c = 3 * indices[3 * triangle + 2];
  const abX = positions[b] - positions[a];
  const abY = positions[b + 1] - positions[a + 1];
  const abZ = positions[b + 2] - positions[a + 2];
  const acX = positions[c] - positions[a];
  const acY = positions[c + 1] - positions[a + 1];
  const acZ = positions[c + 2] - positions[a + 2];
  const pX = ray[1] * acZ - ray[2] * acY;
  const pY = ray[2] * acX - ray[0] * acZ;
  const pZ = ray[0] * acY - ray[1] * acX;
  const determinant = abX * pX + abY * pY + abZ * pZ;
  const x = from[0] - positions[a];
  const y = from[1] - positions[a + 1];
  const z = from[2] - positions[a + 2];
  const u = (x * pX + y * pY + z * pZ) / determinant;
  if (!(u >= -EDGE_SLACK && u <= 1 + EDGE_SLACK)) return -1;
  const qX = y * abZ - z * abY;
  const qY = z * abX - x * abZ;
  const qZ = x * abY - y * abX;
  const v = (ray[0] * qX + ray[1] * qY + ray[2] * qZ) / determinant;
  if (v < -EDGE_SLACK || u + v > 1 + EDGE_SLACK) return -1;
  return (acX * qX + acY * qY + acZ * qZ) / determinant;
}
