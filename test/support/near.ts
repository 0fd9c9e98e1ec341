import { expect } from '@jest/globals';

/** Matches a list of numbers to so many decimal places. */
export const near = (numbers: readonly number[], places = 3) =>
  numbers.map((value) => expect.closeTo(value, places));
