// Surface nets: one vertex in each cube that the surface passes through, and one quad for each edge that it crosses.
import type { Vec3 } from '../../math/vector';
import { dropUnusedVertices } from '../../room/geometry';
import type { RoomMesh } from '../../room/room';
import { placeIn, SIDE, VOXEL_M, type Block, type Field } from './field';

/** A block is read with a rim of one voxel, so that its mesh meets its neighbours'. */
const SPAN = SIDE + 2;
const STRIDES = [1, SPAN, SPAN * SPAN];
const LEAST_WEIGHT = 0.03;
/** What lies this near the floor is the floor, which is kept flat and whole elsewhere. */
const ON_FLOOR_M = 0.035;

/** Not a number where nothing is known. */
const distances = new Float32Array(SPAN ** 3);
const vertexOfCube = new Int32Array(SPAN ** 3);

function readBlock(field: Field, [x0, y0, z0]: Vec3): void {
  let at = 0;
  for (let z = z0; z < z0 + SPAN; z++) {
    for (let y = y0; y < y0 + SPAN; y++) {
      for (let x = x0; x < x0 + SPAN; x++) {
        const block = field.blockAt(x, y, z);
        const place = placeIn(x, y, z);
        distances[at++] = block && block.weights[place] >= LEAST_WEIGHT ? block.distances[place] : NaN;
      }
    }
  }
}

/** How far along the edge from `at` the surface crosses it, or -1. */
function crossing(at: number, axis: number): number {
  const here = distances[at];
  const there = distances[at + STRIDES[axis]];
  return (here < 0 && there >= 0) || (here >= 0 && there < 0) ? here / (here - there) : -1;
}

/** The mean of where the surface crosses a cube's edges, in voxels from its first corner. */
function middleOfCube(cube: number): Vec3 {
  const sum: Vec3 = [0, 0, 0];
  let count = 0;
  for (let edge = 0; edge < 12; edge++) {
    const axis = edge >> 2;
    const [second, third] = [(axis + 1) % 3, (axis + 2) % 3];
    const [u, v] = [edge & 1, (edge >> 1) & 1];
    const along = crossing(cube + u * STRIDES[second] + v * STRIDES[third], axis);
    if (along < 0) continue;
    sum[axis] += along;
    sum[second] += u;
    sum[third] += v;
    count++;
  }
  return [sum[0] / count, sum[1] / count, sum[2] / count];
}

/** Null for a block with no surface in it. */
export function meshOfBlock(
  field: Field,
  { place }: Block,
  floorY: number | undefined,
): Pick<RoomMesh, 'positions' | 'indices'> | null {
  const origin = place.map((block) => block * SIDE - 1) as Vec3;
  const positions: number[] = [];
  const indices: number[] = [];
  const vertexOf = (cube: number): number => {
    if (vertexOfCube[cube] >= 0) return vertexOfCube[cube];
    const [x, y, z] = middleOfCube(cube).map(
      (offset, axis) => (origin[axis] + (Math.floor(cube / STRIDES[axis]) % SPAN) + offset) * VOXEL_M,
    );
    positions.push(x, floorY !== undefined && y < floorY + ON_FLOOR_M ? floorY : y, z);
    return (vertexOfCube[cube] = positions.length / 3 - 1);
  };
  readBlock(field, origin);
  vertexOfCube.fill(-1);
  for (let voxel = 0; voxel < SIDE ** 3; voxel++) {
    const at = 1 + (voxel % SIDE) + SPAN * (1 + ((voxel >> 4) % SIDE) + SPAN * (1 + (voxel >> 8)));
    for (let axis = 0; axis < 3; axis++) {
      if (crossing(at, axis) < 0) continue;
      const [u, v] = [STRIDES[(axis + 1) % 3], STRIDES[(axis + 2) % 3]];
      const quad = [at - u - v, at - v, at, at - u].map(vertexOf);
      if (quad.every((vertex) => positions[3 * vertex + 1] === floorY)) continue;
      // Triangles face free space, which is where the distance is positive.
      if (distances[at] >= 0) quad.reverse();
      indices.push(quad[0], quad[1], quad[2], quad[0], quad[2], quad[3]);
    }
  }
  if (indices.length === 0) return null;
  return dropUnusedVertices({ positions: new Float32Array(positions), indices: new Uint32Array(indices) });
}
