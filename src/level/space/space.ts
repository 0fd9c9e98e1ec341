import type { Piece, PieceKind } from '../../game/course';
import { PIECE_KINDS } from '../../game/pieces/kinds';
import { lerp, raise, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import { isOverDrop } from '../../survey/queries/drop';
import { canBeSeen } from '../../survey/queries/sight';
import type { Move } from '../plan/plan';
import type { Site } from '../site/site';
import { apexOf, lanesOf } from './lanes';
import { overlaps, sweepOf, type Volume } from './volume';

/** What a course has taken so far: its pieces along their whole paths, and the lanes that the hero needs. */
export interface Space {
  things: { piece: Piece; volume: Volume }[];
  lanes: Volume[];
}

export const EMPTY_SPACE: Space = { things: [], lanes: [] };

const PIECE_GAP_M = 0.001;
const SOLID_GAP_M = 0.03;
/** The survey's room is within about this much of the scan. */
const ROOM_GAP_M = 0.01;
const DROP_GAP_M = 0.1;

export const isHazard = ({ kind }: Piece): boolean => kind === 'spikes' || kind === 'enemy';

/** A gate is open by the time that any later move passes it. */
export const isObstacle = ({ solid, kind }: Piece): boolean => solid && kind !== 'gate';

const isHarmless = (kind: PieceKind): boolean =>
  kind === 'coin' || kind === 'checkpoint' || PIECE_KINDS[kind].role === 'toy';

export function withPieces(space: Space, pieces: Piece[]): Space {
  return {
    ...space,
    things: [
      ...space.things,
      ...pieces.flatMap((piece) => sweepOf(piece).map((volume) => ({ piece, volume }))),
    ],
  };
}

export function withMoves(space: Space, moves: Move[]): Space {
  return { ...space, lanes: [...space.lanes, ...moves.flatMap((move) => lanesOf(move, 'pieces'))] };
}

/** Whether a piece keeps clear of the other pieces, and out of the hero's way if it would matter there. */
export function fitsSpace(space: Space, piece: Piece): boolean {
  return sweepOf(piece).every(
    (volume) =>
      !space.things.some((other) =>
        overlaps(
          volume,
          other.volume,
          isObstacle(piece) && isObstacle(other.piece) ? SOLID_GAP_M : PIECE_GAP_M,
        ),
      ) &&
      (isHarmless(piece.kind) || !space.lanes.some((lane) => overlaps(volume, lane))),
  );
}

/** Whether a piece, along its whole path, is clear of the room, under the player's eyes and not over a drop. */
export function isClearOfRoom({ survey, eyeY }: Site, piece: Piece): boolean {
  return sweepOf(piece).every(
    (volume) =>
      volume.center[1] + volume.size[1] / 2 <= eyeY &&
      isBoxClear(survey, volume, ROOM_GAP_M) &&
      !isOverDrop(survey, volume.center, volume.reach + DROP_GAP_M),
  );
}

export function isInSight({ survey }: Site, { center, size, motion, solid }: Piece): boolean {
  const point = solid ? raise(center, size[1] / 2 + ROOM_GAP_M) : center;
  if (!canBeSeen(survey, point)) return false;
  if (!motion) return true;
  const otherEnd = point.map((value, axis) =>
    motion.type === 'shuttle'
      ? value + motion.by[axis]
      : axis === 1
        ? value
        : 2 * motion.around[axis] - value,
  );
  return canBeSeen(survey, otherEnd as Vec3);
}

export function canHold(site: Site, space: Space, piece: Piece): boolean {
  return fitsSpace(space, piece) && isClearOfRoom(site, piece) && isInSight(site, piece);
}

/** Whether no piece is in the way of a move. A jump clears hazards, and a walk does not. */
export function isLaneFree(space: Space, move: Move): boolean {
  return lanesOf(move, 'pieces').every((lane) =>
    space.things.every(
      ({ piece, volume }) =>
        !overlaps(lane, volume) ||
        piece === move.from.piece ||
        piece === move.to.piece ||
        !(isObstacle(piece) || (isHazard(piece) && move.type !== 'jump')),
    ),
  );
}

/** Whether the room leaves space for a jump or a ride, in sight. Walks follow the survey's ground, which has seen to that. */
export function isLaneOpen({ survey, eyeY }: Site, move: Move): boolean {
  if (move.type === 'walk' || move.type === 'crawl') return true;
  const [x, , z] = lerp(move.from.at, move.to.at, 0.5);
  const midway: Vec3 = [x, apexOf(move.from), z];
  return (
    apexOf(move.from) <= eyeY &&
    lanesOf(move, 'room').every((lane) => isBoxClear(survey, lane)) &&
    !isOverDrop(survey, midway, DROP_GAP_M) &&
    canBeSeen(survey, raise(midway, BODY.heightM / 2))
  );
}
