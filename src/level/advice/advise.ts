// Advice that is only a guess misleads, so each change is fitted before it is offered.
import type { Misfit } from '../fit-result';
import { groupNamed, hazardsOf, optionsOf } from '../format/lookups';
import type { Level, PlaceOption, Route } from '../format/schema';
import { senseMistakes } from '../format/sense-mistakes';
import { nameInWords } from '../format/words';
import { applyEdits, type Advice, type Edit } from './edits';
import { adviceForGroup } from './for-groups';

/** Each try is a whole fit, and a fit that fails is slow. */
const MOST_TRIES = 5;
const CLOCK_BOT_TIMES = 3;

function* adviceForPlace(level: Level, name: string): Generator<Advice> {
  const options = optionsOf(level, name);
  if (level.pinned?.places && Object.hasOwn(level.pinned.places, name))
    yield { words: `take ${nameInWords(name)} out of "pinned"`, edits: [[['pinned', 'places', name], null]] };
  for (const at of level.rules?.lava ? (['air'] as const) : (['air', 'floor'] as const)) {
    const isPlain = (option: PlaceOption): boolean =>
      option.at === at && option.minHeight === undefined && option.maxHeight === undefined;
    if (options.length > 0 && !options.some(isPlain))
      yield {
        words: `add the fallback { "at": "${at}" } to ${nameInWords(name)}`,
        edits: [[['places', name, options.length], { at }]],
      };
  }
}

function* adviceForRoute(level: Level, index: number): Generator<Advice> {
  const [route, which] = [level.routes[index], `route ${index + 1}`];
  const without = (...fields: (keyof Route)[]): Advice[] => {
    const present = fields.filter((field) => route[field] !== undefined);
    const words = `leave ${present.map((field) => `"${field}"`).join(' and ')} out of ${which}`;
    return present.length > 0
      ? [{ words, edits: present.map((field): Edit => [['routes', index, field], null]) }]
      : [];
  };
  if (hazardsOf(route).length > 0) yield* without('spikes', 'enemies', 'hazards');
  yield* without('gate');
  if ((route.difficulty ?? level.difficulty ?? 2) > 2)
    yield { words: `give ${which} "difficulty": 2`, edits: [[['routes', index, 'difficulty'], 2]] };
  if (index > 0 && !route.act && !route.optional)
    yield {
      words: `begin a new act with ${which}${level.format === 1 ? ', in "format": 2' : ''}`,
      edits: [
        [['format'], 2],
        [['routes', index, 'act'], {}],
      ],
    };
  yield* without('by', 'use', 'shape', 'jumps', 'peak', 'pieces');
  if (level.routes.length > 1)
    yield {
      words: `take ${which} out${level.routes.some((other) => other !== route && other.to === route.to) ? '' : `, with ${nameInWords(route.to)}`}`,
      edits: [
        [['routes', index], null],
        ...(level.routes.some((other) => other !== route && other.to === route.to)
          ? []
          : [[[groupNamed(level, route.to) ? 'groups' : 'places', route.to], null] as Edit]),
      ],
    };
}

function* candidates(level: Level, { need }: Misfit): Generator<Advice> {
  const group = need.place === undefined ? undefined : groupNamed(level, need.place);
  if (need.type === 'clock')
    yield {
      words: `give the clock "botTimes": ${CLOCK_BOT_TIMES} in place of its "seconds"`,
      edits: [[['rules', 'clock'], { botTimes: CLOCK_BOT_TIMES }]],
    };
  if (need.place !== undefined)
    yield* group ? adviceForGroup(need.place, group, need.piece) : adviceForPlace(level, need.place);
  if (need.route !== undefined) yield* adviceForRoute(level, need.route);
  if (level.pinned) yield { words: 'unpin it', edits: [[['pinned'], null]] };
}

/** A failure with the first change that makes its level fit, if one of those tried does. */
export function withAdvice(level: Level, misfit: Misfit, fits: (changed: Level) => boolean): Misfit {
  let tries = 0;
  for (const advice of candidates(level, misfit)) {
    const changed = JSON.parse(JSON.stringify(level)) as Level;
    applyEdits(changed, advice.edits);
    if (senseMistakes(changed).length > 0) continue;
    if (fits(changed))
      return { ...misfit, advice, reason: `${misfit.reason} It fits here if you ${advice.words}.` };
    if (++tries === MOST_TRIES) break;
  }
  return tries > 0
    ? { ...misfit, reason: `${misfit.reason} No single change that was tried makes it fit here.` }
    : misfit;
}
