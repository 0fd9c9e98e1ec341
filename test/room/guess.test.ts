import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { normalize, type Vec3 } from '../../src/math/vector';
import { UNITS } from '../../src/room/formats/convention';
import { readRoom } from '../../src/room/formats/read';
import {
  areaNormal,
  flipWinding,
  forEachTriangle,
  mergeMeshes,
  type Triangles,
} from '../../src/room/geometry';
import { meshOfPolygons } from '../../src/room/polygon';
import { meshesOf } from '../../src/room/room';
import { mapPositions, transformRoom } from '../../src/room/transform';
import { writeObj } from '../../src/room/formats/write-obj';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';
import { cornersOf, greatestError, inConvention, meshOf, plyBinary } from './support/exports';
import { furnishedRoom } from './support/furnished';
import { randomPose } from './support/rescan';

const reread = async (mesh: Triangles, options = {}) =>
  meshOf((await readRoom(plyBinary(mesh), options)).room);
const sheet = (half: number, y = 0) =>
  quadMesh([
    [
      [-half, y, -half],
      [-half, y, half],
      [half, y, half],
      [half, y, -half],
    ],
  ]);

function trianglesWhere(mesh: Triangles, isKept: (corner: Vec3, normal: Vec3) => boolean): Triangles {
  const kept: Vec3[][] = [];
  forEachTriangle([mesh], (a, b, c) => isKept(a, normalize(areaNormal(a, b, c))) && kept.push([a, b, c]));
  return meshOfPolygons(kept);
}

test('a room of any size and turn is set upright, in metres and facing in', async () => {
  const convention = fc.record({
    up: fc.constantFrom('y', 'z'),
    unit: fc.constantFrom(...UNITS),
    flipped: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.boolean(), convention, async (seed, ceiling, written) => {
      const mesh = meshOf(transformRoom(furnishedRoom(seed, { ceiling }), randomPose(seed)));
      expect(greatestError(await reread(inConvention(mesh, written)), mesh)).toBeLessThan(1e-5);
    }),
    { seed: 2, numRuns: 25 },
  );
});

test('it says what it assumed', async () => {
  const mesh = meshOf(await sampleRoom('office_small'));
  const { room, assumed } = await readRoom(
    plyBinary(inConvention(mesh, { up: 'z', unit: 'mm', flipped: true })),
  );
  expect(greatestError(meshOf(room), mesh)).toBeLessThan(1e-5);
  expect(assumed).toEqual([
    'Assumed that Z is up.',
    'Assumed that the unit is millimetres.',
    expect.stringContaining('Reversed the winding'),
  ]);
});

test('what the user says wins, and is not listed as assumed', async () => {
  const mesh = meshOf(furnishedRoom(1));
  const upsideDown = { ...mesh, positions: mapPositions(mesh.positions, ([x, y, z]) => [x, -y, -z]) };
  const { room, assumed } = await readRoom(plyBinary(upsideDown), { up: '-y', unit: 'cm' });
  expect(
    greatestError(meshOf(room), { ...mesh, positions: mesh.positions.map((value) => value / 100) }),
  ).toBeLessThan(1e-6);
  expect(assumed).toEqual([]);
});

test.each<[string, Triangles[]]>([
  ['a bare floor', [sheet(2)]],
  [
    'a floor below the origin with boxes',
    [sheet(2, -1.3), boxMesh([1, -1.1, 0], [0.5, 0.4, 0.5]), boxMesh([-1, -0.9, 1], [1, 0.8, 0.6])],
  ],
  ['a floor with a high wall', [sheet(1.5), boxMesh([0, 1.5, -1.4], [3, 3, 0.1])]],
  ['a floor mostly under one box', [sheet(2), boxMesh([0, 0.5, 0], [3, 1, 3])]],
  [
    'a field with a few small boxes',
    [sheet(100), ...[0, 1, 2].map((x) => boxMesh([x, 0.1, 0], [0.2, 0.2, 0.2]))],
  ],
  ['a corridor', meshesOf(boxRoom(12, 1.2))],
  ['a cupboard of a room', meshesOf(boxRoom(2, 2.4, [], 3))],
  ['a hall', meshesOf(boxRoom(40, 25, [], 9))],
  [
    'a model of slabs',
    [
      boxMesh([0, -0.07, 0], [5, 0.14, 4]),
      ...[-1, 1].flatMap((side) => [
        boxMesh([2.3 * side, 1.25, 0], [0.1, 2.5, 3.7]),
        boxMesh([0, 1.25, 1.8 * side], [4.7, 2.5, 0.1]),
      ]),
    ],
  ],
])('%s keeps its coordinates', async (_, meshes) => {
  const mesh = mergeMeshes(meshes);
  expect(cornersOf(await reread(mesh))).toEqual(cornersOf(mesh));
});

test.each<[string, (corner: Vec3, normal: Vec3) => boolean]>([
  ['without its floor', (corner, normal) => corner[1] > 0.2 || normal[1] < 0.5],
  ['of only walls', (_, normal) => Math.abs(normal[1]) < 0.4],
  ['of one half', (corner) => corner[0] < 0],
])('a scan %s is not laid on its side', async (_, isKept) => {
  for (const name of ['office_small', 'meeting_room'] as const) {
    const mesh = trianglesWhere(meshOf(await sampleRoom(name)), isKept);
    expect(greatestError(await reread(mesh), mesh)).toBe(0);
  }
});

test('in a room modelled as a box around boxes, only the outer one is reversed', async () => {
  const room = boxRoom(4, 5, [boxMesh([1, 0.35, 1], [1, 0.7, 1])]);
  const [shell, table] = meshesOf(room);
  const loaded = await readRoom(
    writeObj({ parts: [{ ...shell, indices: flipWinding(shell.indices) }, table] }),
  );
  expect(cornersOf(meshOf(loaded.room))).toEqual(cornersOf(meshOf(room)));
});
