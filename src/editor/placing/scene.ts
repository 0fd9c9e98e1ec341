import type { Piece } from '../../game/course';
import type { Level } from '../../level/format/schema';
import type { Site } from '../../level/site/site';
import type { Vec3 } from '../../math/vector';
import type { Change } from '../document/change';
import type { Layout } from '../layout';

/** In room coordinates. `direction` has length 1. */
export interface Ray {
  from: Vec3;
  direction: Vec3;
  /** A hand carries what it grabs this far along its ray, in place of sliding it at its own height. */
  reachM?: number;
}

/** All that placing something depends on. */
export interface Scene {
  level: Level;
  /** The act on show, which is the one that is built on. */
  act: number;
  layout: Layout;
  site: Site;
  isSnapping: boolean;
  /** Whether a point of the room is drawn. A doll's house has parts cut away. */
  isShown(point: Vec3): boolean;
}

/** What a click would put down, and whether it may. */
export interface Ghost {
  pieces: Piece[];
  /** Where its shadow falls on the room, and the way that the room faces there. */
  point: Vec3;
  normal: Vec3;
  /** The rule that it would become, or the reason that it is red. */
  words: string;
  /** Null when it is red. */
  change: Change | null;
  /** The place that a route being drawn starts from. */
  from?: Vec3;
}

const GRID = { stepM: 0.05, fineM: 0.001, stepDeg: 15, fineDeg: 1 };

/** Adding 0 turns -0 into 0. */
export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toFixed(3)) + 0;

export const snapM = (value: number, isSnapping = false): number =>
  roundTo(value, isSnapping ? GRID.stepM : GRID.fineM);

export const snapDeg = (value: number, isSnapping: boolean): number =>
  roundTo(value, isSnapping ? GRID.stepDeg : GRID.fineDeg);

export const tidy = ([x, y, z]: Vec3): Vec3 => [snapM(x), snapM(y), snapM(z)];
