import { actsOf, endBefore } from '../../level/format/lookups';
import type { ActWishes, Level, Route } from '../../level/format/schema';

/** One act with its routes. In the file, an act is only a mark on the first of them. */
export interface WrittenAct {
  wishes: ActWishes | undefined;
  routes: Route[];
}

/** An empty level has one act, with nothing in it. */
export const actCount = ({ routes }: Level): number => (actsOf(routes).at(-1) ?? 0) + 1;

export const actOfRoute = ({ routes }: Level, index: number): number => actsOf(routes)[index] ?? 0;

/** The indexes of an act's routes. */
export const routesIn = ({ routes }: Level, act: number): number[] =>
  actsOf(routes).flatMap((each, index) => (each === act ? [index] : []));

/** The index of the route that leads to the act's flag or to the goal; -1 in an empty level. */
export const lastRouteOf = (level: Level, act: number): number =>
  routesIn(level, act).findLast((index) => !level.routes[index].optional) ?? -1;

export const firstPlaceOf = (level: Level, act: number): string =>
  endBefore(level.routes, routesIn(level, act).at(0) ?? 0);

/** Every place of an act, beginning with the one that it sets off from. */
export const placesIn = (level: Level, act: number): string[] => [
  ...new Set([firstPlaceOf(level, act), ...routesIn(level, act).map((index) => level.routes[index].to)]),
];

export const wishesOf = (level: Level, act: number): ActWishes =>
  level.routes[routesIn(level, act)[0]]?.act ?? {};

/** "Act 2", or "Act 2: Up the couch". */
export function actTitle(level: Level, act: number): string {
  const { name } = wishesOf(level, act);
  return `Act ${act + 1}${name ? `: ${name}` : ''}`;
}

/** Lets `change` rearrange the acts and their routes, and then marks each act's first route. An empty act goes. */
export function rearrange(level: Level, change: (acts: WrittenAct[]) => unknown): void {
  const acts = Array.from({ length: actCount(level) }, (_, act): WrittenAct => {
    const routes = routesIn(level, act).map((index) => level.routes[index]);
    return { wishes: routes.at(0)?.act, routes };
  });
  change(acts);
  const kept = acts.filter(({ routes }) => routes.length > 0);
  kept.forEach(({ wishes, routes }, act) => {
    // An act cannot begin with a side trip, so its first main route goes first.
    const first = Math.max(
      0,
      routes.findIndex(({ optional }) => !optional),
    );
    routes.unshift(...routes.splice(first, 1));
    delete routes[0].optional;
    for (const route of routes.slice(1)) delete route.act;
    if (wishes ?? act > 0) routes[0].act = wishes ?? {};
    else delete routes[0].act;
  });
  level.routes.splice(0, Infinity, ...kept.flatMap(({ routes }) => routes));
}
