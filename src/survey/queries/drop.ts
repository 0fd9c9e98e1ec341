import { yawDirection } from '../../math/pose';
import { addScaled, raise, type Vec3 } from '../../math/vector';
import { PERSON } from '../body-size';
import { FLOOR_STEP_M, LOWEST_STOREY_M } from '../floor/floors';
import { TIER_REACH_M } from '../floor/tiers';
import type { Survey } from '../types';
import { floorUnder, isInside } from './floor';
import { DOWN, raycast, UP } from './raycast';

/** Rays start a little high, so that a point on the floor finds that floor. */
const LIFT_M = 0.03;
const BESIDE_M = 3;
const ROUND = Array.from({ length: 8 }, (_, at) => yawDirection(45 * at));

type Floored = Pick<Survey, 'collision' | 'floor' | 'floors' | 'floorPlan'>;

/**
 * Whether a player who went to a point would fall or leave the room: it is outside the walls, there is nothing
 * under it, or the ground is more than a step below their floor. With a `margin`, a drop that near counts too,
 * unless a wall is between.
 */
export function isOverDrop(survey: Floored, point: Vec3, margin = 0): boolean {
  const from = raise(point, LIFT_M);
  const floorY = floorFor(survey, point);
  const isOpen = (at: Vec3): boolean =>
    floorY === undefined
      ? !raycast(survey, at, DOWN)
      : !isInside(survey, at) || !isFloored(survey, at, floorY);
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

/** Beside the player's own floor, a lower one is the bottom of a drop. Behind a wall it is another room. */
function floorFor(survey: Floored, point: Vec3): number | undefined {
  const [own, under] = [survey.floor?.y, floorUnder(survey, point)?.y];
  if (own === undefined || under === undefined || own <= under || own - under >= LOWEST_STOREY_M)
    return under;
  const from: Vec3 = [point[0], own + PERSON.heightM / 2, point[2]];
  const leadsToOwnFloor = (way: Vec3): boolean => {
    const open = raycast(survey, from, way, BESIDE_M)?.distance ?? BESIDE_M;
    return floorUnder(survey, addScaled(from, way, Math.max(0, open - PERSON.radiusM)))?.y === own;
  };
  return ROUND.some(leadsToOwnFloor) ? own : under;
}
