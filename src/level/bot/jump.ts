import { PIECE_KINDS } from '../../game/pieces/kinds';
import { launchSpeed } from '../../hero/arc';
import { REACH, stepsToFall } from '../../hero/reach';
import { JUMP, RUN, STEP_S, stepsIn } from '../../hero/tuning';
import { distance, flatDistance } from '../../math/vector';
import type { Margin } from '../difficulty';
import { isRestful, throwOf, type Move } from '../plan/plan';
import type { Bot } from './bot';
import { fly, type Style } from './flight';
import { survivesSlips } from './slips';
import { positionAt, wait, walkTo } from './walk';

/** Further than this from its take-off point, the bot walks there first. */
export const TAKE_OFF_M = 0.06;
const STEP_DOWN_M = 0.15;
const LONGER_LEAD_STEPS = 6;
const TIMING = { everySteps: 3, flightSteps: 55, slackM: 0.04, laterSteps: [0, 15, 40] } as const;
/** The share of the longest flight that the bot counts on. */
const EASY_RANGE = 0.9;
/** A plain jump is trusted to catch an edge this far inside the hero's reach. */
const GRAB_SPARE_M = 0.02;

/** The ways to take a jump, likeliest first. */
export function stylesFor({ from, to }: Move, slipSteps: number): Style[] {
  if (throwOf(from) !== undefined)
    return [0, 12, 24].map((pushFrom) => ({ press: 'none', lead: 0, pushFrom }));
  const riseM = to.at[1] - from.at[1];
  const rangeSteps = EASY_RANGE * (stepsToFall(launchSpeed(JUMP.heightM), -riseM) ?? stepsIn(JUMP.riseS));
  const stepsAway = flatDistance(from.at, to.at) / (RUN.speedMPerS * STEP_S);
  const least = slipSteps + 1;
  const lead = Math.max(least, Math.min(Math.round(stepsAway - rangeSteps), slipSteps + LONGER_LEAD_STEPS));
  const press = riseM > REACH.climbM - GRAB_SPARE_M ? 'high' : 'plain';
  const styles: Style[] = [
    { press, lead },
    { press, lead: least, pushFrom: least },
    { press, lead: lead + LONGER_LEAD_STEPS },
  ];
  if (riseM > STEP_DOWN_M) styles.push({ press, lead: least, pushFrom: least + 2 * LONGER_LEAD_STEPS });
  if (riseM < -STEP_DOWN_M && !to.piece) styles.splice(1, 0, { press: 'none', lead: 0 });
  return styles;
}

/** The steps until moving pieces are where the jump was planned. */
export function stepsToWait({ from, to }: Move, now: number, lead: number): number {
  const periodS = Math.max(...[from, to].map(({ piece }) => Math.abs(piece?.motion?.periodS ?? 0)));
  const errors: number[] = [];
  const horizon = stepsIn(periodS) * (from.piece?.motion && to.piece?.motion ? 3 : 1);
  for (let steps = 0; steps <= horizon; steps += TIMING.everySteps) {
    const press = now + steps + lead;
    errors.push(
      distance(positionAt(from, press), from.at) +
        distance(positionAt(to, press + TIMING.flightSteps), to.at),
    );
  }
  const least = Math.min(...errors);
  return TIMING.everySteps * errors.findIndex((error) => error <= least + TIMING.slackM);
}

/** On a way back, a stone that gave way may not have returned yet. */
export function waitForStone(bot: Bot, { to: { piece } }: Move): boolean {
  const givesWay = piece && PIECE_KINDS[piece.kind].givesWay;
  if (!givesWay) return true;
  const index = bot.game.course.pieces.indexOf(piece);
  for (let steps = stepsIn(givesWay.afterS + givesWay.forS); steps >= 0; steps--) {
    if (bot.game.state.pieces[index].status === 'idle') break;
    if (!wait(bot, 1)) return false;
  }
  return true;
}

/**
 * Tries each way to take a jump until one lands, and lands with slips too if there is a margin.
 * Returns the step on which it began, or null if there is no such way.
 */
export function takeJump(bot: Bot, move: Move, margin: Margin | null): number | null {
  const { game } = bot;
  const isBounce = throwOf(move.from) !== undefined;
  if (!isBounce && !walkTo(bot, move.from, false, TAKE_OFF_M)) return null;
  if (isRestful(move.from) && !waitForStone(bot, move)) return null;
  const styles = stylesFor(move, margin?.slipSteps ?? 0);
  if (!isBounce && !wait(bot, stepsToWait(move, game.state.step, styles[0].lead))) return null;
  if (bot.hasFinished) return bot.steps.length;
  const isTimed = !isBounce && !!(move.from.piece?.motion ?? move.to.piece?.motion ?? move.piece?.motion);
  const ready = bot.mark();
  for (const laterSteps of isTimed ? TIMING.laterSteps : [0]) {
    bot.rewind(ready);
    if (!wait(bot, laterSteps)) break;
    const before = bot.mark();
    for (const style of styles) {
      if (fly(bot, move, style)) {
        const [after, intents] = [game.save(), bot.steps.slice(before.steps).map(({ intent }) => intent)];
        const holds = !margin || survivesSlips(game, before.state, move, intents, margin);
        game.restore(after);
        if (holds) return before.steps;
      }
      bot.rewind(before);
    }
  }
  return null;
}
