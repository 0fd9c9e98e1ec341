import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { Command } from 'commander';
import { addConvertCommand } from '../../src/cli/convert';
import { loadRoom } from '../../src/cli/room-file';
import { greatestError, inConvention, meshOf, objText } from './support/exports';
import { furnishedRoom } from './support/furnished';
import { foreignGlb } from './support/gltf';

const mesh = meshOf(furnishedRoom(1));
let folder: string;
let printed: string;
const inFolder = (name: string) => path.join(folder, name);

function convert(input: string, out: string, ...flags: string[]) {
  const program = new Command().exitOverride();
  addConvertCommand(program);
  return program.parseAsync(['convert', inFolder(input), inFolder(out), ...flags], { from: 'user' });
}

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), 'roomhop-'));
  writeFileSync(inFolder('scan.obj'), objText(inConvention(mesh, { up: 'z', unit: 'cm' })));
  printed = '';
  jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text)));
});

afterEach(() => {
  jest.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test.each(['room.glb', 'ROOM.OBJ'])('writes %s in our frame, and says what it assumed', async (out) => {
  await convert('scan.obj', out, '--json', '--up', '+Z');
  expect(JSON.parse(printed)).toMatchObject({
    format: 'OBJ',
    assumed: ['Assumed that the unit is centimetres.'],
  });
  expect(greatestError(meshOf((await loadRoom(inFolder(out))).room), mesh)).toBeLessThan(1e-5);
});

test('the input is never written over, even through a link', async () => {
  const before = readFileSync(inFolder('scan.obj'));
  symlinkSync(inFolder('scan.obj'), inFolder('link.obj'));
  for (const [input, out] of [
    ['scan.obj', 'scan.obj'],
    ['link.obj', 'scan.obj'],
  ]) {
    await expect(convert(input, out)).rejects.toThrow(/the file being read/);
  }
  expect(readFileSync(inFolder('scan.obj'))).toEqual(before);
});

test('a failure leaves the older file, and nothing else', async () => {
  writeFileSync(inFolder('old.glb'), 'older');
  writeFileSync(inFolder('empty.obj'), '');
  mkdirSync(inFolder('folder.glb'));
  await expect(convert('empty.obj', 'old.glb')).rejects.toThrow(/empty.obj: The file is empty/);
  await expect(convert('gone.obj', 'old.glb')).rejects.toThrow(/no such file.*living_room/);
  await expect(convert('scan.obj', 'folder.glb')).rejects.toThrow(/is a folder/);
  await expect(convert('scan.obj', 'nowhere/room.glb')).rejects.toThrow(/folder does not exist/);
  await expect(convert('scan.obj', 'room.fbx')).rejects.toThrow(/Only .glb and .obj/);
  expect(readdirSync(folder).sort()).toEqual(['empty.obj', 'folder.glb', 'old.glb', 'scan.obj']);
  expect(readFileSync(inFolder('old.glb'), 'utf8')).toBe('older');
});

test('the command decodes Draco', async () => {
  writeFileSync(inFolder('draco.glb'), await foreignGlb(mesh, 'Draco'));
  const args = [
    '--import',
    'tsx',
    'src/cli/main.ts',
    'convert',
    inFolder('draco.glb'),
    inFolder('out.obj'),
    '--json',
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect([status, JSON.parse(stdout).triangles]).toEqual([0, mesh.indices.length / 3]);
});
