import type { Course } from '../game/course';
import { Game } from '../game/game';
import { helpIn, type Help } from '../game/hands/at-work';
import { PIECE_KINDS } from '../game/pieces/kinds';
import { playRun } from '../game/replay';
import type { GameState } from '../game/state';
import { copyHero, createHero, type Hero } from '../hero/hero';
import { NO_HANDS, type Intent } from '../hero/intent';
import { distance } from '../math/vector';
import type { World } from '../physics/world';
import { follow } from './bot/follow';
import type { Fit } from './fit-result';
import { legsIn, type Move } from './plan/plan';

/** The ghost's way. `heroes[n]` is the ghost after step `fromStep + n + 1` of the player's game. */
export interface Guide {
  fromStep: number;
  heroes: Hero[];
  /** The bot's hands and shots, on the same steps. */
  help: Help[];
}

type Way = Omit<Guide, 'fromStep'>;

function addStep(way: Way, course: Course, state: GameState): void {
  way.heroes.push(copyHero(state.hero));
  way.help.push(helpIn(course, state));
}

/** The act's moves from the foothold nearest to the player's checkpoint. */
function movesAhead({ course, basis }: Fit, { checkpoint, act }: GameState): Move[] {
  const legs = legsIn(basis.plan.legs, act);
  const leg = legs.findIndex(
    ({ pieces }) => checkpoint !== null && pieces.includes(course.pieces[checkpoint]),
  );
  const ahead = legs.slice(Math.max(0, leg)).flatMap((each) => each.moves);
  if (checkpoint === null || leg < 0) return ahead;
  const offM = ({ to }: Move): number => distance(to.at, course.pieces[checkpoint].center);
  const last = legs[leg].moves.reduce(
    (best, move, index) => (offM(move) <= offM(ahead[best]) ? index : best),
    0,
  );
  return ahead.slice(last + 1);
}

function wayOf(game: Game, intents: Intent[]): Way {
  const way = { heroes: [], help: [] };
  for (const intent of intents) {
    game.step(intent);
    addStep(way, game.course, game.state);
  }
  return way;
}

/** The proof itself from the checkpoint on, which may be out of step with the moving pieces. */
function fromProof({ proof }: Fit, world: World, { checkpoint, act }: GameState): Way {
  const way = { heroes: [], help: [] };
  for (const { state } of playRun(proof, world)) {
    if (state.act > act) break;
    if (way.heroes.length > 0 || checkpoint === null || state.checkpoint === checkpoint)
      addStep(way, proof.course, state);
  }
  return way;
}

/**
 * Plays the bot from the player's last checkpoint to the end of the act, starting on the player's present step, so
 * that the ghost meets the moving pieces where the player sees them.
 */
export function showTheWay(fit: Fit, world: World, state: GameState): Guide {
  const moves = movesAhead(fit, state);
  const game = new Game(
    { ...fit.course, rules: { ...fit.course.rules, collectAll: false, timeLimitS: undefined } },
    world,
  );
  const pieces = state.pieces.map((piece, index) => {
    const { endsAct, givesWay } = PIECE_KINDS[fit.course.pieces[index].kind];
    const isReset = endsAct ? piece.status === 'locked' : givesWay && piece.status !== 'away';
    return isReset ? { ...piece, status: 'idle' as const } : piece;
  });
  const start: GameState = {
    ...state,
    pieces,
    hero: createHero(moves.at(0)?.from.at ?? fit.course.start),
    hands: NO_HANDS,
    outcome: 'playing',
    floodSince: state.step,
    stranded: false,
    bubbles: [],
  };
  game.restore(start);
  const played = follow(game, moves, null);
  if (played.state.outcome !== 'finished' && played.state.act === state.act)
    return { fromStep: state.step, ...fromProof(fit, world, state) };
  game.restore(start);
  return {
    fromStep: state.step,
    ...wayOf(
      game,
      played.steps.map(({ intent }) => intent),
    ),
  };
}
