import { flatDistance } from '../math/vector';
import { boundsOf, triangleCount } from '../room/geometry';
import type { Room } from '../room/room';
import { solidMeshes } from '../room/solid';
import { findDoubts, WIDEST_HOME_M } from './doubts';
import { planFloors } from './floor/floor-plan';
import { findFloors } from './floor/floors';
import { markOutside } from './floor/outside';
import { mapGround } from './ground/ground';
import { findPeople } from './ground/people';
import { findOpenings } from './openings/openings';
import { repairRoom } from './repair/repair';
import { CHECK_THE_SIZE, isPlayable, judgeScan, LOOK_AT_MORE, withNeed, type ScanOptions } from './scan';
import { shapeOf } from './shape';
import { findSurfaces } from './surfaces/surfaces';
import { nameAfterThings } from './things/furnish';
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
  const surfaces = findSurfaces(shape, floored);
  const measure = judgeScan(triangles, found.floor, settings);
  const { rulesOutPlay, ...doubts } = findDoubts(triangles, { ...measure, collision });
  // Mapping a square kilometre would only delay the news that it is no room.
  const isVast = rulesOutPlay && flatDistance(bounds.min, bounds.max) > WIDEST_HOME_M;
  const ground = mapGround({ ...floored, surfaces }, isVast ? { min: bounds.min, max: bounds.min } : bounds);
  const mapped = {
    ...floored,
    ...measure,
    surfaces,
    ground,
    floorPlan: markOutside({ ...floored, surfaces }, head),
  };
  const furnished = { ...mapped, ...findThings(mapped, room) };
  const people = findPeople(mapped);
  const hasNowhereToStand = people.length === 0 && isPlayable(measure.scan);
  return {
    triangles: triangleCount(given),
    bounds: boundsOf(given),
    ...furnished,
    ...nameAfterThings(furnished),
    ...((rulesOutPlay || hasNowhereToStand) &&
      withNeed(measure, rulesOutPlay ? CHECK_THE_SIZE : LOOK_AT_MORE)),
    ...doubts,
    people,
    isRewound: shape.isRewound,
    openings: findOpenings(mapped, room),
  };
}
