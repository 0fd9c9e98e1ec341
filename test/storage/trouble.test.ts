import { expect, jest, test } from '@jest/globals';
import { deleteDB, openDB } from 'idb';
import { boxRoom } from '../support/shapes';
import { contents, failWrites, fill, finish, FIT, openTab, rawEntry } from './open';

test('on a full disk a room stays in memory and in backups, and is saved once there is space', async () => {
  const { store, problems } = await openTab();
  const den = await fill(store);
  const fullDisk = failWrites('rooms/', 'QuotaExceededError');
  const hall = await store.rooms.save(boxRoom(5, 5), { name: 'Hall' });
  await store.rooms.rename(hall.id, 'Great hall');
  await store.records.submit(den, 'hop', finish(10));
  expect(problems).toEqual([{ kind: 'full', message: expect.stringMatching(/out of space.*"Hall"/) }]);
  expect(store.isSafe).toBe(false);
  expect(await (await store.exportBackup()).text()).toContain('Great hall');
  expect(await rawEntry(`geometry/${hall.id}`)).toBeUndefined();
  expect(await rawEntry(`records/${den}/hop`)).toMatchObject({ data: { times: [{ seconds: 10 }] } });

  fullDisk.mockRestore();
  await store.rooms.delete(den);
  expect(store.isSafe).toBe(true);
  expect(await (await openTab()).store.rooms.list()).toMatchObject([{ name: 'Great hall' }]);
});

test('a record that waited for space does not replace a better one from another tab', async () => {
  const [first, second] = [await openTab(), await openTab()];
  const fullDisk = failWrites('ghosts/', 'QuotaExceededError');
  await first.store.records.submit('den', 'hop', finish(30));
  fullDisk.mockRestore();
  await second.store.records.submit('den', 'hop', finish(20));
  await first.store.records.submit('den', 'hop', finish(40));
  expect(await first.store.records.get('den', 'hop')).toMatchObject({ times: [{ seconds: 20 }] });
});

test.each([
  ['is missing', undefined],
  [
    'refuses',
    {
      open: () => {
        throw new DOMException('No.', 'SecurityError');
      },
    },
  ],
])('when IndexedDB %s, everything works from memory and the player is told once', async (_, database) => {
  globalThis.indexedDB = database as never;
  const { store, problems } = await openTab();
  await fill(store);
  expect(await contents(store)).toMatchObject({ name: 'Den', record: { seconds: 30 } });
  expect(problems).toEqual([{ kind: 'unavailable', message: expect.stringContaining('private mode') }]);
  expect(store.isSafe).toBe(false);
});

test('a database that is slow to open is not taken for private mode, and is saved to once it opens', async () => {
  const before = await openTab();
  const id = await fill(before.store);
  await before.store.close();

  // An upgrade holds up every later request to open, until it ends or, as here, is given up.
  let isHeld = true;
  const upgrade = indexedDB.open('roomhop', 2);
  upgrade.onerror = (event) => event.preventDefault();
  upgrade.onupgradeneeded = () => {
    const hold = () => {
      if (isHeld) upgrade.transaction!.objectStore('entries').count().onsuccess = hold;
      else upgrade.transaction!.abort();
    };
    hold();
  };
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick', 'queueMicrotask', 'Date', 'performance'] });
  let hear = () => {};
  const heard = new Promise<void>((resolve) => (hear = resolve));
  const opening = openTab(undefined, hear);
  jest.advanceTimersByTime(4000);
  jest.useRealTimers();
  const { store, problems } = await opening;

  await store.records.submit(id, 'hop', finish(10));
  await store.settings.save({ music: 0.2 });
  await store.courses.save({ room: id, level: 'hop', seed: 1 }, '{}', { ...FIT, seconds: 7 });
  expect([await store.rooms.list(), store.isSafe]).toEqual([[], false]);
  isHeld = false;
  await Promise.all([store.opened, heard]);
  expect([problems, store.isSafe]).toEqual([
    [{ kind: 'slow', message: expect.not.stringContaining('private') }],
    true,
  ]);
  expect(await contents((await openTab()).store)).toMatchObject({
    name: 'Den',
    fit: { seconds: FIT.seconds },
    record: { seconds: 10, medal: 'silver' },
    settings: { music: 0.2, volume: 0.25 },
  });
});

test('a second tab is told, the first hears of its changes, and neither loses a draft or a setting', async () => {
  let hear = () => {};
  const heard = new Promise<void>((resolve) => (hear = resolve));
  const [first, second] = [await openTab(() => hear()), await openTab()];
  await first.store.drafts.save('Mine', 'one');
  await second.store.drafts.load('Mine');
  await first.store.drafts.save('Mine', 'two');
  await second.store.drafts.save('Mine', 'three');
  await Promise.all([
    first.store.settings.save({ volume: 0.1 }),
    second.store.settings.save({ music: 0.2 }),
    heard,
  ]);
  expect((await first.store.drafts.list()).map(({ text }) => text).sort()).toEqual(['three', 'two']);
  expect(await first.store.settings.load()).toMatchObject({ volume: 0.1, music: 0.2 });
  expect([first.problems, second.problems]).toMatchObject([[], [{ kind: 'other-tab' }]]);
  while (second.notices.length === 0) await new Promise((resolve) => setImmediate(resolve));
  expect(second.notices).toHaveLength(1);
});

test('a reload in mid-save leaves the old record whole, and says what was cut off', async () => {
  const session = new Map<string, string>();
  globalThis.sessionStorage = {
    getItem: (key: string) => session.get(key) ?? null,
    setItem: (key: string, value: string) => session.set(key, value),
    removeItem: (key: string) => session.delete(key),
  } as never;
  const { store } = await openTab();
  const id = await fill(store);
  const before = await contents(store);
  const cutOff = failWrites('ghosts/', 'AbortError');
  const saving = store.records.submit(id, 'hop', finish(10));
  const atReload = [...session];
  await saving;
  cutOff.mockRestore();
  for (const [key, value] of atReload) session.set(key, value);

  const after = await openTab();
  expect(await contents(after.store)).toEqual(before);
  expect(after.problems).toEqual([
    { kind: 'interrupted', message: expect.stringContaining('record for "hop"') },
  ]);
  expect((await openTab()).problems).toEqual([]);
});

test('a damaged entry is reported, hides nothing else, and can be replaced', async () => {
  const { store, problems } = await openTab();
  const id = await fill(store);
  await rawEntry(`records/${id}/broken`, { version: 1, data: { seconds: 'fast' } });
  await rawEntry('settings/volume', 'junk');
  await rawEntry(`rooms/${id}`, null);
  expect(await store.records.list(id)).toMatchObject([{ level: 'hop' }]);
  expect(await contents(store)).toMatchObject({
    name: 'Recovered room',
    settings: { volume: 0.8, leftHanded: true },
  });
  expect(problems.map(({ kind }) => kind)).toEqual(['damaged', 'damaged', 'damaged']);
  await store.records.submit(id, 'broken', finish(5));
  expect(await store.records.list(id)).toHaveLength(2);
});

test('listing rooms reads no geometry, and a damaged scan is refused when loaded', async () => {
  const { store, problems } = await openTab();
  const id = await fill(store);
  const entry = await rawEntry(`geometry/${id}`);
  entry.data.parts[0].indices[0] = 9999;
  await rawEntry(`geometry/${id}`, entry);
  expect([await store.rooms.list(), problems]).toMatchObject([[{ name: 'Den' }], []]);
  expect([await store.rooms.load(id), problems]).toMatchObject([null, [{ kind: 'damaged' }]]);
});

test("a newer Roomhop's entry is neither read nor overwritten, but is backed up", async () => {
  const { store, problems } = await openTab();
  const newer = { version: 99, data: { ticks: 12345 } };
  await rawEntry('records/den/hop', newer);
  expect(await store.records.get('den', 'hop')).toBeNull();
  await store.records.submit('den', 'hop', finish(5));
  expect(await rawEntry('records/den/hop')).toEqual(newer);
  expect(problems).toMatchObject([{ kind: 'newer' }]);
  expect(await (await store.exportBackup()).text()).toContain('12345');
});

test('a newer Roomhop in another tab may upgrade the database, and older tabs go on in memory', async () => {
  const open = await openTab();
  (await openDB('roomhop', 2)).close();
  for (const { store, problems } of [open, await openTab()]) {
    await fill(store);
    expect([await contents(store), problems]).toMatchObject([{ name: 'Den' }, [{ kind: 'newer' }]]);
  }
});

test('saving goes on after the database is deleted under the page', async () => {
  const { store, problems } = await openTab();
  await deleteDB('roomhop');
  await fill(store);
  expect([await contents((await openTab()).store), problems]).toMatchObject([{ name: 'Den' }, []]);
});
