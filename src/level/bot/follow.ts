import type { Game } from '../../game/game';
import type { GameState } from '../../game/state';
import { flatDistance } from '../../math/vector';
import type { Margin } from '../difficulty';
import type { Move } from '../plan/plan';
import { Bot, type Step } from './bot';
import { takeJump } from './jump';
import { takeUse } from './use';
import { walkTo } from './walk';

/** A move with the steps that it took. A jump's begin with its run-up, and any wait counts as a ride. */
interface PlayedMove {
  move: Move;
  first: number;
  last: number;
}

/** What the bot did with some moves. */
export interface Played {
  steps: Step[];
  moves: PlayedMove[];
  /** After the last step. */
  state: GameState;
  /** The move that it could not make, if any. */
  failed: Move | null;
}

/** A flag is touched a little before its middle. Any more than this left of the way was cut short. */
const SHORT_OF_FLAG_M = 0.4;

/** Gives the step on which the move itself began, or null if it could not be made. */
export function makeMove(bot: Bot, move: Move, margin: Margin | null): number | null {
  if (move.type === 'jump') return takeJump(bot, move, margin);
  if (move.type === 'use') return takeUse(bot, move, margin);
  const begun = bot.steps.length;
  return walkTo(bot, move.to, move.type === 'crawl') ? begun : null;
}

/** Plays moves from the game's present state, until they end, the act does, or one fails. */
export function follow(game: Game, moves: Move[], margin: Margin | null): Played {
  const bot = new Bot(game);
  const played: PlayedMove[] = [];
  const result = (failed: Move | null): Played => ({
    steps: bot.steps,
    moves: played,
    state: game.save(),
    failed,
  });
  for (const [index, move] of moves.entries()) {
    // A ride is the wait before the jump that follows it.
    if (move.type === 'ride') continue;
    const begun = bot.steps.length;
    const first = makeMove(bot, move, margin);
    if (first === null) return result(move);
    if (moves[index - 1]?.type === 'ride') played.push({ move: moves[index - 1], first: begun, last: first });
    played.push({ move, first, last: bot.steps.length });
    if (!bot.hasFinished) continue;
    const isSkipped = ({ type, to }: Move): boolean =>
      type === 'jump' || type === 'use' || flatDistance(to.at, bot.hero.feet) > SHORT_OF_FLAG_M;
    return result(moves.slice(index + 1).find(isSkipped) ?? null);
  }
  return result(null);
}
