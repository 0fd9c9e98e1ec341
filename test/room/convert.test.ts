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
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { Command } from 'commander';
import { addConvertCommand } from '../../src/cli/convert';
import { loadRoom } from '../../src/cli/room-file';
import { roomFingerprint } from '../../src/room/fingerprint';
import { writeGlb } from '../../src/room/formats/write-glb';
import { mapPositions } from '../../src/room/transform';
import { level } from '../support/scans';
import { greatestError, inConvention, meshOf, objText } from './support/exports';
import { furnishedRoom } from './support/furnished';
import { foreignGlb } from './support/gltf';
import { bareRoom, FACES, floorColor, floorQuarters, OBJ_FILES, QUARTERS, VERTICES } from './support/painted';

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

describe('colours survive in an OBJ', () => {
  const open = async (name: string) => (await loadRoom(inFolder(name), {}, { colors: true })).room;
  beforeEach(() => void mkdirSync(inFolder('textures')));
  const save = (files: Record<string, Uint8Array | string>) =>
    Object.entries(files).forEach(([name, content]) => writeFileSync(inFolder(name), content));

  test('as a texture, with the same shape, and the scan’s own files stay as they were', async () => {
    save({ ...OBJ_FILES, 'source.obj': Object.values(OBJ_FILES)[0] });
    await convert('source.obj', 'scan.obj', '--json');
    const [source, written] = [await open('source.obj'), await open('scan.obj')];
    expect([floorQuarters(source), floorQuarters(written)]).toEqual([QUARTERS, QUARTERS]);
    expect(new Uint8Array(readFileSync(inFolder('scan.mtl')))).toEqual(OBJ_FILES['scan.mtl']);
    expect(roomFingerprint(written)).toBe(roomFingerprint(source));
    expect(JSON.parse(printed).beside.map(path.extname)).toEqual(['.png', '.mtl']);
  });

  test('as vertex colours', async () => {
    let vertex = 0;
    const shade = () => (VERTICES[vertex++][0] < 0 ? '200 0 100' : '0 100 200');
    save({ 'scan.obj': objText(bareRoom).replace(/^v .*/gm, (line) => `${line} ${shade()}`) });
    await convert('scan.obj', 'my room #1.obj');
    expect(floorColor(await open('my room #1.obj'), -1, 0.3)).toEqual([150, 25, 125]);
    expect((await open('my room #1.obj')).skin).toEqual((await open('scan.obj')).skin);
  });

  test('as materials, where faces of two colours share a vertex', async () => {
    const faces = FACES.map(
      (face, at) => `usemtl m${at % 2}\nf ${face.map((vertex) => vertex + 1).join(' ')}\n`,
    );
    save({
      'scan.obj': `mtllib scan.mtl\n${VERTICES.map((point) => `v ${point.join(' ')}\n`).join('')}${faces.join('')}`,
      'scan.mtl': 'newmtl m0\nKd 1 0 0\nnewmtl m1\nKd 0 0.2 1\n',
    });
    await convert('scan.obj', 'my room #1.obj');
    expect(new Set(floorQuarters(await open('scan.obj')).map(String)).size).toBe(2);
    expect((await open('my room #1.obj')).skin).toEqual((await open('scan.obj')).skin);
  });

  test('from a skin that has been thinned', async () => {
    save(OBJ_FILES);
    const floor = level([-2, 2], 0, [-2, 2], { cell: 0.5 });
    const positions = mapPositions(floor.positions, ([x, , z]) => [x, 0.004 * (2 + x), z]);
    save({
      'saved.glb': writeGlb({ parts: [{ ...floor, positions }], skin: (await open('scan.obj')).skin }),
    });
    await convert('saved.glb', 'room.obj');
    const [{ positions: points, texture }] = (await open('room.obj')).skin;
    const expected = [...points].flatMap((x, at) => (at % 3 ? [] : [(x + 2) / 4, (points[at + 2] + 2) / 4]));
    expect([...texture.uvs]).toEqual(expected.map((share) => expect.closeTo(share, 4)));
  });

  test('and a failure leaves none of its files', async () => {
    save(OBJ_FILES);
    mkdirSync(inFolder('folder.obj'));
    const before = readdirSync(folder);
    await expect(convert('scan.obj', 'folder.obj')).rejects.toThrow(/is a folder/);
    expect(readdirSync(folder)).toEqual(before);
  });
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
