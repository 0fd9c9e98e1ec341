// Turns what the tracking says into hands that the rules can trust.
import { NO_HANDS, type HandInput, type Pair } from '../../hero/intent';
import { STEP_S, STEPS_PER_SECOND, stepsIn } from '../../hero/tuning';
import { add, distance, length, scale, subtract, type Vec3 } from '../../math/vector';
import { isPresent, type GameState, type HandState, type Side } from '../state';

export const HAND = {
  /** The share of its way to the tracked point that a hand goes on each step, which evens out jitter. */
  follow: 0.35,
  topMPerS: 4,
  /** No arm moves this far at once, so such a leap is believed only once it has lasted. */
  leapM: 0.3,
  doubtS: 0.1,
} as const;

export const SIDES: readonly Side[] = [0, 1];

const STILL: Vec3 = [0, 0, 0];
const ARRIVED_M = 0.0005;

/** The vector, shortened if it is longer than this. */
export const capped = (vector: Vec3, most: number): Vec3 =>
  scale(vector, Math.min(1, most / (length(vector) || 1)));

function follow(hand: HandState | null, input: HandInput | null): HandState | null {
  if (!input) return null;
  const { at, isClosed } = input;
  if (!hand) return { at, isClosed, input, velocity: STILL, doubtSteps: 0 };
  const awayM = distance(at, hand.at);
  const isLeap = awayM > HAND.leapM;
  if (isLeap && hand.doubtSteps < stepsIn(HAND.doubtS))
    return { ...hand, input, velocity: STILL, doubtSteps: hand.doubtSteps + 1 };
  if (isLeap || awayM < ARRIVED_M) return { at, isClosed, input, velocity: STILL, doubtSteps: 0 };
  const move = capped(scale(subtract(at, hand.at), HAND.follow), HAND.topMPerS * STEP_S);
  return { at: add(hand.at, move), isClosed, input, velocity: scale(move, STEPS_PER_SECOND), doubtSteps: 0 };
}

export function followHands(hands: Pair<HandState>, inputs: Pair<HandInput> = NO_HANDS): Pair<HandState> {
  if (!inputs[0] && !inputs[1]) return NO_HANDS;
  return [follow(hands[0], inputs[0]), follow(hands[1], inputs[1])];
}

/** The index of the piece that a hand is working, as a palm, a shield or by its handle. */
export function pieceHeldBy({ pieces }: Pick<GameState, 'pieces'>, side: Side): number | null {
  for (let index = 0; index < pieces.length; index++)
    if (pieces[index].heldBy === side && isPresent(pieces[index])) return index;
  return null;
}

/** A hand that is working no piece and passes a test. */
export function freeHand(state: GameState, test: (hand: HandState) => boolean): Side | undefined {
  return SIDES.find((side) => {
    const hand = state.hands[side];
    return hand && test(hand) && pieceHeldBy(state, side) === null;
  });
}
