// Hands as a run stores them.
import { NO_HANDS, type HandInput, type Pair } from '../../hero/intent';
import { distance, type Vec3 } from '../../math/vector';
import type { RunHand } from '../run-format';
import type { GameState } from '../state';
import { SIDES } from './hand';

/** A live hand is sampled on every third step, and only once it has moved, which keeps a run small. */
export const SAMPLING = { everySteps: 3, stillM: 0.003 } as const;

const CLOSED_BIT = 1;

const isSamePoint = (a?: Vec3, b?: Vec3): boolean => a === b || (!!a && !!b && distance(a, b) === 0);

const isSameHand = (a: HandInput | null, b: HandInput | null): boolean =>
  a && b ? a.isClosed === b.isClosed && isSamePoint(a.at, b.at) && isSamePoint(a.from, b.from) : a === b;

function sampleHand(last: HandInput | undefined, now: HandInput | null, step: number): HandInput | null {
  if (!last || !now || last.isClosed !== now.isClosed) return now;
  return step % SAMPLING.everySteps === 0 && !(distance(last.at, now.at) < SAMPLING.stillM) ? now : last;
}

/** The hands of a live player, thinned out for the step after `state`. Opening and closing are never put off. */
export function sampleHands(
  { hands, step }: Pick<GameState, 'hands' | 'step'>,
  wanted: Pair<HandInput> = NO_HANDS,
): Pair<HandInput> {
  return [sampleHand(hands[0]?.input, wanted[0], step), sampleHand(hands[1]?.input, wanted[1], step)];
}

/** The rows that take a run from one pair of hands to the next. */
export function rowsBetween(before: Pair<HandInput>, after: Pair<HandInput>, step: number): RunHand[] {
  return SIDES.filter((side) => !isSameHand(before[side], after[side])).map((side): RunHand => {
    const hand = after[side];
    if (!hand) return [step, side];
    const buttons = hand.isClosed ? CLOSED_BIT : 0;
    return hand.from ? [step, side, ...hand.from, buttons, ...hand.at] : [step, side, ...hand.at, buttons];
  });
}

function handOf([, , x, y, z, buttons = 0, ...far]: RunHand): HandInput | null {
  if (z === undefined) return null;
  const isClosed = !!(buttons & CLOSED_BIT);
  return far.length < 3
    ? { at: [x, y, z], isClosed }
    : { at: [far[0], far[1], far[2]], isClosed, from: [x, y, z] };
}

/** Both hands, by the number of steps before each change. The rows may be in any order. */
export function changesOf(rows: readonly RunHand[]): Map<number, Pair<HandInput>> {
  const changes = new Map<number, Pair<HandInput>>();
  let hands: Pair<HandInput> = NO_HANDS;
  for (const row of [...rows].sort((a, b) => a[0] - b[0])) {
    hands = row[1] === 0 ? [handOf(row), hands[1]] : [hands[0], handOf(row)];
    changes.set(row[0], hands);
  }
  return changes;
}
