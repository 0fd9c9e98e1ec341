import { gripOf } from '../../game/acts';
import { piecePose } from '../../game/motion';
import { isGrounded } from '../../hero/hero';
import { NO_INTENT } from '../../hero/intent';
import { RUN, stepsIn } from '../../hero/tuning';
import { flatDistance, flatLength, type Vec3 } from '../../math/vector';
import { topOf, type Foothold } from '../plan/plan';
import { isHurt, type Bot } from './bot';
import { AT_REST, fullTilt, STEER_EVERY_STEPS, Thumbs } from './thumbs';

const NEAR_M = 0.045;
const PATIENCE_S = 0.6;
/** A walk that ends this far above or below its aim has left its ground. */
const SAME_LEVEL_M = 0.1;
/** On ice a walk ends only once the hero has slowed to this, or it would slide into its next move. */
const SETTLED_M_PER_S = 0.3;

/** Where a foothold is after this many steps. On a moving piece, that is its middle. */
export function positionAt({ at, piece }: Foothold, step: number): Vec3 {
  return piece?.motion ? topOf({ center: piecePose(piece, step).center, size: piece.size }) : at;
}

/** Walks or crawls straight to a foothold, and says whether it got there unhurt. */
export function walkTo(bot: Bot, hold: Foothold, crouch: boolean, nearM = NEAR_M): boolean {
  const { game } = bot;
  const aim = (): Vec3 => positionAt(hold, game.state.step);
  const slowestS = (1.3 * flatDistance(bot.hero.feet, aim())) / RUN.crawlMPerS;
  const mostSteps = stepsIn(PATIENCE_S / Math.sqrt(gripOf(game.course, game.state)) + slowestS);
  const thumbs = new Thumbs();
  let stick = AT_REST;
  for (let step = 0; step < mostSteps; step++) {
    const [{ feet, velocity }, to, grip] = [bot.hero, aim(), gripOf(game.course, game.state)];
    const left = flatDistance(feet, to);
    const isSliding = grip < 1 && flatLength(velocity[0], velocity[2]) > SETTLED_M_PER_S;
    if (left <= nearM && isGrounded(bot.hero) && !isSliding) return Math.abs(feet[1] - to[1]) < SAME_LEVEL_M;
    if (grip < 1) stick = thumbs.towards(bot.hero, to, grip);
    else if (step % STEER_EVERY_STEPS === 0 || left < 2 * nearM)
      stick = fullTilt(to[0] - feet[0], to[2] - feet[2]);
    if (isHurt(bot.step({ x: stick.x, z: stick.z, jump: false, crouch }))) return false;
    if (bot.hasFinished) return true;
  }
  return false;
}

/** Stands still, and says whether that did no harm. */
export function wait(bot: Bot, steps: number): boolean {
  for (let step = 0; step < steps && !bot.hasFinished; step++) if (isHurt(bot.step(NO_INTENT))) return false;
  return true;
}
