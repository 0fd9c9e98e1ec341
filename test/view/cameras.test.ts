import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createHero } from '../../src/hero/hero';
import { turnByYaw } from '../../src/math/pose';
import { add, dot, normalize, raise, subtract, type Vec3 } from '../../src/math/vector';
import { isBoxClear } from '../../src/survey/queries/clearance';
import { surveyRoom } from '../../src/survey/survey';
import { FollowCamera } from '../../src/view/cameras/follow';
import { OrbitCamera } from '../../src/view/cameras/orbit';
import { lookDirection, type Viewpoint } from '../../src/view/cameras/viewpoint';
import { WalkCamera } from '../../src/view/cameras/walk';
import { RADIANS } from '../../src/view/draw/ease';
import { pointFromEdge } from '../../src/view/guides/edge-pointer';
import { boxMesh, boxRoom } from '../support/shapes';

const survey = await surveyRoom(
  boxRoom(4, 3, [boxMesh([1, 0.72, 0], [1.2, 0.04, 0.8]), boxMesh([-1.7, 1, 0], [0.6, 2, 1])]),
);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

const degreesOffCentre = ({ eye, yaw, pitch }: Viewpoint, point: Vec3) =>
  Math.acos(Math.min(1, dot(lookDirection(yaw, pitch), normalize(subtract(point, eye))))) / RADIANS;

test('the follow camera keeps the hero in the picture and itself out of every surface', () => {
  const moment = fc.record({
    feet: fc.tuple(between(-1.9, 1.9), between(0, 1.6), between(-1.4, 1.4)),
    velocity: fc.tuple(between(-2, 2), between(-4, 4), between(-2, 2)),
    turn: fc.tuple(between(-180, 180), between(-60, 60)),
    zoom: between(0.3, 3),
    elapsedS: between(0, 0.25),
  });
  fc.assert(
    fc.property(fc.array(moment, { minLength: 5, maxLength: 20 }), (moments) => {
      const camera = new FollowCamera();
      for (const { feet, velocity, turn, zoom, elapsedS } of moments) {
        camera.turn(...turn);
        camera.zoom(zoom);
        const seen = camera.update(
          { ...createHero(feet), velocity, support: 'air' },
          feet,
          false,
          survey,
          elapsedS,
        );
        expect(degreesOffCentre(seen, raise(feet, 0.1))).toBeLessThan(seen.fov / 2);
        expect(isBoxClear(survey, { center: seen.eye, size: [0.09, 0.09, 0.09], yaw: 0 })).toBe(true);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a plain jump does not move the follow camera', () => {
  const camera = new FollowCamera();
  const standing = camera.update(createHero([0, 0, 0]), [0, 0, 0], false, null, 0);
  const jumping = camera.update(
    { ...createHero([0, 0.28, 0]), support: 'air' },
    [0, 0.28, 0],
    false,
    null,
    0.2,
  );
  expect(jumping.eye).toEqual(standing.eye);
});

test('the follow camera starts behind the hero, and keeps its yaw through a retry', () => {
  const camera = new FollowCamera();
  const hero = createHero([0, 0, 0], 90);
  expect(camera.update(hero, hero.feet, false, null, 0).eye[0]).toBeGreaterThan(1);
  camera.turn(30, 0);
  camera.cut();
  expect(camera.update(hero, hero.feet, false, null, 0).yaw).toBe(120);
});

test('the walker slides along a wall and never passes it', () => {
  const walker = new WalkCamera();
  walker.survey = survey;
  walker.place({ position: [0, 1.6, -1], yaw: -20 });
  for (let step = 0; step < 60; step++) walker.move(0, 0.05);
  expect(walker.head.position[2]).toBeGreaterThan(-1.3);
  expect(walker.head.position[0]).toBeCloseTo(3 * Math.sin(20 * RADIANS));
});

test.each([0.5, 1, 2.2])('the orbit keeps a whole room in a picture of aspect %s', (aspect) => {
  for (const [radius, height] of [
    [4, 2],
    [1.5, 2],
    [0.6, 1.6],
  ]) {
    const { eye, yaw, pitch, fov } = new OrbitCamera().update(
      { center: [0, 0, 0], radius, height },
      aspect,
      0,
    );
    const shorter = Math.tan((fov / 2) * RADIANS);
    for (let turn = 0; turn < 360; turn += 15) {
      const offset = subtract(
        add(turnByYaw([radius, 0, 0], turn), [0, (turn % 2 ? 0.5 : -0.5) * height, 0]),
        eye,
      );
      const ahead = dot(offset, lookDirection(yaw, pitch));
      expect(Math.abs(dot(offset, lookDirection(yaw - 90, 0))) / ahead).toBeLessThan(
        shorter * Math.max(1, aspect),
      );
      expect(Math.abs(dot(offset, lookDirection(yaw, pitch + 90))) / ahead).toBeLessThan(
        shorter / Math.min(1, aspect),
      );
    }
  }
});

test('an arrow shows only for what is out of view, stays on screen and points the short way round', () => {
  expect(pointFromEdge([0.5, 0.2, -1], [0.8, 0.45])).toBeNull();
  expect(pointFromEdge([0, -2, -1], [0.8, 0.45])?.way).toEqual([0, -1]);
  expect(pointFromEdge([-0.1, -0.5, 3], [0.8, 0.45])?.way[0]).toBeLessThan(-0.9);
  fc.assert(
    fc.property(fc.tuple(between(-5, 5), between(-5, 5), between(0, 5)), (behind) => {
      const [x, y] = pointFromEdge(behind, [0.8, 0.45])!.at;
      return Math.abs(x) < 0.8 && Math.abs(y) < 0.45;
    }),
    { seed: 1 },
  );
});
