import { METRES_PER_UNIT, type Unit } from '../convention';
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
/** Laid on its side, a scan with no floor makes a fine room that lacks a wall or two. That adds doubt. */
const SEE_THROUGH = { coverUnder: 0.6, weight: 4 };
const OPEN_BELOW = { over: 0.3, weight: 2.5 };
/** So does a scrap of one corner, which looks much the same whichever way it stands. */
const SCRAP = { coverUnder: 0.6, widthUnderM: 2.5, doubt: 1.5 };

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
  // The unit is judged once, or a long wall in inches would pass for a ceiling height in centimetres.
  const scale = unit ?? guessUnit(y.height < z.height ? y : z);
  return scoreOf(z, scale) - scoreOf(y, scale) > doubtOfZ(y, z, scale) ? 'z' : 'y';
}

function doubtOfZ(y: Stance, z: Stance, unit: Unit): number {
  const isScrap = z.cover < SCRAP.coverUnder && z.width * METRES_PER_UNIT[unit] < SCRAP.widthUnderM;
  return (
    DOUBT_OF_Z +
    SEE_THROUGH.weight * Math.max(0, Math.min(SEE_THROUGH.coverUnder, z.cover) - y.cover) +
    OPEN_BELOW.weight * Math.max(0, y.openBelow - OPEN_BELOW.over) +
    (isScrap ? SCRAP.doubt : 0)
  );
}
