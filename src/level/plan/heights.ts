import { JUMP } from '../../hero/tuning';
import { sinDeg } from '../../math/trig';
import { clamp, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import type { Range } from '../pieces/fitting';
import { fittingOf } from '../pieces/fittings';
import { FURNITURE_M } from '../site/furniture';
import { FIRM_MARGIN_M, nodeAt, type Node } from '../site/lattice';
import { isFitGround } from '../site/site';
import type { Brief } from './brief';
import type { Foothold } from './plan';
import type { Stone } from './stones';

const FALL_M = { toStone: 0.3, toGround: 0.5 } as const;
/** How far above a stone that throws the hero the next one lies, as shares of the throw. */
const THROWN: Record<'toStone' | 'toThrower', Range> = { toStone: [0.42, 0.7], toThrower: [-0.17, 0.33] };
/** Real ground gives a long run-up, so a jump from it may climb this far at any difficulty. */
export const FIRST_RISE_M = 0.78 * JUMP.heightM;
/** A platform lower than this over the floor, or over furniture, would not be needed. */
export const OVER_FLOOR_M = 0.21;
const OVER_FURNITURE_M = 0.2;
/** A figure climbs briskly from the floor to this height, which a plain jump from the floor does not land on. */
const OUT_OF_REACH_M = 1.38 * JUMP.heightM;
/** Real furniture this near to a platform's height is used in its place. */
const FURNITURE_PULL_M = 0.3;

/** A point of a figure whose height is to be chosen. */
interface Point {
  at: Vec3;
  stone: Stone;
  /** How far it may be above the point before. */
  rise: Range;
  /** Whether it should climb as far as it may, whatever the figure's hump says. */
  soars: boolean;
  allowed: Range;
  furniture?: Node;
  clearY: number;
}

const throwOf = (stone: Stone | undefined): number | undefined =>
  stone && fittingOf(stone.kind).stone?.throwsM;

function riseAfter({ difficulty }: Brief, before: Stone | undefined, next?: Stone): Range {
  const throwM = throwOf(before);
  if (throwM === undefined) return [-FALL_M.toStone, difficulty.riseM];
  const [least, most] = throwOf(next) ? THROWN.toThrower : THROWN.toStone;
  return [least * throwM, most * throwM];
}

function pointAt({ site, lowestY }: Brief, stone: Stone, at: Vec3, rise: Range, soars: boolean): Point {
  const ground = groundAt(site.survey, [at[0], site.topY, at[2]])?.feet;
  const isRaised = !!ground && ground[1] - site.start[1] >= FURNITURE_M;
  const clearY = Math.max(
    lowestY,
    isRaised
      ? ground[1] + OVER_FURNITURE_M
      : Math.max(site.start[1], ground?.[1] ?? -Infinity) + OVER_FLOOR_M,
  );
  const node = isRaised && stone.kind === 'platform' ? nodeAt(site.lattice, ground, 0.08) : undefined;
  const furniture = node && node.margin >= 2 * FIRM_MARGIN_M && isFitGround(site, node) ? node : undefined;
  const topY = site.topY - (throwOf(stone) ?? 0) * THROWN.toStone[0];
  return { at, stone, rise, soars, furniture, clearY, allowed: [furniture?.at[1] ?? clearY, topY] };
}

function pointsOf(brief: Brief, stones: Stone[], from: Foothold): Point[] {
  let liftedY = from.at[1];
  return stones.flatMap((stone, index) => {
    const before = stones[index - 1] as Stone | undefined;
    const rise: Range =
      before || from.piece ? riseAfter(brief, before, stone) : [-FALL_M.toStone, FIRST_RISE_M];
    const on = pointAt(brief, stone, stone.on, rise, !!throwOf(before) && !throwOf(stone));
    const climb = fittingOf(stone.kind).stone?.climbsM;
    if (!climb) {
      const isStill = stone.on[0] === stone.off[0] && stone.on[2] === stone.off[2];
      return isStill ? [on] : [on, pointAt(brief, stone, stone.off, [0, 0], false)];
    }
    const isUp = liftedY + climb[0] <= brief.site.topY;
    liftedY += isUp ? climb[1] : -climb[1];
    return [on, pointAt(brief, stone, stone.off, isUp ? climb : [-climb[1], -climb[0]], isUp)];
  });
}

/**
 * Gives each stone its heights: as near to a smooth hump between the ends as the jumps, the stones and the
 * furniture below allow. Returns the stones that real furniture stands in for, or null if the ends cannot be joined.
 */
export function setHeights(
  brief: Brief,
  stones: Stone[],
  from: Foothold,
  to: Foothold,
  humpM: number,
): Map<Stone, Node> | null {
  const [fromY, toY] = [from.at[1], to.at[1]];
  const points = pointsOf(brief, stones, from);
  let rise = riseAfter(brief, stones.at(-1));
  if (stones.length === 0 && !from.piece) rise = [rise[0], FIRST_RISE_M];
  if (!to.piece && rise[0] < 0) rise = [-FALL_M.toGround, Math.max(rise[1], FIRST_RISE_M)];
  let [low, high] = [toY - rise[1], toY - rise[0]];
  for (const point of [...points].reverse()) {
    point.allowed = [Math.max(point.allowed[0], low), Math.min(point.allowed[1], high)];
    if (point.allowed[0] > point.allowed[1]) return null;
    [low, high] = [point.allowed[0] - point.rise[1], point.allowed[1] - point.rise[0]];
  }
  if (fromY < low || fromY > high) return null;

  const takeOffY =
    from.piece || fromY - brief.site.start[1] >= FURNITURE_M ? -Infinity : fromY + OUT_OF_REACH_M;
  const real = new Map<Stone, Node>();
  let y = fromY;
  let islands = [from, to].map(({ at, piece }) =>
    piece ? undefined : nodeAt(brief.site.lattice, at)?.island,
  );
  for (const [index, { at, stone, rise, soars, allowed, furniture, clearY }] of points.entries()) {
    const along = (index + 1) / (points.length + 1);
    const onHump = fromY + (toY - fromY) * along + humpM * sinDeg(180 * along);
    const wanted = soars ? Infinity : Math.max(along <= 0.5 ? takeOffY : -Infinity, onHump);
    const [least, most] = [Math.max(allowed[0], y + rise[0]), Math.min(allowed[1], y + rise[1])];
    y = clamp(wanted, Math.max(least, clearY), most);
    const furnitureY = furniture && !islands.includes(furniture.island) ? furniture.at[1] : -Infinity;
    if (furniture && furnitureY >= least && furnitureY <= most && y - furnitureY <= FURNITURE_PULL_M) {
      real.set(stone, furniture);
      islands = [furniture.island, islands[1]];
      y = furnitureY;
    } else if (y < clearY - 1e-9) return null;
    at[1] = stone.off[1] = y;
  }
  return real;
}
