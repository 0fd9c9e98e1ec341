import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { transformPoint, turnByYaw } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { add, flatDistance, normalize, type Vec3 } from '../../src/math/vector';
import type { RoomPart } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { isBoxClear } from '../../src/survey/queries/clearance';
import { groundAt, nearestSpot, spotPosition } from '../../src/survey/queries/ground';
import { findPlaces } from '../../src/survey/queries/places';
import { raycast } from '../../src/survey/queries/raycast';
import { canBeSeen } from '../../src/survey/queries/sight';
import { isSupported } from '../../src/survey/queries/support';
import { surfaceKindAt } from '../../src/survey/queries/surface-kind';
import { surveyRoom } from '../../src/survey/survey';
import type { Survey } from '../../src/survey/types';
import { randomPose, rawRays } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const FURNITURE = {
  table: boxMesh([-1, 0.73, -1], [1.2, 0.04, 0.8]),
  seat: boxMesh([1.2, 0.3, 1.3], [1.6, 0.24, 0.5]),
  seatBack: boxMesh([1.2, 0.5, 1.7], [1.6, 0.64, 0.3]),
  wardrobe: boxMesh([1.9, 1, -1.7], [1.2, 2, 0.6]),
  shelf: boxMesh([-2.38, 1.39, 1], [0.24, 0.02, 1]),
  lowGap: boxMesh([-1.5, 0.15, 1.5], [0.4, 0.1, 0.4]),
};
const room = boxRoom(5, 4, Object.values(FURNITURE));
const box = (center: Vec3, size: Vec3, yaw = 0) => ({ center, size, yaw });
const furnitureOf = ({ surfaces }: Survey) =>
  surfaces
    .filter(({ kind }) => ['table', 'seat', 'shelf'].includes(kind))
    .map(({ kind, height }) => `${kind} ${height.toFixed(2)}`)
    .sort();

let survey: Survey;
beforeAll(async () => {
  survey = await surveyRoom(room);
});

describe('surfaces', () => {
  test('are named from the bare mesh, however the room is turned', async () => {
    const keepsNames = async (seed: number) => {
      const pose = randomPose(seededRandom(seed));
      const moved = await surveyRoom(transformRoom(room, pose));
      expect(furnitureOf(moved)).toEqual(['seat 0.42', 'shelf 1.40', 'shelf 2.00', 'table 0.75']);
      const count = (kind: string) => moved.surfaces.filter((surface) => surface.kind === kind).length;
      expect(['floor', 'wall', 'ceiling'].map(count)).toEqual([1, 4, 1]);
      const table = moved.surfaces.find(({ kind }) => kind === 'table');
      expect(flatDistance(table.center, transformPoint(pose, [-1, 0.75, -1]))).toBeLessThan(0.001);
      expect(table.rectangle.size.map((side) => side.toFixed(2))).toEqual(['1.20', '0.80']);
      expect(moved.ground.y.length / survey.ground.y.length).toBeCloseTo(1, 1);
    };
    await fc.assert(fc.asyncProperty(fc.nat(), keepsNames), { seed: 3, numRuns: 5 });
  });

  test('take a label as a hint, unless the geometry rules it out', async () => {
    const labelled = (label: string, position: Vec3, size: Vec3): RoomPart => ({
      type: 'box',
      id: label,
      label,
      pose: { position, rotation: [0, 0, 0, 1] },
      size,
    });
    const hints = [
      labelled('shelf', [-1, 0.38, -1], [1.2, 0.76, 0.8]),
      labelled('table', [1.9, 1, -1.7], [1.2, 2, 0.6]),
    ];
    expect(furnitureOf(await surveyRoom({ parts: [...room.parts, ...hints] }))).toEqual([
      'seat 0.42',
      'shelf 0.75',
      'shelf 1.40',
      'shelf 2.00',
    ]);
  });

  test('give the kind at a point', () => {
    expect(surfaceKindAt(survey, [-1, 0.75, -1], [0, 1, 0])).toBe('table');
    expect(surfaceKindAt(survey, [-1, 0.71, -1], [0, -1, 0])).toBe('other');
    expect(surfaceKindAt(survey, [-2.5, 1, 0], [1, 0, 0])).toBe('wall');
  });
});

describe('ground', () => {
  test('is on and under a table, and is a crawl under a seat', () => {
    expect(groundAt(survey, [-1, 1, -1]).patch.kind).toBe('table');
    expect(groundAt(survey, [-1, 0.5, -1]).headroom).toBeCloseTo(0.71, 1);
    expect(groundAt(survey, [-1, 0.5, -1], 0.2)).toBeNull();
    expect(groundAt(survey, [1.2, 0, 1.3]).headroom).toBeCloseTo(0.18, 1);
  });

  test.each<[string, Vec3]>([
    ['under a gap too low to crawl', [-1.5, 0, 1.5]],
    ['inside a wardrobe', [1.9, 0, -1.7]],
    ['nearer to a wall than the hero is wide', [-2.47, 0, 0]],
    ['outside the room', [9, 0, 0]],
  ])('is not %s', (_, point) => expect(groundAt(survey, point)).toBeNull());

  test.each([
    [0.035, true],
    [0.05, false],
  ])('joins across a step of %d m: %s', async (step, joins) => {
    const stepped = await surveyRoom(boxRoom(2, 2, [boxMesh([0.5, step / 2, 0], [0.6, step, 0.6])]));
    expect(groundAt(stepped, [-0.5, 0, 0]).patch === groundAt(stepped, [0.5, step, 0]).patch).toBe(joins);
  });

  test('knows how far its edge is, and its nearest spot to a point off it', () => {
    expect(groundAt(survey, [-1, 0.75, -1]).margin).toBeCloseTo(0.4, 1);
    const spot = nearestSpot(survey, [-2.49, 0, 0], 0.1);
    expect([spotPosition(survey.ground, spot)[0], survey.ground.margin[spot]]).toEqual([
      expect.closeTo(-2.43, 1),
      0,
    ]);
    expect(nearestSpot(survey, [-2.7, 0, 0], 0.1)).toBe(-1);
  });
});

describe('people', () => {
  test('stand on open floor', () => {
    expect(survey.people.length).toBeGreaterThan(100);
    for (const feet of survey.people)
      expect(isBoxClear(survey, box(add(feet, [0, 0.9, 0]), [0.26, 1.6, 0.26]))).toBe(true);
  });

  test('see under a table, and not into a wardrobe or onto its top', () => {
    const points: Vec3[] = [
      [-1, 0.1, -1],
      [1.9, 1, -1.7],
      [1.9, 2.01, -1.8],
    ];
    expect(points.map((point) => canBeSeen(survey, point))).toEqual([true, false, false]);
  });
});

describe('placement', () => {
  const unit = fc.integer({ min: -997, max: 997 }).map((value) => value / 997 + 1e-5);
  const point = fc.tuple(unit, unit, unit).map(([x, y, z]): Vec3 => [3 * x, 1.25 + 1.5 * y, 2.5 * z]);

  test('a ray ends where a plain search of the triangles says', () => {
    const cast = rawRays(survey.collision);
    const agrees = (from: Vec3, towards: Vec3) =>
      expect(raycast(survey, from, normalize(towards), 6)?.distance ?? Infinity).toBeCloseTo(
        cast(from, normalize(towards), 6),
        4,
      );
    fc.assert(fc.property(point, fc.tuple(unit, unit, unit), agrees), { seed: 4, numRuns: 300 });
  });

  test('no point of a clear box is in furniture', () => {
    const isHonest = (center: Vec3, yaw: number, [x, y, z]: Vec3) => {
      const inside = add(center, turnByYaw([0.4 * x, 0.2 * y, 0.1 * z], yaw));
      const isInWardrobe =
        Math.abs(inside[0] - 1.9) < 0.59 &&
        Math.abs(inside[1] - 1) < 0.99 &&
        Math.abs(inside[2] + 1.7) < 0.29;
      return !(isInWardrobe && isBoxClear(survey, box(center, [0.8, 0.4, 0.2], yaw)));
    };
    fc.assert(fc.property(point, fc.integer({ min: 0, max: 359 }), fc.tuple(unit, unit, unit), isHonest), {
      seed: 5,
      numRuns: 2000,
    });
  });

  test('clearance heeds turning, margins, and the inside of furniture', () => {
    const plank = (yaw: number) => box([-2.3, 1, -1], [0.1, 0.1, 1], yaw);
    expect([
      isBoxClear(survey, plank(0)),
      isBoxClear(survey, plank(30)),
      isBoxClear(survey, plank(0), 0.2),
    ]).toEqual([true, false, false]);
    expect(isBoxClear(survey, box([1.9, 1, -1.7], [0.1, 0.1, 0.1]))).toBe(false);
    expect(isBoxClear(survey, box([0, 0.05, 0], [0.1, 0.1, 0.1]))).toBe(true);
  });

  test('support needs the centre and four corners within 2 cm', () => {
    const onTable = (x: number, gap: number) =>
      isSupported(survey, box([x, 0.8 + gap, -1], [0.3, 0.1, 0.3]), 'level');
    expect([onTable(-1, 0.015), onTable(-1, -0.015), onTable(-1, 0.025), onTable(-0.5, 0)]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const onWall = (yaw: number) => isSupported(survey, box([-2.44, 1, 0], [0.3, 0.1, 0.1], yaw), 'wall');
    expect([onWall(-90), onWall(-70), onWall(90)]).toEqual([true, false, false]);
  });

  test('places are found by kind, size, height and distance', () => {
    const size: Vec3 = [0.3, 0.1, 0.3];
    const onTable = findPlaces(survey, { on: ['table'], size });
    expect(onTable.length).toBeGreaterThan(10);
    for (const place of onTable)
      expect([place.position[1].toFixed(3), isSupported(survey, place.box, 'level')]).toEqual([
        '0.750',
        true,
      ]);
    expect(findPlaces(survey, { on: ['table'], size: [1.3, 0.1, 0.3] })).toEqual([]);
    expect(
      findPlaces(survey, { size, minHeight: 0.3, maxHeight: 0.5 }).map(({ surface }) => surface.kind),
    ).toContain('seat');

    const near: Vec3 = [0, 0, 0];
    const onWall = findPlaces(survey, {
      on: ['wall'],
      size,
      near,
      minDistance: 2.2,
      minHeight: 1,
      maxHeight: 1.2,
      limit: 8,
    });
    const distances = onWall.map(({ position }) => flatDistance(position, near));
    expect(distances).toHaveLength(8);
    expect(distances).toEqual(distances.toSorted((a, b) => a - b));
    expect(distances[0]).toBeGreaterThanOrEqual(2.2);
    for (const place of onWall)
      expect(isBoxClear(survey, place.box) && isSupported(survey, place.box, 'wall')).toBe(true);
  });
});
