import { difficultyOf } from '../difficulty';
import { actsOf, endBefore, endsAct } from '../format/lookups';
import type { ActWishes, Level } from '../format/schema';
import type { Task } from './plan';

/** One act of a level, as work for the fitter. */
export interface ActTasks {
  wishes: ActWishes;
  main: Task[];
  sideTrips: Task[];
}

export function actTasksOf({ routes, difficulty }: Level): ActTasks[] {
  const actOf = actsOf(routes);
  const lastAct = actOf[routes.length - 1];
  const acts = Array.from({ length: lastAct + 1 }, (_, act): ActTasks => ({
    wishes: routes[actOf.indexOf(act)].act ?? {},
    main: [],
    sideTrips: [],
  }));
  routes.forEach((route, index) => {
    const act = actOf[index];
    const task: Task = { route, index, act, difficulty: difficultyOf(route.difficulty ?? difficulty) };
    if (route.optional) return acts[act].sideTrips.push({ ...task, marker: 'gem' });
    if (route.from !== undefined && route.from !== endBefore(routes, index))
      acts[act].main.push({ ...task, route: { to: route.from } });
    return acts[act].main.push(
      endsAct(routes, index) ? { ...task, marker: act === lastAct ? 'goal' : 'flag' } : task,
    );
  });
  return acts;
}
