import type { Act, Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { raise, type Vec3 } from '../../math/vector';
import type { Box } from '../../survey/types';
import type { Difficulty } from '../difficulty';
import type { PlaceOption, Route } from '../format/schema';

/** Somewhere that the hero stands: on a piece, or on the room. On a moving piece, `at` is where it is at that moment. */
export interface Foothold {
  at: Vec3;
  piece: Piece | null;
}

/**
 * One thing for the bot to do. Walks and crawls are straight, and a ride stays on one moving piece.
 * A `use` is a piece's own move, such as a climb or a stomp, which its fitting describes.
 */
export interface Move {
  type: 'walk' | 'crawl' | 'jump' | 'ride' | 'use';
  from: Foothold;
  to: Foothold;
  /** The piece that a `use` uses, or the hazard that a jump clears. */
  piece?: Piece;
  /** The space that a `use` passes through. Left out, that of a jump. */
  lanes?: Box[];
  /** It is in the other world behind an opening, where the room does not count. */
  isBeyondWall?: boolean;
}

/** Pieces with the moves that cross them. */
export interface Path {
  pieces: Piece[];
  moves: Move[];
}

/** Where a named place or group came to lie. */
export interface LandedPlace {
  name: string;
  /** Where the hero stands there. For a group, its origin. */
  position: Vec3;
  /** How a group was turned; 0 for a place. */
  yaw: number;
  /** Which of its options was used, and that option's kind. */
  option: number;
  at: PlaceOption['at'];
}

/**
 * A place or a group, set down in the room. Its pieces are its platform, goal, switch and so on, with a
 * group's own first and in their order. Its moves lead from its entry to its exit.
 */
export interface Arrival extends Path {
  place: LandedPlace;
  entry: Foothold;
  exit: Foothold;
}

/** A route to be laid. One that starts somewhere other than the last one's end is preceded by a plain way back. */
export interface Task {
  route: Route;
  /** The index of the level's route. */
  index: number;
  act: number;
  difficulty: Difficulty;
  /** What stands at its end. */
  marker?: 'goal' | 'flag' | 'gem';
}

/** A route, laid in the room. Its pieces and moves include its arrival's. */
export interface Leg extends Path {
  task: Task;
  arrival: Arrival;
  /** Wishes about its way that were given up, each as words that follow "Route 2 …". */
  lacks?: string[];
}

/** How a course is meant to be played. Pieces are shared by reference, which `structuredClone` keeps. */
export interface Plan {
  /** On a platform when the floor is lava. */
  start: Foothold;
  /** The main way, which the proof takes. */
  legs: Leg[];
  /** Side trips to gems, and ways back up from the floor. */
  branches: Leg[];
  /** The acts that have been laid to their end. */
  acts: Act[];
}

export const onGround = (at: Vec3): Foothold => ({ at, piece: null });

export const topOf = ({ center, size }: Pick<Piece, 'center' | 'size'>): Vec3 => [
  center[0],
  center[1] + size[1] / 2,
  center[2],
];

export const onTopOf = (piece: Piece): Foothold => ({ at: topOf(piece), piece });

export const DECK_M = PIECE_KINDS.platform.size[1];

/** A square platform, or with `details` any piece to stand on, whose top is at a point. */
export function platformAt(top: Vec3, side: number, details: Partial<Piece> = {}): Piece {
  const size = details.size ?? [side, DECK_M, side];
  return makePiece(details.kind ?? 'platform', raise(top, -size[1] / 2), { size, ...details });
}

/** Moves from each foothold to the next. */
export const movesThrough = (first: Foothold, ...steps: [Move['type'], Foothold][]): Move[] =>
  steps.map(([type, to], index) => ({ type, from: steps[index - 1]?.[1] ?? first, to }));

export const joinPaths = (...paths: Path[]): Path => ({
  pieces: paths.flatMap(({ pieces }) => pieces),
  moves: paths.flatMap(({ moves }) => moves),
});

export function piecesOf({ start, legs, branches }: Plan): Piece[] {
  return [...(start.piece ? [start.piece] : []), ...[...legs, ...branches].flatMap((leg) => leg.pieces)];
}

export const endOf = ({ start, legs }: Pick<Plan, 'start' | 'legs'>): Foothold =>
  legs.at(-1)?.arrival.exit ?? start;

export const legsIn = (legs: Leg[], act: number): Leg[] => legs.filter(({ task }) => task.act === act);

/** Where the hero is when an act begins. */
export const startOfAct = ({ start, legs }: Plan, act: number): Foothold =>
  endOf({ start, legs: legs.filter(({ task }) => task.act < act) });

/** How high a foothold throws the hero that lands on it; undefined if it does not. */
export const throwOf = ({ piece }: Foothold): number | undefined =>
  piece ? PIECE_KINDS[piece.kind].throwsM?.(piece) : undefined;

/** Whether the hero can wait there. */
export const isRestful = (hold: Foothold): boolean =>
  !hold.piece ||
  (!hold.piece.motion && !PIECE_KINDS[hold.piece.kind].givesWay && throwOf(hold) === undefined);
