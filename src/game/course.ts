import type { Bounds, Vec3 } from '../math/vector';

export type PieceKind =
  | 'platform'
  | 'slider'
  | 'lift'
  | 'orbiter'
  | 'crumble'
  | 'ledge'
  | 'spring'
  | 'block'
  | 'ball'
  | 'coin'
  | 'checkpoint'
  | 'spikes'
  | 'enemy'
  | 'switch'
  | 'gate'
  | 'goal';

/** A piece moves as a pure function of the step count. `phase` is in turns, 0 to 1. */
export type Motion =
  /** From rest to rest + `by` and back, easing and pausing at each end. */
  | { type: 'shuttle'; by: Vec3; periodS: number; phase?: number }
  /** Around a vertical axis through `around`, turning with it. A negative period goes clockwise. */
  | { type: 'orbit'; around: Vec3; periodS: number; phase?: number };

/** One virtual thing, described by its box at rest, turned by `yaw` about its centre. */
export interface Piece {
  kind: PieceKind;
  solid: boolean;
  center: Vec3;
  size: Vec3;
  yaw: number;
  motion?: Motion;
  /** How high a spring throws the hero, in metres. */
  bounceM?: number;
  /** A switch opens the gates on its channel. */
  channel?: number;
}

export interface Rules {
  /** The goal opens only once every coin is taken. */
  collectAll?: boolean;
  /** The run is lost after this long. */
  timeLimitS?: number;
  /** Standing on the room below this height sends the hero back. */
  lavaY?: number;
  /** Falling below this height is leaving the world: a stairwell, a balcony. */
  dropY?: number;
  /** Pockets that cannot be climbed out of. Standing on the room inside one brings the hero back. */
  pits?: Bounds[];
}

/** Help that a player has asked for. */
export interface Assists {
  /** Spikes, enemies and lava do no harm. */
  noHazards?: boolean;
  /** Below 1, the page's clock runs slower. The steps themselves are the same. */
  timeScale?: number;
}

/** A level fitted to one room. */
export interface Course {
  start: Vec3;
  pieces: Piece[];
  rules?: Rules;
}
