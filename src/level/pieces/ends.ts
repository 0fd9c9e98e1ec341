// The shapes of the real room that crossings are fitted to: gaps, sides and stretches of wall.
import { yawOf, turnByYaw } from '../../math/pose';
import { addScaled, dot, flatDistance, lerp, normalize, raise, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { isOnFurniture } from '../site/furniture';
import { nodesAround, type Node } from '../site/lattice';
import { NEAR_EDGE_M } from '../site/links';
import { rimsOf, thingAt, type Rim } from '../site/rims';
import { LEDGE_SIZE, wallSlotsOf } from '../site/walls';
import type { End, Ends, Range, Setting } from './fitting';

/** From one end to another through the air. */
export interface Gap {
  from: End;
  to: End;
  /** Level, and of length 1. */
  way: Vec3;
  spanM: number;
  riseM: number;
}

export interface GapWish {
  spanM: Range;
  riseM: Range;
  /** Which ends must be above the floor. */
  raised?: 'launch' | 'both';
  /** The way winds, so the straight line between its ends does not matter. */
  isWinding?: boolean;
  /** What a gap is worth, in metres of walking. */
  worth?: (gap: Gap) => number;
}

/** An edge of a real thing, with ground in front that the hero can get to. */
export interface Side {
  rim: Rim;
  landing: End;
  footY: number;
  riseM: number;
  /** The launch on that ground that is nearest to a point, if one is close. */
  launchNear: (point: Vec3) => End | undefined;
}

const MOST = { ends: 48, gaps: 36, sides: 24, gapsOnWall: 6 } as const;
/** Chance is worth up to this many metres, so that seeds differ. */
const CHANCE_M = 0.8;
/** A crossing leaves its furniture within this distance, and does not run on over it. */
const LEAVES_WITHIN_M = 0.3;
/** Two candidates with ends nearer than this would fail alike. */
const ALIKE_M = 0.2;
/** A crossing from one part of a thing to another costs this much more than one between two things. */
const SAME_THING_M = 2.5;
const FOOT_OUT_M = 0.25;
const NODE_REACH_M = 0.09;
const LEAST_SIDE_M = 0.3;

export const isRaised = ({ hold, node }: End): boolean => !!hold.piece || isOnFurniture(node);

export const isWithin = (value: number, range: Range): boolean => value >= range[0] && value <= range[1];

/** The cheapest few, by chance as well as by cost. */
export function bestOf<Item>(
  { random }: Setting,
  items: Item[],
  most: number,
  cost: (item: Item) => number,
): Item[] {
  return items
    .map((item) => ({ item, cost: cost(item) + CHANCE_M * random() }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, most)
    .map(({ item }) => item);
}

export function gapBetween(from: End, to: End): Gap {
  const [x, riseM, z] = subtract(to.hold.at, from.hold.at);
  return { from, to, way: normalize([x, 0, z]), spanM: flatDistance(from.hold.at, to.hold.at), riseM };
}

function leavesGround({ site }: Setting, end: End, way: Vec3, metres: number): boolean {
  return (
    !isOnFurniture(end.node) || !groundAt(site.survey, raise(addScaled(end.hold.at, way, metres), 0.05), 0.15)
  );
}

/** Whether there is a drop under the middle of a gap, and not just more furniture. */
function isOverSpace({ site }: Setting, { from, to }: Gap): boolean {
  const [x, , z] = lerp(from.hold.at, to.hold.at, 0.5);
  const lowerY = Math.min(from.hold.at[1], to.hold.at[1]);
  return !isRaised(from) || !isRaised(to) || !groundAt(site.survey, [x, lowerY + 0.15, z], 0.25);
}

/** Ends that are spread over all that there are, and not bunched at the cheapest. */
function sample(setting: Setting, ends: End[]): End[] {
  const atEdges = ends.filter(({ node }) => !node || !isOnFurniture(node) || node.margin <= NEAR_EDGE_M);
  const spread = (some: End[], most: number): End[] => bestOf(setting, some, most, ({ cost }) => cost / 8);
  return [
    ...spread(atEdges.filter(isRaised), MOST.ends),
    ...spread(
      atEdges.filter((end) => !isRaised(end)),
      MOST.ends / 2,
    ),
  ];
}

function costOf({ site }: Setting, gap: Gap, { worth }: GapWish): number {
  const from = gap.from.node && thingAt(site, gap.from.node);
  const to = gap.to.node && thingAt(site, gap.to.node);
  return (gap.from.cost + gap.to.cost) / 2 - (worth?.(gap) ?? 0) + (from && from === to ? SAME_THING_M : 0);
}

/** Gaps of the wished size between the ends, best first. */
export function* gapsOf(
  setting: Setting,
  ends: Ends,
  wish: GapWish,
  most: number = MOST.gaps,
): Generator<Gap> {
  const landings = sample(
    setting,
    ends.landings.filter((end) => wish.raised !== 'both' || isRaised(end)),
  );
  const isWished = ({ hold: from }: End, { hold: to }: End): boolean =>
    isWithin(to.at[1] - from.at[1], wish.riseM) && isWithin(flatDistance(from.at, to.at), wish.spanM);
  const isInRange = (from: End): boolean => landings.some((to) => isWished(from, to));
  const launches = sample(
    setting,
    ends.launches.filter((end) => (!wish.raised || isRaised(end)) && isInRange(end)),
  );
  const gaps: Gap[] = [];
  for (const from of launches)
    for (const to of landings) if (isWished(from, to)) gaps.push(gapBetween(from, to));
  const given: Gap[] = [];
  for (const gap of bestOf(setting, gaps, Infinity, (each) => costOf(setting, each, wish))) {
    const { from, to, way } = gap;
    const isAlike = (other: Gap): boolean =>
      flatDistance(other.from.hold.at, from.hold.at) < ALIKE_M &&
      flatDistance(other.to.hold.at, to.hold.at) < ALIKE_M;
    const isOpen = (): boolean =>
      leavesGround(setting, from, way, LEAVES_WITHIN_M) &&
      leavesGround(setting, to, way, -LEAVES_WITHIN_M) &&
      isOverSpace(setting, gap);
    if (given.some(isAlike) || !(wish.isWinding ?? isOpen())) continue;
    yield gap;
    if (given.push(gap) === most) return;
  }
}

const byNode = (ends: End[]): Map<Node | undefined, End> => new Map(ends.map((end) => [end.node, end]));

/** The sides that lead from a launch up to a landing, best first. The taller a side, the more it needs a piece. */
export function sidesOf(setting: Setting, ends: Ends): Side[] {
  const { site } = setting;
  const [launches, landings] = [byNode(ends.launches), byNode(ends.landings)];
  const launchUnder = (point: Vec3, heights: Range): End | undefined =>
    nodesAround(site.lattice, point, NODE_REACH_M)
      .filter((node) => launches.has(node) && isWithin(node.at[1], heights))
      .sort((a, b) => flatDistance(a.at, point) - flatDistance(b.at, point))
      .map((node) => launches.get(node))[0];
  const sides = rimsOf(site).flatMap((rim) => {
    const landing = landings.get(rim.node);
    const foot =
      landing &&
      launchUnder(addScaled(rim.at, rim.edge.outward, FOOT_OUT_M), [-Infinity, rim.at[1] - LEAST_SIDE_M]);
    if (!landing || !foot) return [];
    const footY = foot.hold.at[1];
    const launchNear = (point: Vec3): End | undefined => launchUnder(point, [footY - 0.06, footY + 0.06]);
    const riseM = rim.at[1] - footY;
    return [{ rim, landing, footY, riseM, launchNear, cost: foot.cost / 2 + landing.cost - 2 * riseM }];
  });
  return bestOf(setting, sides, MOST.sides, ({ cost }) => cost);
}

/** A launch one jump away from a point in front of a side: straight out from it if there is room, and else beside it. */
export function launchFacing({ rim, launchNear }: Side, point: Vec3, jumpM: number): End | undefined {
  for (const turn of [0, 50, -50, 90, -90]) {
    const launch = launchNear(addScaled(point, turnByYaw(rim.edge.outward, turn), jumpM));
    if (launch) return launch;
  }
  return undefined;
}

/** A gap that runs along one real wall. */
export interface WallGap extends Gap {
  normal: Vec3;
  yaw: number;
  /** The points of the wall's face that are level with the two ends, and nearest to them. */
  onWall: [Vec3, Vec3];
}

/** Gaps whose two ends are within `nearM` of one wall, wall by wall. */
export function* gapsOnWalls(setting: Setting, ends: Ends, nearM: number, wish: GapWish): Generator<WallGap> {
  const slots = wallSlotsOf(setting.site);
  const walls = [...new Set(slots.map(({ wall }) => wall))].map((wall) =>
    slots.filter((slot) => slot.wall === wall),
  );
  const found = walls.flatMap((wall) => {
    const [{ at: first, normal }, { at: last }] = [wall[0], wall[wall.length - 1]];
    const offWall = ({ hold }: End): number => dot(subtract(hold.at, first), normal) + LEDGE_SIZE[2] / 2;
    const lengthM = flatDistance(first, last) + 2 * nearM;
    const isNear = (end: End): boolean =>
      isWithin(offWall(end), [0, nearM]) &&
      flatDistance(end.hold.at, first) < lengthM &&
      flatDistance(end.hold.at, last) < lengthM;
    const landings = ends.landings.filter(isNear);
    if (landings.length === 0) return [];
    const faceAt = (end: End): Vec3 => addScaled(end.hold.at, normal, -offWall(end));
    return [
      ...gapsOf(setting, { launches: ends.launches.filter(isNear), landings }, wish, MOST.gapsOnWall),
    ].map((gap): WallGap => ({
      ...gap,
      normal,
      yaw: yawOf(normal),
      onWall: [faceAt(gap.from), faceAt(gap.to)],
    }));
  });
  yield* bestOf(setting, found, MOST.gaps, (gap) => costOf(setting, gap, wish));
}

/** The box that the hero passes through on a straight, level line, between two heights. */
export function laneBetween(
  from: Vec3,
  to: Vec3,
  [bottom, top]: Range,
  widthM: number,
): { center: Vec3; size: Vec3; yaw: number } {
  return {
    center: [(from[0] + to[0]) / 2, (bottom + top) / 2, (from[2] + to[2]) / 2],
    size: [widthM, top - bottom, flatDistance(from, to) + widthM],
    yaw: yawOf(subtract(to, from)),
  };
}
