import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from '@jest/globals';

const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name: string, text: string) {
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

// Two triangles are no complete scan, and must do all the same.
const FLOOR = fileOf('floor.obj', 'v -3 0 -3\nv -3 0 3\nv 3 0 3\nv 3 0 -3\nf 1 2 3\nf 1 3 4\n');

const replay = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'src/cli/main.ts', 'replay', ...args, '--room', FLOOR], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });

test('a run that finishes exits with 0, and is noted as made in another room', () => {
  const { status, stdout } = replay('test/stored/run-1.json');
  expect(stdout).toMatch(/^Finished in [\d.]+ s.*Coins: 1 of 1.*made in "Box"/s);
  expect(status).toBe(0);
});

test('a run that does not finish exits with 1, and its long trace comes whole through a pipe', () => {
  const run = {
    format: 1,
    course: { start: [0, 0, 0], pieces: [] },
    inputs: [
      [300, 1, 0, 0],
      [20_000, 0, 0, 0],
    ],
  };
  const { status, stdout, stderr } = replay(fileOf('long.json', JSON.stringify(run)), '--json');
  const { trace, ...result } = JSON.parse(stdout);
  expect(result).toMatchObject({ finished: false, hz: 90, coins: { got: 0, total: 0 }, falls: 1 });
  expect(trace).toHaveLength(20_300);
  expect(trace.filter((point: unknown[]) => point[3] === 'respawn')).toHaveLength(1);
  expect([status, stderr]).toEqual([1, '']);
});

test('a bad run exits with 2, and names the file and the cause', () => {
  const { status, stdout, stderr } = replay(fileOf('newer.json', '{ "format": 9 }'), '--json');
  expect(stderr).toMatch(/^roomhop: .*newer\.json: The run has format 9.*\n$/);
  expect([status, stdout]).toEqual([2, '']);
});
