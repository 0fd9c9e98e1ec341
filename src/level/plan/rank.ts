import { distance, flatDistance, raise, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { isLineClear } from '../../survey/queries/raycast';
import { headTurnTo, isInView } from '../acts/view';
import { hazardsOf } from '../format/lookups';
import { START, type PlaceOption } from '../format/schema';
import { FURNITURE_M, isOnFurniture } from '../site/furniture';
import { nodeAt, SPACING_M } from '../site/lattice';
import { isFitGround } from '../site/site';
import type { Brief } from './brief';
import { jumpsWanted } from './figures';
import { spanOf } from './outlines';
import { COVER_M, isHidden, spotsOfKind, type Spot } from './places';
import { legsIn, startOfAct } from './plan';

/** What "near" aims for. */
export const NEAR_M = 0.8;
/** No two places of an act are nearer than this. */
const APART_M = 0.42;
const FRESH_M = 1.5;
/** A route with no figure is best between these lengths. */
const STROLL_M = { least: 1.1, toFloor: 1.6, most: 2.2 } as const;
/** A gem lies at least this far from the main way. */
const OFF_WAY_M = 0.35;

/** What a metre of each is worth when spots are ranked, or for a yes-or-no, what a yes is worth. */
const WORTH = {
  height: 3,
  prefer: 6,
  near: 2,
  far: 1,
  fresh: 0.7,
  margin: 4,
  roomy: 1.5,
  edgeWalk: 2.5,
  overreach: 3.5,
  overreachWhenFar: 0.6,
  sameTop: 6,
  backToStart: 8,
  usedTop: 1.2,
  outOfView: 4,
  headTurn: 3,
  frame: 5,
  hidden: 2.5,
  chance: 1,
} as const;

export function positionOf({ plan }: Pick<Brief, 'plan'>, name: string | undefined): Vec3 | undefined {
  return name === START
    ? plan.start.at
    : plan.legs.find(({ arrival }) => arrival.place.name === name)?.arrival.exit.at;
}

/** A place that is to be the highest, or far away, is worth a long walk or a turn of the head. */
export const singlesOut = ({ prefer, farFrom }: PlaceOption): boolean => !!prefer || farFrom !== undefined;

const sideOf = ({ node }: Spot): number => Math.sqrt(node?.island.length ?? 0) * SPACING_M;

function wishScore(brief: Brief, option: PlaceOption, spot: Spot): number {
  const { at, node } = spot;
  const height = option.at === 'under-furniture' && node ? node.headroom : at[1] - brief.site.start[1];
  const [near, far] = [option.near, option.farFrom].map((name) => positionOf(brief, name));
  const preferred = { highest: height, lowest: -height, largest: sideOf(spot) };
  return (
    (option.prefer ? WORTH.prefer * preferred[option.prefer] : 0) -
    (option.height === undefined ? 0 : WORTH.height * Math.abs(height - option.height)) -
    (near ? WORTH.near * Math.abs(flatDistance(at, near) - NEAR_M) : 0) +
    (far ? WORTH.far * Math.min(flatDistance(at, far), 4) : 0)
  );
}

/** How far a spot is from where the route would naturally end. From the floor, a walk makes up for some of that. */
function overreach(brief: Brief, { at, node }: Spot): number {
  const { task, difficulty, from, site, lowestY } = brief;
  const [apart, shape] = [flatDistance(from.at, at), task.route.shape ?? 'direct'];
  const isStroll = node && !isOnFurniture(node) && !task.route.by && hazardsOf(task.route).length === 0;
  if (shape === 'direct')
    return Math.max(0, apart - STROLL_M[isStroll ? 'toFloor' : 'most'], STROLL_M.least - apart);
  const span = jumpsWanted(brief)[0] * difficulty.strideM[0] * spanOf(shape);
  const isOnFloor = from.at[1] - site.start[1] < FURNITURE_M && lowestY === -Infinity;
  return isOnFloor ? Math.max(0, apart - span - 1.5) : Math.max(apart - span, (span - apart) / 4);
}

/** A level's gems should not all be found in the same way. */
function hidingScore(brief: Brief, { at, node }: Spot): number {
  const manner = (each: typeof node): number =>
    isOnFurniture(each) ? 0 : each && each.headroom <= COVER_M ? 1 : 2;
  const earlier = brief.plan.branches
    .filter(({ task }) => task.marker === 'gem')
    .map(({ arrival }) => arrival.exit.at);
  const repeats = earlier.filter((gem) => manner(nodeAt(brief.site.lattice, gem)) === manner(node)).length;
  const crowding = earlier.filter((gem) => distance(gem, at) < 1).length;
  return (
    WORTH.hidden * (Number(isHidden(brief, at)) + Number(manner(node) === 1) / 2 - repeats / 2 - crowding)
  );
}

/** A spot in the next room may be near as the crow flies. A wall hides both it and the air over it. */
function isWalledOff({ site: { survey, eyeY }, from }: Brief, { at }: Spot): boolean {
  const overHero: Vec3 = [from.at[0], eyeY, from.at[2]];
  const overSpot: Vec3[] = [[at[0], eyeY, at[2]], raise(at, BODY.heightM / 2)];
  return [overHero, raise(from.at, BODY.heightM)].every((eye) =>
    overSpot.every((point) => !isLineClear(survey, eye, point)),
  );
}

/**
 * The spots that suit one option of a place, best first: those in the hero's own room, and then those behind a wall.
 * Fresh parts of the room are better, so that a course spreads out.
 */
export function spotsFor(brief: Brief, option: PlaceOption): Iterable<Spot>[] {
  const { site, plan, task, from, view, random } = brief;
  const legs = legsIn(plan.legs, task.act);
  const places = [startOfAct(plan, task.act).at, ...legs.map(({ arrival }) => arrival.exit.at)];
  const visited = [from.at, ...legs.flatMap(({ moves }) => moves.map(({ to }) => to.at))];
  const islandAt = (at: Vec3): unknown => nodeAt(site.lattice, at)?.island;
  const [underfoot, used] = [islandAt(from.at), plan.legs.map(({ arrival }) => islandAt(arrival.exit.at))];
  const freshM = ({ at }: Spot): number =>
    visited.reduce((least, other) => Math.min(least, distance(other, at)), FRESH_M);
  const needsRoom = hazardsOf(task.route).length > 0 ? 2 : 1;
  // A flag on the top where its act began could be walked to at once, unless a gate holds it.
  const isOutAndBack = !!task.marker && legs.length > 0 && task.route.gate === undefined;
  const topScore = (spot: Spot): number =>
    WORTH.roomy * needsRoom * Math.min(sideOf(spot), 1) -
    (spot.node?.island === underfoot ? WORTH.sameTop : 0) -
    (isOutAndBack && spot.node?.island === islandAt(places[0]) ? WORTH.backToStart : 0) -
    WORTH.usedTop * used.filter((island) => island === spot.node?.island).length;
  const score = (spot: Spot): number =>
    wishScore(brief, option, spot) +
    WORTH.fresh * freshM(spot) +
    WORTH.margin * Math.min(spot.node?.margin ?? 0, 0.2) -
    (option.farFrom === undefined ? WORTH.overreach : WORTH.overreachWhenFar) * overreach(brief, spot) +
    (option.at === 'hiding-place'
      ? hidingScore(brief, spot)
      : isOnFurniture(spot.node)
        ? topScore(spot)
        : 0) +
    (spot.walkFrom
      ? 2 * WORTH.sameTop + WORTH.edgeWalk * Math.min(flatDistance(spot.at, spot.walkFrom.at), 1.5)
      : 0) +
    (spot.frame ? WORTH.frame : 0) -
    (view && !isInView(view, spot.at) ? WORTH.outOfView : 0) +
    WORTH.chance * random() -
    (view && task.marker !== 'gem' && !singlesOut(option) ? WORTH.headTurn * headTurnTo(view, spot.at) : 0);
  const isApart = (spot: Spot): boolean =>
    places.every((place) => distance(place, spot.at) >= APART_M) &&
    (task.marker !== 'gem' || freshM(spot) >= OFF_WAY_M);
  const ranked = spotsOfKind(brief, option)
    .filter(isApart)
    .map((spot) => ({ spot, score: score(spot) }))
    .sort((a, b) => b.score - a.score);
  const walledOff = new Map<Spot, boolean>();
  return [false, true].map(function* (isBehindWall) {
    for (const { spot } of ranked) {
      if (spot.node && !isFitGround(site, spot.node)) continue;
      if (!walledOff.has(spot)) walledOff.set(spot, isWalledOff(brief, spot));
      if (walledOff.get(spot) === isBehindWall) yield spot;
    }
  });
}
