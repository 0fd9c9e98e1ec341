// Keeps track of the stands from which all of an act's pieces can be worked, while the act is laid.
import type { Piece } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import { handTrackOf, isInReach } from '../site/reach';
import { flatGap, sweepOf, type Volume } from './volume';

/** No solid piece comes nearer than this to a stand. It is a little over 40 cm, so that rounding cannot matter. */
export const STAND_CLEAR_M = 0.41;

/** Left out of a space, the player works its pieces by ray, from anywhere. */
export interface Reach {
  /** Where this player could stand to work a piece. */
  standsFor(piece: Piece): Vec3[];
  /** Those that are left, once the act has a piece to work. */
  stands?: Vec3[];
}

const clearOf = (stands: Vec3[], solids: Volume[]): Vec3[] =>
  stands.filter((stand) => solids.every((volume) => flatGap(volume, stand) >= STAND_CLEAR_M));

/** The stands that would be left with one more piece; undefined while the act has none to work. */
export function standsLeft(
  reach: Reach,
  taken: { piece: Piece; volume: Volume }[],
  piece: Piece,
): Vec3[] | undefined {
  if (!reach.stands && !handTrackOf(piece)) return undefined;
  const stands =
    reach.stands?.filter((stand) => isInReach(stand, piece)) ??
    clearOf(
      reach.standsFor(piece),
      taken.flatMap((other) => (other.piece.solid ? [other.volume] : [])),
    );
  return piece.solid ? clearOf(stands, sweepOf(piece)) : stands;
}
