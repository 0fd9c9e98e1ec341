import type { Game } from '../../game/game';
import type { GameState } from '../../game/state';
import { NO_INTENT, type Intent } from '../../hero/intent';
import { cosDeg, sinDeg } from '../../math/trig';
import { LEAST_MARGIN, type Margin } from '../difficulty';
import type { Move } from '../plan/plan';
import { LONGEST_FLIGHT_STEPS, watchLanding } from './landing';

/** A press that comes so many steps late, or with fewer than none early, and a stick that is so many degrees off. */
export type Slip = [lateSteps: number, offDeg: number];

export function turnStick(intent: Intent, degrees: number): Intent {
  if (degrees === 0) return intent;
  const { x, z, jump, crouch, hands, shot } = intent;
  const [sin, cos] = [sinDeg(degrees), cosDeg(degrees)];
  return { x: x * cos + z * sin, z: z * cos - x * sin, jump, crouch, hands, shot };
}

/** Inputs with a slip in them. Where nothing is pressed, it is the stick that comes late. */
function slipped(intents: Intent[], [lateSteps, offDeg]: Slip): (step: number) => Intent {
  const at = (step: number): Intent => intents[step] ?? NO_INTENT;
  const hasPress = intents.some(({ jump }) => jump);
  return (step) => {
    const { jump, crouch } = at(step - lateSteps);
    const { x, z, hands, shot } = at(hasPress ? step : step - Math.max(0, lateSteps));
    return turnStick({ x, z, jump, crouch, hands, shot }, offDeg);
  };
}

/**
 * Whether a jump still lands when it is pressed early or late, steered off to either side, or both at once.
 * Nothing corrects them in the air, as a player could. It leaves the game in any state.
 */
export function survivesSlips(
  game: Game,
  before: GameState,
  move: Move,
  intents: Intent[],
  { slipSteps, slipDeg }: Margin,
): boolean {
  const lands = (slip: Slip): boolean => {
    game.restore(before);
    const [hasLanded, intentAt] = [watchLanding(game, move), slipped(intents, slip)];
    for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
      const verdict = hasLanded(game.step(intentAt(step)));
      if (verdict !== null) return verdict;
    }
    return false;
  };
  const both = [-slipSteps, slipSteps].flatMap((steps): Slip[] => [
    [steps, -slipDeg],
    [steps, slipDeg],
  ]);
  // Two slips may be lucky where one is not: a lump of the scan can lie between their paths.
  const single = [-1, 1].flatMap((side): Slip[] => [
    [side * LEAST_MARGIN.slipSteps, 0],
    [0, side * LEAST_MARGIN.slipDeg],
  ]);
  return both.every(lands) && single.every(lands);
}
