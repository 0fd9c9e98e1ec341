import type { Vec3 } from '../../math/vector';
import { FLOOR_STEP_M } from '../floor/floors';
import { TIER_REACH_M } from '../floor/tiers';
import { cellAt, nearestCell } from '../grid';
import type { Floor, Survey } from '../types';
import { spotPosition } from './ground';

export type Floored = Pick<Survey, 'floors' | 'floorPlan'>;

const SMALLEST_FLOOR_PATCH_M2 = 0.3;

/**
 * The floor that a point's height is counted from: the one under it, or under the furniture that it is on.
 * Where no floor is under it, it is the nearest one of its storey.
 */
export function floorUnder(survey: Floored, point: Vec3): Floor | undefined {
  return survey.floors[floorIndexUnder(survey, point)];
}

/** The floor that a point lies on, if it does. A seat as high as another room's floor is not on it. */
export function floorAt(survey: Floored, point: Vec3): Floor | undefined {
  for (const floor of survey.floors) {
    if (Math.abs(point[1] - floor.y) > TIER_REACH_M) continue;
    return Math.abs(survey.floors[floorIndexUnder(survey, point)].y - floor.y) <= FLOOR_STEP_M
      ? floor
      : undefined;
  }
  return undefined;
}

/** False beyond the walls, where a slab or a rectangle of floor is wider than they are. Good to about 10 cm. */
export function isInside(survey: Floored, point: Vec3): boolean {
  const { floorPlan } = survey;
  const cell = cellAt(floorPlan, point[0], point[2]);
  return cell >= 0 && floorPlan.isOutside[floorIndexUnder(survey, point)]?.[cell] !== 1;
}

/** Whether a spot of the hero's ground is part of a floor, and more than a scrap of one. */
export function isOnFloor(survey: Floored & Pick<Survey, 'ground'>, spot: number): boolean {
  const { ground } = survey;
  return (
    ground.patches[ground.patch[spot]].area >= SMALLEST_FLOOR_PATCH_M2 &&
    floorAt(survey, spotPosition(ground, spot)) !== undefined
  );
}

function floorIndexUnder({ floors, floorPlan }: Floored, point: Vec3): number {
  if (floors.length < 2) return 0;
  const cell = nearestCell(floorPlan, point[0], point[2]);
  let found = -1;
  for (let at = 0; at < floors.length; at++) {
    if (floorPlan.isUnder[at][cell] && (found < 0 || floors[at].y <= point[1] + FLOOR_STEP_M / 3)) found = at;
  }
  return Math.max(0, found);
}
