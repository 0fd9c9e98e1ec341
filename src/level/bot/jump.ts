import { CRUMBLE } from '../../game/pieces/crumble';
import { launchSpeed } from '../../hero/arc';
import { JUMP, LEDGE, RUN, STEP_S, stepsIn } from '../../hero/tuning';
import { distance, flatDistance } from '../../math/vector';
import type { Margin } from '../difficulty';
import { isRestful, type Move } from '../plan/plan';
import type { Bot } from './bot';
import { fly, stepsToFall, type Style } from './flight';
import { holdsForHands } from './hands';
import { positionAt, wait, walkTo } from './walk';

/** Further than this from its take-off point, the bot walks there first. */
const TAKE_OFF_M = 0.07;
const STEP_DOWN_M = 0.15;
const LONGER_LEAD_STEPS = 6;
const TIMING = { everySteps: 3, flightSteps: 55, slackM: 0.04, laterSteps: [0, 15, 40] } as const;
/** The share of the longest flight that the bot counts on. */
const EASY_RANGE = 0.9;

function stylesFor({ from, to }: Move, slipSteps: number): Style[] {
  if (from.piece?.kind === 'spring')
    return [false, true].map((isEager) => ({ press: 'none', lead: 0, isEager }));
  const riseM = to.at[1] - from.at[1];
  const rangeSteps = EASY_RANGE * (stepsToFall(launchSpeed(JUMP.heightM), -riseM) ?? stepsIn(JUMP.riseS));
  const stepsAway = flatDistance(from.at, to.at) / (RUN.speedMPerS * STEP_S);
  const lead = Math.max(
    slipSteps + 1,
    Math.min(Math.round(stepsAway - rangeSteps), slipSteps + LONGER_LEAD_STEPS),
  );
  const plain: Style[] = [
    { press: 'plain', lead },
    { press: 'plain', lead, isEager: true },
    { press: 'plain', lead: lead + LONGER_LEAD_STEPS },
  ];
  const high: Style[] = [
    { press: 'high', lead },
    { press: 'high', lead, isEager: true },
  ];
  if (riseM > JUMP.heightM + LEDGE.reachM - 0.02) return high;
  if (riseM < -STEP_DOWN_M && !to.piece)
    return [plain[0], { press: 'none', lead: 0, isEager: true }, ...plain.slice(1)];
  return plain;
}

/** The steps until moving pieces are where the jump was planned. */
function stepsToWait({ from, to }: Move, now: number, lead: number): number {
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

/** On a way back, a crumble may not have returned yet. */
function waitForCrumble(bot: Bot, { to }: Move): boolean {
  if (to.piece?.kind !== 'crumble') return true;
  const index = bot.game.course.pieces.indexOf(to.piece);
  for (
    let steps = stepsIn(CRUMBLE.shakeS + CRUMBLE.goneS);
    steps >= 0 && bot.game.state.pieces[index].status !== 'idle';
    steps--
  ) {
    if (!wait(bot, 1)) return false;
  }
  return true;
}

/**
 * Tries each way to take a jump until one lands, and lands for slipping hands too if there is a margin.
 * Returns the frame on which it began, or null if there is no such way.
 */
export function takeJump(bot: Bot, move: Move, margin: Margin | null): number | null {
  const { game } = bot;
  const isBounce = move.from.piece?.kind === 'spring';
  if (!isBounce && !walkTo(bot, move.from, false, TAKE_OFF_M)) return null;
  if (isRestful(move.from) && !waitForCrumble(bot, move)) return null;
  const styles = stylesFor(move, margin?.slipSteps ?? 0);
  if (!isBounce && !wait(bot, stepsToWait(move, game.state.step, styles[0].lead))) return null;
  if (bot.hasFinished) return bot.frames.length;
  const isTimed =
    !isBounce &&
    game.course.pieces.some((piece) => piece.motion && flatDistance(piece.center, move.to.at) < 1);
  const ready = bot.mark();
  for (const laterSteps of isTimed ? TIMING.laterSteps : [0]) {
    bot.rewind(ready);
    if (!wait(bot, laterSteps)) break;
    const before = bot.mark();
    for (const style of styles) {
      if (fly(bot, move, style)) {
        const [after, intents] = [game.save(), bot.frames.slice(before.frames).map(({ intent }) => intent)];
        const holds = !margin || holdsForHands(game, before.state, move, intents, margin);
        game.restore(after);
        if (holds) return before.frames;
      }
      bot.rewind(before);
    }
  }
  return null;
}
