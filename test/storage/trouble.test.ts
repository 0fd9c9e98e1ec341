import { expect, jest, test } from '@jest/globals';
import { deleteDB, openDB } from 'idb';
import { boxRoom } from '../support/shapes';
import { contents, fill, finish, openTab, rawEntry } from './open';

/** As browsers do, it takes the write and then aborts its transaction. */
function failWrites(prefix: string, name: string) {
  const put = IDBObjectStore.prototype.put;
  return jest.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (
    this: IDBObjectStore,
    value,
    key,
  ) {
    const request = put.call(this, value, key);
    if (String(key).startsWith(prefix))
      request.addEventListener('success', () =>
        (this.transaction as never as { _abort(name: string): void })._abort(name),
      );
    return request;
  });
}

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
  expect(await rawEntry(`records/${den}/hop`)).toMatchObject({ data: { seconds: 10 } });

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
  expect(await first.store.records.get('den', 'hop')).toMatchObject({ seconds: 20 });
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
  const newer = { version: 2, data: { ticks: 12345 } };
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
