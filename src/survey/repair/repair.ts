import type { Bounds } from '../../math/vector';
import type { RoomMesh } from '../../room/room';
import { openEdges, weld, type Fans } from '../mesh/topology';
import type { Triangles } from '../mesh/triangles';
import type { Plane } from '../surfaces/planes';
import type { Floor } from '../types';
import { flattenPlanes } from './flatten';
import { closeHoles } from './holes';
import { unseenFloors } from './unseen-floor';

/** The id of the collision mesh that was scanned. Every other one is added floor. */
export const SCANNED_MESH_ID = 'scanned';

/** A room's solid triangles, welded, with what has been found out about them. */
export interface Shape {
  triangles: Triangles;
  fans: Fans;
  bounds: Bounds;
  planes: Plane[];
}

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
    { type: 'mesh', id: SCANNED_MESH_ID, ...weld({ positions: flattened.positions, indices }) },
    ...unseenFloors(triangles, bounds, stillOpen, floors).map((mesh, storey): RoomMesh => ({
      type: 'mesh',
      id: `added-floor-${storey}`,
      label: 'floor',
      ...mesh,
    })),
  ];
}
