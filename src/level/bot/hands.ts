import type { Game } from '../../game/game';
import type { GameState } from '../../game/state';
import { NO_INTENT, type Intent } from '../../hero/intent';
import { cosDeg, sinDeg } from '../../math/trig';
import type { Difficulty } from '../difficulty';
import type { Move } from '../plan/plan';
import { LONGEST_FLIGHT_STEPS, watchLanding } from './landing';

type Slip = (intents: Intent[], step: number) => Intent;

const intentAt = (intents: Intent[], step: number): Intent => intents[step] ?? NO_INTENT;

const pressedLate =
  (steps: number): Slip =>
  (intents, step) => {
    const { x, z } = intentAt(intents, step);
    const { jump, crouch } = intentAt(intents, step - steps);
    return { x, z, jump, crouch };
  };

const steeredLate =
  (steps: number): Slip =>
  (intents, step) =>
    intentAt(intents, step - steps);

function steeredOff(degrees: number): Slip {
  const [sin, cos] = [sinDeg(degrees), cosDeg(degrees)];
  return (intents, step) => {
    const { x, z, jump, crouch } = intentAt(intents, step);
    return { x: x * cos + z * sin, z: z * cos - x * sin, jump, crouch };
  };
}

/**
 * Whether a jump still lands when its inputs are given early, late, or off to either side. Nothing
 * corrects the slip in the air, as a player could. It leaves the game in any state.
 */
export function holdsForHands(
  game: Game,
  before: GameState,
  move: Move,
  intents: Intent[],
  { slipSteps, slipDeg }: Pick<Difficulty, 'slipSteps' | 'slipDeg'>,
): boolean {
  if (slipSteps === 0 && slipDeg === 0) return true;
  const timings = intents.some(({ jump }) => jump)
    ? [pressedLate(-slipSteps), pressedLate(slipSteps)]
    : [steeredLate(slipSteps)];
  return [steeredOff(slipDeg), steeredOff(-slipDeg), ...timings].every((slip) => {
    game.restore(before);
    const hasLanded = watchLanding(game, move);
    for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
      const verdict = hasLanded(game.step(slip(intents, step)));
      if (verdict !== null) return verdict;
    }
    return false;
  });
}
