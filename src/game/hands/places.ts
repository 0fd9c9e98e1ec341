import type { Vec3 } from '../../math/vector';
import type { Course, Track } from '../course';
import { pickPieces } from '../picks';
import type { HandUse } from '../pieces/behaviour';
import { PIECE_KINDS } from '../pieces/kinds';
import { isPresent, type GameState, type Side } from '../state';
import { handleAt, trackOf } from './handle';

/**
 * Somewhere that a hand is of use. `from` and `to` are the straight track along which it is worked. The proof's
 * hand never leaves that track, so a pointer that is kept to it can do all that the proof does.
 */
export interface HandPlace extends Track {
  piece: number;
  use: HandUse;
  /** Where to put the hand now. For `shoot`, what to aim at. */
  at: Vec3;
  heldBy?: Side;
}

const workedPieces = pickPieces(({ kind }) => PIECE_KINDS[kind].worked);

/** Whether an act has pieces that the player works. */
export const isHandAct = (course: Course, state: Pick<GameState, 'pieces'>): boolean =>
  workedPieces(course).some((index) => isPresent(state.pieces[index]));

/** What is left for a hand to do in the current act, in the order of the course's pieces. */
export function handPlaces(course: Course, state: Pick<GameState, 'pieces' | 'hero'>): HandPlace[] {
  const places: HandPlace[] = [];
  course.pieces.forEach((piece, index) => {
    const [{ worked }, now] = [PIECE_KINDS[piece.kind], state.pieces[index]];
    if (!worked || !piece.track || !isPresent(now) || worked.isDone?.(now)) return;
    const at = worked.placeOf?.(piece, now, state.hero) ?? handleAt(piece, now);
    places.push({ piece: index, use: worked.use, ...trackOf(piece), at, heldBy: now.heldBy });
  });
  return places;
}
