import type { PieceKind } from '../game/course';
import { kindsWithRole, PIECE_KINDS } from '../game/pieces/kinds';
import { CHANNEL_COLORS } from '../game/pieces/switch';
import { THEMES, type Theme } from '../game/theme';
import { randomItem, seededRandom } from '../math/random';
import { LEVEL_FORMAT } from './format/limits';
import type { ActWishes, Level, PlaceOption, Route } from './format/schema';

/** A route with its place, before either has a name. */
type Stop = Omit<Route, 'to'> & { place: PlaceOption[] };

interface Chances {
  /** The two kinds of crossing that the level is about. */
  ways: PieceKind[];
  hazard: PieceKind;
  color: string;
}

const TOP: PlaceOption[] = [{ at: 'furniture' }, { at: 'air', height: 0.55 }];
const ARENA: PlaceOption[] = [{ at: 'furniture', prefer: 'largest' }, { at: 'floor' }];
const FLOOR: PlaceOption[] = [{ at: 'floor' }];
const WALL: PlaceOption[] = [{ at: 'wall', height: 0.75 }, ...TOP];
const OPENING: PlaceOption[] = [{ at: 'opening' }, { at: 'wall' }, { at: 'air', height: 0.6 }];
const GEM: Stop = { place: [{ at: 'hiding-place' }, { at: 'air', height: 0.5 }], optional: true };

/** What the third act of a level may be, each with its name. Every one starts by going down to the floor. */
const TWISTS: [string, (chances: Chances) => Stop[]][] = [
  [
    'Another world',
    ({ color }) => [{ place: FLOOR }, GEM, { place: OPENING, switch: color }, { place: TOP, gate: color }],
  ],
  [
    'Against the clock',
    ({ color, ways }) => [
      { place: FLOOR, switch: color, timed: true },
      GEM,
      { place: TOP, by: ways, gate: color },
    ],
  ],
  ['Round the side', () => [{ place: FLOOR, use: 'under' }, GEM, { place: TOP, use: 'round' }]],
  [
    'On patrol',
    ({ hazard }) => [
      { place: FLOOR, hazards: { [hazard]: 1 } },
      GEM,
      { place: ARENA, use: 'along', hazards: { [hazard]: [1, 2] } },
    ],
  ],
];

/** The share of levels in which the player's hand has work, in place of a twist. */
const HAND_SHARE = 1 / 3;

/** The piece comes last, so that the act's one stand can be beside it. Where it has no room, an open hand will do. */
function handStops(kind: PieceKind): Stop[] {
  const others = kindsWithRole('worked').filter(
    (other) => other !== kind && PIECE_KINDS[other].worked?.use === 'palm',
  );
  const last = PIECE_KINDS[kind].worked?.isOnWall
    ? { place: WALL, by: [kind] }
    : { place: TOP, by: [kind, ...others] };
  return [{ place: FLOOR }, GEM, last];
}

/** What a theme does to a level's fourth act. */
const WEATHER: Record<Theme, ActWishes> = {
  meadow: {},
  frost: { ice: true },
  flood: { flood: true },
  night: {},
};

/** A new level for every seed: two ways of crossing, each shown alone, then a twist or work for the hand, a test of both, and a fight. */
export function endlessLevel(seed: number, wanted?: Theme): Level {
  const random = seededRandom(seed);
  const drawn = randomItem(random, THEMES);
  const theme = wanted ?? drawn;
  const crossings = kindsWithRole('stone', 'link');
  const first = randomItem(random, crossings);
  const ways = [
    first,
    randomItem(
      random,
      crossings.filter((kind) => kind !== first),
    ),
  ];
  const hazards = kindsWithRole('hazard');
  const foe = randomItem(
    random,
    hazards.filter((kind) => PIECE_KINDS[kind].isFoe),
  );
  const chances = { ways, hazard: randomItem(random, hazards), color: randomItem(random, CHANNEL_COLORS) };
  const [twist, stopsOf] = randomItem(random, TWISTS);
  const difficulty = 2 + Math.floor(3 * random());
  const help = random() < HAND_SHARE ? randomItem(random, kindsWithRole('worked')) : undefined;
  const acts: [ActWishes, Stop[]][] = [
    [
      { name: 'Setting out' },
      [{ place: FLOOR, toys: [1, 4] }, GEM, { place: TOP, by: [ways[0], 'platform'] }],
    ],
    [{ name: 'Further on' }, [{ place: TOP, by: [ways[1], 'platform'] }]],
    help ? [{ name: 'Lend a hand' }, handStops(help)] : [{ name: twist }, stopsOf(chances)],
    [
      { name: 'The test', ...WEATHER[theme] },
      [{ place: [{ at: 'furniture', prefer: 'highest' }, ...TOP.slice(1)], by: [...ways, 'platform'] }],
    ],
    [
      { name: 'The last stand', defeatAll: true },
      [{ place: FLOOR }, GEM, { place: ARENA, use: 'along', hazards: { [foe]: 1 } }],
    ],
  ];
  const stops = acts.flatMap(([act, each]) =>
    each.map((stop, index) => ({ ...(index === 0 && { act }), ...stop })),
  );
  const nameOf = (index: number): string => `stop ${index + 1}`;
  return {
    format: LEVEL_FORMAT,
    name: `Endless ${seed}`,
    description: `By ${ways.join(' and ')}.`,
    theme,
    difficulty,
    places: Object.fromEntries(stops.map(({ place }, index) => [nameOf(index), structuredClone(place)])),
    routes: stops.map((stop, index): Route => {
      const route: Route & Partial<Stop> = {
        to: nameOf(index),
        ...stop,
        ...(!stop.optional && { coins: [2, 6] }),
      };
      delete route.place;
      return route;
    }),
  };
}
