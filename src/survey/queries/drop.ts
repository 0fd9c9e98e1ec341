import { yawDirection } from '../../math/pose';
import { addScaled, raise, type Vec3 } from '../../math/vector';
import { FLOOR_STEP_M, floorBelow, LOWEST_STOREY_M } from '../floor/floors';
import { TIER_REACH_M } from '../floor/tiers';
import type { Survey } from '../types';
import { DOWN, raycast, UP } from './raycast';

/** Rays start a little high, so that a point on the floor finds that floor. */
const LIFT_M = 0.03;
const ROUND = Array.from({ length: 8 }, (_, at) => yawDirection(45 * at));

type Floored = Pick<Survey, 'collision' | 'floor' | 'floors'>;

/**
 * Whether a player who went to a point would fall: there is nothing under it, as outside the room, or the
 * ground is more than a step below their floor. With a `margin`, a drop that near counts too, unless a wall
 * is between.
 */
export function isOverDrop(survey: Floored, point: Vec3, margin = 0): boolean {
  const from = raise(point, LIFT_M);
  const floorY = floorFor(survey, point[1]);
  const isOpen = (at: Vec3): boolean =>
    floorY === undefined ? !raycast(survey, at, DOWN) : !isFloored(survey, at, floorY);
  if (isOpen(from)) return true;
  return (
    margin > 0 &&
    ROUND.some((way) => isOpen(addScaled(from, way, margin)) && !raycast(survey, from, way, margin))
  );
}

/** Scraps of a scan float over drops, so it takes floor, or furniture that is solid down to the floor. */
function isFloored(survey: Floored, [x, y, z]: Vec3, floorY: number): boolean {
  if (y < floorY - FLOOR_STEP_M) return false;
  const low: Vec3 = [x, floorY + 2 * TIER_REACH_M, z];
  if (raycast(survey, low, DOWN, 2 * TIER_REACH_M + FLOOR_STEP_M)) return true;
  const isUnderTop = raycast(survey, low, UP, y - low[1])?.isFront === false;
  return isUnderTop && ROUND.filter((way) => raycast(survey, low, way)?.isFront === false).length > 1;
}

/** Near the player's own floor, a lower one is the bottom of a drop. */
function floorFor({ floor, floors }: Floored, y: number): number | undefined {
  const below = floorBelow(floors, y)?.y;
  return floor && below !== undefined && below < floor.y && floor.y - below < LOWEST_STOREY_M
    ? floor.y
    : below;
}
