// What a level says, with its defaults filled in.
import type { PieceKind } from '../../game/course';
import { CHANNEL_COLORS } from '../../game/pieces/switch';
import { START, type Count, type Group, type Level, type PlaceOption, type Route } from './schema';

const DEFAULT_GROUP_PLACE: PlaceOption[] = [{ at: 'air', height: 0.45 }];

export const groupNamed = ({ groups = {} }: Level, name: string): Group | undefined =>
  Object.hasOwn(groups, name) ? groups[name] : undefined;

/** The options of a place, or of where a group goes. */
export function optionsOf(level: Level, name: string): PlaceOption[] {
  const group = groupNamed(level, name);
  return group ? (group.where ?? DEFAULT_GROUP_PLACE) : (level.places?.[name] ?? []);
}

export const leastOf = (count: Count = 0): number => (typeof count === 'number' ? count : count[0]);
export const mostOf = (count: Count = 0): number => (typeof count === 'number' ? count : count[1]);

/** Every kind of hazard that a route asks for, with its count. */
export function hazardsOf({ spikes, enemies, hazards }: Route): [PieceKind, Count][] {
  const counts = Object.entries({ spikes, enemy: enemies, ...hazards });
  return counts.filter(([, count]) => mostOf(count) > 0) as [PieceKind, Count][];
}

/** For each route, the index of its act. */
export function actsOf(routes: Route[]): number[] {
  let act = 0;
  return routes.map((route, index) => (route.act && index > 0 ? ++act : act));
}

export const hasSeveralActs = ({ routes }: Level): boolean => routes.slice(1).some((route) => route.act);

/** The place where the hero is when a route's turn comes. Side trips do not count. */
export const endBefore = (routes: Route[], index: number): string =>
  routes
    .slice(0, index)
    .filter((route) => !route.optional)
    .at(-1)?.to ?? START;

/** Whether a route is the last of its act that must be played, and so ends at the flag or the goal. */
export function endsAct(routes: Route[], index: number): boolean {
  const acts = actsOf(routes);
  const isAfter = (route: Route, other: number): boolean =>
    other > index && acts[other] === acts[index] && !route.optional;
  return !routes[index].optional && !routes.some(isAfter);
}

/** Switches and gates have names in a level, and numbers in a course. The name of a colour gives that colour. */
export function channelOf({ routes, groups = {} }: Level, name: string): number {
  const inGroups = Object.values(groups).flatMap(({ pieces }) => pieces.map(({ channel }) => channel));
  const names = [...new Set([...routes.map((route) => route.switch), ...inGroups, name])].filter(
    (each) => each !== undefined,
  );
  const channels = new Map<string, number>();
  const isTaken = (channel: number): boolean => [...channels.values()].includes(channel);
  for (const each of names) {
    const color = CHANNEL_COLORS.findIndex((word) =>
      each
        .toLowerCase()
        .split(/\P{L}+/u)
        .includes(word),
    );
    if (color < 0) continue;
    // The colours repeat, so a second "red" is red too.
    let channel = color;
    while (isTaken(channel)) channel += CHANNEL_COLORS.length;
    channels.set(each, channel);
  }
  for (let [at, channel] = [0, 0]; at < names.length; at++) {
    while (isTaken(channel)) channel++;
    if (!channels.has(names[at])) channels.set(names[at], channel);
  }
  return channels.get(name) as number;
}

export const isOnWall = (at: PlaceOption['at']): boolean =>
  at === 'wall' || at === 'window' || at === 'opening';

/** Whether a kind of place brings its own ledge or platform. */
export const bringsPiece = (at: PlaceOption['at']): boolean => at === 'air' || isOnWall(at);
