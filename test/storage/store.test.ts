import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DEFAULT_BINDINGS, rebind } from '../../src/input/bindings';
import { roomFingerprint } from '../../src/room/fingerprint';
import { readRoom } from '../../src/room/formats/read';
import { DEFAULT_SETTINGS } from '../../src/storage/settings';
import { boxRoom } from '../support/shapes';
import { contents, DEN, fill, finish, FIT, lastGhost, openTab, runOf } from './open';

test('everything survives a reload', async () => {
  const first = await openTab();
  await fill(first.store);
  await first.store.close();
  const { store, problems, notices } = await openTab();
  expect(await contents(store)).toMatchObject({
    name: 'Den',
    fit: FIT,
    record: { seconds: 30, coins: { got: 5, total: 8 }, medal: 'silver' },
    ghost: runOf(30),
    texts: ['{ // a comment\n}', '{ "unfinished'],
    settings: { ...DEFAULT_SETTINGS, volume: 0.25, leftHanded: true, scan: { wallM2: 4 } },
  });
  expect(await store.rooms.list()).toMatchObject([
    { triangles: 12, anchorId: 'anchor-7', location: { latitude: 48.86, longitude: 2.29 } },
  ]);
  expect([problems, notices, store.isSafe]).toEqual([[], [], true]);
});

test('a room keeps its name when saved again, exports whole, and is deleted with what is its own', async () => {
  const { store } = await openTab();
  const id = await fill(store);
  const other = await store.rooms.save(boxRoom(5, 5), { name: 'Hall', id: `${id}/2` });
  await store.records.submit(other.id, 'hop', finish(9));
  await store.rooms.rename(id, ' <b>Den</b> ');
  await expect(store.rooms.rename(id, ' ')).rejects.toThrow(/empty/);
  expect(await store.rooms.save(DEN, { name: 'den.glb' })).toMatchObject({ id, name: '<b>Den</b>' });

  const file = await store.rooms.export(id);
  expect(roomFingerprint((await readRoom(file)).room)).toBe(roomFingerprint(DEN));
  expect(Buffer.from(file).toString('latin1')).not.toMatch(/48\.8|anchor-7/);

  await store.rooms.delete(id);
  expect(await store.rooms.list()).toMatchObject([{ name: 'Hall' }]);
  expect(await store.records.list()).toMatchObject([
    { room: other.id, level: 'hop', times: [{ seconds: 9 }] },
  ]);
  expect(await (await store.exportBackup()).text()).not.toContain(`/${id}/`);
  expect(await store.levels.list()).toHaveLength(1);
});

test('a course is kept by room, level and seed, until the level is edited', async () => {
  const { store } = await openTab();
  const key = { room: await fill(store), level: 'hop', seed: 1 };
  expect(await store.courses.load({ ...key, seed: 2 }, '{}')).toBeNull();
  expect(await store.courses.load(key, '{ "name": "Edited" }')).toBeNull();
});

test('a slower run keeps the time and the ghost, but can add coins and a medal', async () => {
  const { store } = await openTab();
  expect(await store.records.submit('den', 'hop', finish(20, 2))).toMatchObject({
    isFastest: true,
    previous: null,
  });
  expect(await store.records.submit('den', 'hop', finish(40, 8, 'bronze'))).toMatchObject({
    isFastest: false,
    record: { coins: { got: 8 }, medal: 'bronze', times: [{ seconds: 20, coins: { got: 8 } }] },
  });
  expect(await lastGhost(store, 'den', 'hop')).toEqual(runOf(20));
});

test('two tabs that finish at once, in any order, leave the fastest run', async () => {
  const tabs = [await openTab(), await openTab()];
  let level = 0;
  const times = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 2, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(times, async (seconds) => {
      const name = `level ${level++}`;
      await Promise.all(
        seconds.map((each, index) => tabs[index % 2].store.records.submit('den', name, finish(each))),
      );
      expect(await tabs[0].store.records.get('den', name)).toMatchObject({
        times: [{ seconds: Math.min(...seconds) }],
      });
      expect(await lastGhost(tabs[1].store, 'den', name)).toEqual(runOf(Math.min(...seconds)));
    }),
    { seed: 1, numRuns: 15 },
  );
});

test('any name stays text, and stays apart from every other', async () => {
  const { store } = await openTab();
  const names = ['a/b', 'a%2Fb', 'a', '__proto__', '<img src=x>', '部屋 🛋'];
  for (const name of names) await store.levels.save(name, name);
  const listed = await store.levels.list();
  expect(listed.map(({ name, text }) => [name, text]).sort()).toEqual(
    names.map((name) => [name, name]).sort(),
  );
});

test('bindings are kept, and a setting out of range is refused', async () => {
  const { store } = await openTab();
  const bindings = rebind(DEFAULT_BINDINGS, 'jump', { table: 'keys', input: 'KeyZ' });
  await store.settings.save({ bindings });
  await expect(store.settings.save({ volume: 7 })).rejects.toThrow(/"volume" cannot be 7/);
  expect(await store.settings.load()).toEqual({ ...DEFAULT_SETTINGS, bindings });
});
