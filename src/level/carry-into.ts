import { carryOver, startingState } from '../game/start';
import type { GameState } from '../game/state';
import type { Mended } from './mend';

/** A player's state in the old course, moved into the mended one: coins stay taken and switches stay down. */
export function carryInto(state: GameState, { course, origins }: Mended): GameState {
  const indexOf = (origin: number | null): number | null =>
    origin !== null && origins.includes(origin) ? origins.indexOf(origin) : null;
  const fresh = startingState(course).pieces;
  const pieces = origins.map((origin, index) => (origin === null ? fresh[index] : state.pieces[origin]));
  const piece = indexOf(state.hero.piece);
  const hasLostFooting = piece === null && state.hero.piece !== null;
  const hero = {
    ...state.hero,
    piece,
    ...(hasLostFooting && ({ support: 'air', ledge: null, pieceWas: null } as const)),
  };
  return carryOver({ ...state, hero, pieces, checkpoint: indexOf(state.checkpoint) }, course);
}
