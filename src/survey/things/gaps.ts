import { clamp, dot, flatDistance, lerp, subtract, type Vec3 } from '../../math/vector';
import { BODY } from '../body-size';
import { FLOOR_STEP_M } from '../floor/floors';
import { isLineClear } from '../queries/raycast';
import type { Solid } from '../queries/triangle-index';
import { gapBetween } from '../surfaces/rectangle';
import type { Gap, Rectangle } from '../types';
import { Nearby } from '../surfaces/nearby';
import type { Stretch } from './rim';

export interface Outline {
  floorY: number;
  footprint: Rectangle;
  /** Those of each top, the main one first. */
  stretches: Stretch[][];
}

const WIDEST_M = 2.5;
/** A way from a main top is worth this much extra width: an arm or a back is a poor place to start. */
const MAIN_TOP_M = 0.3;
const FROM_CORNER_M = 0.08;
const MOST_TRIED = 8;

/** The gaps of each thing, narrowest first. */
export function findGaps(solid: Solid, outlines: Outline[]): Gap[][] {
  const gaps = outlines.map((): Gap[] => []);
  const nearby = new Nearby<number>();
  outlines.forEach((outline, at) => {
    for (const to of nearby.round(outline.footprint, WIDEST_M)) {
      const other = outlines[to];
      if (Math.abs(other.floorY - outline.floorY) > FLOOR_STEP_M) continue;
      const way =
        gapBetween(outline.footprint, other.footprint) <= WIDEST_M && bestWay(solid, outline, other);
      if (!way) continue;
      const { from, onto, widthM } = way;
      gaps[at].push({ to, from, onto, widthM });
      gaps[to].push({ to: at, from: onto, onto: from, widthM });
    }
    nearby.add(at, outline.footprint);
  });
  return gaps.map((some) => some.sort((a, b) => a.widthM - b.widthM));
}

function bestWay(solid: Solid, here: Outline, there: Outline): Omit<Gap, 'to'> | undefined {
  const ways: (Omit<Gap, 'to'> & { cost: number })[] = [];
  const [starts, ends] = [facing(here, there), facing(there, here)];
  for (const start of starts) {
    for (const end of ends) {
      if (dot(start.outward, end.outward) > 0.5) continue;
      const onto = nearestOn(end, nearestOn(start, lerp(end.from, end.to, 0.5)));
      const from = nearestOn(start, onto);
      const widthM = flatDistance(from, onto);
      const across = subtract(onto, from);
      const leadsOut =
        dot(across, start.outward) >= -BODY.radiusM && dot(across, end.outward) <= BODY.radiusM;
      const cost = widthM + Math.abs(across[1]) / 2 + start.extraM + end.extraM;
      if (leadsOut && widthM <= WIDEST_M) ways.push({ from, onto, widthM, cost });
    }
  }
  return ways
    .sort((a, b) => a.cost - b.cost)
    .slice(0, MOST_TRIED)
    .find(({ from, onto }) => isOpen(solid, from, onto));
}

/** The stretches that do not have the whole of the other thing behind them. */
function facing({ stretches }: Outline, { footprint }: Outline): (Stretch & { extraM: number })[] {
  return stretches.flatMap((ofTop, top) =>
    ofTop
      .filter(({ from, outward }) => dot(subtract(footprint.center, from), outward) > -footprint.size[0] / 2)
      .map((stretch) => ({ ...stretch, extraM: top === 0 ? 0 : MAIN_TOP_M })),
  );
}

function nearestOn({ from, to }: Stretch, point: Vec3): Vec3 {
  const length = flatDistance(from, to);
  const along =
    ((point[0] - from[0]) * (to[0] - from[0]) + (point[2] - from[2]) * (to[2] - from[2])) / length;
  const inset = Math.min(FROM_CORNER_M, length / 2);
  return lerp(from, to, clamp(along, inset, length - inset) / length);
}

/** Straight across, or up from the lower end and then level. */
function isOpen(solid: Solid, from: Vec3, onto: Vec3): boolean {
  const over = ([x, , z]: Vec3, y: number): Vec3 => [x, y + BODY.heightM / 2, z];
  const [low, high] = from[1] < onto[1] ? [from, onto] : [onto, from];
  const [start, corner, end] = [over(low, low[1]), over(low, high[1]), over(high, high[1])];
  return (
    isLineClear(solid, start, end) || (isLineClear(solid, start, corner) && isLineClear(solid, corner, end))
  );
}
