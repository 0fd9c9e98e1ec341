import { randomBetween, randomItem } from '../../math/random';
import { clamp, distance, flatDistance, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { START, type PlaceOption } from '../format/schema';
import { FURNITURE_M, isFloor } from '../site/furniture';
import { nodeAt, type Node } from '../site/lattice';
import { FIRM_MARGIN_M } from '../site/links';
import { isFitGround } from '../site/site';
import { wallSlotsOf, type WallSlot } from '../site/walls';
import type { Draft } from './draft';
import { spanOf } from './outlines';
import { endOf } from './plan';

/** A point that is of the kind that a place asks for. It may yet be too cramped. */
export interface Spot {
  at: Vec3;
  node?: Node;
  wall?: WallSlot;
  /** A pinned group is turned this way and no other. */
  yaw?: number;
}

const SAMPLES = 150;
const DEFAULT_HEIGHTS_M = [0.4, 0.9] as const;
const LOWEST_AIR_M = 0.22;
const HEIGHT_SLACK_M = 0.45;
/** Under furniture there is at most this much headroom. */
const COVER_M = 0.75;
const NEAR_M = 0.8;
/** No two places are nearer than this. */
const APART_M = 0.42;
const FRESH_M = 1.5;
const NODE_AREA_M2 = 0.01;

/** What a metre of each is worth when spots are ranked. */
const WORTH = {
  height: 3,
  prefer: 6,
  near: 2,
  far: 1,
  fresh: 0.7,
  margin: 4,
  overreach: 1.6,
  revisit: 4,
  chance: 0.7,
};

function positionOf({ plan }: Draft, name: string): Vec3 | undefined {
  return name === START
    ? plan.start.at
    : plan.legs.find(({ arrival }) => arrival.place.name === name)?.arrival.exit.at;
}

/** The jumps that a route's figure aims for in this room. */
export function jumpsWanted({ stage: { route }, scale }: Draft): number {
  const wished = route.jumps ?? 6;
  return Math.max(Math.min(3, wished), Math.round(wished * scale));
}

function groundSpots(draft: Draft, kind: PlaceOption['at']): Spot[] {
  const { site, lavaY, plan } = draft;
  const { patches, patch } = site.survey.ground;
  const here = endOf(plan);
  const [home, underfoot] = [
    nodeAt(site.lattice, site.start)?.island,
    !here.piece && nodeAt(site.lattice, here.at)?.island,
  ];
  const isOfKind = (node: Node): boolean => {
    if (kind === 'floor') return node.island === home && node.headroom > COVER_M;
    if (kind === 'under-furniture')
      return node.island === home && isFloor(site, node) && node.headroom <= COVER_M;
    const isRaised =
      node.at[1] - site.start[1] >= FURNITURE_M && node.island !== underfoot && node.island !== home;
    return isRaised && (kind === 'furniture' || patches[patch[node.spot]].kind === kind);
  };
  return site.lattice.nodes
    .filter((node) => node.margin >= FIRM_MARGIN_M && node.at[1] >= lavaY && isOfKind(node))
    .map((node) => ({ at: node.at, node }));
}

function airSpots({ site, random }: Draft, option: PlaceOption): Spot[] {
  const floorY = site.start[1];
  const [low, high] = [
    floorY + (option.minHeight ?? LOWEST_AIR_M),
    Math.min(site.topY, floorY + (option.maxHeight ?? Infinity)),
  ];
  const bases: Spot[] =
    option.at === 'wall' ? wallSlotsOf(site).map((wall) => ({ at: wall.at, wall })) : site.lattice.nodes;
  if (low > high || bases.length === 0) return [];
  return Array.from({ length: SAMPLES }).flatMap((_, sample) => {
    const { at, wall } = randomItem(random, bases);
    const wished =
      option.height ??
      (option.prefer ? randomBetween(random, 0, high - floorY) : randomBetween(random, ...DEFAULT_HEIGHTS_M));
    const slack = sample % 2 === 0 ? 0 : randomBetween(random, -HEIGHT_SLACK_M, HEIGHT_SLACK_M);
    const point: Vec3 = [at[0], clamp(floorY + wished + slack, low, high), at[2]];
    const below = groundAt(site.survey, point, LOWEST_AIR_M);
    return below && below.feet[1] - floorY >= FURNITURE_M ? [] : [{ at: point, wall }];
  });
}

function wishScore(draft: Draft, option: PlaceOption, { at, node }: Spot): number {
  const height = option.at === 'under-furniture' && node ? node.headroom : at[1] - draft.site.start[1];
  const [near, far] = [option.near, option.farFrom].map((name) =>
    name === undefined ? undefined : positionOf(draft, name),
  );
  const preferred = {
    highest: height,
    lowest: -height,
    largest: Math.sqrt((node?.island.length ?? 0) * NODE_AREA_M2),
  };
  return (
    (option.prefer ? WORTH.prefer * preferred[option.prefer] : 0) -
    (option.height === undefined ? 0 : WORTH.height * Math.abs(height - option.height)) -
    (near ? WORTH.near * Math.abs(flatDistance(at, near) - NEAR_M) : 0) +
    (far ? WORTH.far * flatDistance(at, far) : 0)
  );
}

/** How far a spot is from where the route's figure would naturally end. From the floor, a walk makes up for some of that. */
function overreach(draft: Draft, at: Vec3): number {
  const { route, difficulty } = draft.stage;
  const here = endOf(draft.plan).at;
  const apart = flatDistance(here, at);
  if ((route.shape ?? 'direct') === 'direct') return Math.max(0, apart - 3.5);
  const span = jumpsWanted(draft) * difficulty.strideM[0] * spanOf(route.shape ?? 'direct');
  const isOnFloor = here[1] - draft.site.start[1] < FURNITURE_M && draft.lavaY === -Infinity;
  return isOnFloor ? Math.max(0, apart - span - 1.5) : Math.max(apart - span, (span - apart) / 4);
}

/** The spots that suit one option of a place, best first. Fresh parts of the room are better, so that a course spreads out. */
export function* spotsFor(draft: Draft, option: PlaceOption): Generator<Spot> {
  const { site, plan, random } = draft;
  const places = [plan.start.at, ...plan.legs.map(({ arrival }) => arrival.exit.at)];
  const visited = [plan.start.at, ...plan.legs.flatMap(({ moves }) => moves.map(({ to }) => to.at))];
  const islands = places.map(
    (at) => at[1] - site.start[1] >= FURNITURE_M && nodeAt(site.lattice, at)?.island,
  );
  const score = (spot: Spot): number =>
    wishScore(draft, option, spot) +
    WORTH.fresh * visited.reduce((least, at) => Math.min(least, distance(at, spot.at)), FRESH_M) +
    WORTH.margin * Math.min(spot.node?.margin ?? 0, 0.2) -
    WORTH.overreach * overreach(draft, spot.at) * (spot.node && !isFloor(site, spot.node) ? 0.5 : 1) -
    (spot.node && islands.includes(spot.node.island) ? WORTH.revisit : 0) +
    WORTH.chance * random();
  const isAllowed = ({ at }: Spot): boolean =>
    at[1] - site.start[1] >= (option.minHeight ?? -Infinity) - 1e-6 &&
    at[1] - site.start[1] <= (option.maxHeight ?? Infinity) + 1e-6 &&
    places.every((place) => distance(place, at) >= APART_M);
  const all = (
    option.at === 'air' || option.at === 'wall' ? airSpots(draft, option) : groundSpots(draft, option.at)
  ).filter(isAllowed);
  const sampled = all.filter(
    ({ node }) => !node || random() * node.island.length < SAMPLES || option.at === 'under-furniture',
  );
  const ranked = sampled.map((spot) => ({ spot, score: score(spot) })).sort((a, b) => b.score - a.score);
  for (const { spot } of ranked) if (!spot.node || isFitGround(site, spot.node)) yield spot;
}
