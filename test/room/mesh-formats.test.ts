import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readRoom } from '../../src/room/formats/read';
import { writeObj } from '../../src/room/formats/write-obj';
import { triangleCount } from '../../src/room/geometry';
import { meshesOf } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { boxMesh, boxRoom } from '../support/shapes';
import {
  areaOf,
  bytesOf,
  cornersOf,
  holoToolkitRoom,
  MESH_WRITERS,
  meshOf,
  objText,
  plyBinary,
  plyText,
  stlBinary,
  stlText,
  upwardArea,
} from './support/exports';
import { furnishedRoom } from './support/furnished';
import { randomPose } from './support/rescan';

const mesh = meshOf(boxRoom(4.5, 3.25, [boxMesh([1, 0.35, -0.5], [1, 0.7, 0.5], 20)]));
const read = async (file: string | Uint8Array, options = {}) =>
  readRoom(typeof file === 'string' ? bytesOf(file) : file, options);
const cornersIn = async (file: string | Uint8Array) => cornersOf(meshOf((await read(file)).room));

test.each(Object.entries({ ...MESH_WRITERS, '.room': holoToolkitRoom }))(
  '%s gives back any room exactly, wherever it stands',
  async (_, write) => {
    await fc.assert(
      fc.asyncProperty(fc.nat(), async (seed) => {
        const moved = meshOf(transformRoom(furnishedRoom(seed), randomPose(seed)));
        expect(await cornersIn(write(moved))).toEqual(cornersOf(moved));
      }),
      { seed: 3, numRuns: 4 },
    );
  },
);

test('our OBJ holds every float32 exactly', async () => {
  const moved = transformRoom(furnishedRoom(7), randomPose(7));
  expect(await cornersIn(writeObj(moved))).toEqual(cornersOf(meshOf(moved)));
});

test('a name cannot add lines to our OBJ', async () => {
  const file = writeObj({ parts: [{ type: 'mesh', id: 'a\nv 9 9 9\r\u2028f 1 2 3\\', ...mesh }] });
  expect(await cornersIn(file)).toEqual(cornersOf(mesh));
});

const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'CR alone': (text) => text.replaceAll('\n', '\r'),
  'tabs and trailing blanks': (text) => text.replaceAll(' ', '\t').replaceAll('\n', ' \t\n'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'no last line break': (text) => text.trimEnd(),
  'decimal commas': (text) => text.replaceAll('.', ','),
  exponents: (text) =>
    text.replace(/-?\d+\.\d\d+/g, (number) => Number(number).toExponential().toUpperCase()),
  'upper case': (text) => text.toUpperCase(),
};

describe.each(Object.entries({ OBJ: objText, PLY: plyText, STL: stlText }))('%s text', (format, write) => {
  test.each(Object.entries(SAVED_AS))('reads the same with %s', async (_, save) => {
    const loaded = await read(save(write(mesh)), { name: 'WRONG.GLB' });
    expect(loaded.format).toBe(format);
    expect(cornersOf(meshOf(loaded.room))).toEqual(cornersOf(mesh));
  });
});

describe('OBJ', () => {
  const FLOOR = 'v 0 0 0\nv 0 0 4\nv 4 0 4\nv 4 0 0\n';

  test.each([
    ['negative indices', `${FLOOR}f -4 -3 -2\nf -4 -2 -1\n`],
    [
      'a quad with textures and normals',
      `mtllib gone.mtl\nusemtl wood\n${FLOOR}vt 0 0\nvn 0 0 0\ns off\nf 1/1/1 2/1/1 3/1/1 4/1/1`,
    ],
    ['vertex colours', `${FLOOR.replaceAll('\n', ' 0.5 0.25 1\n')}f 1 2 3 4\n`],
    ['comments, lines and a continued line', `# v 9 9 9\n${FLOOR}l 1 2\nf 1 2 \\\n 3 4 # floor\n`],
    ['a loose edge that is written as a face', `${FLOOR}f 1 3\nf 1 2 3 4\n`],
    ['faces before their vertices', `f 1 2 3 4\n${FLOOR}`],
  ])('reads %s', async (_, text) => {
    expect([...(await cornersIn(text))]).toEqual([0, 0, 0, 0, 0, 4, 4, 0, 4, 0, 0, 0, 4, 0, 4, 4, 0, 0]);
  });

  test('a concave polygon covers only itself', async () => {
    const { room } = await read('v 4 0 0\nv 0 0 0\nv 0 0 4\nv 2 0 4\nv 2 0 2\nv 4 0 2\nf 1 2 3 4 5 6\n');
    expect([areaOf(meshesOf(room)), upwardArea(meshesOf(room))]).toEqual([12, 12]);
  });

  test('objects become parts with their own vertices and distinct ids, Latin-1 names too', async () => {
    const { room } = await read(Buffer.from(`${FLOOR}o K\xfcche\nf 1 2 3\no K\xfcche\nf 1 3 4\n`, 'latin1'));
    expect(meshesOf(room).map(({ id, positions }) => [id, positions.length / 3])).toEqual([
      ['Küche', 3],
      ['Küche-2', 3],
    ]);
  });

  test('vertices that are not numbers, and strays, are left out and counted', async () => {
    const junk =
      'v nan 0 0\nv 0 -1.#IND 0\nv 0 0 inf\nf 1 2 -1\nf -3 -2 1\nv 400 3 0\nv 401 3 0\nv 400 4 -1\nf -1 -2 -3\nf 1 2 -1\nv -900 0 0\n';
    const { room, assumed } = await read(objText(mesh) + junk);
    expect(cornersOf(meshOf(room))).toEqual(cornersOf(mesh));
    expect(assumed.slice(0, 2)).toEqual([
      'Left out 2 faces with a corner that is not a number.',
      'Left out 2 faces far away from the rest.',
    ]);
  });

  test('progress rises from 0 to 1, with steps between', async () => {
    const seen: number[] = [];
    await read(objText(mesh) + '# filler\n'.repeat(400_000), {
      onProgress: (done: number) => seen.push(done),
    });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect([seen[0], seen.at(-1), new Set(seen).size > 4]).toEqual([0, 1, true]);
  });
});

test('a PLY may hold doubles, polygons, other elements and its properties in any order', async () => {
  const header = [
    'ply',
    'format ascii 1.0',
    'comment made by hand',
    'element camera 1',
    'property float zoom',
    'element vertex 4',
    'property double z',
    'property uchar red',
    'property double x',
    'property double y',
    'element face 1',
    'property list uchar float texcoord',
    'property list uint8 uint32 vertex_index',
    'end_header',
  ];
  const { room } = await read(
    [...header, '35', '0 9 0 0', '3 9 0 0', '3 9 4 0', '0 9 4 0', '2 0.5 0.5 4 0 1 2 3'].join('\n'),
  );
  expect(upwardArea(meshesOf(room))).toBe(12);
});

test('a binary PLY may have a header with CRLF', async () => {
  const file = Buffer.from(plyBinary(mesh));
  const end = file.indexOf('end_header\n') + 11;
  const header = bytesOf(file.subarray(0, end).toString().replaceAll('\n', '\r\n'));
  expect(await cornersIn(Buffer.concat([header, file.subarray(end)]))).toEqual(cornersOf(mesh));
});

test('an STL is welded, and may have bytes after its end', async () => {
  const [welded] = meshesOf((await read(Buffer.concat([stlBinary(mesh), Buffer.alloc(7)]))).room);
  expect([welded.positions.length / 3, triangleCount([welded])]).toEqual([16, 24]);
});

test('a .room keeps its chunks, and skips empty ones', async () => {
  const empty = { positions: new Float32Array(), indices: new Uint32Array() };
  const { room, format } = await read(holoToolkitRoom(empty, mesh, empty, boxMesh([0, 1, 0], [1, 1, 1])));
  expect([format, ...meshesOf(room).map((chunk) => triangleCount([chunk]))]).toEqual([
    'HoloToolkit .room',
    24,
    12,
  ]);
});
