import 'fake-indexeddb/auto';
import { afterEach, beforeEach, jest } from '@jest/globals';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { makePiece } from '../../src/game/pieces/kinds';
import type { Run } from '../../src/game/run';
import type { Fit } from '../../src/level/fit-result';
import type { Problem } from '../../src/storage/problem';
import type { Finish } from '../../src/storage/records';
import { openStore, type Store } from '../../src/storage/store';
import { boxRoom } from '../support/shapes';

const stores: Store[] = [];

export function useNewDevice() {
  globalThis.indexedDB = new IDBFactory();
}

beforeEach(useNewDevice);
afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(stores.splice(0).map((store) => store.close()));
});

/** `problems` leaves out the notice of another tab, which most tests have. */
export async function openTab(onChange?: () => void, onLateOpen?: () => void) {
  const [problems, notices]: Problem[][] = [[], []];
  const onProblem = (problem: Problem) =>
    (/also open/.test(problem.message) ? notices : problems).push(problem);
  const store = await openStore({ onProblem, onChange, onLateOpen });
  stores.push(store);
  return { store, problems, notices };
}

/** Reads an entry behind the store's back, after writing it if given. */
export async function rawEntry(key: string, entry?: unknown) {
  const database = await openDB('roomhop');
  if (entry !== undefined) await database.put('entries', entry, key);
  return database.get('entries', key).finally(() => database.close());
}

/** As browsers do, it takes the write and then aborts its transaction. */
export function failWrites(prefix: string, name: string) {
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

export const DEN = boxRoom(3, 4);

export const runOf = (seconds: number): Run => ({
  format: 1,
  course: { start: [0, 0, 0], pieces: [makePiece('goal', [1, 0.15, 0])] },
  inputs: [[90 * seconds, 1, 0, 0]],
});

export const finish = (seconds: number, got = 0, medal: Finish['medal'] = null): Finish => ({
  run: runOf(seconds),
  coins: { got, total: 8 },
  medal,
});

export const FIT: Fit = {
  ok: true,
  course: runOf(1).course,
  proof: runOf(1),
  seconds: 1,
  medals: { gold: 2, silver: 3, bronze: 4 },
  path: [[0, 0, 0]],
  hints: [],
  places: [],
  sources: [{ route: 0 }],
  jumps: [],
  onFurniture: false,
  notes: [],
};

/** The ghost of the course that was last finished. */
export async function lastGhost(store: Store, room: string, level: string) {
  const [time] = (await store.records.get(room, level))!.times;
  return store.records.ghost(room, level, time.id);
}

/** One of each stored thing. Gives the room's id. */
export async function fill(store: Store) {
  const { id } = await store.rooms.save(DEN, { name: 'Den' });
  await store.rooms.tag(id, { anchorId: 'anchor-7', location: { latitude: 48.85837, longitude: 2.29448 } });
  await store.courses.save({ room: id, level: 'hop', seed: 1 }, '{}', FIT);
  await store.records.submit(id, 'hop', finish(30, 5, 'silver'));
  await store.levels.save('Mine', '{ // a comment\n}');
  await store.drafts.save('Mine', '{ "unfinished');
  await store.settings.save({ volume: 0.25, leftHanded: true, scan: { wallM2: 4 } });
  return id;
}

/** What `fill` saved, but for dates and tags. */
export async function contents(store: Store) {
  const [{ id, name }] = await store.rooms.list();
  const { times, coins, medal } = (await store.records.get(id, 'hop'))!;
  const { parts } = (await store.rooms.load(id))!;
  return {
    name,
    meshes: parts.map((part) => part.type === 'mesh' && [...part.positions, ...part.indices]),
    fit: await store.courses.load({ room: id, level: 'hop', seed: 1 }, '{}'),
    record: { seconds: times[0].seconds, coins, medal },
    ghost: await lastGhost(store, id, 'hop'),
    texts: [await store.levels.load('Mine'), await store.drafts.load('Mine')],
    settings: await store.settings.load(),
  };
}
