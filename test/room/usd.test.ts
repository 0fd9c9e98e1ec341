import { describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { readRoom } from '../../src/room/formats/read';
import { forEachTriangle, areaNormal } from '../../src/room/geometry';
import { boxesOf, meshesOf, planesOf } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { areaOf, bytesOf, roundedBounds } from './support/exports';
import { floorQuarters, quarters, QUARTERS, testFile } from './support/painted';

const usdz = (files: Record<string, Uint8Array>) => zipSync(files, { level: 0 });
const textOf = (name: string) => new TextDecoder().decode(testFile(name));
const layer = (body: string, header = 'metersPerUnit = 1') =>
  bytesOf(`#usda 1.0\n(\n${header}\n)\n${body}\n`);
const SHEET = `def Mesh "sheet" {
  int[] faceVertexCounts = [4]
  int[] faceVertexIndices = [0, 1, 2, 3]
  point3f[] points = [(0, 0, 0), (0, 0, 3), (4, 0, 3), (4, 0, 0)]
}`;

describe.each(['usda', 'usdc'])('a USDZ that holds %s', (form) => {
  const open = () =>
    readRoom(usdz({ [`room.${form}`]: testFile(`room.${form}`), '0/floor.png': quarters() }));

  test('is put together from its classes, references, variants and transforms', async () => {
    const { room, format, assumed } = await open();
    expect([format, assumed]).toEqual(['USDZ', []]);
    expect(Object.fromEntries(meshesOf(room).map((mesh) => [mesh.id, roundedBounds([mesh])]))).toEqual({
      ground: [-2, 0, -2, 2, 0, 2],
      north: [-2, 0, -2, 2, 2.5, -2],
      south: [-2, 0, 2, 2, 2.5, 2],
      west: [-2, 0, -2, -2, 2.5, 2],
      east: [2, 0, -2, 2, 2.5, 2],
      Ceiling: [-2, 2.5, -2, 2, 2.5, 2],
      top: [-0.25, 0, -1.75, 0.25, 0.5, -1.25],
    });
    const shell = meshesOf(room).filter(({ id }) => id !== 'top');
    forEachTriangle(shell, (a, b, c) => {
      const [x, y, z] = areaNormal(a, b, c);
      expect(x * a[0] + y * (a[1] - 1) + z * a[2]).toBeLessThan(0);
    });
  });

  test('has its texture, its colours, and labels from its names', async () => {
    const { room } = await open();
    expect(floorQuarters(room)).toEqual(QUARTERS);
    expect(room.skin!.find(({ texture }) => !texture)!.colors.join()).toContain('124,170,203,255');
    expect(boxesOf(room).map(({ label }) => label)).toEqual(['table']);
  });

  test("gives the planes and boxes of RoomPlan's walls, doors and furniture", async () => {
    const { room, format, assumed } = await readRoom(usdz({ 'Room.usd': testFile(`roomplan.${form}`) }));
    expect([format, assumed]).toEqual(['RoomPlan USDZ', [expect.stringMatching(/no floor/)]]);
    expect(room.parts.map(({ type, label }) => `${type} ${label}`).sort()).toEqual([
      'box couch',
      'plane floor',
      'plane open door',
      ...Array(4).fill('plane wall'),
      'plane window',
    ]);
    expect(roundedBounds(solidMeshes({ parts: boxesOf(room) }))).toEqual([-1.95, 0, -1, -1.05, 0.8, 1]);
    expect(areaOf(solidMeshes({ parts: planesOf(room) }))).toBeCloseTo(16 + 4 * 10, 2);
  });
});

test('text as editors save it reads the same', async () => {
  const text = textOf('room.usda');
  const expected = (await readRoom(bytesOf(text))).room;
  for (const file of [
    bytesOf(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    bytesOf(text.replaceAll('\n', '\r').replaceAll('    ', '\t')),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
  ])
    expect((await readRoom(file)).room).toEqual(expected);
});

test("RoomPlan's modelled furniture is solid as it is modelled, and its open door is not", async () => {
  const model = textOf('roomplan.usda').replace('def Cube "Sofa0"', 'def Cube "back" {}\ndef Cube "Sofa0"');
  const { room } = await readRoom(bytesOf(model));
  expect(
    solidMeshes(room)
      .map(({ label }) => label)
      .sort(),
  ).toEqual(['couch', 'couch', 'floor', 'wall', 'wall', 'wall', 'wall', 'window']);
});

test('layers in other files are found from the file that names them', async () => {
  const { room } = await readRoom(
    usdz({
      'top.usda': layer('', 'metersPerUnit = 1\nsubLayers = [@./parts/a.usda@]'),
      'parts/a.usda': layer(
        'def "a" (references = @../more/b.usda@) {\ndouble3 xformOp:translate = (1, 0, 0)\ntoken[] xformOpOrder = ["xformOp:translate"]\n}',
      ),
      'more/b.usda': layer(SHEET),
    }),
  );
  expect(roundedBounds(meshesOf(room))).toEqual([1, 0, 0, 5, 0, 3]);
});

test('a stated unit that makes no room is not believed, and the user may overrule both', async () => {
  const file = layer(SHEET, 'metersPerUnit = 0.01');
  const { room, assumed } = await readRoom(file);
  expect([roundedBounds(meshesOf(room)), assumed]).toEqual([
    [0, 0, 0, 4, 0, 3],
    [expect.stringMatching(/unit is metres, because/)],
  ]);
  expect(roundedBounds(meshesOf((await readRoom(file, { unit: 'cm', scale: 50 })).room))).toEqual([
    0, 0, 0, 2, 0, 1.5,
  ]);
});

const doubling = Array.from(
  { length: 40 },
  (_, at) =>
    `class "n${at}" {\n${['a', 'b'].map((name) => `def "${name}" (references = </n${at + 1}>) {}`).join('\n')}\n}`,
);

test.each([
  ['a missing layer', layer('def "a" (references = @wall.usda@) {}'), /"wall.usda", which is not with it/],
  ['a prim that refers to itself', layer('def "a" (references = </a>) {}'), /without end/],
  [
    'references that double at each step',
    layer(`${doubling.join('\n')}\ndef "a" (references = </n0>) {}`),
    /limit is 200,000/,
  ],
  ['endless nesting', layer('def "a" {\n'.repeat(5000)), /nested too deeply/],
  ['a word for a number', layer(SHEET.replace('(4, 0, 3)', '(4, oh, 3)')), /line 8 lacks a number/],
  ['an index out of range', layer(SHEET.replace('2, 3]', '2, 9]')), /"sheet" has an index out of range/],
  ['faces with too few corners', layer(SHEET.replace('[4]', '[4, 4]')), /fewer corners/],
])('%s is refused with its cause', async (_, file, message) => {
  await expect(readRoom(file)).rejects.toThrow(message);
});
