import { dot, flatDistance, lerp, subtract, type Vec3 } from '../../math/vector';
import type { RoomBox } from '../../room/room';
import { FLOOR_STEP_M } from '../floor/floors';
import { DOWN, isLineClear, raycast } from '../queries/raycast';
import { areaOf, distanceOutside, gapBetween, levelRectangleAlong, reachOf } from '../surfaces/rectangle';
import { Nearby } from '../surfaces/nearby';
import { heightOf, joinTops, meanDepthOf, type Mapped, type MappedTop } from './tops';

/** The tops of one thing, the main one first, and the device's box round it if there is one. */
export interface Group {
  tops: MappedTop[];
  label?: RoomBox;
  /** The columns of ground that its tops are in. */
  columns: Set<number>;
}

const SMALLEST_MAIN_TOP_M2 = 0.04;
const LEVEL_M = 0.06;
/** The widest clutter that a top goes on behind. */
const CLUTTER_M = 0.45;
/** An arm, a back or a headboard is narrow, and lies along the top that it belongs to. */
const TRIM = { depthM: 0.28, cushionM: 0.48, reachM: 0.35, riseM: 0.75, pastM: 0.2, alongside: 0.7 };
const SEAT_M = { lowest: 0.28, highest: 0.6 };
const HIGHEST_BED_M = 0.7;
const BED_M2 = 1;
const PILLOW_RISE_M = 0.25;
/** Two tops are one piece of furniture if the rectangle round both is no more than this much larger than theirs. */
const SQUARE_WITH = 1.3;
const SHELF_DEPTH_M = 0.45;
const COVERED_SHARE = 0.7;
const RIM_SAMPLES = 48;
/** A dip deeper than this between two tops parts them. */
const DIP_M = 0.12;
const PROBE_STEP_M = 0.04;
const OVER_CLUTTER_M = 0.6;

/** Takes tops largest first, and trim last. Each joins the thing that it is part of, or starts a new one. */
export function groupTops(mapped: Mapped, tops: MappedTop[]): Group[] {
  const groups: Group[] = [];
  const nearby = new Nearby<Group>();
  const byLabel = new Map<RoomBox | undefined, Group>();
  for (const top of [...tops.filter((top) => !mayBeTrim(top)), ...tops.filter(mayBeTrim)]) {
    let owner = top.label
      ? byLabel.get(top.label)
      : ownerOf(mapped, top, nearby.round(top.rectangle, CLUTTER_M));
    if (owner) addTop(owner, top);
    else if (top.area >= SMALLEST_MAIN_TOP_M2)
      groups.push((owner = { tops: [top], label: top.label, columns: new Set() }));
    else continue;
    if (top.label) byLabel.set(top.label, owner);
    for (const spot of top.spots) owner.columns.add(mapped.ground.column[spot]);
    nearby.add(owner, top.rectangle);
  }
  for (const group of groups)
    group.tops = [group.tops[0], ...group.tops.slice(1).sort((a, b) => b.area - a.area)];
  return groups.sort((a, b) => b.tops[0].area - a.tops[0].area);
}

const isAtSeatHeight = (top: MappedTop): boolean =>
  heightOf(top) >= SEAT_M.lowest && heightOf(top) <= SEAT_M.highest;

function mayBeTrim(top: MappedTop): boolean {
  const depth = meanDepthOf(top);
  if (heightOf(top) <= SEAT_M.highest) return depth <= 0.8 * TRIM.depthM;
  return depth <= TRIM.depthM || (depth <= TRIM.cushionM && top.rectangle.size[0] >= 2 * depth);
}

/** Of the things that a top could be part of, the one that most of its rim is near. */
function ownerOf(mapped: Mapped, top: MappedTop, candidates: Group[]): Group | undefined {
  return candidates
    .filter(({ tops: [main] }) => Math.abs(main.floorY - top.floorY) <= FLOOR_STEP_M)
    .filter(({ tops }) => tops.some(({ rectangle }) => gapBetween(rectangle, top.rectangle) <= CLUTTER_M))
    .map((group) => ({
      group,
      away: top.rim.reduce((sum, point) => sum + distanceOutside(group.tops[0].rectangle, point), 0),
    }))
    .sort((a, b) => a.away - b.away)
    .find(({ group }) => isPartOf(mapped, top, group))?.group;
}

function addTop({ tops }: Group, top: MappedTop): void {
  // The two arms of a couch stay two tops.
  const [main] = tops;
  const isLevel =
    Math.abs(main.y - top.y) <= LEVEL_M && gapBetween(main.rectangle, top.rectangle) <= CLUTTER_M;
  if (isLevel) tops[0] = joinTops(main, top);
  else tops.push(top);
}

function isPartOf(mapped: Mapped, top: MappedTop, { tops, columns }: Group): boolean {
  const [main] = tops;
  const rise = top.y - main.y;
  const isShelving = meanDepthOf(main) <= SHELF_DEPTH_M;
  // A chair that is pushed under a table is a thing of its own, and so is a lamp that hangs over it.
  const [length, depth] = top.rectangle.size;
  const isChairSized = length < 1.5 * depth && top.area >= SMALLEST_MAIN_TOP_M2 && isAtSeatHeight(top);
  if (isChairSized && rise < -2 * LEVEL_M && !isAtSeatHeight(main) && main.block.size[1] > SHELF_DEPTH_M)
    return false;
  if (Math.abs(rise) > TRIM.riseM && !isShelving) return false;
  if (stackedShare(mapped, top, columns) >= COVERED_SHARE) return true;
  if (Math.abs(rise) > TRIM.riseM) return false;

  const isLow = heightOf(main) <= HIGHEST_BED_M;
  const isJoined = top.patches.some((patch) => main.patches.includes(patch));
  const isPillow =
    isLow && Math.abs(rise) <= PILLOW_RISE_M && (isJoined || (rise > 0 && main.area >= BED_M2));
  if ((Math.abs(rise) <= LEVEL_M || isPillow) && isSquareWith(main, top))
    return isJoined || isSolidBetween(mapped, main, top, CLUTTER_M);
  const isOnIt = rise > 0 && distanceOutside(main.rectangle, top.middle) === 0;
  if (isOnIt) return isSolidBetween(mapped, main, top, TRIM.reachM);
  const isCushion = isLow && rise > LEVEL_M;
  if (!mayBeTrim(top) || (!isCushion && meanDepthOf(top) > TRIM.depthM)) return false;
  // A headboard lies along the pillows.
  const holders = tops.filter(
    (other) =>
      other === main ||
      (other.y > main.y && other.y <= main.y + PILLOW_RISE_M && isLow && meanDepthOf(other) > TRIM.depthM),
  );
  return holders.some(
    (holder) => liesAlong(holder, top) && isSolidBetween(mapped, holder, top, TRIM.reachM, main.y),
  );
}

function isSquareWith(main: MappedTop, top: MappedTop): boolean {
  const both = levelRectangleAlong([...main.rim, ...top.rim], main.y, main.rectangle.axes[0]);
  const hidden = Math.max(0, gapBetween(main.rectangle, top.rectangle)) * main.rectangle.size[1];
  return areaOf(both) <= SQUARE_WITH * (areaOf(main.rectangle) + areaOf(top.rectangle)) + hidden;
}

/** Most of its length is beside the other. A back reaches a little past its seat, behind the arms. */
function liesAlong({ rectangle: main }: MappedTop, { rectangle: trim }: MappedTop): boolean {
  const [along, half] = [trim.axes[0], trim.size[0] / 2];
  const [offset, reach] = [dot(subtract(main.center, trim.center), along), reachOf(main, along) + TRIM.pastM];
  const shared = Math.min(half, offset + reach) - Math.max(-half, offset - reach);
  return shared >= TRIM.alongside * trim.size[0] && gapBetween(main, trim) <= TRIM.reachM;
}

/** How much of a top lies straight over or under the others, as shelves do. */
function stackedShare({ ground }: Mapped, { spots }: MappedTop, columns: Set<number>): number {
  return spots.filter((spot) => columns.has(ground.column[spot])).length / spots.length;
}

/** Where the two tops come nearest, there is neither a dip nor a wall between them. */
function isSolidBetween(mapped: Mapped, a: MappedTop, b: MappedTop, reachM: number, levelY = a.y): boolean {
  const [from, to] = nearestPoints(a, b);
  const width = flatDistance(from, to);
  if (width > reachM) return false;
  const [low, high] = [Math.min(from[1], to[1], levelY) - DIP_M, Math.max(from[1], to[1]) + OVER_CLUTTER_M];
  const over = ([x, , z]: Vec3): Vec3 => [x, high, z];
  for (let along = PROBE_STEP_M; along < width; along += PROBE_STEP_M)
    if (!raycast(mapped, over(lerp(from, to, along / width)), DOWN, high - low)) return false;
  return isLineClear(mapped, over(from), over(to));
}

/** Near the smaller top's middle if it can be, as a line between two corners may pass beside the furniture. */
function nearestPoints(larger: MappedTop, { rim, block }: MappedTop): [Vec3, Vec3] {
  const offCentre = (point: Vec3): number => flatDistance(point, block.center) / 4;
  const likeliest = rim
    .map((point) => ({ point, away: distanceOutside(larger.rectangle, point) + offCentre(point) }))
    .sort((a, b) => a.away - b.away)
    .slice(0, RIM_SAMPLES);
  let [nearest, least]: [[Vec3, Vec3], number] = [[larger.rim[0], rim[0]], Infinity];
  for (const { point } of likeliest) {
    const extra = offCentre(point);
    for (const other of larger.rim) {
      const away = flatDistance(other, point) + extra;
      if (away < least) [nearest, least] = [[other, point], away];
    }
  }
  return nearest;
}
