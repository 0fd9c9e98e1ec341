import { boundsOf, mergeMeshes, triangleCount } from '../room/geometry';
import type { Room, RoomMesh } from '../room/room';
import { solidMeshes } from '../room/solid';
import { thinRoom } from '../room/thin';
import { findFloors } from './floor/floors';
import { mapGround } from './ground/ground';
import { findPeople } from './ground/people';
import { fansOf, weld } from './mesh/topology';
import { measureTriangles } from './mesh/triangles';
import { repairRoom, type Shape } from './repair/repair';
import { judgeScan, type ScanOptions } from './scan';
import { growPlanes } from './surfaces/planes';
import { findSurfaces } from './surfaces/surfaces';
import type { Floor, Survey } from './types';

/** Understands a room. The head only chooses which floor is the player's. */
export async function surveyRoom(room: Room, { head, settings }: ScanOptions = {}): Promise<Survey> {
  const given = solidMeshes(room);
  const shape = await shapeOf(room);
  const { triangles, planes, bounds } = shape;
  const found = findFloors(triangles, head);
  const collision = await repairRoom(shape, found.floors);
  const floors = [...new Set([...found.floors, ...(found.floor ? [found.floor] : [])])]
    .map(({ y, area }): Floor => ({ y, area }))
    .sort((a, b) => a.y - b.y);
  const surfaces = findSurfaces(triangles, planes, floors, room);
  const survey = {
    triangles: triangleCount(given),
    bounds: boundsOf(given),
    ...judgeScan(triangles, found.floor, settings),
    floors,
    surfaces,
    collision,
    ground: mapGround({ collision, floors, surfaces }, bounds),
  };
  return { ...survey, people: findPeople(survey) };
}

/** The same as a survey's `collision`, for less work. */
export async function collisionOf(room: Room): Promise<RoomMesh[]> {
  const shape = await shapeOf(room);
  return repairRoom(shape, findFloors(shape.triangles).floors);
}

async function shapeOf(room: Room): Promise<Shape> {
  const meshes = solidMeshes(await thinRoom(room));
  const triangles = measureTriangles(weld(mergeMeshes(meshes)));
  const fans = fansOf(triangles);
  return { triangles, fans, bounds: boundsOf(meshes), planes: growPlanes(triangles, fans) };
}
