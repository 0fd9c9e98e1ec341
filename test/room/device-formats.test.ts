import { describe, expect, test } from '@jest/globals';
import { readRoom } from '../../src/room/formats/read';
import { triangleCount } from '../../src/room/geometry';
import { normalizeLabel } from '../../src/room/labels';
import { meshesOf, planesOf } from '../../src/room/room';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { solidMeshes } from '../../src/room/solid';
import { sampleRoom } from '../support/samples';
import { DEVICE_FILES, FACING_X, FACING_Z, roomPlanElement } from './support/devices';
import { bytesOf, roundedBounds, upwardArea } from './support/exports';

const read = (json: object) => readRoom(bytesOf(JSON.stringify(json)));

describe.each(Object.entries(DEVICE_FILES))('%s', (format, json) => {
  test('puts the floor, the wall and the table in our frame', async () => {
    const loaded = await read(json);
    const solids = solidMeshes({ parts: loaded.room.parts.filter((part) => part.type !== 'mesh') });
    expect([loaded.format, loaded.assumed]).toEqual([format, []]);
    expect(solids.map((solid) => [solid.label, roundedBounds([solid])])).toEqual([
      ['floor', [-2, 0, -1.5, 2, 0, 1.5]],
      ['wall', [-2, 0, -1.5, 2, 2.5, -1.5]],
      ['table', [0.5, 0, -0.75, 1.5, 0.7, -0.25]],
    ]);
  });

  test('reads the same as indented UTF-16', async () => {
    const saved = Buffer.from(
      `\ufeff\t${JSON.stringify(json, null, '\t').replaceAll('\n', '\r\n')}`,
      'utf16le',
    );
    expect(await readRoom(saved)).toEqual(await read(json));
  });
});

test.each(Object.entries(DEVICE_FILES).filter(([format]) => format !== 'RoomPlan JSON'))(
  'the mesh of %s is in metres and faces up',
  async (_, json) => {
    const meshes = meshesOf((await read(json)).room);
    expect([meshes[0].label, roundedBounds(meshes)]).toEqual(['global mesh', [0, 0, -1, 2, 0, 0]]);
    expect(upwardArea(meshes)).toBeCloseTo(1);
  },
);

test('an old RoomPlan file gets a floor between its walls', async () => {
  const walls = [
    roomPlanElement('wall', FACING_Z, [0, 0, -1.5], [4, 2.4, 0]),
    roomPlanElement('wall', FACING_X, [-2, 0, 0], [3, 2.4, 0]),
    roomPlanElement('wall', FACING_X, [2, 0, 0], [3, 2.4, 0]),
  ];
  const { room, assumed } = await read({ walls, objects: [] });
  const floor = solidMeshes({ parts: planesOf(room).filter(({ label }) => label === 'floor') });
  expect(roundedBounds(floor)).toEqual([-2, -1.2, -1.5, 2, -1.2, 1.5]);
  expect(upwardArea(floor)).toBeCloseTo(12);
  expect(assumed).toEqual([expect.stringContaining('no floor')]);
});

test.each([
  ['living_room', 62_102],
  ['music_room', 86_786],
  ['meeting_room', 16_704],
  ['office_large', 22_188],
  ['office_small', 3822],
] as const)('the sample %s has one room mesh of %i triangles', async (name, triangles) => {
  const meshes = solidMeshes(await sampleRoom(name));
  expect([meshes.map(({ label }) => label), triangleCount(meshes)]).toEqual([['global mesh'], triangles]);
});

test('labels from every device come out in the same words', () => {
  const labels = [
    'WALL_FACE',
    'Wall',
    'desk',
    'STORAGE',
    'washerDryer',
    'wall art',
    'constructor',
    ' ',
    null,
  ];
  expect(labels.map(normalizeLabel)).toEqual([
    'wall',
    'wall',
    'table',
    'shelf',
    'washer dryer',
    'wall art',
    'constructor',
    undefined,
    undefined,
  ]);
});

test('comments, a trailing comma and a vertex that is NaN do not lose a room', async () => {
  const json = DEVICE_FILES['MRUK JSON (Unity)'];
  const text = JSON.stringify(json).replace(']],"Indices":[', '],[NaN,null,0]],"Indices":[0,1,3,');
  const { room, assumed } = await readRoom(bytesOf(`// my room\n${text.slice(0, -1)},}`));
  expect(roundedBounds(meshesOf(room))).toEqual([0, 0, -1, 2, 0, 0]);
  expect(assumed).toEqual(['Left out 1 face with a corner that is not a number.']);
});

test.each(SAMPLE_NAMES)('the planes and boxes of %s stand where its mesh does', async (name) => {
  const room = await sampleRoom(name);
  const boundsOfParts = (type: string, label?: string) =>
    room.parts
      .filter((part) => part.type === type && (!label || part.label === label))
      .map((part) => roundedBounds(solidMeshes({ parts: [part] })));
  const [[, meshBottom]] = boundsOfParts('mesh');
  const [[, floorBottom, , , floorTop]] = boundsOfParts('plane', 'floor');
  expect(floorTop - floorBottom).toBeLessThan(0.01);
  expect(Math.abs(floorTop - meshBottom)).toBeLessThan(0.2);
  for (const [, bottom, , , top] of boundsOfParts('plane', 'wall')) expect(top - bottom).toBeGreaterThan(2);
  const boxTops = boundsOfParts('box', 'table').map((bounds) => bounds[4]);
  for (const [, top] of boundsOfParts('plane', 'table')) {
    expect(Math.min(...boxTops.map((boxTop) => Math.abs(boxTop - top)))).toBeLessThan(0.02);
  }
});
