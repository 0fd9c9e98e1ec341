import { flyOneStep, launchSpeed } from '../../hero/arc';
import { isGrounded } from '../../hero/hero';
import { FALL, JUMP, RUN, STEP_S } from '../../hero/tuning';
import { flatLength } from '../../math/vector';
import type { Move } from '../plan/plan';
import type { Bot } from './bot';
import { LONGEST_FLIGHT_STEPS, watchLanding } from './landing';
import { positionAt, STEER_EVERY_STEPS } from './walk';

/** One way to take a jump. */
export interface Style {
  /** `none` runs off the edge, or is already in the air from a spring. */
  press: 'plain' | 'high' | 'none';
  /** Steps of run-up before the press. */
  lead: number;
  /** Full speed until it is over its aim, instead of one even speed all the way. */
  isEager?: boolean;
}

/** An eager jump aims to be there in this long. */
const EAGER_S = 0.12;
const LEAST_STEER_STEPS = 8;

/** The steps until the feet come down to a height; null if they never get that high. Only the steering uses this. */
export function stepsToFall(riseSpeed: number, aboveM: number): number | null {
  let [speed, height, steps] = [riseSpeed, aboveM, 0];
  for (; speed > 0 || height > 0; steps++) {
    const next = flyOneStep(speed, true);
    if (next.speed <= 0 && speed > 0 && height + next.rise < 0) return null;
    height += next.rise;
    speed = next.speed;
  }
  return steps > 0 ? steps : null;
}

function steer(
  bot: Bot,
  { to }: Move,
  { press, lead, isEager }: Style,
  step: number,
): { x: number; z: number } {
  const { hero, game } = bot;
  const isRunningUp = press !== 'none' && step <= lead;
  const speed = isRunningUp ? launchSpeed(press === 'high' ? JUMP.highM : JUMP.heightM) : hero.velocity[1];
  const isFalling = isRunningUp || hero.support === 'air';
  const flight = isFalling ? stepsToFall(speed, hero.feet[1] - to.at[1]) : null;
  const stepsLeft = (flight ?? 0) + (isRunningUp ? lead - step : 0);
  const aim = positionAt(to, game.state.step + stepsLeft);
  const [x, z] = [aim[0] - hero.feet[0], aim[2] - hero.feet[2]];
  const seconds = flight === null || isEager ? EAGER_S : Math.max(stepsLeft, LEAST_STEER_STEPS) * STEP_S;
  const [stickX, stickZ] = [
    (x / seconds - hero.carried[0]) / RUN.speedMPerS,
    (z / seconds - hero.carried[2]) / RUN.speedMPerS,
  ];
  const tilt = Math.max(1, flatLength(stickX, stickZ));
  return { x: stickX / tilt, z: stickZ / tilt };
}

/** Takes a jump, steering as it goes, and says whether it landed where it should. */
export function fly(bot: Bot, move: Move, style: Style): boolean {
  const hasLanded = watchLanding(bot.game, move);
  let stick = { x: 0, z: 0 };
  let jump = false;
  for (let step = 0; step < LONGEST_FLIGHT_STEPS; step++) {
    if (step % STEER_EVERY_STEPS === 0) stick = steer(bot, move, style, step);
    const isPress = style.press !== 'none' && step === style.lead;
    // Past the hang the button does nothing, and the next jump needs a fresh press.
    jump =
      isPress || (jump && !isGrounded(bot.hero) && !bot.hero.ledge && bot.hero.velocity[1] > -FALL.hangMPerS);
    const verdict = hasLanded(
      bot.step({ x: stick.x, z: stick.z, jump, crouch: isPress && style.press === 'high' }),
    );
    if (verdict !== null) return verdict;
  }
  return false;
}
