import type { GameEvent } from '../../game/state';
import { stepsIn } from '../../hero/tuning';
import type { Margin } from '../difficulty';
import { policyFor } from '../pieces/fittings';
import type { Move } from '../plan/plan';
import { isHurt, type Bot } from './bot';
import { TAKE_OFF_M } from './jump';
import { turnStick, type Slip } from './slips';
import { wait, walkTo } from './walk';

export const LONGEST_USE_STEPS = stepsIn(20);
/** Against something that moves, a move that fails may work a moment later. */
const WAITS_S = [0, 0.3, 0.7, 1.2];

/** Plays a piece's own move by its policy, which sees the game and so corrects for the slip as it goes. */
function perform(bot: Bot, move: Move, [lateSteps, offDeg]: Slip): boolean {
  const policy = policyFor(move, bot.game.course);
  let events: GameEvent[] = [];
  let wasJumpDown = false;
  for (let step = 0; step < LONGEST_USE_STEPS; step++) {
    const intent = policy(bot.game.state, events);
    if (typeof intent === 'boolean') return intent;
    // While a press is late, the stick stays where it is.
    for (let late = intent.jump && !wasJumpDown ? lateSteps : 0; late >= 0; late--) {
      events = bot.step(turnStick({ ...intent, jump: intent.jump && late === 0 }, offDeg));
      if (isHurt(events)) return false;
      if (bot.hasFinished) return true;
    }
    wasJumpDown = intent.jump;
  }
  return false;
}

/**
 * Makes a piece's own move, which with a margin must also work with every press late and the stick off to
 * either side. Returns the step on which it began, or null if it cannot be made.
 */
export function takeUse(bot: Bot, move: Move, margin: Margin | null): number | null {
  if (!walkTo(bot, move.from, false, TAKE_OFF_M)) return null;
  if (bot.hasFinished) return bot.steps.length;
  const slips = margin ? [-1, 1].map((side): Slip => [margin.slipSteps, side * margin.slipDeg]) : [];
  const ready = bot.mark();
  for (const seconds of move.piece?.motion ? WAITS_S : [0]) {
    bot.rewind(ready);
    if (!wait(bot, stepsIn(seconds))) break;
    const before = bot.mark();
    const works = (slip: Slip): boolean => {
      bot.rewind(before);
      return perform(bot, move, slip);
    };
    if (slips.every(works) && works([0, 0])) return before.steps;
  }
  return null;
}
