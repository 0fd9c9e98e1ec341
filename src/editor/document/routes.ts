import { PIECE_KINDS } from '../../game/pieces/kinds';
import { LIMITS } from '../../level/format/limits';
import { endBefore, endsAct, groupNamed } from '../../level/format/lookups';
import { START, type GroupPiece, type Level } from '../../level/format/schema';
import { actCount, actOfRoute, firstPlaceOf, lastRouteOf, routesIn } from './acts';

export const namesOf = ({ places = {}, groups = {} }: Level): string[] => [
  START,
  ...Object.keys(places),
  ...Object.keys(groups),
];

/** The route that first reaches a place; -1 for the start, and for a place that none does. */
export const routeTo = ({ routes }: Level, name: string): number =>
  name === START ? -1 : routes.findIndex(({ to }) => to === name);

export const startOf = ({ routes }: Level, index: number): string =>
  routes[index]?.from ?? endBefore(routes, index);

/** The places that the hero has been to when a route begins. */
export const reachedBefore = ({ routes }: Level, index: number): string[] => [
  ...new Set([START, ...routes.slice(0, index).map(({ to }) => to)]),
];

const mainRoutesBefore = (level: Level, index: number): Level['routes'] =>
  level.routes.slice(routesIn(level, actOfRoute(level, index))[0], index).filter(({ optional }) => !optional);

/** Those of them that are still there: in the route's own act, and not on a side trip. */
export const mainWayBefore = (level: Level, index: number): string[] => [
  ...new Set([
    firstPlaceOf(level, actOfRoute(level, index)),
    ...mainRoutesBefore(level, index).map(({ to }) => to),
  ]),
];

const opensGates = ({ kind }: GroupPiece): boolean => PIECE_KINDS[kind].role === 'marker';

/** The switches that a route's gate may wait for. */
export function switchesBefore(level: Level, index: number): string[] {
  const names = mainRoutesBefore(level, index).flatMap((route) => [
    route.switch,
    ...(groupNamed(level, route.to)?.pieces ?? []).filter(opensGates).map(({ channel }) => channel),
  ]);
  return [...new Set(names.filter((name) => name !== undefined))];
}

/** A gate is a cage round a new place, and from format 2 on it must hold something that the hero wants. */
export function canHaveGate(level: Level, index: number): boolean {
  const route = level.routes[index];
  const holdsSomething = endsAct(level.routes, index) || !!route.optional || route.switch !== undefined;
  return (
    routeTo(level, route.to) === index &&
    !groupNamed(level, route.to) &&
    (level.format === 1 || holdsSomething)
  );
}

/** What stands at a place because of where it comes in the level. */
export function markerAt(level: Level, name: string): 'goal' | 'flag' | 'gem' | undefined {
  const index = routeTo(level, name);
  if (index < 0) return undefined;
  if (level.routes[index].optional) return 'gem';
  if (!endsAct(level.routes, index)) return undefined;
  return actOfRoute(level, index) === actCount(level) - 1 ? 'goal' : 'flag';
}

/** The goal always stands at the end, but a last route that asks for a checkpoint is waiting for more. */
export function hasEnd(level: Level, act: number): boolean {
  const last = lastRouteOf(level, act);
  return last >= 0 && (act < actCount(level) - 1 || !level.routes[last].checkpoint);
}

/** Where a new route goes: last in its act, but before the one that ends it. */
export const nextIndex = (level: Level, act: number): number =>
  hasEnd(level, act) ? lastRouteOf(level, act) : level.routes.length;

export function freeName(level: Level, wanted: string): string {
  const [taken, stem] = [namesOf(level), wanted.replace(/ \d+$/, '').slice(0, LIMITS.nameLength - 4)];
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem} ${number}`;
  return name;
}

export const canHaveSwitch = (level: Level, index: number): boolean =>
  routeTo(level, level.routes[index].to) === index &&
  !level.routes[index].optional &&
  !endsAct(level.routes, index);
