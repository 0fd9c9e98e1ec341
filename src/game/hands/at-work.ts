// Where a hand is seen to be, which is on whatever it works.
import { NO_HANDS, type Pair } from '../../hero/intent';
import type { Vec3 } from '../../math/vector';
import type { Course } from '../course';
import type { HandUse } from '../pieces/behaviour';
import { PIECE_KINDS } from '../pieces/kinds';
import { palmTop } from '../pieces/palm';
import type { GameState, Side } from '../state';
import { pieceHeldBy } from './hand';
import { handleAt } from './handle';

export interface HandAtWork {
  at: Vec3;
  isClosed: boolean;
  /** Left out for a hand that works no piece. */
  use?: HandUse;
}

/** What a ghost's player did besides steering, as it is shown on one step. */
export interface Help {
  hands: Pair<HandAtWork>;
  bubbles: readonly Vec3[];
}

export const NO_HELP: Help = { hands: NO_HANDS, bubbles: [] };

export function handAtWork(course: Course, state: GameState, side: Side): HandAtWork | null {
  const hand = state.hands[side];
  if (!hand) return null;
  const { at, isClosed } = hand;
  const index = pieceHeldBy(state, side);
  if (index === null) return { at, isClosed };
  const [piece, now] = [course.pieces[index], state.pieces[index]];
  const use = PIECE_KINDS[piece.kind].worked?.use;
  return { at: use === 'palm' ? palmTop(now) : use === 'handle' ? handleAt(piece, now) : at, isClosed, use };
}

export function helpIn(course: Course, state: GameState): Help {
  const { hands, bubbles } = state;
  if (!hands[0] && !hands[1] && bubbles.length === 0) return NO_HELP;
  return {
    hands: [handAtWork(course, state, 0), handAtWork(course, state, 1)],
    bubbles: bubbles.map(({ center }) => center),
  };
}
