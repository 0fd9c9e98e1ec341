import { sinDeg } from '../../math/trig';
import { clamp, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { FURNITURE_M } from '../site/furniture';
import { nodeAt, type Node } from '../site/lattice';
import { FIRM_MARGIN_M } from '../site/links';
import { isFitGround } from '../site/site';
import type { Draft } from './draft';
import type { Foothold } from './plan';
import type { Station } from './stations';

export const BOUNCE_M = 0.6;

type Range = [min: number, max: number];

const RISE = {
  fallM: 0.3,
  /** Onto real ground, which is wide. */
  lastFallM: 0.5,
  springM: [0.25, 0.42] as Range,
  springToSpringM: [-0.1, 0.2] as Range,
  liftM: [0.32, 0.5] as Range,
};
/** Real ground gives a long run-up, so a jump from it may climb this far at any difficulty. */
export const FIRST_RISE_M = 0.25;
/** A platform lower than this over the floor, or over furniture, would not be needed. */
export const OVER_FLOOR_M = 0.21;
const OVER_FURNITURE_M = 0.2;
/** A figure climbs briskly from the floor to this height, which a plain jump from the floor does not reach. */
const OUT_OF_REACH_M = 0.44;
/** Real furniture this near to a platform's height is used in its place. */
const FURNITURE_PULL_M = 0.3;

/** A point whose height is to be chosen. */
interface Knot {
  point: Vec3;
  station: Station;
  /** How far it may be above the knot before. */
  rise: Range;
  /** Whether it should climb as far as it may, whatever the figure's profile says. */
  soars: boolean;
  allowed: Range;
  furniture?: Node;
  clearY: number;
}

function riseAfter({ stage }: Draft, before: Station | undefined, isSpring: boolean): Range {
  if (before?.kind === 'spring') return isSpring ? RISE.springToSpringM : RISE.springM;
  return [-RISE.fallM, stage.difficulty.riseM];
}

function knotAt({ site, lavaY }: Draft, station: Station, point: Vec3, rise: Range, soars: boolean): Knot {
  const ground = groundAt(site.survey, [point[0], site.topY, point[2]])?.feet;
  const isRaised = !!ground && ground[1] - site.start[1] >= FURNITURE_M;
  const clearY = Math.max(
    lavaY,
    isRaised
      ? ground[1] + OVER_FURNITURE_M
      : Math.max(site.start[1], ground?.[1] ?? -Infinity) + OVER_FLOOR_M,
  );
  const node = isRaised && station.kind === 'platform' ? nodeAt(site.lattice, ground, 0.08) : undefined;
  const furniture = node && node.margin >= 2 * FIRM_MARGIN_M && isFitGround(site, node) ? node : undefined;
  const topY = station.kind === 'spring' ? site.topY - RISE.springM[0] : site.topY;
  return { point, station, rise, soars, furniture, clearY, allowed: [furniture?.at[1] ?? clearY, topY] };
}

function knotsOf(draft: Draft, stations: Station[], from: Foothold): Knot[] {
  let liftedY = from.at[1];
  return stations.flatMap((station, index) => {
    const before = stations[index - 1] as Station | undefined;
    const isSpring = station.kind === 'spring';
    const rise: Range =
      before || from.piece ? riseAfter(draft, before, isSpring) : [-RISE.fallM, FIRST_RISE_M];
    const on = knotAt(draft, station, station.on, rise, before?.kind === 'spring' && !isSpring);
    if (station.kind !== 'lift')
      return station.on[0] === station.off[0] && station.on[2] === station.off[2]
        ? [on]
        : [on, knotAt(draft, station, station.off, [0, 0], false)];
    const isUp = liftedY + RISE.liftM[0] <= draft.site.topY;
    liftedY += isUp ? RISE.liftM[1] : -RISE.liftM[1];
    return [
      on,
      knotAt(draft, station, station.off, isUp ? RISE.liftM : [-RISE.liftM[1], -RISE.liftM[0]], isUp),
    ];
  });
}

/**
 * Gives each station its heights: as near to a smooth hump between the ends as jumps, lifts, springs and
 * the furniture below allow. Returns the stations that real furniture stands in for, or null if the ends cannot be joined.
 */
export function setHeights(
  draft: Draft,
  stations: Station[],
  from: Foothold,
  to: Foothold,
  humpM: number,
): Map<Station, Node> | null {
  const [fromY, toY] = [from.at[1], to.at[1]];
  const knots = knotsOf(draft, stations, from);
  let rise = riseAfter(draft, stations.at(-1), false);
  if (stations.length === 0 && !from.piece) rise = [rise[0], FIRST_RISE_M];
  if (!to.piece && rise[0] < 0) rise = [-RISE.lastFallM, rise[1]];
  let [low, high] = [toY - rise[1], toY - rise[0]];
  for (const knot of [...knots].reverse()) {
    knot.allowed = [Math.max(knot.allowed[0], low), Math.min(knot.allowed[1], high)];
    if (knot.allowed[0] > knot.allowed[1]) return null;
    [low, high] = [knot.allowed[0] - knot.rise[1], knot.allowed[1] - knot.rise[0]];
  }
  if (fromY < low || fromY > high) return null;

  const takeOffY =
    from.piece || fromY - draft.site.start[1] >= FURNITURE_M ? -Infinity : fromY + OUT_OF_REACH_M;
  const real = new Map<Station, Node>();
  let y = fromY;
  let islands = [from, to].map(({ at, piece }) =>
    piece ? undefined : nodeAt(draft.site.lattice, at)?.island,
  );
  for (const [index, { point, station, rise, soars, allowed, furniture, clearY }] of knots.entries()) {
    const along = (index + 1) / (knots.length + 1);
    const wanted = soars
      ? Infinity
      : Math.max(
          along <= 0.5 ? takeOffY : -Infinity,
          fromY + (toY - fromY) * along + humpM * sinDeg(180 * along),
        );
    const [least, most] = [Math.max(allowed[0], y + rise[0]), Math.min(allowed[1], y + rise[1])];
    y = clamp(wanted, Math.max(least, clearY), most);
    const furnitureY = furniture && !islands.includes(furniture.island) ? furniture.at[1] : -Infinity;
    if (furniture && furnitureY >= least && furnitureY <= most && y - furnitureY <= FURNITURE_PULL_M) {
      real.set(station, furniture);
      islands = [furniture.island, islands[1]];
      y = furnitureY;
    } else if (y < clearY - 1e-9) return null;
    point[1] = station.off[1] = y;
  }
  return real;
}
