import type { Support } from '../hero/hero';
import { STEPS_PER_SECOND } from '../hero/tuning';
import type { World } from '../physics/world';
import { BODY } from '../survey/body-size';
import type { Course } from './course';
import { Game } from './game';
import { countCoins } from './pieces/coin';
import { PIECE_KINDS } from './pieces/kinds';
import { intentsOf, rulesVersionOf, secondsOf, type Run } from './run';
import type { GameEvent, GameState } from './state';

/** The hero's feet after a step, and what held them. */
export type TracePoint = [x: number, y: number, z: number, held: Support | 'hand' | 'respawn'];

export interface Replay {
  finished: boolean;
  /** `playing` when the inputs ran out first. */
  outcome: GameState['outcome'];
  seconds: number;
  hz: number;
  hero: { height: number; radius: number };
  coins: { got: number; total: number };
  /** The times that the hero left the world. */
  falls: number;
  /** The times that the hero was put back, for any cause. */
  respawns: number;
  /** The step at which each act that was reached began. */
  acts: number[];
  trace: TracePoint[];
}

/** Plays a run through the game, until it ends or the inputs do. The state yielded is the live one. */
export function* playRun(run: Run, world: World): Generator<{ state: GameState; events: GameEvent[] }> {
  const game = new Game(run.course, world, { assists: run.assists, rulesVersion: rulesVersionOf(run) });
  for (const intent of intentsOf(run)) {
    const events = game.step(intent);
    yield { state: game.state, events };
    if (game.state.outcome !== 'playing') return;
  }
}

function tracePoint({ pieces }: Course, { hero }: GameState, events: GameEvent[]): TracePoint {
  if (events.some(({ type }) => type === 'respawn')) return [...hero.feet, 'respawn'];
  const isOnHand = hero.piece !== null && PIECE_KINDS[pieces[hero.piece].kind].worked?.use === 'palm';
  return [...hero.feet, isOnHand ? 'hand' : hero.support];
}

/** `world` must hold the room, as `collisionOf` gives it for the run's rules. */
export function replay(run: Run, world: World): Replay {
  const trace: TracePoint[] = [];
  const acts = [0];
  let last: Pick<GameState, 'outcome' | 'coins' | 'falls'> = { outcome: 'playing', coins: 0, falls: 0 };
  for (const { state, events } of playRun(run, world)) {
    trace.push(tracePoint(run.course, state, events));
    if (state.act === acts.length) acts.push(state.actSince);
    last = state;
  }
  return {
    finished: last.outcome === 'finished',
    outcome: last.outcome,
    seconds: secondsOf(trace.length),
    hz: STEPS_PER_SECOND,
    hero: { height: BODY.heightM, radius: BODY.radiusM },
    coins: { got: last.coins, total: countCoins(run.course) },
    falls: last.falls,
    respawns: trace.filter((point) => point[3] === 'respawn').length,
    acts,
    trace,
  };
}
