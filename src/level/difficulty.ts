/** A jump must still land when pressed this many steps early or late, or steered this far off. */
export interface Margin {
  slipSteps: number;
  slipDeg: number;
}

/** Five steps is the least that covers 50 ms. */
export const LEAST_MARGIN: Margin = { slipSteps: 5, slipDeg: 8 };

/** What a difficulty means for the fitter and for the proof. */
export interface Difficulty extends Margin {
  /** The side of a platform. */
  platformM: number;
  /** From the middle of one platform to the middle of the next. */
  strideM: [min: number, max: number];
  /** The most that one jump of a figure climbs. */
  riseM: number;
  /** The most that a jump onto real furniture climbs, with a ledge grab. */
  climbM: number;
  /** There and back, or once round. */
  periodS: number;
}

const DIFFICULTIES: Difficulty[] = [
  {
    platformM: 0.3,
    strideM: [0.45, 0.55],
    riseM: 0.15,
    climbM: 0.5,
    periodS: 4.5,
    slipSteps: 8,
    slipDeg: 12,
  },
  {
    platformM: 0.28,
    strideM: [0.44, 0.57],
    riseM: 0.17,
    climbM: 0.5,
    periodS: 4,
    slipSteps: 7,
    slipDeg: 11,
  },
  {
    platformM: 0.26,
    strideM: [0.44, 0.59],
    riseM: 0.19,
    climbM: 0.52,
    periodS: 3.6,
    slipSteps: 6,
    slipDeg: 10,
  },
  {
    platformM: 0.24,
    strideM: [0.44, 0.61],
    riseM: 0.2,
    climbM: 0.64,
    periodS: 3.3,
    slipSteps: 5,
    slipDeg: 9,
  },
  {
    platformM: 0.21,
    strideM: [0.46, 0.63],
    riseM: 0.21,
    climbM: 0.64,
    periodS: 3,
    ...LEAST_MARGIN,
  },
];

export const difficultyOf = (grade = 2): Difficulty => DIFFICULTIES[grade - 1];
