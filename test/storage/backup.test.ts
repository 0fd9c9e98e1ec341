import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readRoom } from '../../src/room/formats/read';
import { packValue } from '../released/entries';
import { boxRoom } from '../support/shapes';
import { contents, fill, finish, FIT, openTab, rawEntry, runOf, useNewDevice } from './open';

async function backedUp() {
  const { store } = await openTab();
  const id = await fill(store);
  const [text, saved] = [await (await store.exportBackup()).text(), await contents(store)];
  useNewDevice();
  return { id, text, saved, ...(await openTab()) };
}

test('a backup brings everything to a new device, but for anchors and locations', async () => {
  const { text, saved, store, problems } = await backedUp();
  expect(text).not.toMatch(/48\.86|latitude|anchor/);
  expect(await store.importBackup(new Blob([Buffer.from(`\uFEFF${text}`, 'utf16le')]))).toEqual({
    merged: 10,
    skipped: 0,
  });
  expect([await contents(store), problems]).toEqual([saved, []]);
});

test('a number that JSON lacks comes through a backup', async () => {
  const [key, fit] = [
    { room: 'den', level: 'hop', seed: 1 },
    { ...FIT, limit: -Infinity },
  ];
  const { store: old } = await openTab();
  await old.courses.save(key, '', fit);
  const backup = await old.exportBackup();
  useNewDevice();
  const { store } = await openTab();
  await store.importBackup(backup);
  expect(await store.courses.load(key, '')).toEqual(fit);
});

test('the stored sample of format 1 still imports', async () => {
  const { saved, store } = await backedUp();
  await store.importBackup(new Blob([readFileSync('test/stored/backup-1.json')]));
  expect(await contents(store)).toEqual(saved);
});

test("a scan's colours come through saving and a backup, and damaged ones do not cost the scan", async () => {
  const { room } = await readRoom(readFileSync('test/stored/room-2.glb'));
  const asJson = (value) =>
    JSON.stringify(value, packValue, 1)
      .split('\n')
      .map((line) => line.replace(/,$/, ''))
      .sort();
  const { store: old } = await openTab();
  const { id } = await old.rooms.save(room, { name: 'Den' });
  await old.rooms.save({ parts: room.parts }, { name: 'The same without colours' });
  const backup = await old.exportBackup();
  useNewDevice();
  const { store } = await openTab();
  await store.importBackup(backup);
  expect(room.skin!.some(({ texture }) => texture)).toBe(true);
  expect(asJson(await store.rooms.load(id))).toEqual(asJson(room));

  const entry = await rawEntry(`geometry/${id}`);
  entry.data.skin[0].colors = new Uint8Array(1);
  await rawEntry(`geometry/${id}`, entry);
  expect(asJson(await store.rooms.load(id))).toEqual(asJson({ parts: room.parts }));
});

test('importing keeps the better record and both versions of a level, and a second import adds nothing', async () => {
  const { id, text, store } = await backedUp();
  await store.records.submit(id, 'hop', finish(20, 1));
  await store.levels.save('Mine', 'newer');
  await store.settings.save({ volume: 1 });
  await store.importBackup(new Blob([text]));
  expect(await contents(store)).toMatchObject({
    record: { seconds: 20, coins: { got: 5 }, medal: 'silver' },
    ghost: runOf(20),
    settings: { volume: 1, leftHanded: true },
  });
  expect((await store.levels.list()).map((level) => level.text).sort()).toEqual([
    'newer',
    '{ // a comment\n}',
  ]);
  const once = await (await store.exportBackup()).text();
  await store.importBackup(new Blob([text]));
  expect(await (await store.exportBackup()).text()).toBe(once);
});

test('a room that was scanned again since comes in beside the new scan, with its records', async () => {
  const { id, text, store } = await backedUp();
  await store.rooms.save(boxRoom(3.1, 4), { id, name: 'Den again' });
  await store.importBackup(new Blob([text]));
  const rooms = await store.rooms.list();
  expect(rooms.map(({ name }) => name).sort()).toEqual(['Den', 'Den again']);
  expect(await store.records.list()).toMatchObject([{ room: rooms.find(({ name }) => name === 'Den')!.id }]);
});

test('a backup that is cut short or damaged gives up all its other entries', async () => {
  const { text, store, problems } = await backedUp();
  const spoilt = text.replace('"seconds":30', '"seconds":"x"').slice(0, -20);
  expect(await store.importBackup(new Blob([spoilt]))).toEqual({ merged: 8, skipped: 2 });
  expect(problems).toEqual([{ kind: 'damaged', message: expect.stringContaining('2 entries') }]);
});

test.each([
  ['', /not a Roomhop backup/],
  ['null', /not a Roomhop backup/],
  [JSON.stringify(runOf(1)), /not a Roomhop backup/],
  ['{"format":2,"type":"roomhop-backup"}', /newer Roomhop/],
])('%j is refused', async (text, message) => {
  await expect((await openTab()).store.importBackup(new Blob([text]))).rejects.toThrow(message);
});
