import { addScaled, raise } from '../../math/vector';
import { UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import { DOWN, raycast } from '../queries/raycast';
import type { Solid } from '../queries/triangle-index';
import type { Surface, SurfaceKind } from '../types';
import { pointOn } from './rectangle';

// Sizes of ordinary furniture. Heights are above the floor.
const CEILING = { lowestM: 1.5, areaM2: 0.5 };
const WALL = {
  areaM2: 0.7,
  wideAreaM2: 2,
  sureAreaM2: 5,
  widthM: 0.3,
  tallM: 1,
  topM: 1.9,
  bottomM: 1.3,
  filled: 0.25,
};
const SHELF = { lowestM: 0.25, highestM: 2.3, normalY: 0.98 };
/** A cupboard is at least this deep, and a wall is thinner. */
const CUPBOARD_M = 0.2;
/** Rays start this far off a surface, clear of its noise. */
const OFF_M = 0.06;

/** Names surfaces by their facing, height and size. Every level top is a shelf until the things are known. */
export const nameSurfaces = (surfaces: Surface[], solid: Solid): Surface[] =>
  surfaces.map((surface) => ({ ...surface, kind: kindOf(surface, solid) }));

function kindOf(surface: Surface, solid: Solid): SurfaceKind {
  const { normal, height, area } = surface;
  if (normal[1] < -UPRIGHT_NORMAL_Y)
    return height >= CEILING.lowestM && area >= CEILING.areaM2 ? 'ceiling' : 'other';
  if (normal[1] <= UPRIGHT_NORMAL_Y) return isWall(surface, solid) ? 'wall' : 'other';
  return normal[1] >= SHELF.normalY && height >= SHELF.lowestM && height <= SHELF.highestM
    ? 'shelf'
    : 'other';
}

function isWall({ area, normal, center, height, rectangle }: Surface, solid: Solid): boolean {
  const [width, tall] = rectangle.size;
  if (area < WALL.areaM2 || width < WALL.widthM || tall < WALL.tallM) return false;
  if (area >= WALL.sureAreaM2) return true;
  const middle = height + rectangle.center[1] - center[1];
  const isHighEnough = middle + tall / 2 >= WALL.topM || area >= WALL.wideAreaM2;
  if (!isHighEnough || middle - tall / 2 > WALL.bottomM || area < WALL.filled * width * tall) return false;
  // Furniture has a top behind its upper edge.
  const overTop = raise(addScaled(pointOn(rectangle, 0, tall / 2), normal, -CUPBOARD_M), OFF_M);
  return !raycast(solid, overTop, DOWN, 3 * OFF_M)?.isFront;
}
