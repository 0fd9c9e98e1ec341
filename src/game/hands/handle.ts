// What all pieces with a handle share: taking hold, drawing the handle along its track, and letting go.
import { BODY, STEP_S } from '../../hero/tuning';
import { clamp, distance, dot, lerp, subtract, type Vec3 } from '../../math/vector';
import type { Piece, Track } from '../course';
import type { PiecePose } from '../motion';
import { change, type Play } from '../pieces/behaviour';
import type { PieceState } from '../state';
import { touchesHero } from '../touch';
import { freeHand } from './hand';

export const HANDLE = {
  /** A closed hand takes hold from this far away, and keeps hold until it is this far. */
  takeM: 0.13,
  keepM: 0.45,
  topMPerS: 0.8,
  /** A handle that is this near to the end of its track counts as there. */
  homeM: 0.03,
} as const;

const HIGHEST_LIFT_M = 1.5 * BODY.stepM;

/** A piece that a hand-written run gave no track is worked at its middle. */
export const trackOf = ({ track, center }: Piece): Track => track ?? { from: center, to: center };

export const lengthOf = ({ from, to }: Track): number => distance(from, to);

/** Where a piece's handle is now. */
export function handleAt(piece: Piece, { travel = 0 }: Pick<PieceState, 'travel'>): Vec3 {
  const { from, to } = trackOf(piece);
  return lerp(from, to, travel);
}

/** How far along a track, from 0 to 1, its nearest point to a point is. */
export function shareAlong({ from, to }: Track, point: Vec3): number {
  const way = subtract(to, from);
  return clamp(dot(subtract(point, from), way) / (dot(way, way) || 1), 0, 1);
}

/** The travel after one step towards a wanted one, at a speed. */
export function travelTowards(piece: Piece, travel: number, wanted: number, speedMPerS: number): number {
  const most = (speedMPerS * STEP_S) / (lengthOf(trackOf(piece)) || 1);
  return clamp(wanted, travel - most, travel + most);
}

/**
 * Lets a hand take hold of a handle or let go of it. While one holds it, gives the travel that it draws it to.
 * On the step that it stops, says whether the hand was opened, or lost by the tracking or by going too far.
 */
export function workHandle(play: Play, index: number): number | 'opened' | 'lost' | 'free' {
  const { course, state, events } = play;
  const [piece, now] = [course.pieces[index], state.pieces[index]];
  const handle = handleAt(piece, now);
  if (now.heldBy === undefined) {
    const heldBy = freeHand(state, ({ at, isClosed }) => isClosed && distance(at, handle) < HANDLE.takeM);
    if (heldBy === undefined) return 'free';
    change(play, index, { heldBy, since: state.step });
    events.push({ type: 'grip', piece: index });
    return now.travel ?? 0;
  }
  const hand = state.hands[now.heldBy];
  if (!hand?.isClosed || distance(hand.at, handle) > HANDLE.keepM) {
    change(play, index, { heldBy: undefined, since: state.step });
    events.push({ type: 'drop', piece: index });
    return hand && !hand.isClosed ? 'opened' : 'lost';
  }
  const track = trackOf(piece);
  const share = shareAlong(track, hand.at);
  const wanted = (1 - share) * lengthOf(track) < HANDLE.homeM ? 1 : share;
  return travelTowards(piece, now.travel ?? 0, wanted, HANDLE.topMPerS);
}

/** Whether moving a piece there would shove the hero. No hand may do that, as the room could be behind it. */
export function wouldShove({ course, state }: Play, index: number, { center, yaw }: PiecePose): boolean {
  const { hero, pieces } = state;
  if (hero.piece === index && hero.support === 'piece') return false;
  const isNearer = distance(center, hero.feet) < distance(pieces[index].center, hero.feet);
  return isNearer && touchesHero(hero, { center, yaw }, course.pieces[index].size, 0);
}

/** Makes a piece solid or not. It lifts a hero that could step onto it, and waits for any other to leave. */
export function setFirm(play: Play, index: number, isWanted: boolean): void {
  const { course, state } = play;
  const now = state.pieces[index];
  if (isWanted === now.isFirm) return;
  const { size } = course.pieces[index];
  const isStep = now.center[1] + size[1] / 2 - state.hero.feet[1] <= HIGHEST_LIFT_M;
  if (isWanted && !isStep && touchesHero(state.hero, now, size, 0)) return;
  change(play, index, { isFirm: isWanted });
}
