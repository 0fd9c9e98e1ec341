import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { THEMES } from '../../src/game/theme';
import { RULES_VERSION } from '../../src/room/rules-version';
import { prizesOf } from '../../src/shell/progress/prizes';
import { Progress } from '../../src/shell/progress/progress';
import { winningsOf } from '../../src/shell/progress/winnings';
import { DEN, finish, openTab, runOf } from '../storage/open';

const WORLDS = THEMES.map((theme, world) => ({
  theme,
  title: theme,
  levels: [
    ...[1, 2, 3, 4].map((level) => `${theme}-${level}`),
    ['first-steps', 'boing', 'new-finale', 'grand-tour'][world],
  ],
}));
const LEVELS = WORLDS.flatMap(({ levels }) => levels);

async function visit(store?) {
  store ??= (await openTab()).store;
  const progress = new Progress(Promise.resolve(store), WORLDS);
  await progress.refresh();
  const win = async (level: string, { gems = [], medal = null, room = 'den' } = {}) => {
    const run = { ...runOf(9), rulesVersion: RULES_VERSION };
    await store.records.submit(room, level, { ...finish(9, 0, medal), run, gems });
    return (await progress.refresh()).map(({ id }) => id);
  };
  return { store, progress, win, open: () => LEVELS.filter((level) => !progress.lockOn(level)) };
}

test('a player who only finishes each level in turn never meets a lock', async () => {
  const { win, open, progress } = await visit();
  expect(open()).toEqual(LEVELS.slice(0, 4));
  expect(progress.lockOn('frost-1').howToWin).toBe(
    'Finish the finale of meadow, or win 4 medals. You have none so far.',
  );
  for (const level of LEVELS) {
    expect(open()).toContain(level);
    await win(level);
  }
});

test('gems open a finale and medals a world, so a level that cannot be finished bars nothing', async () => {
  const { win, open } = await visit();
  expect(await win('meadow-1', { gems: [0, 1, 2], medal: 'bronze' })).toEqual(['hat:party']);
  expect(await win('meadow-2', { gems: [0, 1, 2], medal: 'gold' })).toEqual(['finale:meadow']);
  expect(await win('meadow-3', { gems: [0, 1, 2], medal: 'silver' })).toEqual(['endless:meadow']);
  expect(await win('meadow-4', { gems: [2], medal: 'silver' })).toEqual(['world:frost', 'hat:daisies']);
  expect(open()).toEqual(LEVELS.slice(0, 9));
});

test('gems add up over goes and rooms, each counts once, and only the campaign’s count', async () => {
  const { win, progress } = await visit();
  expect(await win('own:Mine', { gems: [0, 1, 2], medal: 'gold' })).toEqual([]);
  await win('meadow-1', { gems: [0], medal: 'gold' });
  await win('meadow-1', { gems: [0, 2], medal: 'bronze', room: 'attic' });
  expect(progress.winnings.get('meadow-1')).toEqual({ medal: 'gold', gems: expect.arrayContaining([0, 2]) });
  expect(progress.lacking('hat:daisies').gemsShort).toBe(8);
});

test('what is open stays open on the next visit, though its room is deleted, and is announced once', async () => {
  const { store, win } = await visit();
  const { id: room } = await store.rooms.save(DEN, { name: 'Den' });
  expect(await win('first-steps', { gems: [1], room })).toEqual(['world:frost', 'hat:party']);
  await store.rooms.delete(room);
  const next = await visit();
  expect(next.progress.winnings.size).toBe(0);
  expect(next.open()).toContain('frost-1');
  expect(await next.win('meadow-1', { gems: [0] })).toEqual([]);
});

test('a player of release 0.1 keeps all its levels, with only a room saved or from a backup', async () => {
  const { store } = await openTab();
  await store.rooms.save(DEN, { name: 'Den' });
  for (const { open } of [await visit(store), await visit()])
    expect(open()).toEqual([...LEVELS.slice(0, 5), 'boing', 'grand-tour']);
});

test('a new player who saves a room is not taken for one of release 0.1, until they import its backup', async () => {
  const { store } = await visit();
  await store.rooms.save(DEN, { name: 'Den' });
  const { open, progress } = await visit();
  expect(open()).not.toContain('grand-tour');
  await store.importBackup(new Blob([readFileSync('test/stored/backup-1.json')]));
  await progress.refresh();
  expect(open()).toContain('grand-tour');
});

test('winning more never closes a prize, and winning everything opens them all', () => {
  const record = fc.record({
    level: fc.constantFrom(...LEVELS),
    medal: fc.constantFrom(null, 'bronze' as const, 'silver' as const, 'gold' as const),
    gems: fc.subarray([0, 1, 2]),
  });
  const wonBy = (records) =>
    prizesOf(WORLDS, winningsOf(records)).flatMap(({ id, isWon }) => (isWon ? [id] : []));
  fc.assert(
    fc.property(fc.array(record, { size: 'medium' }), record, (records, more) => {
      expect(wonBy([...records, more])).toEqual(expect.arrayContaining(wonBy(records)));
    }),
    { seed: 1 },
  );
  const everything = LEVELS.map((level) => ({ level, medal: 'gold', gems: [0, 1, 2] }));
  expect(wonBy(everything)).toHaveLength(prizesOf(WORLDS, new Map()).length);
});
