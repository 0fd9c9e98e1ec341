import type { Piece } from '../../game/course';
import { PIECE_KINDS, roleOf } from '../../game/pieces/kinds';
import type { Vec3 } from '../../math/vector';
import type { Move, Path } from '../plan/plan';
import { isClearOfRoom, isInSight, isLaneOpen } from '../site/clearance';
import type { Site } from '../site/site';
import { lanesOf } from './lanes';
import { STAND_CLEAR_M, standsLeft, type Reach } from './reach';
import { contains, flatGap, overlaps, sweepOf, type Volume } from './volume';

/** What an act has taken so far: its pieces along their whole paths, and the lanes that the hero needs. */
export interface Space {
  taken: { piece: Piece; volume: Volume }[];
  lanes: Volume[];
  /** Where the player will be, if that is known yet. */
  stand?: Vec3;
  reach?: Reach;
}

export { STAND_CLEAR_M };

export const EMPTY_SPACE: Space = { taken: [], lanes: [] };

const PIECE_GAP_M = 0.001;
const SOLID_GAP_M = 0.03;

export const isHazard = (piece: Piece): boolean => roleOf(piece) === 'hazard';

/** A link takes hold of a hero that passes too near. A gate is open by the time that any later move passes it. */
export const isObstacle = (piece: Piece): boolean =>
  roleOf(piece) === 'link' || (piece.solid && roleOf(piece) !== 'barrier');

/** A link that does not answer to touch, as one that is caught in mid-air, can be walked past. */
export const blocksWalk = (piece: Piece): boolean =>
  isHazard(piece) || (isObstacle(piece) && (piece.solid || !!PIECE_KINDS[piece.kind].touch));

const isHarmless = (piece: Piece): boolean =>
  ['coin', 'key', 'checkpoint'].includes(piece.kind) || roleOf(piece) === 'toy';

export function withPieces(space: Space, pieces: Piece[]): Space {
  const taken = [...space.taken];
  let { reach } = space;
  for (const piece of pieces) {
    const stands = reach && standsLeft(reach, taken, piece);
    // Only a room that has changed can leave no stand. The act's pieces are then worked by ray.
    if (reach && stands) reach = stands.length > 0 ? { ...reach, stands } : undefined;
    for (const volume of sweepOf(piece)) taken.push({ piece, volume });
  }
  return { ...space, taken, reach };
}

export function withMoves(space: Space, moves: Move[]): Space {
  return { ...space, lanes: [...space.lanes, ...moves.flatMap((move) => lanesOf(move, 'pieces'))] };
}

export const withPath = (space: Space, { pieces, moves }: Path): Space =>
  withMoves(withPieces(space, pieces), moves);

/** The opening whose other world holds a point. */
export const portalAround = ({ taken }: Space, point: Vec3): Piece | undefined =>
  taken.find(({ piece, volume }) => roleOf(piece) === 'portal' && contains(volume, point))?.piece;

/** Whether a piece keeps clear of the other pieces and the player, and out of the hero's way if it would matter there. */
export function fitsSpace(space: Space, piece: Piece): boolean {
  const portal = portalAround(space, piece.center);
  const gapTo = (other: Piece): number =>
    isObstacle(piece) && isObstacle(other) ? SOLID_GAP_M : PIECE_GAP_M;
  if (space.reach && standsLeft(space.reach, space.taken, piece)?.length === 0) return false;
  return sweepOf(piece).every(
    (volume) =>
      !(piece.solid && space.stand && flatGap(volume, space.stand) < STAND_CLEAR_M) &&
      !space.taken.some(
        (other) => other.piece !== portal && overlaps(volume, other.volume, gapTo(other.piece)),
      ) &&
      (isHarmless(piece) || !space.lanes.some((lane) => overlaps(volume, lane))),
  );
}

export function canHold(site: Site, space: Space, piece: Piece): boolean {
  return (
    fitsSpace(space, piece) &&
    (!!portalAround(space, piece.center) || (isClearOfRoom(site, piece) && isInSight(site, piece)))
  );
}

/** Whether no piece is in the way of a move. A jump clears hazards, and a walk does not. */
export function isLaneFree(space: Space, move: Move): boolean {
  const isOnFoot = move.type === 'walk' || move.type === 'crawl' || move.type === 'ride';
  const isInTheWay = (piece: Piece): boolean =>
    piece !== move.from.piece &&
    piece !== move.to.piece &&
    piece !== move.piece &&
    (isOnFoot ? blocksWalk(piece) : isObstacle(piece));
  return lanesOf(move, 'pieces').every((lane) =>
    space.taken.every(({ piece, volume }) => !overlaps(lane, volume) || !isInTheWay(piece)),
  );
}

/** Whether the room and the act so far have space for all of a path's pieces and moves. */
export function canHoldPath(site: Site, around: Space, { pieces, moves }: Path): boolean {
  let space = around;
  for (const piece of pieces) {
    if (!fitsSpace(space, piece) || !isClearOfRoom(site, piece)) return false;
    space = withPieces(space, [piece]);
  }
  return (
    moves.every((move) => isLaneFree(space, move) && isLaneOpen(site, move)) &&
    pieces.every((piece) => isInSight(site, piece))
  );
}
