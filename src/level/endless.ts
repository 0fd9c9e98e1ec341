import { randomBetween, randomItem, seededRandom, type Random } from '../math/random';
import { LEVEL_FORMAT } from './format/limits';
import { START, type Level, type PlaceOption, type Route } from './format/schema';

/** An idea that a level is built round: how a route shows it gently, and how one tests it. */
interface Theme {
  word: string;
  taught: Partial<Route>;
  tested: Partial<Route>;
}

const THEMES: Theme[] = [
  {
    word: 'ferries',
    taught: { jumps: 4, pieces: ['platform', 'slider'] },
    tested: { jumps: 6, pieces: ['slider', 'slider', 'platform'] },
  },
  {
    word: 'lifts',
    taught: { jumps: 4, pieces: ['platform', 'lift'] },
    tested: { jumps: 6, pieces: ['lift', 'platform'] },
  },
  {
    word: 'roundabouts',
    taught: { jumps: 4, pieces: ['platform', 'orbiter'] },
    tested: { jumps: 6, pieces: ['orbiter', 'platform'] },
  },
  { word: 'biscuits', taught: { pieces: ['platform', 'crumble'] }, tested: { pieces: ['crumble'] } },
  {
    word: 'springs',
    taught: { pieces: ['platform', 'spring', 'platform'] },
    tested: { pieces: ['spring', 'spring', 'platform'] },
  },
  { word: 'ledges', taught: { pieces: ['ledge'] }, tested: { pieces: ['ledge'] } },
  { word: 'spikes', taught: { spikes: 1 }, tested: { spikes: 3 } },
  { word: 'patrols', taught: { enemies: 1 }, tested: { enemies: 3 } },
];

const SHAPES = ['arc', 'spiral', 'zigzag', 'wave'] as const;
/** One level in this many has each twist. */
const TWIST_ODDS = 5;

function placeOf(random: Random, at: PlaceOption['at'], before: string): PlaceOption[] {
  const air: PlaceOption = {
    at: 'air',
    height: Math.round(randomBetween(random, 5, 11)) / 10,
    farFrom: before,
  };
  if (at === 'floor') return [{ at, farFrom: before }, air];
  return at === 'air' ? [air, { at: 'floor' }] : [{ at }, air];
}

/** A new level for every seed: two ideas, each taught and then tested, and sometimes a twist in the rules. */
export function endlessLevel(seed: number): Level {
  const random = seededRandom(seed);
  const first = randomItem(random, THEMES);
  const second = randomItem(
    random,
    THEMES.filter((theme) => theme !== first),
  );
  const twist = Math.floor(random() * TWIST_ODDS);
  const [lava, hasClock, hasGate] = [twist === 0, twist === 1, twist === 0 || twist === 2];
  const legs: [PlaceOption['at'], Partial<Route>][] = [
    ['furniture', first.taught],
    ['air', second.taught],
    ['furniture', first.tested],
    ...(lava
      ? []
      : [['floor', { shape: 'direct', jumps: undefined, toys: 4 }] satisfies (typeof legs)[number]]),
    ['air', second.tested],
    ['air', {}],
  ];
  const names = legs.map((_, index) => `stop ${index + 1}`);
  const routes = legs.map(([, idea], index): Route => {
    const { jumps, ...rest }: Route = {
      to: names[index],
      shape: randomItem(random, SHAPES),
      jumps: 7 + Math.floor(3 * random()),
      ...idea,
    };
    return { ...rest, ...(jumps && { jumps }), coins: 8, checkpoint: true };
  });
  if (hasGate) {
    routes[routes.length - 2].switch = 'goal';
    routes[routes.length - 1].gate = 'goal';
  }
  return {
    format: LEVEL_FORMAT,
    name: `Endless ${seed}`,
    description: `Of ${first.word} and ${second.word}${lava ? ', over lava' : hasClock ? ', against the clock' : ''}.`,
    difficulty: 2 + Math.floor(3 * random()),
    rules: { ...(lava ? { lava } : { collectAll: true }), ...(hasClock && { clock: { botTimes: 2.8 } }) },
    places: Object.fromEntries(
      legs.map(([at], index) => [names[index], placeOf(random, at, names[index - 1] ?? START)]),
    ),
    routes,
  };
}
