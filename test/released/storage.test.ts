import { describe, expect, test } from '@jest/globals';
import { verifyRun } from '../../src/game/verify';
import { checkProof } from '../../src/level/proof';
import { roomFingerprint } from '../../src/room/fingerprint';
import { courseId, timesOn } from '../../src/storage/record';
import type { Store } from '../../src/storage/store';
import { collisionOf } from '../../src/survey/collision';
import { failWrites, finish, openTab, rawEntry } from '../storage/open';
import { worldOf } from '../support/havok';
import { packValue, plantEntries } from './entries';
import { DEN_ID, releasedBytes, releasedEntries } from './recordings';

const ENTRIES = releasedEntries();
const BACKUP = new Blob([releasedBytes('backup.json.gz')]);

const dataOf = (key: string) => ENTRIES.find((entry) => entry[0] === key)[1].data;
const idsIn = (table: string): string[][] =>
  ENTRIES.map(([key]) => key.split('/')).flatMap(([name, ...ids]) => (name === table ? [ids] : []));
const plain = (value) => JSON.parse(JSON.stringify(value, packValue));

/** Holds each entry, as the store gives it now, against what the release wrote. Later versions may add fields. */
async function expectEverything(store: Store) {
  expect(await store.rooms.list()).toMatchObject([{ id: DEN_ID, ...dataOf(`rooms/${DEN_ID}`) }]);
  expect(plain(await store.rooms.load(DEN_ID))).toEqual(plain(dataOf(`geometry/${DEN_ID}`)));
  const settings = Object.fromEntries(idsIn('settings').map(([name]) => [name, dataOf(`settings/${name}`)]));
  expect(await store.settings.load()).toMatchObject(settings);
  for (const table of ['levels', 'drafts'])
    expect(await store[table].list()).toEqual(
      idsIn(table).map(([name]) => ({ name, ...dataOf(`${table}/${name}`) })),
    );
  for (const [room, level, seed] of idsIn('courses')) {
    const { fit, levelText } = dataOf(`courses/${room}/${level}/${seed}`);
    const { course, proof, seconds, medals, hints, pictures } = fit;
    const kept = await store.courses.load({ room, level, seed: Number(seed) }, levelText);
    expect(plain(kept)).toMatchObject(plain({ course, proof, seconds, medals, hints, pictures }));
  }
  expect(await store.records.list()).toHaveLength(5);
  for (const [room, level] of idsIn('records')) {
    const [old, ghost] = ['records', 'ghosts'].map((table) => dataOf(`${table}/${room}/${level}`));
    const record = (await store.records.get(room, level))!;
    const times = [{ ...old, course: courseId(ghost.course, 1), rulesVersion: 1 }];
    expect(record).toMatchObject({ medal: old.medal, coins: old.coins, times });
    expect(await store.records.ghost(room, level, record.times[0].id)).toEqual(ghost);
  }
}

describe('the IndexedDB of release 0.1.0', () => {
  test('opens whole, on the first visit and on the next', async () => {
    await plantEntries(ENTRIES);
    for (const { store, problems } of [await openTab(), await openTab()]) {
      await expectEverything(store);
      expect(await store.rooms.list()).toMatchObject([dataOf(`tags/${DEN_ID}`)]);
      expect(problems).toEqual([]);
    }
  });

  test('opens whole in two tabs at once', async () => {
    await plantEntries(ENTRIES);
    const tabs = [await openTab(), await openTab()];
    await Promise.all(tabs.map(({ store }) => expectEverything(store)));
  });

  test.each([
    ['records/', 'AbortError'],
    ['ghosts/', 'AbortError'],
    ['ghosts/office_small/first-steps', 'QuotaExceededError'],
  ])('loses nothing if its migration is cut off at %s by an %s', async (prefix, error) => {
    await plantEntries(ENTRIES);
    const cutOff = failWrites(prefix, error);
    await expectEverything((await openTab()).store);
    cutOff.mockRestore();
    for (const key of ['records/office_small/first-steps', 'ghosts/office_small/first-steps'])
      expect(await rawEntry(key)).toEqual({ version: 1, data: dataOf(key) });
    await expectEverything((await openTab()).store);
  });

  test('keeps its medal and its time when the level is first finished on a new course', async () => {
    await plantEntries(ENTRIES);
    const { store } = await openTab();
    expect(await store.records.submit(DEN_ID, 'first-steps', finish(60))).toMatchObject({ previous: null });
    expect(await store.records.get(DEN_ID, 'first-steps')).toMatchObject({
      medal: 'gold',
      times: [{ seconds: 60 }, { seconds: 18, course: expect.any(String) }],
    });
  });

  test('keeps a time whose ghost is damaged, and a ghost whose record is, until a backup mends both', async () => {
    const damaged = ['ghosts/office_small/first-steps', 'records/office_small/dust-bunnies'];
    await plantEntries(
      ENTRIES.map(([key, entry]) => [key, damaged.includes(key) ? { version: 1, data: null } : entry]),
    );
    const { store } = await openTab();
    expect(await store.records.list('office_small')).toMatchObject([
      { level: 'dust-bunnies', times: [{ seconds: 34.078, course: expect.any(String) }] },
      { level: 'first-steps', medal: 'gold', times: [{ seconds: 14.778, course: null }] },
    ]);
    await store.importBackup(BACKUP);
    await expectEverything(store);
  });

  test('has ghosts that replay in their room, and kept courses that hold and know their times', async () => {
    await plantEntries(ENTRIES);
    const { store } = await openTab();
    const room = (await store.rooms.load(DEN_ID))!;
    const world = worldOf(await collisionOf(room, 1));
    for (const { level, times } of await store.records.list(DEN_ID)) {
      const ghost = (await store.records.ghost(DEN_ID, level, times[0].id))!;
      expect(verifyRun(ghost, world, roomFingerprint(room))).toMatchObject({ seconds: times[0].seconds });
    }
    for (const [, level] of idsIn('courses')) {
      const { levelText } = dataOf(`courses/${DEN_ID}/${level}/1`);
      const { proof, course } = (await store.courses.load({ room: DEN_ID, level, seed: 1 }, levelText))!;
      expect(checkProof(proof, world)).toEqual({ ok: true });
      expect(timesOn(await store.records.get(DEN_ID, level), courseId(course, 1))).toHaveLength(1);
    }
  });
});

describe('a backup of release 0.1.0', () => {
  test('imports whole on a new device', async () => {
    const { store, problems } = await openTab();
    expect(await store.importBackup(BACKUP)).toEqual({ merged: ENTRIES.length - 1, skipped: 0 });
    await expectEverything(store);
    expect(problems).toEqual([]);
  });

  test('changes nothing on the device that it came from', async () => {
    await plantEntries(ENTRIES);
    const { store } = await openTab();
    await store.importBackup(BACKUP);
    await expectEverything(store);
  });
});
