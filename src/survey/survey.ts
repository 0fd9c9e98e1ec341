import { boundsOf, triangleCount } from '../room/geometry';
import type { Room, RoomMesh } from '../room/room';
import { solidMeshes } from '../room/solid';
import { planFloors } from './floor/floor-plan';
import { findFloors } from './floor/floors';
import { markOutside } from './floor/outside';
import { mapGround } from './ground/ground';
import { findPeople } from './ground/people';
import { findOpenings } from './openings/openings';
import { repairRoom } from './repair/repair';
import { judgeScan, type ScanOptions } from './scan';
import { shapeOf } from './shape';
import { findSurfaces } from './surfaces/surfaces';
import { findThings } from './things/things';
import type { Floor, Survey } from './types';

/** Understands a room. The head only chooses which floor is the player's. */
export async function surveyRoom(room: Room, { head, settings }: ScanOptions = {}): Promise<Survey> {
  const given = solidMeshes(room);
  const shape = await shapeOf(room);
  const { triangles, bounds } = shape;
  const found = findFloors(triangles, head);
  const collision = await repairRoom(shape, found.floors);
  const tiers = [...new Set([...found.floors, ...(found.floor ? [found.floor] : [])])].sort(
    (a, b) => a.y - b.y,
  );
  const floors = tiers.map(({ y, area }): Floor => ({ y, area }));
  const floored = { collision, floors, floorPlan: planFloors(triangles, bounds, floors) };
  const surfaces = findSurfaces(shape, floored, room);
  const ground = mapGround({ ...floored, surfaces }, bounds);
  const mapped = {
    ...floored,
    ...judgeScan(triangles, found.floor, settings),
    surfaces,
    ground,
    floorPlan: markOutside({ ...floored, surfaces }, head),
  };
  return {
    triangles: triangleCount(given),
    bounds: boundsOf(given),
    ...mapped,
    people: findPeople(mapped),
    things: findThings(mapped, room),
    openings: findOpenings(mapped, room),
  };
}

/** The same as a survey's `collision`, for less work. */
export async function collisionOf(room: Room): Promise<RoomMesh[]> {
  const shape = await shapeOf(room);
  return repairRoom(shape, findFloors(shape.triangles).floors);
}
