import { actsOf, endBefore, endsAct, groupNamed, optionsOf } from './lookups';
import { quote, type Mistake } from './mistake';
import { START, type Count, type Level, type Route } from './schema';

/** A field of a route, and what is wrong with it. */
type Fault = [field: string | string[], message: string];

function* rangeFaults({ jumps, coins, spikes, enemies, toys, hazards = {} }: Route): Generator<Fault> {
  const counts: [string[], Count | undefined][] = [
    ...Object.entries({ jumps, coins, spikes, enemies, toys }).map(
      ([key, count]) => [[key], count] as [string[], Count],
    ),
    ...Object.entries(hazards).map(([key, count]) => [['hazards', key], count] as [string[], Count]),
  ];
  for (const [field, count] of counts)
    if (Array.isArray(count) && count[0] > count[1]) yield [field, 'A range has its smaller number first.'];
}

function* wishFaults(route: Route): Generator<Fault> {
  const isFigure = (route.shape ?? 'direct') !== 'direct';
  if (isFigure && route.by)
    yield [
      'by',
      'A route with a "shape" is a figure in the air. Name its kinds in "pieces", or leave the shape out.',
    ];
  if (isFigure && route.use && route.use !== 'along' && route.use !== 'under')
    yield [
      'use',
      `A route that goes ${quote(route.use)} a real thing takes its shape from it. Leave "shape" out.`,
    ];
  if (route.timed && route.switch === undefined)
    yield ['timed', 'Only a route with a "switch" can be timed.'];
}

function* sideTripFaults(level: Level, index: number): Generator<Fault> {
  const route = level.routes[index];
  if (route.act) yield ['act', 'An optional route cannot begin an act. Move "act" to the next route.'];
  else if (index === 0)
    yield ['optional', 'The first route cannot be optional. Put it later, with "from": "start".'];
  for (const field of ['switch', 'checkpoint'] as const)
    if (route[field]) yield [field, `An optional route ends at a gem, so it cannot have a ${field}.`];
  if (route.coins) yield ['coins', 'Coins lead along the main way, so an optional route has none.'];
  if (groupNamed(level, route.to)?.pieces.some(({ kind }) => kind === 'coin' || kind === 'switch'))
    yield ['to', 'A group at the end of an optional route cannot hold coins or switches.'];
}

/** Pieces last for one act, so a route can rely only on the places and switches of its own. */
function* reachFaults(level: Level, index: number): Generator<Fault> {
  const { routes, format } = level;
  const [route, acts] = [routes[index], actsOf(routes)];
  const first = acts.indexOf(acts[index]);
  const before = routes.slice(first, index).filter((each) => !each.optional);
  const here = [endBefore(routes, first), ...before.map(({ to }) => to)];
  const isOld = route.to === START || routes.slice(0, index).some(({ to }) => to === route.to);
  const isLast = endsAct(routes, index);
  if (route.from !== undefined && !here.includes(route.from))
    yield ['from', `${quote(route.from)} is not on the main way of this act. Name a place that is.`];
  if (isOld && (isLast || route.optional || !here.includes(route.to)))
    yield [
      'to',
      `The hero has been to ${quote(route.to)} before, and this route needs a place of its own. Add one that is "near" it.`,
    ];
  if (isLast && route.switch !== undefined)
    yield ['switch', "The act's flag stands at the end of this route, so a switch cannot."];
  if (isLast && optionsOf(level, route.to).some(({ at }) => at === 'opening'))
    yield [
      'to',
      'The hero comes out of an opening again, so an act cannot end in one. Add a route after it.',
    ];
  if (groupNamed(level, route.to) && optionsOf(level, route.to).some(({ at }) => at === 'opening'))
    yield ['to', 'An opening brings its own pieces, so a group cannot go there.'];
  if (route.gate === undefined) return;
  const opens = (each: Route): boolean =>
    each.switch === route.gate ||
    !!groupNamed(level, each.to)?.pieces.some(({ channel }) => channel === route.gate);
  if (!before.some(opens))
    yield ['gate', `The switch ${quote(route.gate)} must be on the main way of the same act.`];
  if (format > 1 && !isLast && !route.optional && route.switch === undefined)
    yield [
      'gate',
      'This cage holds nothing, so the hero could pass it by. End the act here, or put a switch in it.',
    ];
}

/** What is wrong with a level's acts, side trips and wishes, given that its names all lead somewhere. */
export function* actMistakes(level: Level): Generator<Mistake> {
  for (const [index, route] of level.routes.entries()) {
    const faults = [
      ...rangeFaults(route),
      ...wishFaults(route),
      ...(route.optional ? sideTripFaults(level, index) : []),
      ...reachFaults(level, index),
    ];
    for (const [field, message] of faults) yield { path: ['routes', index, ...[field].flat()], message };
  }
}
