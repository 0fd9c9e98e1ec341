import { METRES_PER_UNIT, UNITS, type Unit } from '../convention';
import type { Stance } from './stance';

const USUAL_HEIGHT_M = { least: 2.2, most: 3.2 };
const USUAL_WIDTH_M = { least: 2.5, most: 7 };
/** Nothing this low is a room in any smaller unit, unless it is a very wide sheet. */
const SURELY_METRES = { height: 20, width: 250 };
/** Rooms vary far more in width than in height. */
const WIDTH_WEIGHT = 0.4;
/** A hall is likelier than a room too low to stand in. */
const TALL_WEIGHT = 0.5;
const INCH_DOUBT = 0.1;

/** 0 within the usual range, and towards 1 far outside it. */
function oddness(value: number, { least, most }: { least: number; most: number }): number {
  return 1 - Math.min(1, value / least, most / value);
}

export const heightOddness = ({ height }: Stance, unit: Unit): number =>
  oddness(height * METRES_PER_UNIT[unit], USUAL_HEIGHT_M);

/** The unit in which the scan is most like a room in size. */
export function guessUnit(stance: Stance): Unit {
  if (stance.height < SURELY_METRES.height && stance.width < SURELY_METRES.width) return 'm';
  const doubtOf = (unit: Unit): number =>
    heightOddness(stance, unit) *
      (stance.height * METRES_PER_UNIT[unit] > USUAL_HEIGHT_M.most ? TALL_WEIGHT : 1) +
    WIDTH_WEIGHT * oddness(stance.width * METRES_PER_UNIT[unit], USUAL_WIDTH_M) +
    (unit === 'in' ? INCH_DOUBT : 0);
  const smallUnits = UNITS.filter((unit) => unit !== 'm');
  return smallUnits.reduce((best, unit) => (doubtOf(unit) < doubtOf(best) ? unit : best));
}
