import { expect, test } from '@jest/globals';
import { transformPoint, yawRotation } from '../../src/math/pose';
import { distance, dot, type Vec3 } from '../../src/math/vector';
import type { RoomPart } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { surveyRoom } from '../../src/survey/survey';
import { sampleRoom } from '../support/samples';
import { level, sheet, walls } from '../support/scans';

type Test = (x: number, y: number) => boolean;
const between =
  (x0: number, x1: number, y0: number, y1: number): Test =>
  (x, y) =>
    x > x0 && x < x1 && y > y0 && y < y1;

/** A room 3 m long, with part of its wall at z = 0 missing. */
const roomWith = (isMissing: Test, ...more: RoomPart[]) => ({
  parts: [
    level([0, 3], 0, [0, 2], { cell: 0.25 }),
    sheet([0, 0, 0], [3, 0, 0], [0, 2.5, 0], { noise: 0.004, missing: ([x, y]) => isMissing(x, y) }),
    ...walls([0, 3], [0, 2.5], [0, 2]).slice(1),
    ...more,
  ],
});

test.each([0, 37])('a doorway and a window are found in a bare wall, turned by %d°', async (yaw) => {
  const [door, window] = [between(0.3, 1.2, 0, 2.05), between(1.6, 2.7, 0.9, 2.1)];
  const pose = { position: [1, -1.3, 2] as Vec3, rotation: yawRotation(yaw) };
  const { openings } = await surveyRoom(
    transformRoom(
      roomWith((x, y) => door(x, y) || window(x, y)),
      pose,
    ),
  );
  expect(openings).toMatchObject([
    { kind: 'door', isHole: true, size: [expect.closeTo(0.9, 0.7), expect.closeTo(2.05, 0.7)] },
    { kind: 'window', isHole: true, size: [expect.closeTo(1.1, 0.7), expect.closeTo(1.2, 0.7)] },
  ]);
  expect(distance(openings[1].center, transformPoint(pose, [2.15, 1.5, 0]))).toBeLessThan(0.08);
  expect(dot(openings[0].normal, transformPoint({ ...pose, position: [0, 0, 0] }, [0, 0, 1]))).toBeCloseTo(1);
});

test('a shut door that is set back in its wall is found, and is no hole', async () => {
  const leaf = sheet([1, 0, -0.08], [0.9, 0, 0], [0, 2.05, 0]);
  const { openings } = await surveyRoom(roomWith(between(1, 1.9, 0, 2.05), leaf));
  expect(openings).toMatchObject([{ kind: 'door', isHole: false }]);
});

test('the panes of a window are one window', async () => {
  const { openings } = await surveyRoom(
    roomWith((x, y) => between(1, 2.2, 0.9, 2.1)(x, y) && Math.abs(x - 1.6) > 0.03),
  );
  expect(openings).toMatchObject([{ kind: 'window', size: [expect.closeTo(1.2, 0.7), expect.any(Number)] }]);
});

test.each<[string, Test]>([
  ['behind a couch', between(0.5, 2.5, 0, 0.8)],
  ['up to the ceiling', between(1, 2, 1.2, 3)],
  ['in a ragged streak', (x, y) => y > 0.6 && y < 2.1 && Math.abs(x - y) < 0.25],
])('wall that was not scanned %s is no opening', async (_, isMissing) => {
  expect((await surveyRoom(roomWith(isMissing))).openings).toEqual([]);
});

test("a headset's labels give the doors and windows that its mesh has closed over", async () => {
  const { openings } = await surveyRoom(await sampleRoom('office_large'));
  expect(openings.map(({ kind, isHole }) => [kind, isHole]).sort()).toEqual([
    ['door', false],
    ['door', false],
    ['window', false],
  ]);
});
