import { createHero } from '../hero/hero';
import { NO_HANDS } from '../hero/intent';
import { yawOf } from '../math/pose';
import { flatDistance, subtract } from '../math/vector';
import { isActLocked } from './acts';
import { changedPiece } from './copy-state';
import { isInAct, type Course } from './course';
import { piecePose } from './motion';
import { PIECE_KINDS } from './pieces/kinds';
import type { GameState, PieceState } from './state';

/** A piece nearer than this shows no direction. */
const UNDERFOOT_M = 0.15;

/** Towards the first thing to go for. */
function firstFacing({ start, pieces, acts }: Course): number {
  const sights = acts?.[0]?.footholds ?? pieces.map(({ center }) => center);
  const first = sights.find((point) => flatDistance(point, start) > UNDERFOOT_M);
  return first ? yawOf(subtract(first, start)) : 0;
}

function withLocks(course: Course, act: number, pieces: PieceState[]): PieceState[] {
  const status = isActLocked(course, act, pieces) ? 'locked' : 'idle';
  return pieces.map((now, index) =>
    PIECE_KINDS[course.pieces[index].kind].endsAct && (now.status === 'idle' || now.status === 'locked')
      ? changedPiece(now, { status })
      : changedPiece(now),
  );
}

export function startingState(course: Course): GameState {
  const pieces = course.pieces.map((piece) => {
    const { center, yaw } = piecePose(piece, 0);
    const status = isInAct(piece, 0) ? 'idle' : 'away';
    const usual = { center, yaw, status, since: 0, lateBy: 0 } as const;
    return changedPiece(usual, PIECE_KINDS[piece.kind].worked?.start?.(piece, course));
  });
  return {
    step: 0,
    hero: createHero([...course.start], firstFacing(course)),
    hands: NO_HANDS,
    pieces: withLocks(course, 0, pieces),
    act: 0,
    actSince: 0,
    floodSince: 0,
    foothold: 0,
    coins: 0,
    gems: 0,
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

/** The flag that began an act, which is its first checkpoint. */
export function flagBefore({ pieces }: Course, act: number): number | null {
  const index = pieces.findIndex(({ kind, acts }) => kind === 'flag' && acts?.[0] === act - 1);
  return index < 0 ? null : index;
}

/**
 * Carries play over to a course that has grown or been mended. A piece keeps its status by its index,
 * so the new course must keep the old one's order.
 */
export function carryOver(saved: GameState, course: Course): GameState {
  const { act } = saved;
  const statusOf = (index: number): PieceState['status'] | undefined => saved.pieces[index]?.status;
  const isPressed = (channel = 0): boolean =>
    course.pieces.some(
      (piece, index) =>
        piece.kind === 'switch' && (piece.channel ?? 0) === channel && statusOf(index) === 'active',
    );
  const taken = (kind: string): number =>
    course.pieces.filter((piece, index) => piece.kind === kind && statusOf(index) === 'gone').length;
  const flag = flagBefore(course, act);
  const pieces = course.pieces.map((piece, index): PieceState => {
    const old = saved.pieces.at(index);
    const lateBy = old?.lateBy ?? 0;
    let status: PieceState['status'] = !old || old.status === 'away' ? 'idle' : old.status;
    if (piece.kind === 'gate') status = isPressed(piece.channel) ? 'gone' : 'idle';
    if (index === flag) status = 'active';
    if (!isInAct(piece, act) && status !== 'gone') status = 'away';
    const { worked } = PIECE_KINDS[piece.kind];
    if (worked) {
      const fresh = { ...piecePose(piece, 0), status, since: 0, ...worked.start?.(piece, course) };
      // A step that a mend has parted from its handle could never be pulled out, so it starts out.
      return old && !worked.isDone?.(fresh) ? { ...old, status } : fresh;
    }
    const pose =
      old && !piece.motion && PIECE_KINDS[piece.kind].roam ? old : piecePose(piece, saved.step - lateBy);
    return { center: pose.center, yaw: pose.yaw, status, since: old?.since ?? 0, lateBy, count: old?.count };
  });
  const keepsCheckpoint =
    saved.checkpoint !== null && course.pieces.at(saved.checkpoint)?.kind === 'checkpoint';
  return {
    ...saved,
    pieces: withLocks(course, act, pieces),
    coins: taken('coin'),
    gems: taken('gem'),
    checkpoint: keepsCheckpoint ? saved.checkpoint : flag,
  };
}
