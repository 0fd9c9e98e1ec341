import { addScaled, distance, dot, scale, subtract, type Vec3 } from '../../math/vector';
import { vectorAt, type Triangles } from '../mesh/triangles';
import { cubeAlong, indexOf, type Solid, type TriangleIndex } from './triangle-index';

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

export function isLineClear(solid: Solid, from: Vec3, to: Vec3): boolean {
  const length = distance(from, to);
  return length === 0 || !firstHit(indexOf(solid), from, scale(subtract(to, from), 1 / length), length);
}

const cube = new Int32Array(3);
const nextCrossing = new Float64Array(3);

/** Walks the cubes along the ray in order, and stops at the first that holds a hit. */
export function firstHit(
  index: TriangleIndex,
  from: Vec3,
  direction: Vec3,
  maxDistance: number,
): { triangle: number; distance: number } | null {
  const { min, cubeSize, counts, first, members, triangles } = index;
  const entry = entryDistance(index, from, direction);
  if (!(entry <= maxDistance && entry < Infinity)) return null;
  for (let axis = 0; axis < 3; axis++) {
    cube[axis] = cubeAlong(index, axis, from[axis] + entry * direction[axis]);
    const wall = min[axis] + (cube[axis] + (direction[axis] > 0 ? 1 : 0)) * cubeSize;
    nextCrossing[axis] = direction[axis] === 0 ? Infinity : (wall - from[axis]) / direction[axis];
  }

  let [triangle, nearest] = [-1, maxDistance];
  for (;;) {
    const number = cube[0] + counts[0] * (cube[1] + counts[1] * cube[2]);
    for (let at = first[number]; at < first[number + 1]; at++) {
      const along = distanceToTriangle(triangles, members[at], from, direction);
      if (along >= 0 && along < nearest) {
        triangle = members[at];
        nearest = along;
      }
    }
    let axis = nextCrossing[0] < nextCrossing[1] ? 0 : 1;
    if (nextCrossing[2] < nextCrossing[axis]) axis = 2;
    cube[axis] += direction[axis] > 0 ? 1 : -1;
    if (!(nextCrossing[axis] < nearest) || cube[axis] < 0 || cube[axis] >= counts[axis]) break;
    nextCrossing[axis] += cubeSize / Math.abs(direction[axis]);
  }
  return triangle < 0 ? null : { triangle, distance: nearest };
}

/** How far along the ray the cubes begin. Infinity if it misses them. */
function entryDistance({ min, cubeSize, counts }: TriangleIndex, from: Vec3, direction: Vec3): number {
  let [entry, exit] = [0, Infinity];
  for (let axis = 0; axis < 3; axis++) {
    const low = min[axis] - from[axis];
    const high = low + counts[axis] * cubeSize;
    if (direction[axis] === 0) {
      if (low > 0 || high < 0) return Infinity;
      continue;
    }
    entry = Math.max(entry, Math.min(low / direction[axis], high / direction[axis]));
    exit = Math.min(exit, Math.max(low / direction[axis], high / direction[axis]));
  }
  return entry <= exit ? entry : Infinity;
}

/** Möller and Trumbore's test. Negative for a miss. */
export function distanceToTriangle(
  { positions, indices }: Triangles,
  triangle: number,
  from: Vec3,
  ray: Vec3,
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
