import type { Piece } from '../../game/course';
import type { Vec3 } from '../../math/vector';
import type { Difficulty } from '../difficulty';
import type { LandedPlace } from '../fit-result';
import type { Route } from '../format/schema';

/** Somewhere that the hero stands: on a piece, or on the room. On a moving piece, `at` is where it is at that moment. */
export interface Foothold {
  at: Vec3;
  piece: Piece | null;
}

/** One thing for the bot to do. Walks and crawls are straight; a ride stays on one moving piece. */
export interface Move {
  type: 'walk' | 'crawl' | 'jump' | 'ride';
  from: Foothold;
  to: Foothold;
}

/** A place or a group, set down in the room. */
export interface Arrival {
  place: LandedPlace;
  entry: Foothold;
  exit: Foothold;
  /** Its platform, goal, switch and so on. A group's own pieces come first, in their order. */
  pieces: Piece[];
  /** From the entry to the exit. */
  moves: Move[];
}

/** A route to be laid. One that starts somewhere other than the last one's end is preceded by a plain way back. */
export interface Stage {
  route: Route;
  /** The index of the level's route. */
  index: number;
  difficulty: Difficulty;
  isLast: boolean;
}

/** A stage, laid in the room. Its pieces and moves include its arrival's. */
export interface Leg {
  stage: Stage;
  arrival: Arrival;
  pieces: Piece[];
  moves: Move[];
}

/** How a course is meant to be played. Pieces are shared by reference, which `structuredClone` keeps. */
export interface Plan {
  /** On a platform when the floor is lava. */
  start: Foothold;
  legs: Leg[];
}

export const onGround = (at: Vec3): Foothold => ({ at, piece: null });

export const topOf = ({ center, size }: Pick<Piece, 'center' | 'size'>): Vec3 => [
  center[0],
  center[1] + size[1] / 2,
  center[2],
];

export function piecesOf({ start, legs }: Plan): Piece[] {
  return [...(start.piece ? [start.piece] : []), ...legs.flatMap((leg) => leg.pieces)];
}

export const endOf = ({ start, legs }: Plan): Foothold => legs.at(-1)?.arrival.exit ?? start;

/** Whether the hero can wait there. */
export const isRestful = ({ piece }: Foothold): boolean =>
  !piece || (!piece.motion && piece.kind !== 'crumble' && piece.kind !== 'spring');
