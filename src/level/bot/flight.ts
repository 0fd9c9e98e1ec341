import { launchSpeed } from '../../hero/arc';
import type { Hero } from '../../hero/hero';
import { stepsToFall } from '../../hero/reach';
import { JUMP, RUN, STEP_S } from '../../hero/tuning';
import type { Move } from '../plan/plan';
import type { Bot } from './bot';
import { LONGEST_FLIGHT_STEPS, watchLanding } from './landing';
import { AT_REST, Thumbs } from './thumbs';
import { positionAt } from './walk';

/** One way to take a jump. */
export interface Style {
  /** `none` runs off the edge, or has already been thrown into the air. */
  press: 'plain' | 'high' | 'none';
  /** The step of the press. */
  lead: number;
  /** The step from which the stick is pushed. A hero that goes up first does not get under a table's top. */
  pushFrom?: number;
}

/** The steps until a jump comes down to the height of its target. */
export function stepsLeft(hero: Hero, { to }: Move, { press, lead }: Style, step: number): number {
  const isRunningUp = press !== 'none' && step <= lead;
  if (!isRunningUp && hero.support !== 'air') return 0;
  const speed = isRunningUp ? launchSpeed(press === 'high' ? JUMP.highM : JUMP.heightM) : hero.velocity[1];
  return (stepsToFall(speed, hero.feet[1] - to.at[1]) ?? 0) + (isRunningUp ? lead - step : 0);
}

/** Takes a jump, steering as it goes, and says whether it landed where it should. */
export function fly(bot: Bot, move: Move, style: Style): boolean {
  const hasLanded = watchLanding(bot.game, move);
  const thumbs = new Thumbs();
  const isMoving = !!(move.from.piece?.motion ?? move.to.piece?.motion);
  for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
    const left = isMoving ? stepsLeft(bot.hero, move, style, step) : 0;
    const aim = positionAt(move.to, bot.game.state.step + left);
    const { x, z } =
      step < (style.pushFrom ?? 0) ? AT_REST : thumbs.towards(bot.hero, aim, RUN.airControl, left * STEP_S);
    const isPress = style.press !== 'none' && step === style.lead;
    const jump = thumbs.jump(bot.hero, isPress);
    const verdict = hasLanded(bot.step({ x, z, jump, crouch: isPress && style.press === 'high' }));
    if (verdict !== null) return verdict;
  }
  return false;
}
