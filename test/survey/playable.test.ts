import { describe, expect, test } from '@jest/globals';
import { yawRotation } from '../../src/math/pose';
import { meshesOf, type Room, type RoomPart } from '../../src/room/room';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { mapPositions, transformRoom } from '../../src/room/transform';
import { measureScan } from '../../src/survey/scan';
import { startScanWatch, watchScan } from '../../src/survey/scan-watch';
import { surveyRoom } from '../../src/survey/survey';
import { sampleRoom } from '../support/samples';
import { ceiling, headAt, level, seenAbove, walls } from '../support/scans';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';
import { SAMPLE_FLOOR_Y } from '../support/spawn-judge';

const coarse = { cell: 0.25 };
const turned = (room: Room, yaw: number) =>
  transformRoom(room, { position: [0.33, 0, 0.71], rotation: yawRotation(yaw) });

describe('a room too narrow to play in is incomplete', () => {
  const wider = ['look at a wider part of the room'];

  test.each([0, 20, 45])('turned by %d°', (yaw) => {
    const scanOf = (room: Room) => measureScan(turned(room, yaw));
    const strip = scanOf(boxRoom(8, 0.8));
    expect(strip.scan.missing).toEqual(wider);
    expect(watchScan(startScanWatch(0), 1, strip).canStart).toBe(false);
    expect(scanOf(boxRoom(8, 1.5)).scan.complete).toBe(true);
  });

  test('also when it goes round a corner', () => {
    const parts = [level([0, 5], 0, [0, 0.75], coarse), level([0, 0.75], 0, [0.75, 5], coarse)];
    const twoWalls = walls([0, 5], [0, 2.5], [0, 5]).filter((_, at) => at === 0 || at === 3);
    expect(measureScan({ parts: [...parts, ...twoWalls] }).scan.missing).toEqual(wider);
  });

  test('but a strip of floor beside a bed is a room', () => {
    const parts = [level([0, 3], 0, [0, 0.75], coarse), level([0, 3], 0.5, [0.75, 2.25], coarse)];
    expect(measureScan({ parts: [...parts, ...walls([0, 3], [0, 2.5], [0, 2.25])] }).scan.complete).toBe(
      true,
    );
  });
});

test('a room in which a person has nowhere to stand is incomplete', async () => {
  const survey = await surveyRoom(boxRoom(2.4, 2.4, [boxMesh([0, 0.73, 0], [2.1, 0.04, 2.1])]));
  expect([survey.people, survey.scan.complete]).toEqual([[], false]);
});

describe('the tops of furniture are no floor', () => {
  test.each(SAMPLE_NAMES)('in %s, with nothing seen near the floor', async (name) => {
    const meshes = meshesOf(await sampleRoom(name));
    for (const height of [0.2, 0.35]) {
      const room = { parts: [seenAbove(meshes, SAMPLE_FLOOR_Y[name] + height)] };
      for (const head of [undefined, headAt(0, 1.6, 0)])
        expect(measureScan(room, { head }).scan.missing).toContain('look at the floor');
    }
  });

  test('nor is a bed in a corner, though the walls seem to stand on it', () => {
    const sides = walls([2, 0], [0.25, 0.5], [0, 1.5]);
    const parts = [level([0, 2], 0.5, [0, 1.5], coarse), ...sides, ...walls([0, 4], [0.25, 3], [0, 4])];
    expect(measureScan({ parts }).floor).toBeNull();
  });

  test('nor are islands with nothing else to go by', () => {
    const tops = [0, 1.5, 3].map((x) => level([x, x + 0.75], 0.45, [1, 2.25], coarse));
    const { scan } = measureScan({ parts: [...tops, ...walls([-1, 5], [0.45, 3], [0, 4])] });
    expect(scan.missing).toEqual(['look at the floor']);
  });

  test('but the slab of a small modelled room is one', () => {
    const parts = [boxMesh([0, -0.1, 0], [2.4, 0.2, 2.4]), ...walls([-1.1, 1.1], [0, 2.5], [-1.1, 1.1])];
    expect(measureScan({ parts }).scan.complete).toBe(true);
  });
});

describe('doubts', () => {
  const furnished = boxRoom(4, 3, [boxMesh([1, 0.73, 0.5], [1.2, 0.04, 0.8])]);
  const scaled = (room: Room, factor: number): Room => ({
    parts: meshesOf(room).map((mesh) => ({
      ...mesh,
      positions: mapPositions(mesh.positions, ([x, y, z]) => [x * factor, y * factor, z * factor]),
    })),
  });

  test.each([
    [0.01, 100, false],
    [0.1, 10, false],
    [0.44, 2.3, false],
    [1 / 0.3048, 0.3048, true],
    [100, 0.01, false],
  ])('a room scaled by %d is offered a scale of %d', async (factor, suggestedScale, complete) => {
    const survey = await surveyRoom(scaled(furnished, factor));
    expect(survey).toMatchObject({
      doubts: [expect.stringMatching(/size looks wrong/)],
      suggestedScale,
      scan: { complete },
    });
  });

  test('a face a kilometre long is a broken export', async () => {
    const spike = quadMesh([
      [
        [0, 1, 0],
        [1000, 1, 0],
        [1000, 1.1, 0],
        [0, 1.1, 0],
      ],
    ]);
    expect(await surveyRoom({ parts: [...furnished.parts, spike] })).toMatchObject({
      doubts: [expect.stringMatching(/faces up to 1,000 m long/)],
      suggestedScale: null,
      scan: { complete: false },
    });
  });

  const floor = level([0, 3], 0, [0, 3], coarse);
  const storey = (y: number) =>
    transformRoom(boxRoom(2, 2), { position: [0, y, 0], rotation: [0, 0, 0, 1] }).parts;
  test.each<[string, RoomPart[]]>([
    ['a bare floor', [floor]],
    ['a room cut open at 1.5 m', [floor, ...walls([0, 3], [0, 1.5], [0, 3])]],
    ['a low cellar', [floor, ...walls([0, 3], [0, 1.9], [0, 3]), ceiling([0, 3], 1.9, [0, 3], coarse)]],
    ['a high hall', boxRoom(4, 4, [], 6).parts],
    ['a house of four storeys', [0, 2.8, 5.6, 8.4].flatMap(storey)],
  ])('%s has none', async (_, parts) => {
    expect(await surveyRoom({ parts })).toMatchObject({ doubts: [], suggestedScale: null });
  });
});
