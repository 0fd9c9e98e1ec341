import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { checkFileSize } from '../../src/room/formats/limits';
import { readRoom } from '../../src/room/formats/read';
import { writeGlb } from '../../src/room/formats/write-glb';
import { InputError } from '../../src/room/input-error';
import { solidMeshes } from '../../src/room/solid';
import { DEVICE_FILES, mrukFile } from './support/devices';
import {
  bytesOf,
  holoToolkitRoom,
  MESH_WRITERS,
  meshOf,
  objText,
  plyText,
  stlBinary,
} from './support/exports';
import { furnishedRoom } from './support/furnished';
import { editGlb, foreignGlb, loadDraco } from './support/gltf';
import { OBJ_FILES, quarters, testFile } from './support/painted';

const mesh = meshOf(furnishedRoom(2));
const glb = await foreignGlb(mesh);
const badIndex = { ...mesh, indices: mesh.indices.with(4, 9999) };
const hugeStl = Buffer.from(stlBinary(mesh));
hugeStl.writeUInt32LE(4e9, 80);
const badMruk = mrukFile('Unity');
badMruk.Rooms[0].Anchors[1].Transform.Rotation.pop();

const REFUSALS: [what: string, file: string | Uint8Array, message: RegExp][] = [
  ['an empty file', '', /empty/],
  ['a blank file', '\ufeff \r\n', /empty/],
  [
    'a Git LFS pointer',
    'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n',
    /git lfs pull/,
  ],
  ['a saved web page', '\n<!DOCTYPE html>\n<html><body>\nv 1 2 3\n</body></html>', /web page.*raw file/],
  ['a gzip', Uint8Array.of(0x1f, 0x8b, 8, 0), /archive that is not a zip. Unpack/],
  [
    'a Gaussian splat',
    plyText({ ...mesh, indices: new Uint32Array() }).replace('red', 'f_dc_0'),
    /Gaussian splat.*as a mesh/,
  ],
  [
    'a USD of points',
    '#usda 1.0\ndef Points "scan" {\npoint3f[] points = [(0, 1, 2)]\n}',
    /point cloud.*mesh/,
  ],
  ["an app's summary of a scan", '{ "walls": [], "objects": [{ "widthMeters": 1 }] }', /own summary.*USDZ/],
  ['other JSON', '{ "name": "roomhop" }', /JSON, but not a room/],
  ['a JSON list', '[1, 2]', /JSON, but not a room/],
  ['JSON with a slip', '{\n  "walls": [],,\n  "objects": []\n}', /not valid at line 2/],
  ['JSON with a wrong field', JSON.stringify(badMruk), /Rooms\[0\].Anchors\[1\].Transform.Rotation/],
  ['a device file with nothing in it', '{ "spatialEntities": [] }', /no surfaces/],
  ['prose', 'Dear diary,\nv nice day.\n', /not a room.*GLB/],
  ['a list of points', '0.1 0.2 0.3\n'.repeat(9), /point cloud.*mesh/],
  ['an OBJ of points', 'v 0 0 0\nv 1 0 0\nv 0 1 0\n', /point cloud.*mesh/],
  ['a PLY of points', plyText({ ...mesh, indices: new Uint32Array() }), /point cloud.*mesh/],
  ['a GLB of points', editGlb(glb, (json) => (json.meshes[0].primitives[0].mode = 0)), /point cloud.*mesh/],
  ['an OBJ with a word for a number', 'v 0 0 0\nv 1 one 0\nv 0 1 0\nf 1 2 3\n', /line 2 has "one"/],
  ['an OBJ with index 0', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 0 1 2\n', /line 4 has an index out of range/],
  ['an OBJ cut in a face', `${objText(mesh)}f 1 2`, /cut off/],
  ['an OBJ cut in a corner', `${objText(mesh)}f 1//1 2//2 3`, /cut off/],
  ['an OBJ cut in its next object', `${objText(mesh)}${'v 1 2 3\n'.repeat(50)}v 1 2 3.1`, /cut off/],
  ['a bad index in OBJ', objText(badIndex), /index out of range.*10000/],
  ['a bad index in PLY', plyText(badIndex), /index out of range.*9999/],
  ['a bad index in .room', holoToolkitRoom(badIndex), /index out of range.*9999/],
  ['a bad index in GLB', await foreignGlb(badIndex), /index out of range.*9999/],
  ['a GLB whose nodes loop', editGlb(glb, (json) => (json.nodes[0].children = [0])), /tree/],
  [
    'a GLB that needs the unknown',
    editGlb(glb, (json) => (json.extensionsRequired = ['EXT_new'])),
    /"EXT_new"/,
  ],
  ['a PLY that claims too much', plyText(mesh).replace(/face \d+/, 'face 2000000000'), /limit is 5,000,000/],
  ['an STL that claims too much', hugeStl, /limit is 5,000,000/],
  [
    'a GLB that claims too much',
    editGlb(glb, (json) => json.accessors.forEach((one) => (one.count = 3e9))),
    /limit is 5,000,000/,
  ],
  [
    'a GLB that repeats a mesh too often',
    editGlb(glb, (json) => {
      json.accessors.forEach((one) => (one.count = 30_000));
      json.nodes = Array(1000).fill({ mesh: 0 });
    }),
    /limit is 5,000,000/,
  ],
  [
    'an OBJ of too many faces',
    Buffer.concat([bytesOf('v 0 0 0\n'), Buffer.alloc(8 * 5_000_001, 'f 1 1 1\n')]),
    /limit is 5,000,000/,
  ],
];

test.each(REFUSALS.map(([what, ...rest]) => ({ what, rest })))(
  '$what is refused with its cause',
  async ({ rest: [file, message] }) => {
    const error = await readRoom(typeof file === 'string' ? bytesOf(file) : file, { name: 'scan.obj' }).catch(
      (error) => error,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^scan.obj: /);
    expect(error.message).toMatch(message);
  },
);

test('a file over 500 MB is refused by its size', () => {
  expect(() => checkFileSize(500_000_000)).not.toThrow();
  expect(() => checkFileSize(500_000_001)).toThrow(/501 MB, and the limit is 500 MB/);
});

const jsonFiles = Object.entries(DEVICE_FILES).map(([format, json]) => [
  format,
  bytesOf(JSON.stringify(json)),
]);
const FILES: Record<string, Uint8Array> = {
  ...Object.fromEntries(Object.entries(MESH_WRITERS).map(([format, write]) => [format, write(mesh)])),
  ...Object.fromEntries(jsonFiles),
  ...Object.fromEntries(
    ['room.usda', 'room.usdc', 'roomplan.usda', 'roomplan.usdc', 'room.fbx', 'room-text.fbx'].map((name) => [
      name,
      testFile(name),
    ]),
  ),
  'textured zip': zipSync(OBJ_FILES, { mtime: '2020-01-01' }),
  '.room': holoToolkitRoom(mesh),
  GLB: glb,
  'saved room with colours': readFileSync('test/stored/room-2.glb'),
  'saved room': writeGlb((await readRoom(jsonFiles[0][1] as Uint8Array)).room),
  'Draco GLB': await foreignGlb(mesh, 'Draco'),
  'meshopt GLB': await foreignGlb(mesh, 'meshopt'),
};
const decoder = loadDraco();
const RUNS = Number(process.env.ROOMHOP_DAMAGE_RUNS ?? 25);

/** Whatever went in, either a sound room or an InputError comes out. */
async function expectSoundOrRefused(file: Uint8Array) {
  const outcome = await readRoom(file, {
    loadDraco: () => decoder,
    loadSibling: async () => quarters(),
  }).catch((error: Error) => error);
  if (!('room' in outcome)) return expect(outcome).toBeInstanceOf(InputError);
  for (const { positions, indices } of [...solidMeshes(outcome.room), ...(outcome.room.skin ?? [])]) {
    expect(positions.every(Number.isFinite)).toBe(true);
    expect(indices.length % 3 === 0 && indices.every((index) => 3 * index < positions.length)).toBe(true);
  }
}

describe.each(Object.keys(FILES))('%s', (format) => {
  const file = FILES[format];

  test('says that it is cut off', async () => {
    for (const share of [0.3, 0.5, 0.6]) {
      await expect(readRoom(file.slice(0, Math.floor(share * file.length)))).rejects.toThrow(/cut off/);
    }
  });

  test('survives any damage', async () => {
    const text = fc
      .constantFrom('-', '9', '1e99', '99999999999', '\n', '"', 'null', ' ')
      .map((word) => [...bytesOf(word)]);
    const edit = fc.tuple(
      fc.nat(file.length),
      fc.constantFrom(0, 1, 1, 4, 100),
      fc.oneof(text, fc.array(fc.nat(255), { maxLength: 4 })),
      fc.boolean(),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const bytes = [...file];
        for (const [at, removed, added, inPlace] of edits)
          bytes.splice(at, inPlace ? added.length : removed, ...added);
        return expectSoundOrRefused(new Uint8Array(bytes));
      }),
      { seed: 11, numRuns: RUNS },
    );
  });
});
