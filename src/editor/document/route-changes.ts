import { endBefore, endsAct, groupNamed, optionsOf } from '../../level/format/lookups';
import { START, type Level, type PlaceOption, type Route } from '../../level/format/schema';
import { actOfRoute, rearrange, routesIn } from './acts';
import type { Change, Pin } from './change';
import { dropRoutes, mendRoutes } from './mend';
import { mainWayBefore, namesOf, routeTo } from './routes';

export function setRule(level: Level, name: string, rule: PlaceOption[]): void {
  const group = groupNamed(level, name);
  if (group) group.where = rule;
  else (level.places ??= {})[name] = rule;
}

/** An index between two acts could belong to either, so the act is named too. */
export function insertRoute(level: Level, act: number, index: number, route: Route): void {
  const first = routesIn(level, act).at(0) ?? 0;
  rearrange(level, (acts) => acts[act].routes.splice(index - first, 0, route));
  mendRoutes(level);
}

/** The gates that wait for a route's switch go on doing so when it gets another name. */
function renameGates(level: Level, index: number, name: string): void {
  const before = level.routes[index].switch;
  for (const other of routesIn(level, actOfRoute(level, index)))
    if (before !== undefined && other > index && level.routes[other].gate === before)
      level.routes[other].gate = name;
}

/** A figure in the air and a use of real things rule each other out, so the newer wish wins. */
export function changeRoute(index: number, patch: Partial<Route>): Change {
  const mutate = (level: Level): void => {
    if (patch.switch !== undefined) renameGates(level, index, patch.switch);
    const route = Object.assign(level.routes[index], patch);
    const takesShapeFromThing = route.use !== undefined && route.use !== 'along' && route.use !== 'under';
    if (patch.shape)
      Object.assign(route, { by: undefined, use: takesShapeFromThing ? undefined : route.use });
    else if (patch.by ?? (patch.use && takesShapeFromThing))
      Object.assign(route, { shape: undefined, jumps: undefined, peak: undefined });
    mendRoutes(level);
  };
  return { mutate };
}

/** Swaps a route with its neighbour. At the edge of its act, it passes into the next act instead. */
export function moveRoute(level: Level, index: number, by: number): void {
  const [act, route] = [actOfRoute(level, index), level.routes[index]];
  rearrange(level, (acts) => {
    const { routes } = acts[act];
    const at = routes.indexOf(route);
    const isInside = !!routes[at + by];
    routes.splice(at, 1);
    if (isInside) routes.splice(at + by, 0, route);
    else if (by > 0) acts[act + 1].routes.unshift(route);
    else acts[act - 1].routes.push(route);
  });
  mendRoutes(level);
}

export function removePlaces(...names: string[]): Change {
  const mutate = (level: Level): void => {
    for (const key of ['places', 'groups'] as const) {
      for (const name of names) delete level[key]?.[name];
      if (Object.keys(level[key] ?? {}).length === 0) delete level[key];
    }
    dropRoutes(level, (index) => names.includes(level.routes[index].to));
    for (const picture of level.pictures ?? []) if (names.includes(picture.near ?? '')) delete picture.near;
    mendRoutes(level);
  };
  return { mutate, pins: names.map((name) => [name, null]), select: null };
}

/** A place goes with the only route that leads to it. */
export function removeRoute(level: Level, index: number): Change {
  const { to } = level.routes[index];
  if (to !== START && level.routes.filter((route) => route.to === to).length === 1) return removePlaces(to);
  const mutate = (draft: Level): void => {
    dropRoutes(draft, (other) => other === index);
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
export function joinPlaces(level: Level, act: number, from: string, to: string): Change | string {
  const [leaving, arriving] = [routeTo(level, from), routeTo(level, to)];
  if (from === to) return 'Now point at the place that it leads to.';
  if (leaving < arriving) {
    if (!mainWayBefore(level, arriving).includes(from)) return 'A side trip ends at its gem.';
    const isNext = endBefore(level.routes, arriving) === from;
    return {
      ...changeRoute(arriving, { from: isNext ? undefined : from }),
      select: { type: 'route', index: arriving },
    };
  }
  if (endsAct(level.routes, leaving)) return 'The act ends there. Draw the route the other way.';
  if (level.routes[leaving].optional || level.routes[arriving]?.optional)
    return 'A side trip needs no way back.';
  const mutate = (draft: Level): void => insertRoute(draft, act, leaving + 1, { to, coins: 3 });
  return { mutate, select: { type: 'route', index: leaving + 1 } };
}
