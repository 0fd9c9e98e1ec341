import type { ActWishes, Level, Route } from '../../level/format/schema';
import { actCount, lastRouteOf, rearrange, routesIn } from './acts';
import type { Change } from './change';
import { mendRoutes } from './mend';
import { removePlaces } from './route-changes';
import { routeTo } from './routes';

/** Begins an act after another, with one route. */
export function insertAct(level: Level, after: number, route: Route): void {
  // The flag that now stands there is a checkpoint already.
  delete level.routes[lastRouteOf(level, after)]?.checkpoint;
  rearrange(level, (acts) => acts.splice(after + 1, 0, { wishes: {}, routes: [route] }));
  mendRoutes(level);
}

export function changeAct(act: number, patch: ActWishes): Change {
  const mutate = (level: Level): void => {
    const first = level.routes[routesIn(level, act)[0]];
    const wishes = Object.assign(first.act ?? {}, patch);
    first.act = act > 0 || Object.values(wishes).some(Boolean) ? wishes : undefined;
  };
  return { mutate };
}

/** Swaps an act with its neighbour. Null where there is none. */
export function moveAct(level: Level, act: number, by: number): Change | null {
  if (act + by < 0 || act + by >= actCount(level)) return null;
  const mutate = (draft: Level): void => {
    rearrange(draft, (acts) => acts.splice(act + by, 0, ...acts.splice(act, 1)));
    mendRoutes(draft);
  };
  return { mutate, select: { type: 'act', index: act + by } };
}

/** It takes its own places with it. */
export function removeAct(level: Level, act: number): Change {
  const own = routesIn(level, act).filter((index) => routeTo(level, level.routes[index].to) === index);
  const removal = removePlaces(...own.map((index) => level.routes[index].to));
  const mutate = (draft: Level): void => {
    rearrange(draft, (acts) => acts.splice(act, 1));
    removal.mutate(draft);
  };
  return { ...removal, mutate };
}

/** Makes one act of this and the one before it. */
export function joinActs(act: number): Change {
  const mutate = (level: Level): void => {
    rearrange(level, (acts) => acts[act - 1].routes.push(...acts[act].routes.splice(0)));
    mendRoutes(level);
  };
  return { mutate, select: { type: 'act', index: act - 1 } };
}
