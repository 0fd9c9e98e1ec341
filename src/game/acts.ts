import { isGrounded } from '../hero/hero';
import { RUN } from '../hero/tuning';
import { distance, flatDistance, isInsideAny, type Vec3 } from '../math/vector';
import type { Course, Piece } from './course';
import { setStatus, type Play } from './pieces/behaviour';
import { missedKey } from './pieces/key';
import { PIECE_KINDS } from './pieces/kinds';
import { isPresent, type GameState, type PieceState } from './state';

const REACHED = { acrossM: 0.2, upM: 0.12 } as const;
/** A hero on ground this far below both the last foothold and the next has fallen. */
const FALLEN_M = 0.18;
/** Any of the next so many footholds counts as reached, whatever way the hero took to it. */
const DUE_SOON = 2;
const OFF_WAY_M = 0.7;

/** Whether an act's flag, or the goal, stays locked for as long as a piece is there: a key, a coin or an enemy. */
export const isWaitedFor = (
  { rules, acts }: { rules?: { collectAll?: boolean }; acts?: Course['acts'] },
  act: number,
  { kind }: Piece,
): boolean =>
  kind === 'key' ||
  !!(kind === 'coin' && rules?.collectAll) ||
  !!(PIECE_KINDS[kind].isFoe && acts?.[act]?.defeatAll);

export const isActLocked = (course: Course, act: number, pieces: PieceState[]): boolean =>
  course.pieces.some((piece, index) => isPresent(pieces[index]) && isWaitedFor(course, act, piece));

export function updateLocks(play: Play): void {
  const { course, state, events } = play;
  const isLocked = isActLocked(course, state.act, state.pieces);
  play.hasCleared = false;
  state.pieces.forEach(({ status }, index) => {
    if (!PIECE_KINDS[course.pieces[index].kind].endsAct || status !== (isLocked ? 'idle' : 'locked')) return;
    setStatus(play, index, isLocked ? 'locked' : 'idle');
    if (!isLocked) events.push({ type: 'unlock', piece: index });
  });
}

export function isOnIce({ acts }: Course, { act, hero }: Pick<GameState, 'act' | 'hero'>): boolean {
  return hero.support === 'room' && isInsideAny(hero.feet, acts?.[act]?.ice);
}

/** The share of its usual grip that the ground gives the hero. */
export const gripOf = (course: Course, state: GameState): number =>
  isOnIce(course, state) ? RUN.iceGrip : 1;

/** The point that the hero should make for next; null in a course that lists no footholds. */
export function nextFoothold(
  course: Course,
  state: Pick<GameState, 'act' | 'foothold' | 'pieces'>,
): Vec3 | null {
  const { act, foothold } = state;
  const { footholds = [], wayBack } = course.acts?.[act] ?? {};
  const missed = missedKey(course, state);
  if (missed) return missed.center;
  return (foothold < 0 ? wayBack : undefined) ?? footholds[Math.max(0, foothold)] ?? footholds.at(-1) ?? null;
}

/** Whether a hero at a much later foothold has left the way for it, and has not just passed it while on the way. */
function hasSkippedAhead({ pieces }: Course, state: GameState, footholds: Vec3[]): boolean {
  const isBarred = pieces.some(({ kind }, index) => kind === 'gate' && isPresent(state.pieces[index]));
  if (state.foothold === 0) return false;
  const [from, to] = [state.foothold - 1, state.foothold].map((index) => footholds[Math.max(0, index)]);
  const detourM = distance(from, state.hero.feet) + distance(state.hero.feet, to) - distance(from, to);
  return !isBarred && detourM > OFF_WAY_M;
}

const isLevel = (point: Vec3, feet: Vec3): boolean => Math.abs(point[1] - feet[1]) < REACHED.upM;

const isReached = (point: Vec3 | undefined, feet: Vec3): boolean =>
  !!point && isLevel(point, feet) && flatDistance(point, feet) < REACHED.acrossM;

/** Keeps `state.foothold` just ahead of the hero, whether it keeps to the way, skips some of it or falls off. */
export function followFootholds(course: Course, state: GameState): void {
  const { hero, foothold: next } = state;
  const act = course.acts?.[state.act];
  if (!act?.footholds || hero.support === 'air') return;
  const { footholds, wayBack } = act;
  // Where the way crosses itself, the pass that is due wins over a later one.
  if (next > 0 && isReached(footholds[next - 1], hero.feet) && !isReached(footholds.at(next), hero.feet))
    return;
  let reached = Math.max(0, next);
  while (reached < footholds.length && !isReached(footholds[reached], hero.feet)) reached++;
  if (
    reached < footholds.length &&
    (reached < next + DUE_SOON || hasSkippedAhead(course, state, footholds))
  ) {
    state.foothold = reached + 1;
    return;
  }
  if (!isGrounded(hero) || next < 0) return;
  const last = footholds[Math.max(0, next - 1)];
  const ahead = footholds[Math.min(next, footholds.length - 1)];
  if (!last || hero.feet[1] > Math.min(last[1], ahead[1]) - FALLEN_M) return;
  let again = Math.min(next, footholds.length) - 1;
  while (again >= 0 && !isLevel(footholds[again], hero.feet)) again--;
  state.foothold = again >= 0 || wayBack ? again : 0;
}
