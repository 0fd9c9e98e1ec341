import { expect, test } from '@jest/globals';
import { CAMPAIGN } from '../../src/level/campaign';
import { endlessLevel } from '../../src/level/endless';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { sampleRoom } from '../support/samples';
import { count, loadLevel, stage } from './fits';
import { faultsOf, jumpsThatSlip } from './judge';

const rooms = Object.fromEntries(
  await Promise.all(SAMPLE_NAMES.map(async (name) => [name, await stage(await sampleRoom(name))])),
);

/** The piece that a level is about. */
const IDEAS = {
  'dust-bunnies': 'block',
  'ferry-crossing': 'slider',
  'mind-your-toes': 'spikes',
  'going-up': 'lift',
  boing: 'spring',
  wallflower: 'ledge',
  'stomping-ground': 'enemy',
  'biscuit-bridge': 'crumble',
  'lock-and-key': 'switch',
  'merry-go-round': 'orbiter',
};

test.each(CAMPAIGN.map((name, index) => [name, SAMPLE_NAMES[index % SAMPLE_NAMES.length]]))(
  '%s is proved in %s, for human hands, on real furniture',
  (name, roomName) => {
    const room = rooms[roomName];
    const fit = room.fit(loadLevel(name).level);
    expect(faultsOf(room, fit)).toEqual([]);
    expect(jumpsThatSlip(room.world, fit)).toEqual([]);
    expect(fit.onFurniture).toBe(true);
    expect(fit.seconds).toBeGreaterThan(name === 'first-steps' ? 12 : 25);
    if (IDEAS[name]) expect(count(fit, IDEAS[name])).toBeGreaterThanOrEqual(3);
  },
);

test.each(SAMPLE_NAMES)(
  'first-steps ends on the furniture of %s, and teaches the jump at its first one',
  (name) => {
    const fit = rooms[name].fit(loadLevel('first-steps').level, { seed: 2 });
    expect(['table', 'furniture']).toContain(fit.places.at(-1).at);
    expect(fit.hints.slice(0, 2).map(({ action }) => action)).toEqual(['move', 'jump']);
  },
);

test.each([1, 2, 3])('endless level %i is proved in the smallest room', (seed) => {
  expect(faultsOf(rooms.office_small, rooms.office_small.fit(endlessLevel(seed), { seed }))).toEqual([]);
});
