import { addScaled, dot, flatDistance, subtract } from '../../math/vector';
import { planesOf, type Room } from '../../room/room';
import { isLineClear } from '../queries/raycast';
import type { Opening } from '../types';
import { labelledOpenings, type Found, type Known } from './labelled';
import { recessesIn } from './recesses';

/** A door or a pane may be set this far back in its wall. */
const THROUGH_M = 0.3;

/**
 * Doors and windows: those that the device marked, and those that show in the shape of the walls. A door between
 * two rooms is listed for each of them.
 */
export function findOpenings(known: Known, room: Room): Opening[] {
  const labelled = planesOf(room).flatMap((plane) => labelledOpenings(known, plane));
  const walls = known.surfaces.filter(({ kind }) => kind === 'wall');
  const found = [...labelled, ...walls.flatMap((wall) => recessesIn(known, wall))];
  return found
    .filter((opening, at) => !found.slice(0, at).some((other) => isSame(opening, other)))
    .map((opening) => {
      const [before, behind] = [1, -1].map((side) =>
        addScaled(opening.center, opening.normal, side * THROUGH_M),
      );
      return { ...opening, isHole: isLineClear(known, before, behind) };
    });
}

const isSame = (a: Found, b: Found): boolean =>
  dot(a.normal, b.normal) > 0.9 &&
  flatDistance(a.center, b.center) < Math.max(a.size[0], b.size[0]) / 2 &&
  Math.abs(dot(subtract(a.center, b.center), a.normal)) < THROUGH_M &&
  Math.abs(a.center[1] - b.center[1]) < Math.max(a.size[1], b.size[1]) / 2;
