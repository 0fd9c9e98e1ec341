import type { Game } from '../../game/game';
import type { GameState } from '../../game/state';
import type { Margin } from '../difficulty';
import type { Move } from '../plan/plan';
import { Bot, type Frame } from './bot';
import { takeJump } from './jump';
import { walkTo } from './walk';

/** A move with the frames that it took. A jump's begin with its run-up, and any wait counts as a ride. */
interface PlayedMove {
  move: Move;
  first: number;
  last: number;
}

/** The bot's play of some moves. */
export interface Take {
  frames: Frame[];
  played: PlayedMove[];
  /** After the last frame. */
  state: GameState;
  /** The move that it could not make, if any. */
  failed: Move | null;
}

/** Plays moves from the game's present state, until they end, the goal is reached, or one fails. */
export function follow(game: Game, moves: Move[], margin: Margin | null): Take {
  const bot = new Bot(game);
  const played: PlayedMove[] = [];
  const take = (failed: Move | null): Take => ({ frames: bot.frames, played, state: game.save(), failed });
  for (const [index, move] of moves.entries()) {
    // A ride is the wait before the jump that follows it.
    if (move.type === 'ride') continue;
    const begun = bot.frames.length;
    const first =
      move.type === 'jump'
        ? takeJump(bot, move, margin)
        : walkTo(bot, move.to, move.type === 'crawl')
          ? begun
          : null;
    if (first === null) return take(move);
    if (moves[index - 1]?.type === 'ride') played.push({ move: moves[index - 1], first: begun, last: first });
    played.push({ move, first, last: bot.frames.length });
    if (bot.hasFinished) return take(moves.slice(index + 1).find(({ type }) => type === 'jump') ?? null);
  }
  return take(null);
}
