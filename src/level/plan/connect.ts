// Joins two footholds with as little as it takes.
import type { PieceKind } from '../../game/course';
import { flatDistance } from '../../math/vector';
import { isRaised } from '../pieces/ends';
import type { End, Ends, Range } from '../pieces/fitting';
import { fittingOf, kindsServingAs } from '../pieces/fittings';
import { FURNITURE_M, isOnFurniture } from '../site/furniture';
import { FIRM_MARGIN_M, nodeAt, nodesAround } from '../site/lattice';
import { isFitGround } from '../site/site';
import { canHoldPath, withPath, type Space } from '../space/space';
import type { Brief } from './brief';
import { figuresBetween } from './figures';
import { joinPaths, onGround, type Arrival, type Foothold, type Path } from './plan';
import { thread } from './thread';
import { explore, isSameHold, travel } from './travel';

/** Candidates for a crossing between two sets of ends, best first. */
export type Offer<Found extends Path = Path> = (ends: Ends) => Iterable<Found>;

/** Where a way leads: a foothold, and where the hero goes on to from there, if not the same. */
export type Target = Pick<Arrival, 'entry' | 'exit'>;

type Joiner = (brief: Brief, space: Space, from: Foothold, to: Foothold) => Path | null;

const LANDING_REACH_M = { floor: 1.1, furniture: 2 } as const;
/** A flag that is touched in mid-air would end the act before the hero has stood on its furniture. */
const SHORT_OF_MARKER_M = 0.24;
const BEST_WALK_M = 0.45;
const LONG_WALK_M = 1.2;
const MOST_JOINS = 2;
const STONE_JUMPS: Range[] = [
  [2, 2],
  [3, 4],
  [5, 7],
  [8, 12],
];

/** On real ground, a crossing may end anywhere near its place, and the hero walks the rest. */
export function landingsAt({ site, lowestY, task }: Brief, { entry, exit }: Target): End[] {
  const own = entry.piece ? undefined : nodeAt(site.lattice, entry.at);
  if (!own) return [{ hold: entry, cost: 0 }];
  const isEdgeWalk = !isSameHold(entry, exit);
  const isClear = ({ at }: Foothold): boolean =>
    isEdgeWalk
      ? flatDistance(at, entry.at) < flatDistance(at, exit.at)
      : !task.marker || flatDistance(at, entry.at) >= SHORT_OF_MARKER_M;
  const ends = nodesAround(
    site.lattice,
    entry.at,
    LANDING_REACH_M[isOnFurniture(own) ? 'furniture' : 'floor'],
  )
    .filter(
      (node) =>
        node.island === own.island &&
        node.margin >= FIRM_MARGIN_M &&
        node.at[1] >= lowestY &&
        isFitGround(site, node),
    )
    .map((node) => ({
      hold: onGround(node.at),
      node,
      cost: Math.abs(flatDistance(node.at, entry.at) - (isEdgeWalk ? 0 : BEST_WALK_M)),
    }));
  const clear = ends.filter(({ hold }) => isClear(hold));
  return clear.length > 0 ? clear : ends;
}

export const byTravel: Joiner = (brief, space, from, to) => {
  const moves = travel(brief, space, from, to);
  return moves && { pieces: [], moves };
};

/** The first of some crossings that fits and can be joined to both ends of the way, with those joins. */
export function firstJoined<Found extends Path>(
  brief: Brief,
  around: Space,
  [from, to]: [Foothold, Foothold],
  crossings: Iterable<Found>,
  join: Joiner,
): { path: Path; crossing: Found } | null {
  let joins = 0;
  for (const crossing of crossings) {
    if (!canHoldPath(brief.site, around, crossing)) continue;
    const space = withPath(around, crossing);
    const after = join(brief, space, crossing.moves[crossing.moves.length - 1].to, to);
    const before = after && join(brief, withPath(space, after), from, crossing.moves[0].from);
    if (before) return { path: joinPaths(before, crossing, after), crossing };
    if (++joins === MOST_JOINS) break;
  }
  return null;
}

export const offerOf =
  (brief: Brief, kind: PieceKind): Offer =>
  (ends) =>
    fittingOf(kind).crossings?.(brief, ends) ?? [];

function* usualOffers(brief: Brief, from: Foothold, cycle: PieceKind[] | undefined): Generator<Offer> {
  const stones =
    (jumps: Range, kinds: PieceKind[]): Offer =>
    (ends) =>
      figuresBetween(brief, ends, {
        shapes: ['direct'],
        jumps,
        cycle: kinds,
        tries: 16 * Math.min(3, jumps[0]),
      });
  const isHigh = isRaised({ hold: from, cost: 0, node: nodeAt(brief.site.lattice, from.at) });
  yield stones([1, 1], ['platform']);
  for (const jumps of cycle ? STONE_JUMPS : []) yield stones(jumps, cycle ?? []);
  for (const kind of [...(isHigh ? kindsServingAs('way-over') : []), ...kindsServingAs('way-up')])
    yield offerOf({ ...brief, jumps: undefined }, kind);
  for (const jumps of STONE_JUMPS) yield stones(jumps, ['platform']);
}

/** By the room and the act's pieces if they will do, and else with one crossing. With a `cycle`, stones of those kinds come first. */
export function connectTo(
  brief: Brief,
  space: Space,
  from: Foothold,
  target: Target,
  cycle?: PieceKind[],
): Path | null {
  const { entry } = target;
  if (isSameHold(from, entry)) return { pieces: [], moves: [] };
  const reach = explore(brief, space, from, entry);
  const moves = reach.movesTo(entry);
  if (moves) return { pieces: [], moves };
  const ends = { launches: reach.ends(), landings: landingsAt(brief, target) };
  for (const offer of usualOffers(brief, from, cycle)) {
    const joined = firstJoined(brief, space, [from, entry], offer(ends), byTravel);
    if (joined) return joined.path;
  }
  return null;
}

/** Straight over from one real top to another, where the way through the room would be a long walk on the floor. */
export function overTheFloor(brief: Brief, space: Space, target: Target, through: Path): Path | null {
  const { site, from } = brief;
  const isHigh = ({ at }: Foothold): boolean => at[1] - site.start[1] >= FURNITURE_M;
  const walkM = through.moves.reduce(
    (sum, move) => sum + (isHigh(move.to) ? 0 : flatDistance(move.from.at, move.to.at)),
    0,
  );
  if (!isHigh(from) || !isHigh(target.entry) || walkM < LONG_WALK_M) return null;
  const aloft = { ...brief, lowestY: Math.max(brief.lowestY, site.start[1] + FURNITURE_M) };
  const ends = { launches: explore(aloft, space, from).ends(), landings: landingsAt(brief, target) };
  for (const kind of kindsServingAs('way-over')) {
    const joined = firstJoined(aloft, space, [from, target.entry], offerOf(aloft, kind)(ends), byTravel);
    if (joined) return joined.path;
  }
  return null;
}

/** For the ways to and from a crossing, where no marker stands. */
export const connect: Joiner = (brief, space, from, to) =>
  connectTo({ ...brief, task: { ...brief.task, marker: undefined } }, space, from, { entry: to, exit: to });

/** A chain of stones that winds round whatever is in the way, from the launch that is nearest to its end. */
export function* threadsBetween(
  brief: Brief,
  space: Space,
  { launches, landings }: Ends,
  hugsWalls: boolean,
): Generator<Path> {
  const [landing] = [...landings].sort((a, b) => a.cost - b.cost);
  if (!landing) return;
  const wantedM = hugsWalls
    ? (brief.jumps?.[0] ?? 4) * brief.difficulty.strideM[0]
    : brief.difficulty.strideM[1];
  const costOf = ({ hold, cost }: End): number =>
    cost / 4 + Math.abs(flatDistance(hold.at, landing.hold.at) - wantedM) + brief.random();
  for (const { hold } of launches
    .map((end) => ({ ...end, cost: costOf(end) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, 2)) {
    const chain = thread(
      brief,
      space,
      hold,
      landing.hold,
      (hold.at[1] + landing.hold.at[1]) / 2 + (hugsWalls ? 0.2 : 0),
      hugsWalls,
    );
    if (chain) yield chain;
  }
}
