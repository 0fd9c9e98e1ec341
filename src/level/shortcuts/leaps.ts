// Jumps at the limit of what the hero can do, with no margin for slips.
import { rangeM, REACH } from '../../hero/reach';
import { JUMP, LEDGE } from '../../hero/tuning';
import { flatDistance } from '../../math/vector';
import type { Bot } from '../bot/bot';
import { fly, type Style } from '../bot/flight';
import { takeJump } from '../bot/jump';
import { throwOf, type Foothold, type Move } from '../plan/plan';
import type { Ground } from './ground';

/** A run-up to the edge, the moment of grace after it, and the hands' reach add about this much to a jump. */
const STRETCH_M = 0.4;
/** Below an edge, a jump is best taken from this far back. */
const STAND_OFF_M = 0.3;
const TAKE_OFFS_APART_M = 0.22;
const TAKE_OFFS = 2;
const BOLD_STYLES: Style[] = [
  { press: 'high', lead: 0, pushFrom: 0 },
  { press: 'high', lead: 0, pushFrom: 18 },
  { press: 'high', lead: 12 },
  { press: 'high', lead: 22 },
];

/** The likeliest places on some ground from which a foothold might be reached in one flight. */
export function takeOffsFor(ground: Ground, to: Foothold): Foothold[] {
  const heightM = throwOf(ground.holds[0]) ?? JUMP.highM;
  const scored: { from: Foothold; offM: number }[] = [];
  const ranges = new Map<number, number>();
  for (const from of ground.holds) {
    const [riseM, awayM] = [to.at[1] - from.at[1], flatDistance(from.at, to.at)];
    if (riseM > heightM + LEDGE.reachM || awayM > 2 * REACH.levelM + STRETCH_M) continue;
    const step = Math.round((riseM - LEDGE.reachM) * 20 - 0.5);
    if (!ranges.has(step)) ranges.set(step, rangeM(heightM, step / 20));
    if (awayM <= (ranges.get(step) as number) + STRETCH_M)
      scored.push({ from, offM: Math.abs(awayM - STAND_OFF_M) + ground.costOf(from) / 100 });
  }
  const chosen: Foothold[] = [];
  for (const { from } of scored.sort((a, b) => a.offM - b.offM)) {
    if (chosen.every(({ at }) => flatDistance(at, from.at) >= TAKE_OFFS_APART_M)) chosen.push(from);
    if (chosen.length === TAKE_OFFS) break;
  }
  return chosen;
}

/** Tries a jump in the bot's usual ways and then in bolder ones, until it lands or `isEnough` holds. */
export function leap(bot: Bot, move: Move, isEnough: () => boolean): boolean {
  if (takeJump(bot, move, null) !== null) return true;
  if (throwOf(move.from) !== undefined) return false;
  const ready = bot.mark();
  for (const style of [{ press: 'plain', lead: 0, pushFrom: 0 } as const, ...BOLD_STYLES]) {
    if (fly(bot, move, style) || isEnough()) return true;
    bot.rewind(ready);
  }
  return false;
}
