import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { transformPoint } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import { forEachTriangle, triangleCount } from '../../src/room/geometry';
import type { RoomMesh } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { measureTriangles } from '../../src/survey/mesh/triangles';
import { isOverDrop } from '../../src/survey/queries/drop';
import { groundAt } from '../../src/survey/queries/ground';
import { findPlaces } from '../../src/survey/queries/places';
import { DOWN, raycast } from '../../src/survey/queries/raycast';
import { findSpawn } from '../../src/survey/spawn';
import { collisionOf } from '../../src/survey/collision';
import { surveyRoom } from '../../src/survey/survey';
import { ceiling, headAt, level, randomPose, sheet, walls } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const SPAN = [-2, 2];
const shell = (bottom = 0) => [...walls(SPAN, [bottom, 2.5], SPAN), ceiling(SPAN, 2.5, SPAN, { cell: 0.5 })];
const square =
  (half: number) =>
  ([x, , z]: Vec3) =>
    Math.abs(x) < half && Math.abs(z) < half;
const heightAt = (collision: RoomMesh[], x: number, z: number, from = 0.2) =>
  raycast({ collision }, [x, from, z], DOWN)?.point[1];
const areaOf = (meshes: RoomMesh[]) =>
  meshes.flatMap((mesh) => [...measureTriangles(mesh).areas]).reduce((a, b) => a + b);

describe('flattening', () => {
  const noisy = level([0, 6], 0, [0, 3], { cell: 0.07, noise: 0.005 });

  test('presses the noise out of a floor, and drops most of its triangles and none of its area', async () => {
    const collision = await collisionOf({ parts: [noisy] });
    expect(Math.max(...collision[0].positions.filter((_, at) => at % 3 === 1).map(Math.abs))).toBeLessThan(
      0.003,
    );
    expect(triangleCount(collision)).toBeLessThan(triangleCount([noisy]) / 5);
    expect(areaOf(collision)).toBeCloseTo(18, 2);
  });

  test('leaves a drawn room exactly as it is', async () => {
    const room = boxRoom(3, 3, [boxMesh([0.3, 0.0137, 0], [1, 0.0274, 1], 17)]);
    const corners = (meshes: RoomMesh[]) => {
      const all: string[] = [];
      forEachTriangle(meshes, (...triangle) => all.push(String(triangle)));
      return all.sort();
    };
    expect(corners(await collisionOf(room))).toEqual(corners(room.parts as RoomMesh[]));
  });

  test('leaves the far floor as it was when a chair arrives', async () => {
    const far = async (parts: RoomMesh[]) => {
      const all: string[] = [];
      forEachTriangle(
        await collisionOf({ parts }),
        (...triangle) => triangle[0][0] > 3 && all.push(String(triangle)),
      );
      return all.sort();
    };
    const hidden = level([0, 6], 0, [0, 3], {
      cell: 0.07,
      noise: 0.005,
      missing: ([x, , z]) => Math.abs(x - 0.5) < 0.2 && Math.abs(z - 1) < 0.2,
    });
    expect(await far([hidden, boxMesh([0.5, 0.2, 1], [0.4, 0.4, 0.4])])).toEqual(await far([noisy]));
  });
});

describe('holes', () => {
  test('two floor chunks 1 cm apart and a 20 cm hole are closed, and the hero can cross both', async () => {
    const survey = await surveyRoom({
      parts: [level([-2, 1], 0, SPAN, { missing: square(0.1) }), level([1.01, 2], 0, SPAN), ...shell()],
    });
    for (let x = -0.5; x < 1.5; x += 0.003)
      expect(Math.abs(heightAt(survey.collision, x, 0.01))).toBeLessThan(0.004);
    for (let x = -1; x < 1.5; x += 0.02)
      expect(groundAt(survey, [x, 0, 0]).patch).toBe(survey.ground.patches[0]);
  });

  test('a small hole in a wall or a table is closed with a lid that faces the room', async () => {
    const wall = sheet([-1, -1, -1], [2, 0, 0], [0, 2, 0], { missing: ([x, y]) => square(0.1)([x, 0, y]) });
    const collision = await collisionOf({
      parts: [wall, level([-0.5, 0.5], 0.7, [-0.5, 0.5], { missing: square(0.1) })],
    });
    expect(raycast({ collision }, [0, 0, 0], [0, 0, -1])).toMatchObject({ distance: 1, isFront: true });
    expect(raycast({ collision }, [0, 1, 0], DOWN).isFront).toBe(true);
  });

  test('a loose scrap is not given a second layer', async () => {
    expect(triangleCount(await collisionOf({ parts: [level([0, 0.1], 1, [0, 0.1])] }))).toBe(8);
  });
});

describe('unseen floor', () => {
  const underBed = ([x, , z]: Vec3) => x > 0.5 && z > 0;
  const bedroom = {
    parts: [
      level(SPAN, 0, SPAN, { cell: 0.1, missing: underBed }),
      level([0.5, 2], 0.5, [0, 2], { cell: 0.25 }),
      ...shell(),
    ],
  };

  test('is added under a bed, right up to the walls and not outside them, however the room is turned', async () => {
    const isFloored = async (seed: number) => {
      const pose = randomPose(seededRandom(seed));
      const collision = await collisionOf(transformRoom(bedroom, pose));
      const fall = (x: number, z: number) =>
        raycast({ collision }, transformPoint(pose, [x, 0.2, z]), DOWN)?.distance;
      for (let x = 0.39; x < 2; x += 0.04)
        for (let z = -0.09; z < 2; z += 0.13) expect(fall(x, z)).toBeCloseTo(0.2, 2);
      expect([fall(2.2, 1), fall(1, 2.2), fall(-2.1, 0)]).toEqual([undefined, undefined, undefined]);
    };
    await fc.assert(fc.asyncProperty(fc.nat(), isFloored), { seed: 2, numRuns: 6 });
  });

  test('is ground, known to be added, and does not count as seen', async () => {
    const survey = await surveyRoom(bedroom);
    const { spot, headroom, patch } = groundAt(survey, [1.2, 0.1, 1]);
    expect([survey.ground.isAdded[spot], patch.kind]).toEqual([1, 'floor']);
    expect(headroom).toBeCloseTo(0.5, 1);
    expect(survey.floor.area).toBeCloseTo(13);
  });

  test('covers a gap with a little junk hanging under it', async () => {
    const parts = [
      level(SPAN, 0, SPAN, { cell: 0.1, missing: square(0.5) }),
      boxMesh([0, -0.5, 0], [0.2, 0.1, 0.2]),
      ...shell(),
    ];
    expect(heightAt(await collisionOf({ parts }), 0, 0)).toBeCloseTo(0, 2);
  });

  test('does not depend on the head', async () => {
    expect((await surveyRoom(bedroom, { head: headAt(1, 2.2, 1) })).collision).toEqual(
      await collisionOf(bedroom),
    );
  });
});

describe.each([
  ['walls that go on down', shell(-1)],
  ['ground that was seen below', [...shell(), level([0.75, 1.75], -0.8, [-0.5, 0.5])]],
])('a drop shown by %s', (_, rest) => {
  const room = { parts: [level([-2, 0.5], 0, SPAN, { cell: 0.1 }), ...rest] };

  test('stays a drop, and nothing is put over it or at its edge', async () => {
    const survey = await surveyRoom(room);
    expect(survey.floor.y).toBeCloseTo(0);
    for (const x of [0.55, 1.2, 1.9]) expect(heightAt(survey.collision, x, 0) ?? -1).toBeLessThan(-0.7);
    expect([0.2, 1.2].map((x) => isOverDrop(survey, [x, 0.5, 0]))).toEqual([false, true]);
    expect(isOverDrop(survey, [0.2, 0.5, 0], 0.4)).toBe(true);
    expect(isOverDrop(survey, [-1.9, 0.5, 0], 0.4)).toBe(false);
    expect(findSpawn(survey, headAt(-1, 1.6, 0, -90))[0]).toBeLessThan(0.15);
    expect(Math.max(...survey.people.map(([x]) => x))).toBeLessThan(0.15);
    const ledges = findPlaces(survey, { on: ['wall'], size: [0.2, 0.05, 0.1], spacing: 0.4 });
    expect(ledges.length).toBeGreaterThan(20);
    expect(Math.max(...ledges.map(({ position }) => position[0]))).toBeLessThanOrEqual(0.5);
  });
});
