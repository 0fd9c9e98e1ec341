import type { Course, Piece } from '../../game/course';
import type { GameEvent, GameState } from '../../game/state';
import type { Intent } from '../../hero/intent';
import type { Random } from '../../math/random';
import type { Vec3 } from '../../math/vector';
import type { Difficulty } from '../difficulty';
import type { Foothold, Move, Path } from '../plan/plan';
import type { Node } from '../site/lattice';
import type { Site } from '../site/site';

export type Range = [min: number, max: number];

/** What a piece is being fitted into. */
export interface Setting {
  site: Site;
  difficulty: Difficulty;
  random: Random;
  /** The number of jumps that the route asks for, if it does. */
  jumps?: Range;
  /** Where the hand is of a player who stays in one place, and so works everything from there. */
  seat?: Vec3;
}

/** Somewhere that a crossing may begin or end. `cost` is about the metres of walking that it adds. */
export interface End {
  hold: Foothold;
  cost: number;
  node?: Node;
}

export interface Ends {
  launches: End[];
  landings: End[];
}

/** Where a stone of a figure goes. */
export interface StoneSite {
  /** Where the hero gets on, and off. They differ only for a stone that carries it. */
  on: Vec3;
  off: Vec3;
  /** The way that the figure runs there. */
  yaw: number;
  /** When a player who keeps going gets there. */
  dueS: number;
  /** How many moving stones come before it in the figure. */
  moversBefore: number;
}

/** A stretch of ground for a hazard to lie on, between the points where the hero stops before it and is safe after it. */
export interface HazardSite {
  from: Vec3;
  to: Vec3;
  /** Of the ground across the way, and how far to the right of the way its middle is. */
  widthM: number;
  asideM: number;
  /** How far above the ground it must stand to be clear of it. */
  liftM: number;
}

/**
 * How a move is played: given the game and the last step's events, the next step's input, or once the move
 * is over whether it worked. It sees nothing that a player could not.
 */
export type Policy = (state: GameState, events: GameEvent[]) => Intent | boolean;

/** All that the fitter and the bot know of a kind of piece, beside its rules. */
export interface Fitting {
  /** How it serves as one stone of a figure. */
  stone?: {
    /** It carries the hero a whole stride. */
    isLong?: boolean;
    /** It carries the hero this far up or down. */
    climbsM?: Range;
    /** It throws the hero this high. */
    throwsM?: number;
    build(setting: Setting, site: StoneSite): Piece;
  };
  /** Ways in which it could join two places, best first. The fitter checks them for space, and the bot plays them. */
  crossings?: (setting: Setting, ends: Ends) => Iterable<Path>;
  /** Ways that lean less on the real room. They are tried only for a route that asks for it and can have no other. */
  makeshifts?: Fitting['crossings'];
  /** The fitter may use it unasked, to get up a real side or over a real gap. */
  servesAs?: 'way-up' | 'way-over';
  /** How it lies in the hero's way. */
  hazard?: {
    /** The lengths of way that it can take up, best first. */
    lengthsM: number[];
    /** It stays where it is, so it means nothing unless it spans the ground from one edge or side to the other. */
    isBarrier?: boolean;
    build(setting: Setting, site: HazardSite): Piece;
  };
  /** How its own move, a `use`, is played. */
  policy?(move: Move & { piece: Piece }, course: Course): Policy;
  /** Whether what it is fixed to is still there, once the room has changed. */
  isHeld?(site: Site, piece: Piece): boolean;
}

/** A period, with the phase that puts a piece at the start of its path when the hero is due. */
export const timingFor = (periodS: number, dueS: number): { periodS: number; phase: number } => ({
  periodS,
  phase: Math.ceil(dueS / periodS) - dueS / periodS,
});
