import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { transformPoint } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import type { RoomPart } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { measureScan } from '../../src/survey/scan';
import { startScanWatch, watchScan } from '../../src/survey/scan-watch';
import { ceiling, headAt, level, randomPose, walls } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const coarse = { cell: 0.25 };
const measure = (parts: RoomPart[], options = {}) => measureScan({ parts }, options);
const fourWalls = (heights = [0, 2.5]) => walls([-2, 2], heights, [-2, 2]);
const floor = level([-2, 2], 0, [-2, 2], coarse);
const tableTop = level([-1, 1], 0.75, [-0.75, 0.75], coarse);

describe('completion', () => {
  test('areas are total, facing up, and upright', () => {
    const { area, scan, progress } = measureScan(boxRoom(4, 3));
    expect(area).toEqual({ total: 59, horizontal: 12, wall: 35 });
    expect([scan, progress]).toEqual([{ complete: true, missing: [] }, 1]);
  });

  test('an empty room is missing everything', () => {
    expect(measure([])).toMatchObject({
      floor: null,
      progress: 0,
      scan: { complete: false, missing: ['look at the floor', 'look around at the walls'] },
    });
  });

  test('any amount of wall and ceiling still needs a floor', () => {
    expect(measure([...fourWalls(), ceiling([-2, 2], 2.5, [-2, 2], coarse)]).scan.missing).toEqual([
      'look at the floor',
    ]);
  });

  test.each([
    [1.75, false],
    [2.25, true],
  ])('%d m² of floor: complete is %s', (area, complete) => {
    expect(measure([...fourWalls(), level([0, area], 0, [0, 1], coarse)]).scan.complete).toBe(complete);
  });

  test('a floor alone needs more than 25 m²', () => {
    expect(measure([floor]).scan.missing).toEqual(['look around at the walls']);
    expect(measure([level([0, 5], 0, [0, 5.25], coarse)]).scan.complete).toBe(true);
  });

  test.each([{ totalM2: 15 }, { horizontalM2: 15 }])('the thresholds are settings: %j', (settings) => {
    expect(measure([floor], { settings }).scan.complete).toBe(true);
    expect(measure([floor], { settings: { ...settings, floorM2: 20 } }).scan.missing).toEqual([
      'look at the floor',
    ]);
  });
});

describe('a table top is not a floor', () => {
  test.each<[string, RoomPart[], object]>([
    ['when the walls go on below it', fourWalls(), {}],
    ['when a little floor shows', [...fourWalls([1, 2.5]), level([1, 2], 0, [1, 1.5], coarse)], {}],
    ['when the ceiling is too near', [...fourWalls([1, 2.5]), ceiling([-2, 2], 2.5, [-2, 2], coarse)], {}],
    ['when the eyes are too near', fourWalls([1, 2.5]), { head: headAt(0, 1.6, 1) }],
  ])('%s', (_, parts, options) => {
    expect(measure([tableTop, ...parts], options).scan.missing).toEqual(['look at the floor']);
  });

  test('nor is a boardroom table larger than the floor that was seen', () => {
    const parts = [
      ...fourWalls(),
      level([-1.5, 1.5], 0.75, [-1.5, 1], coarse),
      level([-2, 2], 0, [1.25, 2], coarse),
    ];
    expect(measure(parts).floor.y).toBe(0);
  });
});

describe('the floor', () => {
  test('is not a ghost layer, junk below it, or the top of the ceiling', () => {
    const ghost = level([-2, 2], -0.12, [-2, 1], coarse);
    const [junk, roof] = [boxMesh([0, -0.6, 0], [0.6, 0.2, 0.6]), level([-3, 3], 2.7, [-3, 3], coarse)];
    expect(measure([floor, ...fourWalls(), ghost, junk, roof]).floor).toEqual({ y: 0, area: 16 });
  });

  test('is the top of a slab', () => {
    expect(measure([boxMesh([0, -0.08, 0], [5, 0.16, 5]), ...fourWalls()]).floor.y).toBeCloseTo(0, 5);
  });

  test('is found for a player who sits on it', () => {
    expect(measureScan(boxRoom(2, 2), { head: headAt(0, 0.8, 0) }).scan.complete).toBe(true);
  });

  test('is the level that the player stands on', () => {
    const parts = [level([-2, 0], 0, [-2, 2], coarse), level([0, 2], 0.15, [-2, 2], coarse), ...fourWalls()];
    expect(measure(parts, { head: headAt(-1, 1.6, 0) }).floor.y).toBeCloseTo(0);
    expect(measure(parts, { head: headAt(1, 1.75, 0) }).floor.y).toBeCloseTo(0.15);
  });

  test('is a stage when nothing else can hold the player up', () => {
    const room = boxRoom(6, 6, [boxMesh([0, 0.4, 0], [2, 0.8, 2])], 4);
    expect(measureScan(room).floor.y).toBe(0);
    expect(measureScan(room, { head: headAt(0, 2.4, 0) }).floor.y).toBeCloseTo(0.8);
  });

  test('is the same whichever way its plane is wound, and if the first point is repeated', () => {
    const corners: Vec3[] = [
      [0, -1, 0],
      [3, -1, 0],
      [3, -1, 1],
      [1, -1, 1],
      [1, -1, 3],
      [0, -1, 3],
    ];
    for (const polygon of [corners, corners.toReversed(), [...corners, corners[0]]]) {
      for (const label of ['floor', undefined]) {
        expect(measure([{ type: 'plane', id: 'floor', label, polygon }]).floor).toEqual({ y: -1, area: 5 });
      }
    }
  });

  test('moves with the room, and the areas stay', () => {
    const room = {
      parts: [level([-2, 2], 0, [-2, 2], { cell: 0.1, noise: 0.005 }), tableTop, ...fourWalls()],
    };
    const still = measureScan(room);
    const movesWithRoom = (seed: number) => {
      const pose = randomPose(seededRandom(seed));
      const head = { position: transformPoint(pose, [1.5, 1.6, 0]), yaw: 0 };
      const moved = measureScan(transformRoom(room, pose), { head });
      expect(moved.floor.y).toBeCloseTo(pose.position[1], 2);
      expect(moved.floor.area).toBeCloseTo(still.floor.area, 2);
      for (const key of ['total', 'horizontal', 'wall'])
        expect(moved.area[key]).toBeCloseTo(still.area[key], 2);
    };
    fc.assert(fc.property(fc.nat(), movesWithRoom), { seed: 1, numRuns: 25 });
  });
});

describe('a scan over time', () => {
  const follow = (steps: [seconds: number, parts: RoomPart[]][]) => {
    let watch = startScanWatch(100);
    return steps.map(([seconds, parts]) => (watch = watchScan(watch, 100 + seconds, measure(parts))));
  };
  const whole = [floor, ...fourWalls()];

  test('completes when surfaces have stopped pouring in, after an empty start', () => {
    const more = [...whole, tableTop];
    const watches = follow([
      [2, []],
      [2.5, whole],
      [3.5, more],
      [4.5, more],
      [5, more],
    ]);
    expect(watches.map(({ status }) => status)).toEqual([
      'scanning',
      'scanning',
      'scanning',
      'scanning',
      'complete',
    ]);
    expect(watches.map(({ progress }) => progress === 1)).toEqual([false, false, false, false, true]);
  });

  test('can start as soon as there is floor', () => {
    expect(
      follow([
        [1, fourWalls()],
        [2, [floor]],
      ]).map(({ canStart }) => canStart),
    ).toEqual([false, true]);
  });

  test('says what is missing after 20 s, and still completes if that turns up', () => {
    const watches = follow([
      [19.5, fourWalls()],
      [20, fourWalls()],
      [21, whole],
      [23, whole],
    ]);
    expect(watches.map(({ status }) => status)).toEqual(['scanning', 'timed-out', 'scanning', 'complete']);
    expect(watches[1].missing).toEqual(['look at the floor']);
  });
});
