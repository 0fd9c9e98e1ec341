import { expect, test } from '@jest/globals';
import { measure } from '../../scripts/sweep/measure';
import { replay } from '../../src/game/replay';
import { CAMPAIGN, WORLDS } from '../../src/level/campaign';
import { endlessLevel } from '../../src/level/endless';
import { dutiesOf } from '../../src/level/plan/duties';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { sampleRoom } from '../support/samples';
import { count, loadLevel, stage } from './fits';
import { faultsOf, jumpsThatSlip } from './judge';

const rooms = Object.fromEntries(
  await Promise.all(SAMPLE_NAMES.map(async (name) => [name, await stage(await sampleRoom(name))])),
);

/** The piece that a level is about. */
const IDEAS = {
  'helping-hand': 'palm',
  'snow-flinger': 'catapult',
  hailstones: 'cloud',
  'hold-the-bridge': 'drawbridge',
  'top-drawer': 'drawer',
  'hand-in-hand': 'target',
  boing: 'spring',
  'ferry-crossing': 'slider',
  'stomping-ground': 'enemy',
  'king-of-the-hill': 'brute',
  'going-up': 'lift',
  'mind-your-toes': 'spikes',
  'high-wire': 'zipline',
  'snow-chase': 'chaser',
  'biscuit-bridge': 'crumble',
  wallflower: 'vine',
  'merry-go-round': 'orbiter',
  'lock-and-key': 'switch',
  'through-the-wall': 'opening',
};

/** The levels whose proofs need a hand, and whether the hero rides it. */
const RIDES = {
  'helping-hand': true,
  'snow-flinger': false,
  hailstones: true,
  'hold-the-bridge': true,
  'top-drawer': false,
  'hand-in-hand': true,
};

test.each(CAMPAIGN.map((name, index) => [name, SAMPLE_NAMES[index % SAMPLE_NAMES.length]]))(
  '%s is proved in %s, for human hands, on real furniture and in front of the player',
  (name, roomName) => {
    const room = rooms[roomName];
    const fit = room.fit(loadLevel(name).level);
    const { leastInView, nearestSolidM, gems, stepsOnFurniture } = measure(fit, room.survey, room.world);
    expect(faultsOf(room, fit)).toEqual([]);
    expect(jumpsThatSlip(room.world, fit)).toEqual([]);
    expect(stepsOnFurniture).toBeGreaterThan(180);
    expect(fit.seconds).toBeGreaterThan(15);
    // Whatever is missing has a note.
    expect(gems + fit.notes.filter((note) => note.includes('left out with its gem')).length).toBe(3);
    expect(leastInView >= 0.9 && nearestSolidM >= 0.4).toBe(
      !fit.notes.some((note) => note.includes('no stand')),
    );
    // A route can be left out only if it has no key. Gates are searched in `shortcuts.test.ts`.
    const { level, plan, trinkets } = fit.basis;
    const isOpen = ({ type, leg }) => type !== 'gate' && !trinkets[leg].some(({ kind }) => kind === 'key');
    expect(dutiesOf(level, plan).filter(isOpen)).toEqual([]);
    if (IDEAS[name]) expect(count(fit, IDEAS[name])).toBeGreaterThan(0);
    // Among the faults is a proof that still finishes with its hands taken out.
    expect(!!fit.proof.hands).toBe(name in RIDES);
    if (RIDES[name]) expect(replay(fit.proof, room.world).trace.map((point) => point[3])).toContain('hand');
  },
);

test('each world has its theme, and each level three to five acts', () => {
  for (const { theme, levels } of WORLDS) {
    for (const { level } of levels.map(loadLevel)) {
      expect(level.theme).toBe(theme);
      expect([3, 4, 5]).toContain(level.routes.filter(({ act }) => act).length);
    }
  }
  expect(CAMPAIGN.filter((name) => loadLevel(name).level.rules?.collectAll).length).toBeLessThanOrEqual(3);
});

test('first-steps teaches moving, and then jumping', () => {
  const { hints } = rooms.living_room.fit(loadLevel('first-steps').level, { seed: 2 });
  expect(hints.slice(0, 2).map(({ action }) => action)).toEqual(['move', 'jump']);
});

test('endless levels use every idea', () => {
  const texts = Array.from({ length: 200 }, (_, seed) => JSON.stringify(endlessLevel(seed)));
  for (const word of ['opening', 'zipline', 'cushion', 'brute', 'timed', 'flood', 'ice', 'round'])
    expect(texts.join()).toContain(`"${word}"`);
});

test.each([1, 2, 3])('endless level %i is proved in the smallest room', (seed) => {
  expect(faultsOf(rooms.office_small, rooms.office_small.fit(endlessLevel(seed), { seed }))).toEqual([]);
});
