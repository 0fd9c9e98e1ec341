import type { Vec3 } from '../math/vector';

/** One of the player's hands, in room space. It has no orientation: a palm is always level. */
export interface HandInput {
  /** The middle of the palm. */
  at: Vec3;
  /** A closed hand holds a handle or a toy. An open one carries and shields. */
  isClosed: boolean;
  /** Where the real hand is, when it works at `at` from a distance, by ray. The rules never read it. */
  from?: Vec3;
}

/** Something of the left hand and of the right, or null for a hand that is not there. */
export type Pair<Each> = readonly [left: Each | null, right: Each | null];

/** A pull of the blaster's trigger, in room space. */
export interface Shot {
  from: Vec3;
  direction: Vec3;
}

/** What a player, or the bot, asks for on one step. */
export interface Intent {
  /** The stick's direction in room space, of length at most 1. */
  x: number;
  z: number;
  jump: boolean;
  crouch: boolean;
  /** Left out, there are no hands on this step. */
  hands?: Pair<HandInput>;
  shot?: Shot;
}

export const NO_INTENT: Intent = { x: 0, z: 0, jump: false, crouch: false };

export const NO_HANDS: Pair<never> = [null, null];
