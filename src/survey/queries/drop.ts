import { addScaled, raise, type Vec3 } from '../../math/vector';
import { FLOOR_STEP_M, floorBelow, LOWEST_STOREY_M } from '../floor/floors';
import type { Survey } from '../types';
import { DOWN, raycast } from './raycast';

/** The ray starts a little high, so that a point on the floor finds that floor. */
const LIFT_M = 0.03;
const ROUND: Vec3[] = [
  [1, 0, 0],
  [0.71, 0, 0.71],
  [0, 0, 1],
  [-0.71, 0, 0.71],
  [-1, 0, 0],
  [-0.71, 0, -0.71],
  [0, 0, -1],
  [0.71, 0, -0.71],
];

type Floored = Pick<Survey, 'collision' | 'floor' | 'floors'>;

/**
 * Whether a player who went to a point would fall: there is nothing under it, as outside the room, or the
 * ground is more than a step below their floor. With a `margin`, a drop that near counts too, unless a wall
 * is between.
 */
export function isOverDrop(survey: Floored, point: Vec3, margin = 0): boolean {
  const from = raise(point, LIFT_M);
  const fall = from[1] - floorFor(survey, point[1]) + FLOOR_STEP_M;
  const isOpen = (at: Vec3): boolean => !raycast(survey, at, DOWN, fall);
  if (isOpen(from)) return true;
  return (
    margin > 0 &&
    ROUND.some((way) => isOpen(addScaled(from, way, margin)) && !raycast(survey, from, way, margin))
  );
}

/** Near the player's own floor, a lower one is the bottom of a drop. */
function floorFor({ floor, floors }: Floored, y: number): number {
  const below = floorBelow(floors, y)?.y ?? -Infinity;
  return floor && below < floor.y && floor.y - below < LOWEST_STOREY_M ? floor.y : below;
}
