import { readFileSync } from 'node:fs';
import { NodeIO } from '@gltf-transform/core';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import validator from 'gltf-validator';
import { readRoom } from '../../src/room/formats/read';
import { writeGlb } from '../../src/room/formats/write-glb';
import { triangleCount } from '../../src/room/geometry';
import { meshesOf, type Room } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { sampleRoom } from '../support/samples';
import { boxRoom, quadMesh } from '../support/shapes';
import { areaOf, bytesOf, cornersOf, meshOf, roundedBounds, upwardArea } from './support/exports';
import { documentOf, editGlb, foreignGlb, loadDraco } from './support/gltf';
import { floorQuarters, QUARTERS } from './support/painted';

const office = await sampleRoom('office_small');
const planesAndBoxes: Room = { parts: office.parts.filter((part) => part.type !== 'mesh') };
const shell = meshOf(boxRoom(4, 3));
const floor = quadMesh([
  [
    [0, 0, 0],
    [0, 0, 2],
    [1, 0, 2],
    [1, 0, 0],
  ],
]);

describe('a saved room', () => {
  const number = fc.double({ min: -1000, max: 1000, noNaN: true }).map((value) => value + 0);
  const point = fc.tuple(number, number, number);
  const shape = fc.oneof(
    fc.record({ type: fc.constant('plane'), polygon: fc.array(point, { maxLength: 6 }) }),
    fc.record({
      type: fc.constant('box'),
      size: point,
      pose: fc.record({ position: point, rotation: fc.constant([0, 0.6, 0, 0.8]) }),
    }),
    fc.record({
      type: fc.constant('mesh'),
      positions: fc
        .array(point, { minLength: 5, maxLength: 5 })
        .map((points) => new Float32Array(points.flat())),
      indices: fc
        .array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4)), { minLength: 1 })
        .map((faces) => new Uint32Array(faces.flat())),
    }),
  );
  const part = fc
    .tuple(fc.string({ unit: 'binary' }), fc.option(fc.string(), { nil: undefined }), shape)
    .map(([id, label, rest]) => ({ id, label, ...rest }));

  test('gives back every part, bit for bit', async () => {
    await fc.assert(
      fc.asyncProperty(fc.uniqueArray(part, { minLength: 1, selector: ({ id }) => id }), async (parts) => {
        expect(await readRoom(writeGlb({ parts } as Room))).toEqual({
          room: { parts },
          format: 'GLB',
          assumed: [],
        });
      }),
      { seed: 5, numRuns: 60 },
    );
  });

  test.each([
    ['a capture', office],
    ['only planes and boxes', planesAndBoxes],
  ])('of %s is valid glTF that shows its solid surfaces', async (_, room) => {
    const file = writeGlb(room);
    const { issues, info } = await validator.validateBytes(file);
    expect([issues.numErrors, issues.numWarnings, info.totalTriangleCount]).toEqual([
      0,
      0,
      triangleCount(solidMeshes(room)),
    ]);
    expect((await readRoom(file)).room).toEqual(room);
  });

  test('of version 1 still opens', async () => {
    const { room } = await readRoom(readFileSync('test/stored/room-1.glb'));
    expect(room.parts.map(({ type, label }) => `${type} ${label}`)).toEqual([
      'plane floor',
      'plane wall',
      'box table',
      'mesh global mesh',
    ]);
    expect(roundedBounds(meshesOf(room))).toEqual([0, 0, -1, 2, 0, 0]);
  });

  test('of version 2 still opens, with its colours', async () => {
    const { room } = await readRoom(readFileSync('test/stored/room-2.glb'));
    expect(roundedBounds(meshesOf(room))).toEqual([-2, 0, -2, 2, 2.5, 2]);
    expect(floorQuarters(room)).toEqual(QUARTERS);
  });

  test('of a newer version is refused', async () => {
    const newer = editGlb(writeGlb(office), (json) => (json.extras.roomhop = { version: 3 }));
    await expect(readRoom(newer)).rejects.toThrow(/newer Roomhop.*version 3/);
  });
});

describe("another tool's glTF", () => {
  test.each(['Draco', 'meshopt'] as const)('is decoded from %s', async (compression) => {
    const mesh = meshOf(office);
    const file = await foreignGlb(mesh, compression);
    const decoded = meshesOf((await readRoom(file, { loadDraco })).room);
    expect(file.length).toBeLessThan(0.7 * (await foreignGlb(mesh)).length);
    expect(triangleCount(decoded)).toBe(3822);
    expect(areaOf(decoded)).toBeCloseTo(areaOf([mesh]), 1);
  });

  test('is placed by its nodes, and a mirrored one keeps its facing', async () => {
    const { document, scene, node } = documentOf(floor);
    const parent = document
      .createNode()
      .setTranslation([10, 1, 0])
      .setRotation([0, Math.SQRT1_2, 0, Math.SQRT1_2]);
    scene.removeChild(node).addChild(parent.addChild(node.setScale([-2, 1, 1])));
    const { room, assumed } = await readRoom(await new NodeIO().writeBinary(document));
    expect([roundedBounds(meshesOf(room)), assumed]).toEqual([[10, 1, 0, 12, 1, 2], []]);
    expect(upwardArea(meshesOf(room))).toBeCloseTo(4);
  });

  test.each([
    ['strip', 5, [0, 1, 3, 2]],
    ['fan', 6, [0, 1, 2, 3]],
  ] as const)('may hold a %s', async (_, mode, corners) => {
    const { document, primitive } = documentOf({ ...floor, indices: new Uint32Array(corners) });
    primitive.setMode(mode);
    expect(upwardArea(meshesOf((await readRoom(await new NodeIO().writeBinary(document))).room))).toBe(2);
  });

  test('may hold quantised positions', async () => {
    const { document, node, primitive } = documentOf(floor);
    primitive
      .getAttribute('POSITION')!
      .setArray(Int16Array.from(floor.positions, (value) => 16_383 * value))
      .setNormalized(true);
    node.setScale([2, 2, 2]);
    expect(roundedBounds(meshesOf((await readRoom(await new NodeIO().writeBinary(document))).room))).toEqual([
      0, 0, 0, 1, 0, 2,
    ]);
  });

  test('opens without its textures', async () => {
    const file = editGlb(await foreignGlb(shell), (json) => {
      Object.assign(json, { images: [{ uri: 'gone.ktx2' }], extensionsRequired: ['KHR_texture_basisu'] });
      json.meshes[0].primitives[0].material = 7;
    });
    expect(cornersOf(meshOf((await readRoom(file)).room))).toEqual(cornersOf(shell));
  });

  describe('as text', () => {
    const withBuffer = async (uri: (bytes: Uint8Array) => string) => {
      const { json, resources } = await new NodeIO().writeJSON(documentOf(shell).document);
      const [bytes] = Object.values(resources);
      json.buffers![0].uri = uri(bytes);
      const asked: string[] = [];
      const loadSibling = async (path: string) => (
        asked.push(path),
        path === 'my scan.bin' ? bytes : undefined
      );
      return { loading: readRoom(bytesOf(JSON.stringify(json)), { loadSibling }), asked };
    };

    test.each([
      [
        'embedded',
        (bytes: Uint8Array) =>
          `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`,
      ],
      ['beside it', () => 'my%20scan.bin'],
    ])('has its buffer %s', async (_, uri) => {
      const { room, format } = await (await withBuffer(uri)).loading;
      expect([format, cornersOf(meshOf(room))]).toEqual(['glTF', cornersOf(shell)]);
    });

    test.each(['https://example.invalid/a.bin', '/a.bin', '../a.bin', 'x/%2e%2e/%2e%2e/a.bin', 'C:\\a.bin'])(
      'never asks for %s',
      async (uri) => {
        const { loading, asked } = await withBuffer(() => uri);
        await expect(loading).rejects.toThrow(/another file.*one GLB/);
        expect(asked).toEqual([]);
      },
    );
  });
});
