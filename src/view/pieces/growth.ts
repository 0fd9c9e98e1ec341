import { isInAct, type Piece } from '../../game/course';
import type { GameState } from '../../game/state';
import { STEPS_PER_SECOND } from '../../hero/tuning';
import { clamp, distance, length } from '../../math/vector';

/** Each piece takes `forS`. They begin `gapS` apart, or closer if the last would otherwise wait longer than `lastS`. */
export const GROWING = { firstS: 0.15, gapS: 0.11, lastS: 1.3, forS: 0.55 } as const;
const SINKING = { firstS: 0, gapS: 0.05, lastS: 0.5, forS: 0.45 } as const;

/** The change from one act to the next. The pieces nearest the hero go first, so none is needed before it is seen. */
export class Growth {
  private delaysS: number[] = [];
  private orderedFor = -1;

  constructor(private readonly pieces: readonly Piece[]) {}

  /** How far a piece has grown, 0 to 1. `blend` is the share of a step that has passed since `state`. */
  of(index: number, state: GameState, blend: number): number {
    const { act, actSince, step } = state;
    const piece = this.pieces[index];
    const isHere = state.pieces[index]?.status !== 'away';
    // A game that begins in a later act has had no change to show.
    if (actSince === 0 || isInAct(piece, act) === isInAct(piece, act - 1)) return Number(isHere);
    if (this.orderedFor !== actSince) this.order(state);
    const seconds = (step + blend - actSince) / STEPS_PER_SECOND - this.delaysS[index];
    if (isHere) return state.outcome === 'playing' ? clamp(seconds / GROWING.forS, 0, 1) : 1;
    return state.outcome === 'playing' ? 1 - clamp(seconds / SINKING.forS, 0, 1) : 0;
  }

  private order({ act, actSince, hero }: GameState): void {
    const { pieces } = this;
    const gapM = (index: number): number =>
      distance(pieces[index].center, hero.feet) - length(pieces[index].size) / 2;
    this.orderedFor = actSince;
    for (const [{ firstS, gapS, lastS }, from, to] of [
      [GROWING, act - 1, act],
      [SINKING, act, act - 1],
    ] as const) {
      const changing = [...pieces.keys()].filter(
        (index) => isInAct(pieces[index], to) && !isInAct(pieces[index], from),
      );
      changing.sort((a, b) => gapM(a) - gapM(b));
      changing.forEach(
        (index, turn) => (this.delaysS[index] = firstS + turn * Math.min(gapS, lastS / changing.length)),
      );
    }
  }
}
