import type { Bounds, Vec3 } from '../math/vector';
import type { PieceKind } from './pieces/names';
import type { Theme } from './theme';

export type { PieceKind };

/** A piece moves as a pure function of the step count. `phase` is in turns, 0 to 1. */
export type Motion =
  /** From rest to rest + `by` and back, easing and pausing at each end. */
  | { type: 'shuttle'; by: Vec3; periodS: number; phase?: number }
  /** Around a vertical axis through `around`, turning with it. A negative period goes clockwise. */
  | { type: 'orbit'; around: Vec3; periodS: number; phase?: number };

/** A straight line along which the player's hand works a piece, in room space. */
export interface Track {
  from: Vec3;
  to: Vec3;
}

/** One virtual thing, described by its box at rest, turned by `yaw` about its centre. */
export interface Piece {
  kind: PieceKind;
  solid: boolean;
  center: Vec3;
  size: Vec3;
  yaw: number;
  motion?: Motion;
  /** The acts in which it exists, from 0. Left out, all of them. */
  acts?: number[];
  /** How high it throws the hero, in metres. */
  bounceM?: number;
  /** A switch opens the gates on its channel, and sliding steps on one channel move together. */
  channel?: number;
  /** A timed switch comes up again after this long, unless the hero has reached its gates. */
  holdS?: number;
  /** How many times a tough enemy must be jumped on. */
  hits?: number;
  /** For something slung between two posts: how far the ground is below its back end, and below its front. */
  legsM?: [number, number];
  /** For one that the player works: the way that its handle goes, or the hand itself. */
  track?: Track;
  /** The ground on which it puts the hero down. */
  aim?: Vec3;
  /** A key with this number is won only by a hero that is using a piece with the same. */
  keyId?: number;
  /** A hero that is past this foothold of the act without this key has missed it, and is led back. */
  dueBy?: number;
  /** Until it is taken, pressed or beaten, standing on the room below this height brings the hero back. */
  returnY?: number;
}

/** Water that rises from the start of its act, and starts again whenever the hero is brought back. */
export interface Flood {
  fromY: number;
  toY: number;
  waitS: number;
  riseS: number;
}

/** One stretch of a course. Only the pieces of the current act exist. */
export interface Act {
  /** Where the player stands: a point on the floor. */
  stand: Vec3;
  /** The way to face from there. */
  yaw: number;
  name?: string;
  /** The way through it, in order. They guide the player and the camera, and bind nobody. */
  footholds?: Vec3[];
  /** Where a hero that has fallen to the floor can get back up. */
  wayBack?: Vec3;
  /** With no way back up, standing on the room below this height brings the hero back. */
  returnY?: number;
  /** Its flag opens only once all its enemies are beaten. */
  defeatAll?: boolean;
  flood?: Flood;
  /** Real ground inside these is slippery. */
  ice?: Bounds[];
}

export interface Rules {
  /** The goal, and each act's flag, opens only once every coin so far is taken. */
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
  /** In order. Left out, the course is one act. */
  acts?: Act[];
  theme?: Theme;
}

export const isInAct = ({ acts }: Pick<Piece, 'acts'>, act: number): boolean => !acts || acts.includes(act);
