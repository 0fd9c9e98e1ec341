import { nextFoothold } from '../../game/acts';
import type { Course, Piece } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { isPresent, type GameState, type PieceState } from '../../game/state';
import { add, distance, flatDistance, raise, subtract, type Vec3 } from '../../math/vector';

/** A foothold this near to the top of a moving piece is on it. */
const ON_PIECE_M = 0.05;

/** What the hero should make for. A `task` is a coin, an enemy or a switch, and its point is just over it. */
export interface Target {
  kind: 'foothold' | 'task' | 'goal';
  point: Vec3;
}

type Test = (piece: Piece, now: PieceState, state: GameState) => boolean | undefined;

/** The index of the piece nearest to the hero among those that pass, or -1. */
function nearest({ pieces }: Course, state: GameState, passes: Test): number {
  let found = -1;
  let leastM = Infinity;
  for (let index = 0; index < pieces.length; index++) {
    const now = state.pieces[index];
    if (!isPresent(now) || !passes(pieces[index], now, state)) continue;
    const awayM = distance(now.center, state.hero.feet);
    if (awayM >= leastM) continue;
    found = index;
    leastM = awayM;
  }
  return found;
}

const hasLapsed: Test = ({ holdS }, { status, since }, { actSince }) =>
  holdS !== undefined && status === 'idle' && since > actSince;

/** What bars the way: a timed switch that has come up again, or, at the way's end, what a locked flag waits for. */
function nextTask(course: Course, state: GameState): number {
  const lapsed = nearest(course, state, hasLapsed);
  const act = course.acts?.[state.act];
  if (lapsed >= 0 || state.foothold < (act?.footholds?.length ?? 0) - 1) return lapsed;
  const wantsCoins = course.rules?.collectAll;
  return nearest(
    course,
    state,
    ({ kind }) => (wantsCoins && kind === 'coin') || (act?.defeatAll && PIECE_KINDS[kind].isFoe),
  );
}

/** Footholds are listed with every piece at rest, so one that is on a moving piece is carried along with it. */
function carried(course: Course, state: GameState, foothold: Vec3): Vec3 {
  const index = nearest(
    course,
    state,
    ({ motion, solid, center, size }) =>
      motion &&
      solid &&
      Math.abs(center[1] + size[1] / 2 - foothold[1]) < ON_PIECE_M &&
      flatDistance(center, foothold) < Math.max(size[0], size[2]) / 2,
  );
  if (index < 0) return foothold;
  return add(foothold, subtract(state.pieces[index].center, course.pieces[index].center));
}

/** Null when there is nothing to point to. */
export function nextTarget(course: Course, state: GameState): Target | null {
  const task = nextTask(course, state);
  if (task >= 0)
    return { kind: 'task', point: raise(state.pieces[task].center, course.pieces[task].size[1] / 2) };
  const foothold = nextFoothold(course, state);
  if (foothold) return { kind: 'foothold', point: carried(course, state, foothold) };
  const end = nearest(
    course,
    state,
    ({ kind }, { status }) => PIECE_KINDS[kind].endsAct && status === 'idle',
  );
  return end < 0 ? null : { kind: 'goal', point: state.pieces[end].center };
}
