import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import * as z from 'zod/mini';
import { readBackup } from '../../src/storage/backup-file';
import { DEFAULT_SETTINGS, settingTable } from '../../src/storage/settings';
import { idsOf, openEntry, versionOf, type Table } from '../../src/storage/table';
import { releasedEntries } from '../released/recordings';
import { openTab } from './open';

const modules = await Promise.all(
  readdirSync('src/storage').map((file) => import(`../../src/storage/${file}`)),
);
const TABLES: Table<unknown>[] = modules.flatMap((module) =>
  Object.values(module).filter((each) => each?.migrations),
);

const laterFiles = readdirSync('test/stored').filter((file) => file.startsWith('entries-'));
const later = await Promise.all(
  laterFiles.map((file) => readBackup(new Blob([readFileSync(`test/stored/${file}`)]))),
);
const SAMPLES: [string, { version: number }][] = [
  ...releasedEntries(),
  ...later.flatMap(({ entries }) => [...entries]),
];

const versionsUnder = (prefix: string) =>
  [...new Set(SAMPLES.filter(([key]) => key.startsWith(prefix)).map(([, { version }]) => version))].sort();
const everyVersion = (table: Table<unknown>) => Array.from({ length: versionOf(table) }, (_, at) => at + 1);

test('every version of every table has a sample', () => {
  expect(TABLES.length).toBeGreaterThanOrEqual(8);
  for (const table of TABLES)
    expect([table.name, versionsUnder(`${table.name}/`)]).toEqual([table.name, everyVersion(table)]);
  for (const name of Object.keys(DEFAULT_SETTINGS).filter((each) => versionOf(settingTable(each)!) > 1))
    expect([name, versionsUnder(`settings/${name}`)]).toEqual([name, everyVersion(settingTable(name)!)]);
});

test('every sample opens', () => {
  const tableOf = (key: string) =>
    TABLES.find(({ name }) => key.startsWith(`${name}/`)) ?? settingTable(idsOf(key)[0])!;
  expect(SAMPLES.filter(([key, entry]) => typeof openEntry(tableOf(key), entry) === 'string')).toEqual([]);
});

test("the sample of version 2's records keeps its gems, its history and its ghost", async () => {
  const { store } = await openTab();
  await store.settings.save({ opened: ['hat:crown'] });
  await store.importBackup(new Blob([readFileSync('test/stored/entries-2.json')]));
  const record = (await store.records.get('den', 'hop'))!;
  expect(record).toMatchObject({
    medal: 'silver',
    gems: [0, 2],
    times: [{ rulesVersion: 2, medals: { gold: 2 } }],
  });
  const run = await store.records.ghost('den', 'hop', record.times[0].id);
  expect(await store.records.submit('den', 'hop', { ...record, run })).toMatchObject({
    previous: record.times[0],
  });
  expect((await store.settings.load()).opened).toEqual(['hat:crown', 'first-levels']);
});

test('an entry goes through each migration after its own version, and is not changed by that', () => {
  const table: Table<unknown> = {
    name: 'lengths',
    schema: z.object({ mm: z.number() }),
    migrations: [({ m }) => ({ cm: 100 * m.valueOf() }), ({ cm }) => ({ mm: 10 * cm })],
    describe: () => 'a length',
  };
  const open = (version: unknown, data: unknown) =>
    openEntry(table, Object.freeze({ version, data: Object.freeze(data) }));
  for (const opened of [open(1, { m: 2 }), open(2, { cm: 200 }), open(3, { mm: 2000 })])
    expect(opened).toEqual({ data: { mm: 2000 } });
  expect(open(4, { mm: 2000 })).toBe('newer');
  for (const opened of [open(1, {}), open(2, null), open(0, { m: 2 }), open('3', { mm: 1 })])
    expect(opened).toBe('damaged');
});
