import type { Vec3 } from '../math/vector';

/** What holds the hero. `ledge` is hanging or climbing. */
export type Support = 'room' | 'piece' | 'ledge' | 'air';

/** The hero's whole state, as plain data that can be copied and put back. */
export interface Hero {
  feet: Vec3;
  velocity: Vec3;
  /** The yaw it looks along. */
  facing: number;
  support: Support;
  /** The index of the piece that it stands on or hangs from. */
  piece: number | null;
  crouching: boolean;
}

export type HeroEvent =
  | { type: 'jump'; high: boolean }
  | { type: 'land'; speed: number }
  | { type: 'grab' }
  | { type: 'climbed' }
  | { type: 'bonk' };
