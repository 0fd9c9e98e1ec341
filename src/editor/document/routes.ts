import { LIMITS } from '../../level/format/limits';
import { START, type Level, type PlaceOption, type Route } from '../../level/format/schema';
import { groupNamed, optionsOf } from '../../level/format/lookups';
import type { Change, Pin } from './change';

export const namesOf = ({ places = {}, groups = {} }: Level): string[] => [
  START,
  ...Object.keys(places),
  ...Object.keys(groups),
];

/** The route that first reaches a place; -1 for the start, and for a place that none does. */
export const routeTo = ({ routes }: Level, name: string): number =>
  name === START ? -1 : routes.findIndex(({ to }) => to === name);

export const startOf = ({ routes }: Level, index: number): string =>
  routes[index]?.from ?? routes[index - 1]?.to ?? START;

/** The places that the hero has been to when a route begins. */
export const reachedBefore = ({ routes }: Level, index: number): string[] => [
  ...new Set([START, ...routes.slice(0, index).map(({ to }) => to)]),
];

export function switchesBefore(level: Level, index: number): string[] {
  const names = level.routes
    .slice(0, index)
    .flatMap((route) => [
      route.switch,
      ...(groupNamed(level, route.to)?.pieces ?? []).map(({ kind, channel }) =>
        kind === 'switch' ? channel : undefined,
      ),
    ]);
  return [...new Set(names.filter((name) => name !== undefined))];
}

/** The flag always stands at the end, but a last route that asks for a checkpoint is waiting for more. */
export const hasGoal = ({ routes }: Level): boolean => routes.length > 0 && !routes.at(-1)!.checkpoint;

/** Where a new route goes: last, but before the goal's. */
export const nextIndex = (level: Level): number => level.routes.length - Number(hasGoal(level));

export function freeName(level: Level, wanted: string): string {
  const [taken, stem] = [namesOf(level), wanted.replace(/ \d+$/, '').slice(0, LIMITS.nameLength - 4)];
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem} ${number}`;
  return name;
}

/** After routes have come, gone or moved, drops whatever now leads nowhere. */
export function mendRoutes(level: Level): void {
  const { routes } = level;
  for (let index = 0; index < routes.length; index++) {
    const [route, reached] = [routes[index], reachedBefore(level, index)];
    if (route.from !== undefined && !reached.includes(route.from)) delete route.from;
    const [isLast, isRevisit] = [index === routes.length - 1, reached.includes(route.to)];
    if (route.to === startOf(level, index) || (isLast && isRevisit)) {
      routes.splice(index, 1);
      return mendRoutes(level);
    }
    if (isLast || isRevisit) delete route.switch;
    if (isRevisit || !switchesBefore(level, index).includes(route.gate ?? '')) delete route.gate;
    for (const option of isRevisit ? [] : optionsOf(level, route.to))
      for (const key of ['near', 'farFrom'] as const)
        if (!reached.includes(option[key] ?? '')) delete option[key];
  }
}

export function setRule(level: Level, name: string, rule: PlaceOption[]): void {
  const group = groupNamed(level, name);
  if (group) group.where = rule;
  else (level.places ??= {})[name] = rule;
}

export function insertRoute(level: Level, index: number, route: Route): void {
  level.routes.splice(index, 0, route);
  mendRoutes(level);
}

export function removePlace(name: string): Change {
  const mutate = (level: Level): void => {
    for (const key of ['places', 'groups'] as const) {
      delete level[key]?.[name];
      if (Object.keys(level[key] ?? {}).length === 0) delete level[key];
    }
    level.routes = level.routes.filter(({ to }) => to !== name);
    for (const picture of level.pictures ?? []) if (picture.near === name) delete picture.near;
    mendRoutes(level);
  };
  return { mutate, pins: [[name, null]], select: null };
}

/** A place goes with the only route that leads to it. */
export function removeRoute(level: Level, index: number): Change {
  const { to } = level.routes[index];
  if (to !== START && level.routes.filter((route) => route.to === to).length === 1) return removePlace(to);
  const mutate = (draft: Level): void => {
    draft.routes.splice(index, 1);
    mendRoutes(draft);
  };
  return { mutate, select: null };
}

export function renamePlace(level: Level, from: string, to: string, pin: Pin | undefined): Change | string {
  if (to === '' || to === '__proto__') return 'A place needs a name.';
  if (namesOf(level).includes(to)) return `There is already a place called "${to}".`;
  const renamed = (name: string): string => (name === from ? to : name);
  const rekeyed = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [renamed(name), value]));
  const mutate = (draft: Level): void => {
    for (const route of draft.routes)
      [route.from, route.to] = [route.from && renamed(route.from), renamed(route.to)];
    for (const option of namesOf(draft).flatMap((name) => optionsOf(draft, name)))
      for (const key of ['near', 'farFrom'] as const) if (option[key] === from) option[key] = to;
    for (const picture of draft.pictures ?? []) picture.near &&= renamed(picture.near);
    draft.places &&= rekeyed(draft.places);
    draft.groups &&= rekeyed(draft.groups);
  };
  return {
    mutate,
    pins: [
      [from, null],
      [to, pin ?? null],
    ],
    select: { type: 'place', name: to },
  };
}

/** A route drawn forwards changes where a place is reached from, and one drawn backwards is a way back. */
export function joinPlaces(level: Level, from: string, to: string): Change | string {
  const [leaving, arriving] = [routeTo(level, from), routeTo(level, to)];
  if (from === to) return 'Now point at the place that it leads to.';
  if (leaving === level.routes.length - 1) return 'The level ends there. Draw the route the other way.';
  if (leaving < arriving) {
    const isNext = (level.routes[arriving - 1]?.to ?? START) === from;
    const mutate = (draft: Level): void => {
      draft.routes[arriving].from = isNext ? undefined : from;
    };
    return { mutate, select: { type: 'route', index: arriving } };
  }
  const mutate = (draft: Level): void => insertRoute(draft, leaving + 1, { to, coins: 3 });
  return { mutate, select: { type: 'route', index: leaving + 1 } };
}
