import { createHero } from '../hero/hero';
import { yawOf } from '../math/pose';
import { flatDistance, subtract } from '../math/vector';
import type { Course } from './course';
import { piecePose } from './motion';
import { countCoins } from './pieces/coin';
import type { GameState, PieceState } from './state';

/** A piece nearer than this shows no direction. */
const UNDERFOOT_M = 0.15;

/** Towards the first thing to go for. */
function firstFacing({ start, pieces }: Course): number {
  const first = pieces.find(({ center }) => flatDistance(center, start) > UNDERFOOT_M);
  return first ? yawOf(subtract(first.center, start)) : 0;
}

export function startingState(course: Course): GameState {
  const isGoalLocked = course.rules?.collectAll && countCoins(course) > 0;
  return {
    step: 0,
    hero: createHero([...course.start], firstFacing(course)),
    pieces: course.pieces.map((piece): PieceState => ({
      ...piecePose(piece, 0),
      status: piece.kind === 'goal' && isGoalLocked ? 'locked' : 'idle',
      since: 0,
      lateBy: 0,
    })),
    coins: 0,
    falls: 0,
    outcome: 'playing',
    checkpoint: null,
    safeSpots: [],
    shelter: course.start,
    idleRespawns: 0,
    stranded: false,
    bubbles: [],
    reloadedAt: 0,
  };
}

/**
 * Carries play over to a course that has grown or been mended. A piece keeps its status by its index,
 * so the new course must keep the old one's order.
 */
export function carryOver(saved: GameState, course: Course): GameState {
  const isPressed = (channel = 0): boolean =>
    course.pieces.some(
      (piece, index) =>
        piece.kind === 'switch' &&
        (piece.channel ?? 0) === channel &&
        saved.pieces[index]?.status === 'active',
    );
  const coins = course.pieces.filter(
    ({ kind }, index) => kind === 'coin' && saved.pieces[index]?.status === 'gone',
  ).length;
  const isGoalLocked = course.rules?.collectAll && coins < countCoins(course);
  const pieces = course.pieces.map((piece, index): PieceState => {
    const old = saved.pieces.at(index);
    const lateBy = old?.lateBy ?? 0;
    let status = old?.status ?? 'idle';
    if (piece.kind === 'gate') status = isPressed(piece.channel) ? 'gone' : 'idle';
    if (piece.kind === 'goal' && status !== 'active') status = isGoalLocked ? 'locked' : 'idle';
    return { ...piecePose(piece, saved.step - lateBy), status, since: old?.since ?? 0, lateBy };
  });
  const keepsCheckpoint =
    saved.checkpoint !== null && course.pieces.at(saved.checkpoint)?.kind === 'checkpoint';
  return { ...saved, pieces, coins, checkpoint: keepsCheckpoint ? saved.checkpoint : null };
}
