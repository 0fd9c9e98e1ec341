import { yawOf } from '../../math/pose';
import { distance, subtract } from '../../math/vector';
import { START, type Level, type PlaceOption } from '../format/schema';
import { pinNamed, pinnedSpots } from '../pinned/fit-pinned';
import { ledgeAt } from '../site/walls';
import { canHold, isLaneFree, isLaneOpen, withPieces } from '../space/space';
import type { Draft } from './draft';
import { platformAt } from './figure';
import { setDownGroup } from './group';
import { markersAt } from './markers';
import { endOf, onGround, topOf, type Arrival, type Foothold } from './plan';
import { spotsFor, type Spot } from './spots';

export type Layout = Omit<Arrival, 'place'> & { yaw: number };

const DEFAULT_GROUP_PLACE: PlaceOption[] = [{ at: 'air', height: 0.45 }];
const MOST_ARRIVALS = 6;
/** Arrivals nearer than this would fail alike. */
const DISTINCT_M = 0.35;
/** A platform that ends a route is a place to rest, and larger than the others. */
const REST_M = 0.32;

export const groupNamed = (
  { groups = {} }: Level,
  name: string,
): NonNullable<Level['groups']>[string] | undefined =>
  Object.hasOwn(groups, name) ? groups[name] : undefined;

/** The options of a place, or of where a group goes. */
export function optionsOf(level: Level, name: string): PlaceOption[] {
  const group = groupNamed(level, name);
  return group ? (group.where ?? DEFAULT_GROUP_PLACE) : (level.places?.[name] ?? []);
}

function standAt({ site, space, plan }: Draft, { at, node, wall }: Spot, option: PlaceOption): Layout | null {
  let hold: Foothold = onGround(at);
  if (!node) {
    const piece = wall
      ? ledgeAt(site, wall, at[1])
      : platformAt(at, REST_M, { yaw: yawOf(subtract(at, endOf(plan).at)) });
    if (!piece || !canHold(site, space, piece)) return null;
    hold = { at: topOf(piece), piece };
  }
  const jumpUp = { type: 'jump', from: hold, to: hold } as const;
  if (option.at !== 'under-furniture' && !(isLaneFree(space, jumpUp) && isLaneOpen(site, jumpUp)))
    return null;
  return { entry: hold, exit: hold, pieces: hold.piece ? [hold.piece] : [], moves: [], yaw: 0 };
}

function withMarkers(draft: Draft, arrival: Arrival): Arrival | null {
  const markers = markersAt(draft, withPieces(draft.space, arrival.pieces), arrival.exit);
  return markers && { ...arrival, pieces: [...arrival.pieces, ...markers] };
}

function revisit(draft: Draft): Arrival | undefined {
  const { plan, stage } = draft;
  const start = {
    place: { name: START, position: plan.start.at, yaw: 0, option: 0, at: 'floor' },
    exit: plan.start,
  } as const;
  const before = [start, ...plan.legs.map(({ arrival }) => arrival)].find(
    ({ place }) => place.name === stage.route.to,
  );
  if (!before) return undefined;
  const arrival = { place: before.place, entry: before.exit, exit: before.exit, pieces: [], moves: [] };
  return withMarkers(draft, arrival) ?? arrival;
}

/** For each option of the route's place in turn, the best few ways to set it down. */
export function* arrivalsByOption(draft: Draft): Generator<Arrival[]> {
  const again = revisit(draft);
  if (again) {
    yield [again];
    return;
  }
  const name = draft.stage.route.to;
  const group = groupNamed(draft.level, name);
  const pin = pinNamed(draft, name, optionsOf(draft.level, name));
  for (const [index, option] of (pin ? [pin] : optionsOf(draft.level, name)).entries()) {
    const arrivals: Arrival[] = [];
    for (const spot of pin ? pinnedSpots(draft.site, pin) : spotsFor(draft, option)) {
      if (arrivals.some(({ place }) => distance(place.position, spot.at) < DISTINCT_M)) continue;
      const layout = group ? setDownGroup(draft, group, spot) : standAt(draft, spot, option);
      if (!layout) continue;
      const { yaw, ...rest } = layout;
      const position = group ? spot.at : rest.entry.at;
      const arrival = withMarkers(draft, {
        ...rest,
        place: { name, position, yaw, option: index, at: option.at },
      });
      if (arrival && arrivals.push(arrival) === MOST_ARRIVALS) break;
    }
    if (arrivals.length > 0) yield arrivals;
  }
}

/** Whether the room has no spot of any kind that the route's place names, even with nothing laid yet. */
export function lacksPlace(draft: Draft): boolean {
  const bare = { ...draft, plan: { ...draft.plan, legs: [] } };
  return optionsOf(draft.level, draft.stage.route.to).every((option) => spotsFor(bare, option).next().done);
}
