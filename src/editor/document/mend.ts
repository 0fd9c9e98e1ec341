import { endBefore, endsAct, optionsOf } from '../../level/format/lookups';
import type { Level } from '../../level/format/schema';
import { rearrange } from './acts';
import { canHaveGate, mainWayBefore, reachedBefore, startOf, switchesBefore } from './routes';

export function dropRoutes(level: Level, isDropped: (index: number) => boolean): void {
  const dropped = level.routes.filter((_, index) => isDropped(index));
  rearrange(level, (acts) => {
    for (const act of acts) act.routes = act.routes.filter((route) => !dropped.includes(route));
  });
}

/** Only a plain route may go back, and only to a place on its own act's main way. */
function leadsNowhere(level: Level, index: number): boolean {
  const { to, optional } = level.routes[index];
  if (!reachedBefore(level, index).includes(to)) return false;
  const canGoBack = !optional && !endsAct(level.routes, index) && mainWayBefore(level, index).includes(to);
  return !canGoBack || to === startOf(level, index);
}

function dropClashingWishes(level: Level, index: number): void {
  const [route, reached] = [level.routes[index], reachedBefore(level, index)];
  const isRevisit = reached.includes(route.to);
  if (isRevisit || route.optional || endsAct(level.routes, index)) delete route.switch;
  if (route.switch === undefined) delete route.timed;
  if (route.optional) for (const key of ['checkpoint', 'coins'] as const) delete route[key];
  if (!canHaveGate(level, index) || !switchesBefore(level, index).includes(route.gate ?? ''))
    delete route.gate;
  for (const option of isRevisit ? [] : optionsOf(level, route.to))
    for (const key of ['near', 'farFrom'] as const)
      if (!reached.includes(option[key] ?? '')) delete option[key];
}

/** After routes have come, gone or moved, drops whatever now leads nowhere. */
export function mendRoutes(level: Level): void {
  rearrange(level, () => undefined);
  const { routes } = level;
  for (const [index, route] of routes.entries()) {
    if (!mainWayBefore(level, index).includes(route.from ?? endBefore(routes, index))) delete route.from;
    if (!leadsNowhere(level, index)) continue;
    dropRoutes(level, (other) => other === index);
    return mendRoutes(level);
  }
  routes.forEach((_, index) => dropClashingWishes(level, index));
}
