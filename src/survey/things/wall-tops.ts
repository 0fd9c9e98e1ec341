import { addScaled, raise, scale } from '../../math/vector';
import { isInside } from '../queries/floor';
import { raycast, UP } from '../queries/raycast';
import type { Group } from './grouping';
import { heightOf, type Mapped } from './tops';

const THICKEST_WALL_M = 0.25;
const LOWEST_INNER_WALL_M = 1.65;
const BESIDE_M = 0.35;
const OVER_M = 0.1;

/** A model with no ceiling has ground along the tops of its walls. Unlike a shelf, that has no wall rising beside it. */
export function isTopOfWall(mapped: Mapped, { tops: [main], label }: Group): boolean {
  const { size, axes } = main.block;
  const over = raise(main.middle, OVER_M);
  if (label || size[1] > THICKEST_WALL_M || raycast(mapped, over, UP)) return false;
  const sides = [axes[1], scale(axes[1], -1)];
  if (sides.some((way) => raycast(mapped, over, way, BESIDE_M))) return false;
  return (
    heightOf(main) >= LOWEST_INNER_WALL_M ||
    sides.some((way) => !isInside(mapped, addScaled(over, way, BESIDE_M)))
  );
}
