import { dropUnusedVertices } from '../../room/geometry';
import type { RoomMesh } from '../../room/room';
import { openEdges } from '../mesh/topology';
import type { Shape } from '../shape';
import type { Floor } from '../types';
import { flattenPlanes } from './flatten';
import { closeHoles } from './holes';
import { unseenFloors } from './unseen-floor';

/** The id of the collision mesh that was scanned. Every other one is added floor. */
export const SCANNED_MESH_ID = 'scanned';

export async function repairRoom(
  { triangles, fans, bounds, planes }: Shape,
  floors: Floor[],
): Promise<RoomMesh[]> {
  if (triangles.count === 0) return [];
  const { lids, stillOpen } = closeHoles(triangles, openEdges(triangles, fans));
  const flattened = await flattenPlanes(triangles, planes);
  const indices = new Uint32Array(flattened.indices.length + lids.length);
  indices.set(flattened.indices);
  indices.set(lids, flattened.indices.length);
  return [
    { type: 'mesh', id: SCANNED_MESH_ID, ...dropUnusedVertices({ positions: flattened.positions, indices }) },
    ...(await unseenFloors(triangles, bounds, stillOpen, floors)).map((mesh, storey): RoomMesh => ({
      type: 'mesh',
      id: `added-floor-${storey}`,
      label: 'floor',
      ...mesh,
    })),
  ];
}
