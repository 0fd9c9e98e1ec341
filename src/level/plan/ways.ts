import { randomBetween, randomItem } from '../../math/random';
import { flatDistance } from '../../math/vector';
import { LIMITS } from '../format/limits';
import type { Shape, SteppingKind } from '../format/schema';
import { FURNITURE_M } from '../site/furniture';
import { nodeAt, nodesAround } from '../site/lattice';
import { FIRM_MARGIN_M } from '../site/links';
import { isFitGround } from '../site/site';
import type { Space } from '../space/space';
import type { Draft } from './draft';
import { buildFigure, type Stretch } from './figure';
import { hazardsWanted } from './hazards';
import { drawOutline } from './outlines';
import { endOf, onGround, type Foothold } from './plan';
import { isLong, kindsFor, stationsAlong, type StationKind } from './stations';
import { thread } from './thread';

/** One manner of looking for a figure. */
export interface Way {
  /** `thread` winds round whatever is in the way, and `walls` does so by ledges. */
  shapes: (Shape | 'thread' | 'walls')[];
  jumps: [min: number, max: number];
  /** Where it may take off. */
  launches: Foothold[];
  /** Whether to forgo the route's kinds of piece, and its hazards. */
  isPlain?: boolean;
  tries: number;
}

const LANDING_REACH_M = 0.9;
const SHORT_OF_GOAL_M = 0.22;
/** How high a figure arches when its route does not say. */
const HUMP_M = { least: -0.15, most: 0.4, overFloor: 0.5 } as const;
/** The share of its tries for which a way holds out for its number of jumps. */
const PATIENCE = 0.7;
const LEAST_LEDGES = 2;

/** On real ground, a figure may end anywhere near its place, and the hero walks the rest. */
function landingsFor({ site, lavaY, stage }: Draft, entry: Foothold): Foothold[] {
  const island = entry.piece ? undefined : nodeAt(site.lattice, entry.at)?.island;
  const nodes = island ? nodesAround(site.lattice, entry.at, LANDING_REACH_M) : [];
  const firm = nodes.filter(
    (node) =>
      node.island === island &&
      node.margin >= 1.5 * FIRM_MARGIN_M &&
      node.at[1] >= lavaY &&
      isFitGround(site, node),
  );
  // A goal that is touched in mid-air would end the level before the hero has stood on its furniture.
  const landings = firm.filter(({ at }) => !stage.isLast || flatDistance(at, entry.at) >= SHORT_OF_GOAL_M);
  return landings.length > 0 ? landings.map(({ at }) => onGround(at)) : [entry];
}

function humpFor({ site, stage, random }: Draft, from: Foothold, to: Foothold, freedom: number): number {
  const middleM = (from.at[1] + to.at[1]) / 2 - site.start[1];
  const { peak, shape = 'direct' } = stage.route;
  const isLow = middleM < FURNITURE_M / 2;
  const wished =
    peak !== undefined ? peak - middleM : isLow ? HUMP_M.overFloor : shape === 'arc' ? HUMP_M.most / 2 : 0;
  return wished + freedom * randomBetween(random, HUMP_M.least - Math.max(0, wished), HUMP_M.most);
}

/** The fewest jumps that can span the distance and the height between two footholds. */
function jumpsNeeded(
  { stage: { difficulty } }: Draft,
  cycle: SteppingKind[],
  from: Foothold,
  to: Foothold,
): number {
  const isBoosted = cycle.includes('lift') || cycle.includes('spring');
  const strides = flatDistance(from.at, to.at) / (0.85 * difficulty.strideM[1]);
  const stridesInJump = 1 + cycle.filter(isLong).length / cycle.length;
  return Math.ceil(
    Math.max(strides / stridesInJump, (to.at[1] - from.at[1]) / (difficulty.riseM * (isBoosted ? 2 : 1))),
  );
}

function figureBetween(
  draft: Draft,
  space: Space,
  shape: Way['shapes'][number],
  kinds: StationKind[],
  from: Foothold,
  to: Foothold,
  humpM: number,
): Stretch | null {
  if (shape === 'thread' || shape === 'walls') {
    const chain = thread(draft, space, from, to, (from.at[1] + to.at[1]) / 2 + humpM, shape === 'walls');
    const ledges = chain?.pieces.filter(({ kind }) => kind === 'ledge') ?? [];
    return shape === 'walls' && ledges.length < LEAST_LEDGES ? null : chain;
  }
  const strides = kinds.length + 1 + kinds.filter(isLong).length;
  const outline = drawOutline(draft.random, shape, strides, draft.stage.difficulty.strideM, from.at, to.at);
  return outline && buildFigure(draft, space, stationsAlong(outline, kinds), from, to, humpM);
}

/** Figures that fit between some launch and a place's entry. Early tries keep closest to the route's wishes. */
export function* figuresTo(draft: Draft, space: Space, entry: Foothold, way: Way): Generator<Stretch> {
  const { random, stage } = draft;
  const cycle: SteppingKind[] = (!way.isPlain && stage.route.pieces) || ['platform'];
  const isFigure = (stage.route.shape ?? 'direct') !== 'direct';
  const hazards = isFigure && !way.isPlain ? hazardsWanted(draft) : [];
  const landings = landingsFor(draft, entry);
  const here = endOf(draft.plan);
  const longest = 2 * way.jumps[1] * stage.difficulty.strideM[1];
  const inRange = way.launches.filter(
    ({ at }) => flatDistance(at, entry.at) <= longest / (isFigure ? 1.6 : 2) + LANDING_REACH_M,
  );
  const launches = inRange.length > 0 || !isFigure ? inRange : [here];
  for (let attempt = 0; attempt < way.tries && launches.length > 0; attempt++) {
    const freedom = attempt / way.tries;
    // Of two launches the nearer is taken, so that one route flows into the next.
    const [one, other] = [randomItem(random, launches), randomItem(random, launches)];
    const from = flatDistance(one.at, here.at) < flatDistance(other.at, here.at) ? one : other;
    const [to, shape] = [randomItem(random, landings), randomItem(random, way.shapes)];
    const wished = Math.round(randomBetween(random, way.jumps[0] - 0.5, way.jumps[1] + 0.49));
    const needed = jumpsNeeded(draft, cycle, from, to);
    // A figure grows past its wish only when no launch is near enough.
    const isChoosy = launches.length > 1 && freedom < PATIENCE && shape !== 'walls' && shape !== 'thread';
    if (
      needed > (isChoosy ? way.jumps[1] : LIMITS.jumpsInRoute) ||
      (shape === 'walls' && launches.length > 1 && 2 * needed < wished)
    )
      continue;
    const kinds = kindsFor(cycle, hazards, (isFigure ? Math.max(wished, needed) : wished) - 1);
    const humpM = humpFor(draft, from, to, freedom);
    const figure = figureBetween(draft, space, shape, kinds, from, to, humpM);
    if (figure) yield figure;
  }
}
