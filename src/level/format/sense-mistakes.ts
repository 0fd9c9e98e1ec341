import { PIECE_KINDS } from '../../game/pieces/kinds';
import { pictureMistakes } from '../pictures/mistakes';
import { actMistakes } from './act-mistakes';
import { LIMITS } from './limits';
import { endBefore } from './lookups';
import { quote, suggest, type Mistake } from './mistake';
import { START, type Group, type Level, type PlaceOption } from './schema';

type Path = Mistake['path'];

const SHORTEST_ORBIT_S = 1;

function* nameMistakes({ places = {}, groups = {} }: Level): Generator<Mistake> {
  for (const [key, names, most] of [
    ['places', Object.keys(places), LIMITS.places],
    ['groups', Object.keys(groups), LIMITS.groups],
  ] as const) {
    if (names.length > most) yield { path: [key], message: `A level can have at most ${most} ${key}.` };
    if (names.includes(START))
      yield {
        path: [key, START],
        inKey: true,
        message: '"start" is where the hero appears. Choose another name.',
      };
  }
  for (const name of Object.keys(groups).filter((each) => Object.hasOwn(places, each)))
    yield { path: ['groups', name], inKey: true, message: `${quote(name)} already names a place.` };
}

function* earlierMistakes(
  name: string | undefined,
  path: Path,
  known: string[],
  reached: string[],
): Generator<Mistake> {
  if (name === undefined || reached.includes(name)) return;
  const message = known.includes(name)
    ? `${quote(name)} has not been reached by then. Name "start", or a place that an earlier route goes to.`
    : `There is no place called ${quote(name)}.${suggest(name, known)}`;
  yield { path, message };
}

function* optionMistakes(
  options: PlaceOption[],
  path: Path,
  known: string[],
  reached: string[],
): Generator<Mistake> {
  for (const [index, option] of options.entries()) {
    yield* earlierMistakes(option.near, [...path, index, 'near'], known, reached);
    yield* earlierMistakes(option.farFrom, [...path, index, 'farFrom'], known, reached);
    if ((option.minHeight ?? 0) > (option.maxHeight ?? Infinity))
      yield { path: [...path, index, 'minHeight'], message: '"minHeight" is above "maxHeight".' };
  }
}

function* groupMistakes({ pieces }: Group, path: Path): Generator<Mistake> {
  for (const [index, { kind, motion, channel }] of pieces.entries()) {
    const at = [...path, 'pieces', index];
    if (!motion && PIECE_KINDS[kind].needs === 'motion')
      yield { path: at, message: `This ${kind} needs a "motion".` };
    if (motion && Math.abs(motion.periodS) < SHORTEST_ORBIT_S)
      yield {
        path: [...at, 'motion', 'periodS'],
        message: `An orbit must take at least ${SHORTEST_ORBIT_S} second.`,
      };
    if (channel === undefined && PIECE_KINDS[kind].needs === 'channel')
      yield {
        path: at,
        message: `This ${kind} needs a "channel": a name that a switch and its gates share.`,
      };
  }
}

function* routeMistakes({ places = {}, groups = {}, routes }: Level): Generator<Mistake> {
  const known = [START, ...Object.keys(places), ...Object.keys(groups)];
  const reached = [START];
  const switches: string[] = [];
  for (const [index, route] of routes.entries()) {
    const path = ['routes', index];
    const { to, gate } = route;
    yield* earlierMistakes(route.from, [...path, 'from'], known, reached);
    yield* earlierMistakes(to, [...path, 'to'], known, known);
    if (to === (route.from ?? endBefore(routes, index)))
      yield { path: [...path, 'to'], message: `This route already starts at ${quote(to)}.` };
    else if (reached.includes(to) && (index === routes.length - 1 || (route.switch ?? gate) !== undefined))
      yield {
        path: [...path, 'to'],
        message: `The hero has been to ${quote(to)} before, but a goal, a switch or a gate needs a place of its own. Add one that is "near" it.`,
      };
    if (gate !== undefined && !switches.includes(gate))
      yield {
        path: [...path, 'gate'],
        message: `No earlier route has a switch called ${quote(gate)}.${suggest(gate, switches)}`,
      };
    if (route.switch !== undefined && index === routes.length - 1 && !route.optional)
      yield {
        path: [...path, 'switch'],
        message: 'The goal stands at the end of the last route, so a switch cannot.',
      };
    if (route.switch !== undefined) switches.push(route.switch);
    if (reached.includes(to)) continue;
    if (Object.hasOwn(places, to)) yield* optionMistakes(places[to], ['places', to], known, reached);
    if (Object.hasOwn(groups, to)) {
      if (gate !== undefined)
        yield { path: [...path, 'gate'], message: 'A group brings its own gates: add them to its "pieces".' };
      yield* optionMistakes(groups[to].where ?? [], ['groups', to, 'where'], known, reached);
      switches.push(
        ...groups[to].pieces.flatMap(({ kind, channel }) => (kind === 'switch' && channel ? [channel] : [])),
      );
    }
    reached.push(to);
  }
}

/** What is wrong with a level that has the right shape: names that lead nowhere, and wishes that clash. */
export function senseMistakes(level: Level): Mistake[] {
  const names = [...nameMistakes(level)];
  if (names.length > 0) return names;
  const inRoutes = [...routeMistakes(level)];
  const mistakes = [...(inRoutes.length > 0 ? inRoutes : actMistakes(level)), ...pictureMistakes(level)];
  for (const [name, group] of Object.entries(level.groups ?? {}))
    mistakes.push(...groupMistakes(group, ['groups', name]));
  const clock = level.rules?.clock;
  if (clock && (clock.seconds === undefined) === (clock.botTimes === undefined))
    mistakes.push({ path: ['rules', 'clock'], message: '"clock" needs either "botTimes" or "seconds".' });
  return mistakes;
}
