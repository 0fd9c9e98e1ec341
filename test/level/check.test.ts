import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { writeObj } from '../../src/room/formats/write-obj';
import { boxRoom } from '../support/shapes';
import { furnishedRoom } from './fits';

const COMMAND = path.resolve('dist/cli/roomhop.js');
const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

const roomhop = (words: string) =>
  spawnSync(process.execPath, [COMMAND, ...words.split(' ')], { cwd: folder, encoding: 'utf8' });
const save = (file: string, content: string | Uint8Array) => writeFileSync(path.join(folder, file), content);
const levelTo = (at: string) =>
  JSON.stringify({ format: 1, name: at, places: { top: [{ at }] }, routes: [{ to: 'top', coins: 3 }] });

mkdirSync(path.join(folder, 'other'));
save('home.obj', writeObj(furnishedRoom()));
save('bare.obj', writeObj(boxRoom(3, 3)));
save('table.json', levelTo('table'));
save('other/table.json', levelTo('air'));
save('typo.json', levelTo('tabel'));

test('good and failing cases are all reported, in order, and threads change nothing', () => {
  const [threads, alone] = [3, 1].map((jobs) =>
    roomhop(
      `check table.json other/table.json --room home.obj --room bare.obj --seed 4 --seeds 2 --jobs ${jobs} --out runs${jobs} --json`,
    ),
  );
  expect([threads.status, alone.status, threads.stderr]).toEqual([1, 1, '']);
  const { results } = JSON.parse(threads.stdout);
  expect(results.map(({ level, room, seed, ok }) => `${level} ${room} ${seed} ${ok}`)).toEqual([
    ...['table home 4 true', 'table home 5 true', 'table bare 4 false', 'table bare 5 false'],
    ...['table-2 home 4 true', 'table-2 home 5 true', 'table-2 bare 4 true', 'table-2 bare 5 true'],
  ]);
  expect(results[0]).toMatchObject({
    reason: null,
    ms: expect.any(Number),
    run: path.join('runs3', 'table.home.4.json'),
  });
  expect(results[2]).toMatchObject({ reason: expect.stringContaining('needs a table'), run: null });
  for (const { run } of results.filter(({ ok }) => ok)) {
    expect(readFileSync(path.join(folder, run), 'utf8')).toBe(
      readFileSync(path.join(folder, run.replace('runs3', 'runs1')), 'utf8'),
    );
  }
  const replayed = roomhop(`replay ${results[0].run} --room home.obj --json`);
  expect(JSON.parse(replayed.stdout)).toMatchObject({
    finished: true,
    coins: { got: 3, total: 3 },
    falls: 0,
  });
});

test('--head and --seated keep every stand under that head', () => {
  const { status } = roomhop('check first-steps --room home.obj --head=0.2,1.2,1.4,0 --seated --out seated');
  const { course } = JSON.parse(readFileSync(path.join(folder, 'seated/first-steps.home.1.json'), 'utf8'));
  expect(status).toBe(0);
  expect(course.acts.map(({ stand: [x, , z] }) => [x, z])).toEqual(Array(5).fill([0.2, 1.4]));
  const { acts, trace } = JSON.parse(
    roomhop('replay seated/first-steps.home.1.json --room home.obj --json').stdout,
  );
  expect([acts.length, acts[0], trace.some((point) => point[3] === 'climb')]).toEqual([5, 0, true]);
});

test('--judge adds the stand-in and a short cut that replays, or null where there is none', () => {
  const level = {
    name: 'Ivy',
    places: { seat: [{ at: 'furniture', maxHeight: 0.5 }] },
    routes: [{ to: 'seat', by: ['vine'] }],
  };
  save('shut.json', JSON.stringify({ format: 2, ...level }));
  save('open.json', JSON.stringify({ format: 2, ...level, rules: { noKeys: true } }));
  const { status, stdout } = roomhop(
    'check shut.json open.json --room home.obj --judge --jobs 1 --out judged --json',
  );
  const [shut, open] = JSON.parse(stdout).results;
  expect([status, shut.shortcut, shut.firstTry >= 0.9, shut.playerSeconds > shut.seconds]).toEqual([
    0,
    null,
    true,
    true,
  ]);
  expect(open.shortcut).toEqual({
    seconds: expect.any(Number),
    leavesOut: ['the vine of route 1'],
    run: path.join('judged', 'open.home.1.shortcut.json'),
  });
  const replayed = JSON.parse(roomhop(`replay ${open.shortcut.run} --room home.obj --json`).stdout);
  expect(replayed).toMatchObject({ finished: true, seconds: open.shortcut.seconds });
  expect(roomhop('check open.json --room home.obj --judge').stdout).toMatch(
    /% CUT[^]*without the vine of route 1/,
  );
});

test('people get a table, with progress beside it', () => {
  const { status, stdout, stderr } = roomhop('check first-steps --room office_small');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^level +office_small\nfirst-steps +ok \d+ s\n/);
  expect(stderr).toBe('Checked 1 of 1\n');
});

test.each([
  ['check typo.json --json', 'typo.json:1:51: "at" cannot be "tabel". Did you mean "table"?'],
  ['check frist-steps', 'Did you mean "first-steps"?'],
  ['check other', 'This is a folder.'],
  ['check table.json --room nowhere.obj', 'nowhere.obj: There is no such file.'],
  ['check table.json --head=1,2', 'Give four numbers'],
  ['check table.json --seeds 0', 'Give a whole number from 1 to 1000.'],
  ['check table.json --room bare.obj --out typo.json', 'Give --out a folder.'],
])('%s is bad input', (words, message) => {
  const { status, stdout, stderr } = roomhop(words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
