import type { Piece } from '../../game/course';
import { yawOf } from '../../math/pose';
import { distance, subtract } from '../../math/vector';
import { groupNamed, optionsOf } from '../format/lookups';
import { START, type PlaceOption } from '../format/schema';
import { pinNamed, pinnedSpots } from '../pinned/fit-pinned';
import { isLaneOpen } from '../site/clearance';
import { isOnFurniture } from '../site/furniture';
import { sillsAt } from '../site/sills';
import { isFitGround } from '../site/site';
import { canHold, isLaneFree, withPieces } from '../space/space';
import { SNAG_M, type Brief } from './brief';
import { setDownGroup, type Layout } from './group';
import { markersAt } from './markers';
import { worldBehind } from './opening';
import { COVER_M, spotsOfKind, type Spot } from './places';
import { legsIn, onGround, onTopOf, platformAt, startOfAct, type Arrival, type Foothold } from './plan';
import { spotsFor } from './rank';

const MOST = { arrivals: 7, onOneTop: 3 } as const;
/** Arrivals nearer than this would fail alike. */
const DISTINCT_M = 0.35;
/** A platform that ends a route is a place to rest, and larger than the others. */
const REST_M = 0.32;

function pieceAt({ site, space, from }: Brief, { at, wall, frame }: Spot): Piece | undefined {
  const pieces = wall
    ? sillsAt(site, at, wall, frame)
    : [platformAt(at, REST_M, { yaw: yawOf(subtract(at, from.at)) })];
  return pieces.find((piece) => canHold(site, space, piece));
}

function standAt(brief: Brief, spot: Spot, option: PlaceOption): (Layout & { heart?: Foothold }) | null {
  const { site, space } = brief;
  const piece = spot.node ? undefined : pieceAt(brief, spot);
  if (!spot.node && !piece) return null;
  const hold = piece ? onTopOf(piece) : onGround(spot.at);
  const jumpUp = { type: 'jump', from: hold, to: hold } as const;
  const isCovered = !!spot.node && spot.node.headroom <= COVER_M && !isOnFurniture(spot.node);
  if (!isCovered && !(isLaneFree(space, jumpUp) && isLaneOpen(site, jumpUp))) return null;
  const layout = { entry: hold, exit: hold, pieces: piece ? [piece] : [], moves: [], yaw: 0 };
  if (piece && option.at === 'opening') {
    const world = worldBehind(brief, piece, !!spot.frame);
    return world && { ...layout, ...world, pieces: [piece, ...world.pieces] };
  }
  if (!spot.walkFrom) return layout;
  const entry = onGround(spot.walkFrom.at);
  const walk = { type: 'walk', from: entry, to: hold } as const;
  const isSnagged = brief.snags.some((snag) => [entry, hold].some(({ at }) => distance(at, snag) < SNAG_M));
  return isLaneFree(space, walk) && isFitGround(site, spot.walkFrom) && !isSnagged
    ? { ...layout, entry, moves: [walk] }
    : null;
}

function withMarkers(brief: Brief, arrival: Arrival, hold = arrival.exit): Arrival | null {
  const markers = markersAt(brief, withPieces(brief.space, arrival.pieces), hold);
  return markers && { ...arrival, pieces: [...arrival.pieces, ...markers] };
}

function revisit(brief: Brief): Arrival | undefined {
  const { plan, task } = brief;
  const begun = plan.legs.filter((leg) => leg.task.act < task.act).at(-1)?.arrival.place;
  const start = {
    place: begun ?? { name: START, position: plan.start.at, yaw: 0, option: 0, at: 'floor' as const },
    exit: startOfAct(plan, task.act),
  };
  const before = [start, ...legsIn(plan.legs, task.act).map(({ arrival }) => arrival)].find(
    ({ place }) => place.name === task.route.to,
  );
  if (!before) return undefined;
  const arrival = { place: before.place, entry: before.exit, exit: before.exit, pieces: [], moves: [] };
  return withMarkers(brief, arrival) ?? arrival;
}

/** The best few ways to set down one option of a place, at some spots. */
function arrivalsAt(brief: Brief, candidates: Iterable<Spot>, option: PlaceOption, index: number): Arrival[] {
  const name = brief.task.route.to;
  const group = groupNamed(brief.level, name);
  const [arrivals, spots]: [Arrival[], Spot[]] = [[], []];
  for (const spot of candidates) {
    const onSameTop = spots.filter(({ node }) => isOnFurniture(node) && node?.island === spot.node?.island);
    if (
      onSameTop.length === MOST.onOneTop ||
      spots.some(({ at, walkFrom }) => distance(at, spot.at) < DISTINCT_M && !walkFrom === !spot.walkFrom)
    )
      continue;
    const layout = group ? setDownGroup(brief, group, spot) : standAt(brief, spot, option);
    if (!layout) continue;
    const { yaw, heart, ...rest } = { heart: undefined, ...layout };
    const place = { name, position: group ? spot.at : rest.exit.at, yaw, option: index, at: option.at };
    const arrival = withMarkers(brief, { ...rest, place }, heart);
    if (!arrival) continue;
    spots.push(spot);
    if (arrivals.push(arrival) === MOST.arrivals) break;
  }
  return arrivals;
}

/** For each option of the route's place in turn, the best few ways to set it down. */
export function* arrivalsByOption(brief: Brief): Generator<Arrival[]> {
  const again = revisit(brief);
  if (again) {
    yield [again];
    return;
  }
  const name = brief.task.route.to;
  const pin = pinNamed(brief, name, optionsOf(brief.level, name));
  for (const [index, option] of (pin ? [pin] : optionsOf(brief.level, name)).entries()) {
    for (const spots of pin ? [pinnedSpots(brief.site, pin)] : spotsFor(brief, option)) {
      const arrivals = arrivalsAt(brief, spots, option, index);
      if (arrivals.length > 0) yield arrivals;
    }
  }
}

/** Whether the room has no spot of any kind that the route's place names, even with nothing laid yet. */
export const lacksPlace = (brief: Brief): boolean =>
  optionsOf(brief.level, brief.task.route.to).every(
    (option) =>
      option.at !== 'behind-furniture' && spotsOfKind({ ...brief, view: undefined }, option).length === 0,
  );
