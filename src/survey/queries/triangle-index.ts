import { doubled } from '../../math/doubled';
import { clamp, type Vec3 } from '../../math/vector';
import { boundsOf, mergeMeshes } from '../../room/geometry';
import type { RoomMesh } from '../../room/room';
import { measureTriangles, type Triangles } from '../mesh/triangles';
import type { Survey } from '../types';
import { SLICE_BITS, slicesBetween } from './slices';

/** All that a query of the triangles needs, so that the survey can ask before it is whole. */
export type Solid = Pick<Survey, 'collision'>;

/** The triangles that touch cube `c` are `members[first[c]]` up to `members[first[c + 1]]`. */
export interface TriangleIndex {
  triangles: Triangles;
  min: Vec3;
  cubeSize: number;
  /** Cubes along each axis. Cube (i, j, k) is number `i + counts[0] * (j + counts[1] * k)`. */
  counts: Vec3;
  first: Uint32Array;
  members: Uint32Array;
  /** For each of `members`: the slices of its cube that its bounds reach into. */
  slices: Int32Array;
}

const CUBE_M = 0.125;
const MOST_CUBES = 1_000_000;

const indexes = new WeakMap<RoomMesh[], TriangleIndex>();

export function indexOf({ collision }: Solid): TriangleIndex {
  let index = indexes.get(collision);
  if (!index) indexes.set(collision, (index = buildIndex(measureTriangles(mergeMeshes(collision)))));
  return index;
}

/** Takes an index that a worker built, so that the page's first query does not stall a frame. */
export function adoptIndex({ collision }: Solid, index: TriangleIndex): void {
  indexes.set(collision, index);
}

/** The number, along one axis, of the cube that holds a coordinate, or of the nearest one. */
export const cubeAlong = ({ min, cubeSize, counts }: TriangleIndex, axis: number, value: number): number =>
  clamp(Math.floor((value - min[axis]) / cubeSize), 0, counts[axis] - 1);

export function buildIndex(triangles: Triangles): TriangleIndex {
  const bounds = boundsOf([triangles]);
  const min = bounds.min.map((value) => value - CUBE_M / 3) as Vec3;
  const countsFor = (size: number): Vec3 =>
    bounds.max.map((value, axis) => Math.floor((value - min[axis]) / size) + 1) as Vec3;
  const cubesFor = (size: number): number => countsFor(size).reduce((product, count) => product * count);
  let cubeSize = CUBE_M;
  while (cubesFor(cubeSize) > MOST_CUBES) cubeSize *= 1.25;

  const counts = countsFor(cubeSize);
  const filed = fileTriangles(triangles, inCubes(triangles.positions, min, cubeSize), counts);
  return { triangles, min, cubeSize, counts, ...sortByCube(filed, cubesFor(cubeSize)) };
}

function inCubes(positions: Float32Array, min: Vec3, cubeSize: number): Float32Array {
  const scaled = new Float32Array(positions.length);
  for (let at = 0; at < scaled.length; at += 3)
    for (let axis = 0; axis < 3; axis++) scaled[at + axis] = (positions[at + axis] - min[axis]) / cubeSize;
  return scaled;
}

/**
 * A triangle belongs to each cube within its bounds that its plane cuts. `vertices` are measured in cubes.
 * Gives three numbers for each such pair: the cube, the triangle and its slices.
 */
function fileTriangles(
  { indices, normals, areas, count }: Triangles,
  vertices: Float32Array,
  counts: Vec3,
): Int32Array {
  let filed = new Int32Array(12 * count + 3);
  let length = 0;
  const [low, high] = [new Int32Array(3), new Int32Array(3)];
  const [across, up] = counts;
  for (let triangle = 0; triangle < count; triangle++) {
    if (areas[triangle] === 0) continue;
    const at = 3 * triangle;
    let reach = 1e-3;
    let offset = 0;
    for (let axis = 0; axis < 3; axis++) {
      const corner = vertices[3 * indices[at] + axis];
      const a = (corner * (1 << SLICE_BITS)) | 0;
      const b = (vertices[3 * indices[at + 1] + axis] * (1 << SLICE_BITS)) | 0;
      const c = (vertices[3 * indices[at + 2] + axis] * (1 << SLICE_BITS)) | 0;
      low[axis] = Math.min(a, b, c);
      high[axis] = Math.min((counts[axis] << SLICE_BITS) - 1, Math.max(a, b, c));
      reach += Math.abs(normals[at + axis]) / 2;
      offset += normals[at + axis] * (corner - 0.5);
    }
    for (let k = low[2] >> SLICE_BITS; k <= high[2] >> SLICE_BITS; k++) {
      for (let j = low[1] >> SLICE_BITS; j <= high[1] >> SLICE_BITS; j++) {
        const ofRow = slicesBetween(low[1], high[1], j, 1) | slicesBetween(low[2], high[2], k, 2);
        for (let i = low[0] >> SLICE_BITS; i <= high[0] >> SLICE_BITS; i++) {
          if (Math.abs(i * normals[at] + j * normals[at + 1] + k * normals[at + 2] - offset) > reach)
            continue;
          if (length === filed.length) filed = doubled(filed);
          filed[length++] = i + across * (j + up * k);
          filed[length++] = triangle;
          filed[length++] = ofRow | slicesBetween(low[0], high[0], i, 0);
        }
      }
    }
  }
  return filed.subarray(0, length);
}

function sortByCube(filed: Int32Array, cubes: number): Pick<TriangleIndex, 'first' | 'members' | 'slices'> {
  const first = new Uint32Array(cubes + 1);
  for (let at = 0; at < filed.length; at += 3) first[filed[at]]++;
  for (let cube = 1; cube <= cubes; cube++) first[cube] += first[cube - 1];
  const [members, slices] = [new Uint32Array(filed.length / 3), new Int32Array(filed.length / 3)];
  for (let at = 0; at < filed.length; at += 3) {
    const place = --first[filed[at]];
    members[place] = filed[at + 1];
    slices[place] = filed[at + 2];
  }
  return { first, members, slices };
}
