import type { HP_ShapeId } from '@babylonjs/havok';
import type { RoomMesh } from '../../room/room';
import type { Havok } from '../bindings';
import { UNITS_PER_METRE } from '../space';

const BYTES_PER_NUMBER = 4;

/** Corners are not shared, so the shape depends on the triangles alone and not on how a mesh indexes them. */
export function createMeshShape(havok: Havok, mesh: RoomMesh, triangles: Uint32Array): HP_ShapeId {
  const corners = 3 * triangles.length;
  const positionsAddress = havok._malloc(4 * corners * BYTES_PER_NUMBER);
  const indicesAddress = positionsAddress + 3 * corners * BYTES_PER_NUMBER;
  const positions = new Float32Array(havok.HEAPU8.buffer, positionsAddress, 3 * corners);
  const indices = new Uint32Array(havok.HEAPU8.buffer, indicesAddress, corners);
  for (let corner = 0; corner < corners; corner++) {
    const from = 3 * mesh.indices[triangles[(corner / 3) | 0] + (corner % 3)];
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * corner + axis] = mesh.positions[from + axis] * UNITS_PER_METRE;
    }
    indices[corner] = corner;
  }
  const [, shape] = havok.HP_Shape_CreateMesh(positionsAddress, corners, indicesAddress, triangles.length);
  havok._free(positionsAddress);
  return shape;
}
