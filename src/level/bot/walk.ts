import { piecePose } from '../../game/motion';
import { isGrounded } from '../../hero/hero';
import { NO_INTENT } from '../../hero/intent';
import { RUN, stepsIn } from '../../hero/tuning';
import { flatDistance, type Vec3 } from '../../math/vector';
import { topOf, type Foothold } from '../plan/plan';
import { isHurt, type Bot } from './bot';

/** Like a hand, the bot moves the stick only now and then. It keeps runs small, too. */
export const STEER_EVERY_STEPS = 6;
const NEAR_M = 0.04;
const PATIENCE_S = 0.6;
/** A walk that ends this far above or below its aim has left its ground. */
const SAME_LEVEL_M = 0.1;

/** Where a foothold is after this many steps. On a moving piece, that is its middle. */
export function positionAt({ at, piece }: Foothold, step: number): Vec3 {
  return piece?.motion ? topOf({ center: piecePose(piece, step).center, size: piece.size }) : at;
}

/** Walks or crawls straight to a foothold, and says whether it got there unhurt. */
export function walkTo(bot: Bot, hold: Foothold, crouch: boolean, nearM = NEAR_M): boolean {
  const aim = (): Vec3 => positionAt(hold, bot.game.state.step);
  const mostSteps = stepsIn(PATIENCE_S + (1.3 * flatDistance(bot.hero.feet, aim())) / RUN.crawlMPerS);
  let intent = NO_INTENT;
  for (let step = 0; step < mostSteps; step++) {
    const [{ feet }, to] = [bot.hero, aim()];
    const left = flatDistance(feet, to);
    if (left <= nearM && isGrounded(bot.hero)) return Math.abs(feet[1] - to[1]) < SAME_LEVEL_M;
    if (step % STEER_EVERY_STEPS === 0 || left < 2 * nearM) {
      const scale = 1 / Math.max(left, nearM);
      intent = { x: (to[0] - feet[0]) * scale, z: (to[2] - feet[2]) * scale, jump: false, crouch };
    }
    if (isHurt(bot.step(intent))) return false;
    if (bot.hasFinished) return true;
  }
  return false;
}

/** Stands still, and says whether that did no harm. */
export function wait(bot: Bot, steps: number): boolean {
  for (let step = 0; step < steps && !bot.hasFinished; step++) if (isHurt(bot.step(NO_INTENT))) return false;
  return true;
}
