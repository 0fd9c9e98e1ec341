import type { Unit } from '../frame';
import type { Stance } from './stance';
import { guessUnit, heightOddness } from './unit';

/** How much each sign speaks for a direction being up. No one sign is enough: a wall is much like a floor. */
const WEIGHTS = {
  oddHeight: -3.5,
  widerThanTall: 5,
  slant: -15,
  tilt: -40,
  plainAbove: 1,
  wholeFloor: 1,
  tops: 2.5,
  lowClutter: 7,
  highClutter: -5,
  bareFloor: 8,
  floorAtZero: 1.5,
};
/** More than these is no further sign. */
const PLENTY_OF_TILT = 0.05;
const PLENTY_OF_TOPS = 0.15;

/** Z must win by this much, since turning a good file on its side is the worse mistake. */
const DOUBT_OF_Z = 1.2;
/** Laid on its side, a scan of only walls makes a fine room that lacks a wall or two. That adds doubt. */
const LACKING_WALLS = { coverUnder: 0.6, openOver: 0.3, weight: 4 };

function scoreOf(stance: Stance, unit: Unit): number {
  const { width, height, cover, floor, plainAbove } = stance;
  return (
    WEIGHTS.oddHeight * heightOddness(stance, unit) +
    WEIGHTS.widerThanTall * (width / (width + height) || 0) +
    WEIGHTS.slant * stance.slant +
    WEIGHTS.tilt * Math.min(stance.tilt, PLENTY_OF_TILT) +
    WEIGHTS.plainAbove * plainAbove +
    WEIGHTS.wholeFloor * cover * floor * plainAbove +
    WEIGHTS.tops * Math.min(stance.tops, PLENTY_OF_TOPS) +
    WEIGHTS.lowClutter * stance.lowClutter +
    WEIGHTS.highClutter * stance.highClutter +
    WEIGHTS.bareFloor * stance.bareFloor +
    WEIGHTS.floorAtZero * Number(stance.floorAtZero)
  );
}

/** Scanners and 3D tools write Y or Z up. The other directions are left to the user. */
export function guessUp({ y, z }: Record<'y' | 'z', Stance>, unit: Unit | undefined): 'y' | 'z' {
  const { coverUnder, openOver, weight } = LACKING_WALLS;
  const doubt =
    DOUBT_OF_Z +
    weight * (Math.max(0, Math.min(coverUnder, z.cover) - y.cover) + Math.max(0, y.openBelow - openOver));
  // The unit is judged once, or a long wall in inches would pass for a ceiling height in centimetres.
  const scale = unit ?? guessUnit(y.height < z.height ? y : z);
  return scoreOf(z, scale) - scoreOf(y, scale) > doubt ? 'z' : 'y';
}
