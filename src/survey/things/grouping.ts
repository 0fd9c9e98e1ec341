import { flatDistance, lerp, type Vec3 } from '../../math/vector';
import type { RoomBox } from '../../room/room';
import { FLOOR_STEP_M } from '../floor/floors';
import { DOWN, isLineClear, raycast } from '../queries/raycast';
import { distanceOutside, gapBetween } from '../surfaces/rectangle';
import { Nearby } from './nearby';
import { joinTops, meanDepthOf, type Mapped, type MappedTop } from './tops';

/** The tops of one thing, the main one first, and the device's box round it if there is one. */
export interface Group {
  tops: MappedTop[];
  label?: RoomBox;
}

const SMALLEST_MAIN_TOP_M2 = 0.04;
const LEVEL_M = 0.06;
/** The widest clutter that a top goes on behind. */
const CLUTTER_M = 0.45;
/** An arm, a back or a headboard is narrow, and close to the top that it belongs to. */
const TRIM = { depthM: 0.28, reachM: 0.35, riseM: 0.75 };
const COVERED_SHARE = 0.7;
const RIM_SAMPLES = 48;
/** A dip deeper than this between two tops parts them. */
const DIP_M = 0.12;
const PROBE_STEP_M = 0.04;
const OVER_CLUTTER_M = 0.6;

/** Takes tops largest first. Each joins the nearest thing that it is part of, or starts a new one. */
export function groupTops(
  mapped: Mapped,
  tops: MappedTop[],
  labelOf: (top: MappedTop) => RoomBox | undefined,
): Group[] {
  const groups: Group[] = [];
  const nearby = new Nearby<Group>();
  for (const top of tops) {
    const label = labelOf(top);
    const candidates = nearby
      .round(top.rectangle, CLUTTER_M)
      .filter(({ tops: [main] }) => Math.abs(main.floorY - top.floorY) <= FLOOR_STEP_M)
      .map((group) => ({ group, gap: gapBetween(group.tops[0].rectangle, top.rectangle) }))
      .sort((a, b) => a.gap - b.gap);
    const owner =
      (label && groups.find((group) => group.label === label)) ??
      candidates.find(({ group, gap }) => !label && gap <= CLUTTER_M && isPartOf(mapped, top, group))?.group;
    if (owner) addTop(owner, top);
    else if (top.area >= SMALLEST_MAIN_TOP_M2) groups.push({ tops: [top], label });
    else continue;
    nearby.add(owner ?? groups[groups.length - 1], top.rectangle);
  }
  for (const group of groups) group.tops.sort((a, b) => b.area - a.area);
  return groups.sort((a, b) => b.tops[0].area - a.tops[0].area);
}

function addTop({ tops }: Group, top: MappedTop): void {
  const level = tops.findIndex(
    (other) =>
      Math.abs(other.y - top.y) <= LEVEL_M && gapBetween(other.rectangle, top.rectangle) <= CLUTTER_M,
  );
  // The two arms of a couch stay two tops.
  if (level === 0) tops[0] = joinTops(tops[0], top);
  else tops.push(top);
}

function isPartOf(mapped: Mapped, top: MappedTop, { tops }: Group): boolean {
  const [main] = tops;
  const rise = top.y - main.y;
  // A chair that is pushed under a table is a thing of its own.
  const isTuckedIn = top.kind === 'seat' && main.kind !== 'seat' && rise < -LEVEL_M;
  if (!isTuckedIn && stackedShare(mapped, top, tops) >= COVERED_SHARE) return true;
  const isOnIt = rise > 0 && distanceOutside(main.rectangle, top.middle) === 0;
  const isTrim = meanDepthOf(top) <= TRIM.depthM && top.kind !== 'seat' && top.kind !== 'table';
  if (Math.abs(rise) <= LEVEL_M) return isSolidBetween(mapped, main, top, CLUTTER_M);
  return (isOnIt || isTrim) && Math.abs(rise) <= TRIM.riseM && isSolidBetween(mapped, main, top, TRIM.reachM);
}

/** How much of a top lies straight over or under the others, as shelves do. */
function stackedShare({ ground }: Mapped, { spots }: MappedTop, others: MappedTop[]): number {
  const patches = new Set(others.flatMap((other) => other.patches));
  const stacked = spots.filter((spot) => {
    const column = ground.column[spot];
    for (let other = ground.firstSpot[column]; other < ground.firstSpot[column + 1]; other++)
      if (patches.has(ground.patch[other])) return true;
    return false;
  });
  return stacked.length / spots.length;
}

/** Where the two tops come nearest, there is neither a dip nor a wall between them. */
function isSolidBetween(mapped: Mapped, a: MappedTop, b: MappedTop, reachM: number): boolean {
  const [from, to] = nearestPoints(a.rim, b.rim);
  const width = flatDistance(from, to);
  if (width > reachM) return false;
  const [low, high] = [Math.min(from[1], to[1]) - DIP_M, Math.max(from[1], to[1]) + OVER_CLUTTER_M];
  const over = ([x, , z]: Vec3): Vec3 => [x, high, z];
  for (let along = PROBE_STEP_M; along < width; along += PROBE_STEP_M)
    if (!raycast(mapped, over(lerp(from, to, along / width)), DOWN, high - low)) return false;
  return isLineClear(mapped, over(from), over(to));
}

function nearestPoints(larger: Vec3[], smaller: Vec3[]): [Vec3, Vec3] {
  const stride = Math.ceil(smaller.length / RIM_SAMPLES);
  let [nearest, least]: [[Vec3, Vec3], number] = [[larger[0], smaller[0]], Infinity];
  for (let at = 0; at < smaller.length; at += stride) {
    for (const point of larger) {
      const away = flatDistance(point, smaller[at]);
      if (away < least) [nearest, least] = [[point, smaller[at]], away];
    }
  }
  return nearest;
}
