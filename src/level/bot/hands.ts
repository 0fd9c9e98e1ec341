import type { Game } from '../../game/game';
import type { GameState } from '../../game/state';
import { NO_INTENT, type Intent } from '../../hero/intent';
import { cosDeg, sinDeg } from '../../math/trig';
import { LEAST_MARGIN, type Margin } from '../difficulty';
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

function slipsOf(intents: Intent[], { slipSteps, slipDeg }: Margin): Slip[] {
  const timings = intents.some(({ jump }) => jump)
    ? [pressedLate(-slipSteps), pressedLate(slipSteps)]
    : [steeredLate(slipSteps)];
  return [steeredOff(slipDeg), steeredOff(-slipDeg), ...timings];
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
  margin: Margin,
): boolean {
  // Between fixed platforms, a small slip lands if a large one does. Elsewhere the large one may be lucky.
  let isChancy = !move.to.piece || !!move.to.piece.motion || !!move.from.piece?.motion;
  const lands = (slip: Slip): boolean => {
    game.restore(before);
    const hasLanded = watchLanding(game, move);
    for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
      const verdict = hasLanded(game.step(slip(intents, step)));
      isChancy ||= game.state.hero.support === 'ledge';
      if (verdict !== null) return verdict;
    }
    return false;
  };
  if (!slipsOf(intents, margin).every(lands)) return false;
  return !isChancy || margin.slipDeg === LEAST_MARGIN.slipDeg || slipsOf(intents, LEAST_MARGIN).every(lands);
}
