import type { Motion, Piece } from '../../game/course';
import { piecePose } from '../../game/motion';
import { makePiece } from '../../game/pieces/kinds';
import { stepsIn } from '../../hero/tuning';
import { turnByYaw, yawOf } from '../../math/pose';
import { add, addScaled, raise, type Vec3 } from '../../math/vector';
import { channelOf } from '../format/lookups';
import { isSteppingKind, type Group, type GroupPiece, type Level } from '../format/schema';
import { isClearOfRoom, isInSight, isLaneOpen, LIFT_OFF_GROUND_M } from '../site/clearance';
import { LEDGE_SIZE } from '../site/walls';
import { fitsSpace, isLaneFree } from '../space/space';
import { overlaps, sweepOf, volumeOf } from '../space/volume';
import type { Brief } from './brief';
import { crossGroup } from './group-moves';
import { mustBeatAll } from './hazards';
import type { Spot } from './places';
import { onGround, platformAt, type Arrival } from './plan';

export type Layout = Omit<Arrival, 'place'> & { yaw: number };

const TURNS = 12;
/** Pieces of a group may touch. */
const TOUCHING_M = 0.002;
const WATCH = { seconds: 60, everySteps: 4 } as const;

function placePiece(
  level: Level,
  { kind, center, size, yaw = 0, motion, bounceM, channel }: GroupPiece,
  origin: Vec3,
  turn: number,
): Piece {
  const place = (point: Vec3): Vec3 => add(origin, turnByYaw(point, turn));
  const moved = (each: Motion): Motion =>
    each.type === 'shuttle'
      ? { ...each, by: turnByYaw(each.by, turn) }
      : { ...each, around: place(each.around) };
  return makePiece(kind, place(center), {
    yaw: yaw + turn,
    ...(size && { size }),
    ...(motion && { motion: moved(motion) }),
    ...(bounceM !== undefined && { bounceM }),
    ...(channel !== undefined && { channel: channelOf(level, channel) }),
  });
}

function everMeet(a: Piece, b: Piece): boolean {
  if (!sweepOf(a).some((one) => sweepOf(b).some((other) => overlaps(one, other, -TOUCHING_M)))) return false;
  if (!a.motion && !b.motion) return true;
  for (let step = 0; step < stepsIn(WATCH.seconds); step += WATCH.everySteps) {
    const [one, other] = [a, b].map((piece) => volumeOf({ ...piecePose(piece, step), size: piece.size }));
    if (overlaps(one, other, -TOUCHING_M)) return true;
  }
  return false;
}

/** The indices of two of a group's pieces that cut each other, if any do. No room can make up for that. */
export function clashIn(level: Level, group: Group): [number, number] | null {
  const pieces = group.pieces.map((piece) => placePiece(level, piece, [0, 0, 0], 0));
  for (const [second, piece] of pieces.entries()) {
    const first = pieces.slice(0, second).findIndex((other) => everMeet(other, piece));
    if (first >= 0) return [first, second];
  }
  return null;
}

function setDownTurned(brief: Brief, group: Group, spot: Spot, yaw: number): Layout | null {
  const { level, site, space } = brief;
  // On a wall, the origin is on the wall's face and the group looks into the room along -Z.
  const origin = spot.wall
    ? addScaled(spot.at, spot.wall.normal, LIFT_OFF_GROUND_M - LEDGE_SIZE[2] / 2)
    : raise(spot.at, spot.node ? LIFT_OFF_GROUND_M : 0);
  const pieces: Piece[] = [];
  for (const each of group.pieces) {
    const piece = placePiece(level, each, origin, yaw);
    if (!isClearOfRoom(site, piece) || !fitsSpace(space, piece)) return null;
    pieces.push(piece);
  }
  if (!spot.node && !pieces.some(({ kind }) => isSteppingKind(kind))) {
    const base = platformAt(origin, LEDGE_SIZE[0], { yaw });
    if (
      !isClearOfRoom(site, base) ||
      !fitsSpace(space, base) ||
      pieces.some((piece) => everMeet(piece, base))
    )
      return null;
    pieces.push(base);
  }
  const crossing = crossGroup(pieces, spot.node ? onGround(spot.at) : null, mustBeatAll(brief));
  const fits = crossing.moves.every((move) => isLaneFree(space, move) && isLaneOpen(site, move));
  return fits && pieces.every((piece) => isInSight(site, piece)) ? { ...crossing, pieces, yaw } : null;
}

/** A group with its origin at a spot, turned so that it fits. */
export function setDownGroup(brief: Brief, group: Group, spot: Spot): Layout | null {
  if (spot.yaw !== undefined) return setDownTurned(brief, group, spot, spot.yaw);
  if (spot.wall) return setDownTurned(brief, group, spot, yawOf(spot.wall.normal));
  const first = 360 * brief.random();
  for (let turn = 0; turn < TURNS; turn++) {
    const layout = setDownTurned(brief, group, spot, first + (360 * turn) / TURNS);
    if (layout) return layout;
  }
  return null;
}
