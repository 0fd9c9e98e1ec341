import { REACH } from '../hero/reach';
import { JUMP } from '../hero/tuning';

/** A jump must still land when it is pressed this many steps early or late, and steered this far off as well. */
export interface Margin {
  slipSteps: number;
  slipDeg: number;
}

/** Five steps is the least that covers 50 ms. */
export const LEAST_MARGIN: Margin = { slipSteps: 5, slipDeg: 8 };

/** What a difficulty means for the fitter and for the proof. */
export interface Difficulty extends Margin {
  /**
   * A stone that is only hopped over. Its size is what most decides how often a jump is missed. The proof's slip of aim
   * needs width, so the hardest stones are shallow: the player must stop on them.
   */
  stoneM: [width: number, depth: number];
  /** The side of a platform that moves, throws or is walked along. */
  platformM: number;
  /** From the middle of one platform to the middle of the next. */
  strideM: [min: number, max: number];
  /** The most that one jump between platforms climbs. */
  riseM: number;
  /** The most that a jump onto real furniture climbs, with a ledge grab. */
  climbM: number;
  /** There and back, or once round. */
  periodS: number;
  /** A flood or a timed switch allows a player this many times what the bot needs. */
  patience: number;
}

/** One value for each difficulty, from 1 to 5. Strides and rises are shares of what the hero can do. */
const GRADES = {
  stoneWidthM: [0.3, 0.21, 0.14, 0.095, 0.07],
  stoneDepthM: [0.3, 0.21, 0.14, 0.075, 0.04],
  platformM: [0.3, 0.27, 0.24, 0.21, 0.19],
  shortestStride: [0.68, 0.67, 0.67, 0.69, 0.72],
  longestStride: [0.84, 0.87, 0.9, 0.9, 0.9],
  rise: [0.47, 0.53, 0.6, 0.63, 0.66],
  climbM: [
    0.9 * REACH.climbM,
    0.9 * REACH.climbM,
    0.93 * REACH.climbM,
    0.9 * REACH.highClimbM,
    0.9 * REACH.highClimbM,
  ],
  periodS: [4.5, 4, 3.6, 3.3, 3],
  patience: [3.4, 3, 2.7, 2.4, 2.1],
  slipSteps: [8, 7, 6, 5, LEAST_MARGIN.slipSteps],
  slipDeg: [11, 10, 9, 8, LEAST_MARGIN.slipDeg],
} as const;

export function difficultyOf(grade = 2): Difficulty {
  const of = (name: keyof typeof GRADES): number => GRADES[name][grade - 1];
  return {
    stoneM: [of('stoneWidthM'), of('stoneDepthM')],
    platformM: of('platformM'),
    strideM: [of('shortestStride') * REACH.levelM, of('longestStride') * REACH.levelM],
    riseM: of('rise') * JUMP.heightM,
    climbM: of('climbM'),
    periodS: of('periodS'),
    patience: of('patience'),
    slipSteps: of('slipSteps'),
    slipDeg: of('slipDeg'),
  };
}
