import { transformPoint } from '../math/pose';
import { cross, subtract, type Bounds, type Vec3 } from '../math/vector';
import type { RoomBox, RoomMesh } from './room';

export type Triangles = Pick<RoomMesh, 'positions' | 'indices'>;

export const triangleCount = (meshes: readonly Triangles[]): number =>
  meshes.reduce((count, mesh) => count + mesh.indices.length / 3, 0);

export function vertexAt(positions: ArrayLike<number>, index: number): Vec3 {
  return [positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]];
}

/** Faces free space, and is twice as long as the triangle's area. */
export const areaNormal = (a: Vec3, b: Vec3, c: Vec3): Vec3 => cross(subtract(b, a), subtract(c, a));

export function forEachTriangle(
  meshes: readonly Triangles[],
  visit: (a: Vec3, b: Vec3, c: Vec3) => void,
): void {
  for (const { positions, indices } of meshes) {
    for (let at = 0; at < indices.length; at += 3) {
      visit(
        vertexAt(positions, indices[at]),
        vertexAt(positions, indices[at + 1]),
        vertexAt(positions, indices[at + 2]),
      );
    }
  }
}

function usedVertices(positions: Float32Array, indices: Uint32Array): Uint8Array {
  const isUsed = new Uint8Array(positions.length / 3);
  for (let at = 0; at < indices.length; at++) isUsed[indices[at]] = 1;
  return isUsed;
}

/** Of the vertices that triangles use. With no triangles, it is the origin. */
export function boundsOf(meshes: readonly Triangles[]): Bounds {
  if (triangleCount(meshes) === 0) return { min: [0, 0, 0], max: [0, 0, 0] };
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (const { positions, indices } of meshes) {
    const isUsed = usedVertices(positions, indices);
    for (let axis = 0; axis < 3; axis++) {
      let least = min[axis];
      let most = max[axis];
      for (let vertex = 0; vertex < isUsed.length; vertex++) {
        if (isUsed[vertex] === 0) continue;
        const value = positions[3 * vertex + axis];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      min[axis] = least;
      max[axis] = most;
    }
  }
  return { min, max };
}

export function mergeMeshes(meshes: readonly Triangles[]): Triangles {
  const positions = new Float32Array(meshes.reduce((sum, mesh) => sum + mesh.positions.length, 0));
  const indices = new Uint32Array(3 * triangleCount(meshes));
  let [firstVertex, firstIndex] = [0, 0];
  for (const mesh of meshes) {
    positions.set(mesh.positions, 3 * firstVertex);
    indices.set(mesh.indices, firstIndex);
    for (let at = firstIndex, end = at + mesh.indices.length; at < end && firstVertex > 0; at++)
      indices[at] += firstVertex;
    firstVertex += mesh.positions.length / 3;
    firstIndex += mesh.indices.length;
  }
  return { positions, indices };
}

/** One mesh for each list of indices, holding only the vertices that it uses. */
export function splitMesh(positions: Float32Array, groups: readonly Uint32Array[]): Triangles[] {
  const renumbered = new Int32Array(positions.length / 3).fill(-1);
  const oldOf = new Uint32Array(renumbered.length);
  return groups.map((group) => {
    let count = 0;
    const indices = new Uint32Array(group.length);
    for (let at = 0; at < group.length; at++) {
      const vertex = group[at];
      if (renumbered[vertex] < 0) oldOf[(renumbered[vertex] = count++)] = vertex;
      indices[at] = renumbered[vertex];
    }
    const used = new Float32Array(3 * count);
    for (let vertex = 0; vertex < count; vertex++) {
      for (let axis = 0; axis < 3; axis++) used[3 * vertex + axis] = positions[3 * oldOf[vertex] + axis];
      renumbered[oldOf[vertex]] = -1;
    }
    return { positions: used, indices };
  });
}

export const dropUnusedVertices = (mesh: Triangles): Triangles =>
  splitMesh(mesh.positions, [mesh.indices])[0];

/** The same triangles, facing the other way. */
export function flipWinding(indices: Uint32Array): Uint32Array {
  const flipped = indices.slice();
  for (let at = 0; at < indices.length; at += 3) {
    flipped[at + 1] = indices[at + 2];
    flipped[at + 2] = indices[at + 1];
  }
  return flipped;
}

/** Bit 0, 1 and 2 of a corner's number say which end of x, y and z it is at. */
const BOX_FACES = [
  [2, 6, 7, 3],
  [0, 1, 5, 4],
  [4, 5, 7, 6],
  [0, 2, 3, 1],
  [1, 3, 7, 5],
  [0, 4, 6, 2],
];

/** Six rectangles, anticlockwise as seen from outside. */
export function boxFaces({ pose, size }: Pick<RoomBox, 'pose' | 'size'>): Vec3[][] {
  const corner = (bits: number): Vec3 =>
    transformPoint(pose, size.map((side, axis) => side * (((bits >> axis) & 1) - 0.5)) as Vec3);
  return BOX_FACES.map((face) => face.map(corner));
}
