import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { yawOf } from '../../math/pose';
import { flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import {
  fitsSpace,
  isClearOfRoom,
  isInSight,
  isLaneFree,
  isLaneOpen,
  withPieces,
  type Space,
} from '../space/space';
import type { Draft } from './draft';
import { hazardBetween } from './hazards';
import { BOUNCE_M, setHeights } from './heights';
import { onGround, type Foothold, type Move } from './plan';
import type { Station } from './stations';

/** Pieces with the moves that cross them. */
export interface Stretch {
  pieces: Piece[];
  moves: Move[];
}

const THICKNESS_M = PIECE_KINDS.platform.size[1];
/** An orbit is slower than a shuttle, as it never pauses. */
const ORBIT_PERIODS = 1.3;
/** What one more platform adds to the time of a player who knows the way. */
const PLAYER_HOP_S = 1.7;

export function platformAt(top: Vec3, side: number, details: Partial<Piece> = {}): Piece {
  return makePiece(details.kind ?? 'platform', raise(top, -THICKNESS_M / 2), {
    size: [side, THICKNESS_M, side],
    ...details,
  });
}

/** A station's piece, then any hazard on it. A moving piece is at its near end `dueS` after the start, and every period from then. */
function piecesAt(
  draft: Draft,
  { kind, on, off }: Station,
  yaw: number,
  dueS: number,
  turn: number,
): Piece[] {
  const { platformM, periodS } = draft.stage.difficulty;
  const timing = (seconds: number): { periodS: number; phase: number } => ({
    periodS: seconds,
    phase: Math.ceil(dueS / seconds) - dueS / seconds,
  });
  const along = (): number => yawOf(subtract(off, on));
  switch (kind) {
    case 'slider':
    case 'lift':
      return [
        platformAt(on, platformM, {
          kind,
          yaw: kind === 'lift' ? yaw : along(),
          motion: { type: 'shuttle', by: subtract(off, on), ...timing(periodS) },
        }),
      ];
    case 'orbiter': {
      const motion = {
        type: 'orbit',
        around: lerp(on, off, 0.5),
        ...timing(turn * periodS * ORBIT_PERIODS),
      } as const;
      return [platformAt(on, platformM, { kind, yaw: along(), motion })];
    }
    case 'spikes':
    case 'enemy': {
      const size: Vec3 = [platformM, THICKNESS_M, flatDistance(on, off) + platformM];
      return [
        platformAt(lerp(on, off, 0.5), platformM, { yaw: along(), size }),
        hazardBetween(draft, kind, on, off, platformM, 0.002),
      ];
    }
    case 'spring':
      return [platformAt(on, platformM - 0.03, { kind, yaw, bounceM: BOUNCE_M })];
    default:
      return [platformAt(on, platformM, { kind, yaw })];
  }
}

/** Builds a figure between two footholds, if its pieces and the lanes between them all fit. */
export function buildFigure(
  draft: Draft,
  around: Space,
  stations: Station[],
  from: Foothold,
  to: Foothold,
  humpM: number,
): Stretch | null {
  const real = setHeights(draft, stations, from, to, humpM);
  if (!real) return null;
  const { site } = draft;
  const figure: Stretch = { pieces: [], moves: [] };
  let [space, hold, dueS, turn] = [around, from, draft.random() * draft.stage.difficulty.periodS, 1];
  const goTo = (type: Move['type'], next: Foothold): void => {
    figure.moves.push({ type, from: hold, to: next });
    hold = next;
  };
  for (const [index, station] of stations.entries()) {
    const furniture = real.get(station);
    if (furniture) {
      goTo('jump', onGround(furniture.at));
      continue;
    }
    const pieces = piecesAt(
      draft,
      station,
      yawOf(subtract(stations[index + 1]?.on ?? to.at, hold.at)),
      dueS,
      turn,
    );
    if (!pieces.every((piece) => isClearOfRoom(site, piece) && fitsSpace(space, piece))) return null;
    space = withPieces(space, pieces);
    figure.pieces.push(...pieces);
    const [piece] = pieces;
    goTo('jump', { at: station.on, piece });
    // Moving pieces keep time with a player who keeps going, and orbiters mesh like gears.
    dueS += piece.motion ? Math.abs(piece.motion.periodS) / 2 : PLAYER_HOP_S;
    if (piece.motion?.type === 'orbit') turn = -turn;
    if (piece.motion || pieces.length > 1) goTo(piece.motion ? 'ride' : 'jump', { at: station.off, piece });
  }
  goTo('jump', to);
  const fits = figure.moves.every((move) => isLaneFree(space, move) && isLaneOpen(site, move));
  return fits && figure.pieces.every((piece) => isInSight(site, piece)) ? figure : null;
}
