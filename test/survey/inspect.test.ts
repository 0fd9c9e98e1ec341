import { afterAll, afterEach, expect, jest, test } from '@jest/globals';
import { Command } from 'commander';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { addInspectCommand } from '../../src/cli/inspect/command';
import { writeGlb } from '../../src/room/formats/write-glb';
import { writeObj } from '../../src/room/formats/write-obj';
import { InputError } from '../../src/room/input-error';
import { near } from '../support/near';
import { walls } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const folder = mkdtempSync(path.join(tmpdir(), 'roomhop-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => void (process.exitCode = undefined));

function save(name: string, bytes: Uint8Array) {
  writeFileSync(path.join(folder, name), bytes);
  return path.join(folder, name);
}

async function inspect(...words: string[]) {
  let printed = '';
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  addInspectCommand(program);
  const write = jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text)));
  await program.parseAsync(['inspect', ...words], { from: 'user' }).finally(() => write.mockRestore());
  return printed;
}

const room = boxRoom(5, 3, [boxMesh([-1.5, 0.73, -0.8], [1.2, 0.04, 0.8])]);
const file = save('study.glb', writeGlb(room));

test('the JSON has the survey, and a spawn for each head', async () => {
  expect(
    JSON.parse(await inspect(file, '--json', '--head=0,1.6,0.5,-90', '--head', '-9,1.6,0,0')),
  ).toMatchObject({
    triangles: 24,
    bounds: { min: [-2.5, 0, -1.5], max: [2.5, 2.5, 1.5] },
    area: { total: 72.08, horizontal: 15.96, wall: 40.16 },
    scan: { complete: true, missing: [] },
    doubts: [],
    things: [{ kind: 'table', soft: false, tops: [{ y: expect.closeTo(0.75) }], gaps: [] }],
    openings: [],
    floor: { y: 0, area: 15 },
    surfaces: expect.arrayContaining([
      expect.objectContaining({ kind: 'table', center: [-1.5, 0.75, -0.8], normal: [0, 1, 0], area: 0.96 }),
    ]),
    spawns: [
      { head: [0, 1.6, 0.5, -90], feet: near([2, 0, 0.5], 1) },
      { head: [-9, 1.6, 0, 0], feet: null },
    ],
  });
  expect(process.exitCode).toBeUndefined();
});

test('an incomplete scan is a no, with the JSON still printed', async () => {
  const answer = JSON.parse(
    await inspect(save('walls.glb', writeGlb({ parts: walls([0, 3], [0, 2.5], [0, 3]) })), '--json'),
  );
  expect(answer).toMatchObject({
    floor: null,
    scan: { complete: false, missing: ['look at the floor'] },
    spawns: [{ feet: null }],
  });
  expect(process.exitCode).toBe(1);
});

test('a room of the wrong size is doubted, with a scale that mends it', async () => {
  const small = save('small.glb', writeGlb(boxRoom(2, 1.6, [], 1)));
  expect(JSON.parse(await inspect(small, '--json'))).toMatchObject({
    doubts: [expect.stringContaining('only 1 m high')],
    suggestedScale: 3.281,
    scan: { complete: false },
  });
  expect(await inspect(small)).toContain('add --scale 3.281');
  expect(JSON.parse(await inspect(small, '--json', '--scale', '3.281'))).toMatchObject({
    doubts: [],
    scan: { complete: true },
  });
});

test('the summary says what was found and assumed, and the unit can be overruled', async () => {
  const obj = save('study.obj', writeObj(room));
  expect(await inspect(obj)).toMatch(
    /Assumed +\S[^]*Scan +complete\nFloor +15\.0 m² at y = 0\.000[^]*table +1 +1\.0 m² +at 0\.75 m/,
  );
  expect(JSON.parse(await inspect(obj, '--unit', 'cm', '--up', 'y', '--json')).bounds.max).toEqual([
    0.025, 0.025, 0.015,
  ]);
});

test("the plan is labelled, and a file's name stays text in it", async () => {
  const svg = path.join(folder, 'plan.svg');
  await inspect(save("a&b's $& room.glb", writeGlb(room)), '--svg', svg);
  const plan = readFileSync(svg, 'utf8');
  expect(plan).toContain('a&#38;b&#39;s $&#38; room');
  expect(plan).toMatch(/>table<\/tspan> 0\.75 m/);
  expect(plan).not.toMatch(/NaN|undefined|Infinity/);
});

test('a plan is never written over the scan, and a missing folder is named', async () => {
  await expect(inspect(file, '--svg', file)).rejects.toThrow(InputError);
  await expect(inspect(file, '--svg', path.join(folder, 'no', 'plan.svg'))).rejects.toThrow(
    /folder does not exist/,
  );
});

test.each(['1,2,3', '1,2,3,4,5', '1,,3,4', 'a,b,c,d', '1,2,3,Infinity'])(
  '--head=%s is refused',
  async (head) => {
    await expect(inspect(file, `--head=${head}`)).rejects.toThrow(/four numbers/);
  },
);
