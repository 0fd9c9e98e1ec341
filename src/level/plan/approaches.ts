// The ways of getting from a leg's start to its place, from what the route wishes for down to anything that gets there.
import type { PieceKind } from '../../game/course';
import { flatDistance } from '../../math/vector';
import { LIMITS } from '../format/limits';
import type { Shape } from '../format/schema';
import { isRaised } from '../pieces/ends';
import type { End, Ends, Range } from '../pieces/fitting';
import { fittingOf, kindsServingAs } from '../pieces/fittings';
import { isOnFurniture } from '../site/furniture';
import { FIRM_MARGIN_M, nodeAt } from '../site/lattice';
import { isFitGround } from '../site/site';
import type { Space } from '../space/space';
import {
  byTravel,
  connect,
  connectTo,
  firstJoined,
  landingsAt,
  offerOf,
  overTheFloor,
  threadsBetween,
  type Offer,
} from './connect';
import type { Brief } from './brief';
import { figuresBetween, jumpsWanted, type Figure } from './figures';
import { hazardsWanted } from './hazards';
import { onGround, type Arrival, type Path } from './plan';
import { windingRound } from './round';
import { isLong } from './stones';
import { explore } from './travel';

/** A way to an arrival's entry, and the crossing or figure in it, if it was made for one. */
export interface Approached {
  path: Path;
  crossing?: Figure;
  /** Whether it makes the use of real things that the route asks for, where that is up to the way. */
  hasUse?: boolean;
}

export type Approach = (space: Space, arrival: Arrival) => Approached | null;

/** Which ends a crossing may have: the hero's own ground or any furniture, and the place's ground or any other. */
type Scope = [launches: 'near' | 'far', landings: 'own' | 'other'];

const SCOPES: Scope[] = [
  ['near', 'own'],
  ['far', 'own'],
  ['near', 'other'],
  ['far', 'other'],
];
/** What it costs, as metres of walking, to need another piece on the way to or from a crossing. */
const DETOUR_M = 2.5;
const FARTHEST_M = 4;

/** Works out the ends of each scope once for a brief. */
class EndFinder {
  private near?: End[];

  constructor(private readonly brief: Brief) {}

  endsFor([launches, landings]: Scope, arrival: Arrival): Ends {
    const { brief } = this;
    const near = (this.near ??= explore(brief, brief.space, brief.from).ends());
    const reached = new Set(launches === 'far' ? near.map(({ node }) => node) : []);
    const own = nodeAt(brief.site.lattice, arrival.entry.at)?.island;
    return {
      launches:
        launches === 'near'
          ? near
          : this.around(brief.from.at).filter((end) => isRaised(end) && !reached.has(end.node)),
      landings:
        landings === 'own'
          ? landingsAt(brief, arrival)
          : this.around(arrival.entry.at).filter(({ node }) => node?.island !== own),
    };
  }

  private around(point: End['hold']['at']): End[] {
    const { site, lowestY } = this.brief;
    return site.lattice.nodes.flatMap((node): End[] => {
      const awayM = flatDistance(node.at, point);
      // Of the floor, every fourth node is enough.
      if (
        awayM > FARTHEST_M ||
        node.margin < FIRM_MARGIN_M ||
        node.at[1] < lowestY ||
        !(isOnFurniture(node) || node.id % 4 === 0)
      )
        return [];
      return isFitGround(site, node) ? [{ hold: onGround(node.at), node, cost: DETOUR_M + awayM }] : [];
    });
  }
}

/** `up` starts on the floor, and `across` on another thing. Both end on the place itself. */
function endsForUse({ task }: Brief, { launches, landings }: Ends): Ends {
  const islands = new Set(landings.map(({ node }) => node?.island));
  const { use } = task.route;
  if (use === 'up') return { landings, launches: launches.filter((end) => !isRaised(end)) };
  if (use === 'across')
    return {
      landings,
      launches: launches.filter((end) => isRaised(end) && !(end.node && islands.has(end.node.island))),
    };
  return { launches, landings };
}

function approachBy(
  brief: Brief,
  finder: EndFinder,
  scope: Scope,
  offer: (ends: Ends, space: Space) => Iterable<Figure>,
  hasUse = false,
): Approach {
  const join = scope[0] === 'near' && scope[1] === 'own' && !brief.task.route.by ? byTravel : connect;
  return (space, arrival) => {
    const all = finder.endsFor(scope, arrival);
    const ends = hasUse ? endsForUse(brief, all) : all;
    if (ends.launches.length === 0 || ends.landings.length === 0) return null;
    const joined = firstJoined(brief, space, [brief.from, arrival.entry], offer(ends, space), join);
    return joined && { ...joined, hasUse };
  };
}

/** A kind's own crossings, and then, if it can be stepped on, a short row of it. */
function offersOf(brief: Brief, kind: PieceKind): Offer[] {
  const { stone, crossings } = fittingOf(kind);
  const jumps: Range = brief.jumps ?? (stone?.climbsM || isLong(kind) ? [2, 3] : [2, 5]);
  const cycle = brief.task.route.pieces ?? [kind];
  const row: Offer = (ends) => figuresBetween(brief, ends, { shapes: ['direct'], jumps, cycle, tries: 48 });
  const isOwnEnough = !stone || !brief.jumps || brief.jumps[0] <= 2;
  return [...(crossings && isOwnEnough ? [offerOf(brief, kind)] : []), ...(stone ? [row] : [])];
}

function roomApproaches(brief: Brief, finder: EndFinder): Approach[] {
  const { by, use, pieces } = brief.task.route;
  const inScopes = (scopes: Scope[], offers: Offer[], hasUse: boolean): Approach[] =>
    scopes.flatMap((scope) => offers.map((offer) => approachBy(brief, finder, scope, offer, hasUse)));
  const asked = (by ?? []).flatMap((kind) => offersOf(brief, kind));
  if (use === 'round') {
    const cycle = pieces ?? by ?? ['platform'];
    return inScopes(SCOPES.slice(0, 1), [(ends) => windingRound(brief, ends, cycle)], true);
  }
  if (use !== 'up' && use !== 'across') return inScopes(SCOPES, asked, false);
  const oneJump: Offer = (ends) =>
    figuresBetween(brief, ends, { shapes: ['direct'], jumps: [1, 1], cycle: ['platform'], tries: 12 });
  const usual = [...kindsServingAs(use === 'up' ? 'way-up' : 'way-over'), 'platform' as const].flatMap(
    (kind) => offersOf(brief, kind),
  );
  const offers = by ? asked : [oneJump, ...usual];
  return inScopes(SCOPES.slice(0, use === 'up' ? 1 : 2), offers, true);
}

function figureApproaches(
  brief: Brief,
  finder: EndFinder,
  shape: Shape,
): { wished: Approach[]; lesser: Approach[] } {
  const { pieces: cycle = ['platform'] } = brief.task.route;
  const [least, most] = jumpsWanted(brief);
  const fewer = (share: number): number => Math.max(Math.min(3, least), Math.round(least * share));
  const figure = (shapes: Shape[], jumps: Range, tries: number): Approach =>
    approachBy(brief, finder, SCOPES[0], (ends) =>
      figuresBetween(brief, ends, { shapes, jumps, cycle, hazards: hazardsWanted(brief), tries }),
    );
  // Stones that need a wall cannot keep to a shape, so they follow the walls.
  const onWalls = cycle.filter((kind) => !fittingOf(kind).stone);
  const byWalls = onWalls
    .slice(0, 1)
    .flatMap((kind) => [
      approachBy(brief, finder, SCOPES[0], offerOf({ ...brief, jumps: [least, most] }, kind)),
      approachBy(brief, finder, SCOPES[0], (ends, space) =>
        threadsBetween({ ...brief, jumps: [least, most] }, space, ends, true),
      ),
    ]);
  return {
    wished: [...byWalls, figure([shape], [least, most], 110)],
    lesser: [
      figure([shape], [fewer(0.7), Math.min(LIMITS.jumpsInRoute, most + 3)], 70),
      figure(['arc', 'wave', 'zigzag'], [fewer(0.6), most + 1], 60),
      figure([shape, 'arc', 'direct'], [fewer(0.3), fewer(0.6)], 50),
      figure(['direct'], [fewer(0.6), Math.min(LIMITS.jumpsInRoute, 2 * most)], 40),
    ],
  };
}

/** `wished` can give the route all that it asks for. `lesser` gives up more and more of that. */
export function approachesFor(brief: Brief): { wished: Approach[]; lesser: Approach[] } {
  const { shape = 'direct', by, use, pieces } = brief.task.route;
  const finder = new EndFinder(brief);
  const plain: Approach = (space, arrival) => {
    const path = connectTo(brief, space, brief.from, arrival, shape === 'direct' ? pieces : undefined);
    const isFree = path && !pieces && use !== 'under' && !brief.task.route.toys;
    return path && { path: (isFree && overTheFloor(brief, space, arrival, path)) || path };
  };
  const threaded = approachBy(brief, finder, SCOPES[0], (ends, space) =>
    threadsBetween(brief, space, ends, false),
  );
  if (shape !== 'direct') {
    const { wished, lesser } = figureApproaches(brief, finder, shape);
    return { wished, lesser: [...lesser, plain, threaded] };
  }
  const isUse = use === 'up' || use === 'across' || use === 'round';
  if (!by && !isUse) return { wished: [plain], lesser: [threaded] };
  const withoutUse = { ...brief, task: { ...brief.task, route: { ...brief.task.route, use: undefined } } };
  const makeshifts = (by ?? []).flatMap((kind) => {
    const offer = fittingOf(kind).makeshifts;
    return offer ? approachBy(withoutUse, finder, SCOPES[0], (ends) => offer(brief, ends)) : [];
  });
  return {
    wished: roomApproaches(brief, finder),
    lesser: [...(by && isUse ? roomApproaches(withoutUse, finder) : []), ...makeshifts, plain, threaded],
  };
}
