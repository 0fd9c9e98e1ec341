import { countCoins } from '../game/pieces/coin';
import { playRun } from '../game/replay';
import { secondsOf, type Run } from '../game/run';
import type { GameState } from '../game/state';
import { distance, type Vec3 } from '../math/vector';
import type { World } from '../physics/world';
import { isHurt } from './bot/bot';

export type ProofVerdict = { ok: true } | { ok: false; reason: string; at: Vec3 };

/**
 * A run proves its course if, played from step 0 with no assist, it takes every coin and reaches the goal unhurt.
 * With `path`, the feet must also go exactly that way, as the margins of its jumps hold for no other.
 */
export function checkProof(run: Run, world: World, path?: Vec3[]): ProofVerdict {
  let last: GameState | undefined;
  let at = run.course.start;
  for (const { state, events } of playRun({ ...run, assists: undefined }, world)) {
    if (isHurt(events))
      return { ok: false, reason: `The bot is sent back after ${secondsOf(state.step)} s.`, at };
    if (path && distance(state.hero.feet, path[state.step - 1]) > 0)
      return { ok: false, reason: 'A piece of a later route is in the way of an earlier one.', at };
    [last, at] = [state, [...state.hero.feet]];
  }
  if (last?.outcome !== 'finished') return { ok: false, reason: 'The bot does not reach the goal.', at };
  const missed = countCoins(run.course) - last.coins;
  return missed === 0 ? { ok: true } : { ok: false, reason: `The bot misses ${missed} of the coins.`, at };
}
