import { boundsOf, triangleCount } from '../room/geometry';
import type { Room, RoomMesh } from '../room/room';
import { solidMeshes } from '../room/solid';
import { findFloors } from './floor/floors';
import { mapGround } from './ground/ground';
import { findPeople } from './ground/people';
import { repairRoom } from './repair/repair';
import { judgeScan, type ScanOptions } from './scan';
import { shapeOf } from './shape';
import { findSurfaces } from './surfaces/surfaces';
import type { Floor, Survey } from './types';

/** Understands a room. The head only chooses which floor is the player's. */
export async function surveyRoom(room: Room, { head, settings }: ScanOptions = {}): Promise<Survey> {
  const given = solidMeshes(room);
  const shape = await shapeOf(room);
  const { triangles, bounds } = shape;
  const found = findFloors(triangles, head);
  const collision = await repairRoom(shape, found.floors);
  const floors = [...new Set([...found.floors, ...(found.floor ? [found.floor] : [])])]
    .map(({ y, area }): Floor => ({ y, area }))
    .sort((a, b) => a.y - b.y);
  const surfaces = findSurfaces(shape, { floors, collision }, room);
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
