import { flatDistance } from '../../math/vector';
import { groupNamed, hasSeveralActs, optionsOf } from '../format/lookups';
import { bestOf } from '../pieces/ends';
import { pinNamed } from '../pinned/fit-pinned';
import { nodeAt } from '../site/lattice';
import { isFitGround } from '../site/site';
import { isHazard, withPath } from '../space/space';
import { approachesFor, type Approach, type Approached } from './approaches';
import { arrivalsByOption } from './arrivals';
import { connect } from './connect';
import type { Brief } from './brief';
import { addHazards, hazardsWanted } from './hazards';
import { staysInView } from './in-view';
import { placeLacks, wayLacks } from './lacks';
import { joinPaths, onGround, type Arrival, type Leg, type Path } from './plan';
import { singlesOut } from './rank';
import { isSameHold } from './travel';
import { trudgeM } from './trudge';

/** After this many legs that fall short of the route's wishes, the search settles for the best of them. */
const MOST_FLAWED = 5;
/** After this many ways that lead behind the player, the search goes on to plainer ones. */
const MOST_OUT_OF_VIEW = 8;
/** A trudge is never as bad as falling short of a wish. */
const TRUDGE_FLAWS = { perM: 0.2, most: 0.9 } as const;
const UNDERPASSES = 3;

/** Says which acts a leg's pieces are in. A flag, and what it stands on, stay on into the next act. */
export function castInAct(
  { level, task: { act, marker } }: Brief,
  { pieces, arrival }: Pick<Leg, 'pieces' | 'arrival'>,
): void {
  if (!hasSeveralActs(level)) return;
  for (const piece of pieces) {
    const staysOn = marker === 'flag' && (piece.kind === 'flag' || piece === arrival.exit.piece);
    piece.acts = staysOn ? [act, act + 1] : [act];
  }
}

/** The first part of a route that goes under something: to the middle of the space beneath a real thing. */
function underpass(brief: Brief): Path | null {
  const { site, from, lowestY } = brief;
  const middles = site.survey.things
    .flatMap(({ under }) => (under ? [{ under, node: nodeAt(site.lattice, under.middle, 0.25) }] : []))
    .flatMap(({ under, node }) =>
      node && node.at[1] >= lowestY && isFitGround(site, node) ? [{ under, node }] : [],
    );
  for (const { node } of bestOf(
    brief,
    middles,
    UNDERPASSES,
    ({ under, node }) => flatDistance(node.at, from.at) - 2 * Math.min(under.area, 1),
  )) {
    const path = connect(brief, brief.space, from, onGround(node.at));
    if (path?.moves.length) return path;
  }
  return null;
}

/** Puts a leg together from its parts, with its hazards. */
function legOf(brief: Brief, lead: Path | null, found: Approached, arrival: Arrival): Leg {
  const { route } = brief.task;
  const way = joinPaths(...(lead ? [lead] : []), found.path);
  const left = hazardsWanted(brief);
  for (const { kind } of way.pieces.filter(isHazard)) left.splice(left.indexOf(kind), 1);
  // A walk along an edge takes hazards. The way through a group or an opening is fixed.
  const isEdgeWalk =
    route.use === 'along' && !groupNamed(brief.level, route.to) && !isSameHold(arrival.entry, arrival.exit);
  const fixed = { pieces: arrival.pieces, moves: isEdgeWalk ? [] : arrival.moves };
  const open = joinPaths(way, { pieces: [], moves: isEdgeWalk ? arrival.moves : [] });
  const leg = {
    task: brief.task,
    arrival,
    ...joinPaths(addHazards(brief, withPath(brief.space, fixed), open, left), fixed),
  };
  const hasUse = found.hasUse || !!lead || isEdgeWalk;
  castInAct(brief, leg);
  return {
    ...leg,
    lacks: [...placeLacks(brief, arrival), ...wayLacks(brief, { ...found, hasUse }, leg.pieces)],
  };
}

function flawsOf(brief: Brief, leg: Leg): number {
  const { to, optional } = brief.task.route;
  const mayTrudge = optional || optionsOf(brief.level, to).some(singlesOut);
  return (
    (leg.lacks?.length ?? 0) +
    (mayTrudge ? 0 : Math.min(TRUDGE_FLAWS.most, TRUDGE_FLAWS.perM * trudgeM(brief, leg)))
  );
}

/** Passes on the legs that stay in the player's view, and sets the others aside. */
function* inView(brief: Brief, legs: Iterable<Leg>, setAside: Leg[]): Generator<Leg> {
  const most = setAside.length + MOST_OUT_OF_VIEW;
  for (const leg of legs) {
    if (staysInView(brief, leg)) yield leg;
    else if (setAside.push(leg) === most) return;
  }
}

/**
 * Ways to lay a task, best first, all within the limits of the jump. None has been played yet.
 * `seen` is given every arrival that was considered, so that a failure can be explained. Once `hasGivenUp`
 * says that the bot keeps failing at what the route wishes for, only plainer ways follow.
 */
export function* legsFor(
  given: Brief,
  seen: Arrival[],
  preferred?: Arrival,
  hasGivenUp = (): boolean => false,
): Generator<Leg> {
  const lead = given.task.route.use === 'under' ? underpass(given) : null;
  const brief = lead
    ? { ...given, from: lead.moves[lead.moves.length - 1].to, space: withPath(given.space, lead) }
    : given;
  const { wished, lesser } = approachesFor(brief);
  const isPinned = !!pinNamed(brief, brief.task.route.to, optionsOf(brief.level, brief.task.route.to));
  function* allArrivals(): Generator<Arrival[]> {
    if (preferred) yield [preferred];
    yield* arrivalsByOption(brief);
  }
  function* legsBy(approaches: Approach[], arrivals: Arrival[]): Generator<Leg> {
    for (const approach of approaches) {
      for (const arrival of arrivals) {
        const found = approach(withPath(brief.space, arrival), arrival);
        if (found) yield legOf(given, lead, found, arrival);
      }
    }
  }
  for (const arrivals of allArrivals()) {
    seen.push(...arrivals);
    const unavoidable = Math.min(...arrivals.map((arrival) => placeLacks(brief, arrival).length));
    // A way that leads behind the player is worse than one that falls short of a wish, so it comes last.
    const outOfView: Leg[] = [];
    const isWorthWishing = (): boolean => !hasGivenUp() || lesser.length <= 1;
    let flawed: { leg: Leg; flaws: number }[] = [];
    const byFlaws = (): Leg[] => flawed.sort((a, b) => a.flaws - b.flaws).map(({ leg }) => leg);
    for (const leg of inView(given, legsBy(isWorthWishing() ? wished : [], arrivals), outOfView)) {
      const flaws = flawsOf(given, leg);
      if (flaws <= unavoidable) yield leg;
      else if (flawed.push({ leg, flaws }) === MOST_FLAWED) {
        yield* byFlaws();
        flawed = [];
      }
      if (!isWorthWishing()) break;
    }
    if (!hasGivenUp()) yield* byFlaws();
    // A designer who has just put a piece down wants to see it there, and is told of the view by a note.
    if (isPinned) yield* outOfView.splice(0);
    yield* inView(given, legsBy(lesser, arrivals), outOfView);
    yield* outOfView;
  }
}
