import { clamp, type Vec3 } from '../../math/vector';
import { boundsOf, mergeMeshes } from '../../room/geometry';
import type { RoomMesh } from '../../room/room';
import { measureTriangles, type Triangles } from '../mesh/triangles';
import type { Survey } from '../types';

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

  const first = new Uint32Array(cubesFor(cubeSize) + 1);
  const index = { triangles, min, cubeSize, counts: countsFor(cubeSize), first, members: new Uint32Array(0) };
  const inCubes = new Float32Array(triangles.positions.length);
  for (let at = 0; at < inCubes.length; at++)
    inCubes[at] = (triangles.positions[at] - min[at % 3]) / cubeSize;
  // One pass counts each cube's triangles, and the next files them.
  fileTriangles(index, inCubes, null);
  for (let cube = 1; cube < first.length; cube++) first[cube] += first[cube - 1];
  index.members = new Uint32Array(first[first.length - 1]);
  fileTriangles(index, inCubes, index.members);
  return index;
}

/** A triangle belongs to each cube within its bounds that its plane cuts. `inCubes` are the vertices, in cubes. */
function fileTriangles(index: TriangleIndex, inCubes: Float32Array, members: Uint32Array | null): void {
  const { counts, first } = index;
  const { indices, normals, areas, count } = index.triangles;
  const range = new Int32Array(6);
  for (let triangle = 0; triangle < count; triangle++) {
    if (areas[triangle] === 0) continue;
    const at = 3 * triangle;
    let reach = 1e-3;
    let offset = 0;
    for (let axis = 0; axis < 3; axis++) {
      const a = inCubes[3 * indices[at] + axis];
      const b = inCubes[3 * indices[at + 1] + axis];
      const c = inCubes[3 * indices[at + 2] + axis];
      range[axis] = Math.min(a | 0, b | 0, c | 0);
      range[3 + axis] = Math.min(counts[axis] - 1, Math.max(a | 0, b | 0, c | 0));
      reach += Math.abs(normals[at + axis]) / 2;
      offset += normals[at + axis] * (a - 0.5);
    }
    for (let k = range[2]; k <= range[5]; k++) {
      for (let j = range[1]; j <= range[4]; j++) {
        for (let i = range[0]; i <= range[3]; i++) {
          if (Math.abs(i * normals[at] + j * normals[at + 1] + k * normals[at + 2] - offset) > reach)
            continue;
          const cube = i + counts[0] * (j + counts[1] * k);
          if (members) members[--first[cube]] = triangle;
          else first[cube]++;
        }
      }
    }
  }
}
