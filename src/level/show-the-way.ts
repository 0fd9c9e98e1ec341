import { Game } from '../game/game';
import { playRun } from '../game/replay';
import type { GameState } from '../game/state';
import { copyHero, createHero, type Hero } from '../hero/hero';
import type { Intent } from '../hero/intent';
import { distance } from '../math/vector';
import type { World } from '../physics/world';
import { follow } from './bot/follow';
import type { Fit } from './fit-result';
import type { Move } from './plan/plan';

/** The ghost's way. `heroes[n]` is the ghost after step `fromStep + n + 1` of the player's game. */
export interface Guide {
  fromStep: number;
  heroes: Hero[];
}

/** The plan's moves from the foothold nearest to the player's checkpoint. */
function movesAhead({ course, basis }: Fit, checkpoint: number | null): Move[] {
  const moves = basis.plan.legs.flatMap((leg) => leg.moves);
  if (checkpoint === null) return moves;
  const leg = basis.plan.legs.findIndex(({ pieces }) => pieces.includes(course.pieces[checkpoint]));
  const ahead = basis.plan.legs.slice(leg).flatMap((each) => each.moves);
  const own = basis.plan.legs[leg].moves.length;
  const offM = ({ to }: Move): number => distance(to.at, course.pieces[checkpoint].center);
  const last = ahead
    .slice(0, own)
    .reduce((best, move, index) => (offM(move) <= offM(ahead[best]) ? index : best), 0);
  return ahead.slice(last + 1);
}

function heroesOf(game: Game, intents: Intent[]): Hero[] {
  return intents.map((intent) => {
    game.step(intent);
    return copyHero(game.state.hero);
  });
}

/** The proof itself from the checkpoint on, which may be out of step with the moving pieces. */
function fromProof({ proof }: Fit, world: World, checkpoint: number | null): Hero[] {
  const heroes: Hero[] = [];
  for (const { state } of playRun(proof, world)) {
    if (heroes.length > 0 || checkpoint === null || state.checkpoint === checkpoint)
      heroes.push(copyHero(state.hero));
  }
  return heroes;
}

/**
 * Plays the bot from the player's last checkpoint to the goal, starting on the player's present step, so
 * that the ghost meets the moving pieces where the player sees them.
 */
export function showTheWay(fit: Fit, world: World, state: GameState): Guide {
  const moves = movesAhead(fit, state.checkpoint);
  const game = new Game(
    { ...fit.course, rules: { ...fit.course.rules, collectAll: false, timeLimitS: undefined } },
    world,
  );
  const pieces = state.pieces.map((piece, index) => {
    const { kind } = fit.course.pieces[index];
    return kind === 'goal' || kind === 'crumble' ? { ...piece, status: 'idle' as const } : piece;
  });
  const start: GameState = {
    ...state,
    pieces,
    hero: createHero(moves.at(0)?.from.at ?? fit.course.start),
    outcome: 'playing',
    stranded: false,
    bubbles: [],
  };
  game.restore(start);
  const take = follow(game, moves, null);
  if (take.state.outcome !== 'finished')
    return { fromStep: state.step, heroes: fromProof(fit, world, state.checkpoint) };
  game.restore(start);
  return {
    fromStep: state.step,
    heroes: heroesOf(
      game,
      take.frames.map(({ intent }) => intent),
    ),
  };
}
