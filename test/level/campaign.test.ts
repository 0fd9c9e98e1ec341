import { expect, test } from '@jest/globals';
import { CAMPAIGN, WORLDS } from '../../src/level/campaign';
import { endlessLevel } from '../../src/level/endless';
import { sampleRoom } from '../support/samples';
import { loadLevel, stage } from './fits';
import { faultsOf } from './judge';

// Every level is fitted in `test/journeys/campaign.test.ts`.
const rooms = {
  living_room: await stage(await sampleRoom('living_room')),
  office_small: await stage(await sampleRoom('office_small')),
};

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
  for (const word of ['opening', 'zipline', 'cushion', 'brute', 'timed', 'flood', 'ice', 'round', 'catapult'])
    expect(texts.join()).toContain(`"${word}"`);
});

test.each([1, 2, 3])('endless level %i is proved in the smallest room', (seed) => {
  expect(faultsOf(rooms.office_small, rooms.office_small.fit(endlessLevel(seed), { seed }))).toEqual([]);
});
