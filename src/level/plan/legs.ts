import { nodeAt } from '../site/lattice';
import { FIRM_MARGIN_M } from '../site/links';
import { isHazard, withMoves, withPieces, type Space } from '../space/space';
import { arrivalsByOption } from './arrivals';
import type { Draft } from './draft';
import type { Stretch } from './figure';
import { addGroundHazards, hazardsWanted } from './hazards';
import { endOf, isRestful, type Arrival, type Foothold, type Leg } from './plan';
import { jumpsWanted } from './spots';
import { explore, footholdOf, travel } from './travel';
import { figuresTo, type Way } from './ways';

/** `travel` adds no platform; with `hazards` it must find room for all of the route's. */
type Manner = Way | 'travel' | 'travel-with-hazards';

/** A launch is at most about this long a walk away. */
const STROLL_M = 3.5;
const DIRECT_JUMPS = [1, 2, 3, 4, 5, 6, 8, 11];
const MOST_JOINS = 2;

function launchesOf(draft: Draft): { near: Foothold[]; all: Foothold[] } {
  const here = endOf(draft.plan);
  const island = here.piece ? undefined : nodeAt(draft.site.lattice, here.at)?.island;
  const [near, all] = [[here], [here]];
  for (const [stop, cost] of explore(draft, draft.space, here).costs) {
    const isNode = 'id' in stop;
    if (isNode ? stop.margin < FIRM_MARGIN_M : !isRestful(stop)) continue;
    all.push(footholdOf(stop));
    if (isNode && stop.island === island && cost <= STROLL_M) near.push(footholdOf(stop));
  }
  return { near, all };
}

/** From what the route wishes for, down to anything that gets there. */
function mannersOf(draft: Draft): Manner[] {
  const { shape = 'direct', pieces = [] } = draft.stage.route;
  const { near, all } = launchesOf(draft);
  const stones = all.filter(({ piece }) => piece);
  const direct = (isPlain: boolean): Way[] =>
    DIRECT_JUMPS.flatMap((jumps) =>
      [near, stones, all].map((launches) => ({
        shapes: ['direct'],
        jumps: [jumps, jumps],
        launches,
        isPlain,
        tries: 12,
      })),
    );
  const lastResorts: Manner[] = [
    ...direct(true),
    { shapes: ['thread'], jumps: [8, 8], launches: all, isPlain: true, tries: 2 },
  ];
  if (shape === 'direct') {
    const hazards: Manner[] = hazardsWanted(draft).length > 0 ? ['travel-with-hazards'] : [];
    return [...hazards, 'travel', ...(pieces.length > 0 ? direct(false) : []), ...lastResorts];
  }
  const wished = jumpsWanted(draft);
  const fewer = (share: number): number => Math.max(Math.min(3, wished), Math.round(wished * share));
  const byWalls: Way[] = pieces.includes('ledge')
    ? [near, all].map((launches) => ({
        shapes: ['walls'],
        jumps: [wished, wished],
        launches,
        tries: launches.length > 1 ? 2 : 1,
      }))
    : [];
  return [
    ...byWalls,
    { shapes: [shape], jumps: [wished, wished + 1], launches: near, tries: 90 },
    { shapes: [shape], jumps: [fewer(0.7), wished], launches: near, tries: 70 },
    { shapes: ['arc', 'wave', 'zigzag'], jumps: [fewer(0.6), wished], launches: near, tries: 50 },
    { shapes: [shape], jumps: [fewer(0.6), wished], launches: all, tries: 80 },
    { shapes: [shape, 'arc', 'direct'], jumps: [fewer(0.3), fewer(0.6)], launches: near, tries: 40 },
    { shapes: [shape, 'arc', 'direct'], jumps: [fewer(0.3), fewer(0.6)], launches: all, tries: 60 },
    'travel',
    ...lastResorts,
  ];
}

/** Adds the way to a figure's launch and the way on from its landing, round its own pieces. */
function join(draft: Draft, around: Space, { pieces, moves }: Stretch, entry: Foothold): Stretch | null {
  const space = withPieces(around, pieces);
  const after = travel(draft, space, moves[moves.length - 1].to, entry);
  const before = after && travel(draft, space, endOf(draft.plan), moves[0].from);
  return before && { pieces, moves: [...before, ...moves, ...after] };
}

function stretchTo(draft: Draft, space: Space, entry: Foothold, manner: Manner): Stretch | null {
  if (typeof manner === 'string') {
    const moves = travel(draft, space, endOf(draft.plan), entry);
    return moves && { pieces: [], moves };
  }
  let joins = 0;
  for (const figure of figuresTo(draft, space, entry, manner)) {
    const stretch = join(draft, space, figure, entry);
    if (stretch || ++joins === MOST_JOINS) return stretch;
  }
  return null;
}

function legTo(draft: Draft, arrival: Arrival, manner: Manner): Leg | null {
  // A platform that is not there yet cannot be travelled to.
  if (typeof manner === 'string' && arrival.pieces.some((piece) => piece === arrival.entry.piece))
    return null;
  const space = withMoves(withPieces(draft.space, arrival.pieces), arrival.moves);
  const stretch = stretchTo(draft, space, arrival.entry, manner);
  if (!stretch) return null;
  const wanted = hazardsWanted(draft);
  const { pieces, moves } = addGroundHazards(
    draft,
    space,
    stretch,
    wanted.slice(stretch.pieces.filter(isHazard).length),
  );
  if (manner === 'travel-with-hazards' && pieces.length < wanted.length) return null;
  return {
    stage: draft.stage,
    arrival,
    pieces: [...pieces, ...arrival.pieces],
    moves: [...moves, ...arrival.moves],
  };
}

/**
 * Ways to lay a stage, best first, all within the limits of the jump. None has been played yet.
 * `seen` is given every arrival that was considered, so that a failure can be explained.
 */
export function* legsFor(draft: Draft, seen: Arrival[], preferred?: Arrival): Generator<Leg> {
  const manners = mannersOf(draft);
  function* allArrivals(): Generator<Arrival[]> {
    if (preferred) yield [preferred];
    yield* arrivalsByOption(draft);
  }
  for (const arrivals of allArrivals()) {
    seen.push(...arrivals);
    for (const manner of manners) {
      for (const arrival of arrivals) {
        const leg = legTo(draft, arrival, manner);
        if (leg) yield leg;
      }
    }
  }
}
