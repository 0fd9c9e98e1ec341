import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { invertPose, transformPoint } from '../../src/math/pose';
import { add, scale, type Vec3 } from '../../src/math/vector';
import { Aside } from '../../src/view/cameras/aside';
import { lookDirection } from '../../src/view/cameras/viewpoint';
import { gazeRotation, Perch } from '../../src/view/gui/lazy-follow';
import { gazeBesideHero, spaceBesideCard } from '../../src/view/gui/spare-hero';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const HEAD: Vec3 = [0, 1.6, 0];
const SPREAD: [number, number] = [0.36, 0.4];

test('in a headset, no line from the eye to the hero’s feet or ears passes through the results', () => {
  check(
    between(-60, 60),
    between(-60, 20),
    between(0.5, 4),
    between(-30, 10),
    (heroYaw, heroPitch, awayM, pitch) => {
      const hero = add(HEAD, scale(lookDirection(heroYaw, heroPitch), awayM));
      const along = gazeBesideHero({ position: HEAD, yaw: 0, pitch }, SPREAD, hero);
      expect(Math.abs(along.yaw)).toBeLessThan(60);
      const { rotation } = new Perch().place(along, along.pitch, SPREAD, () => Infinity, 0);
      for (const up of [-0.12, 0.18]) {
        const [x, y, z] = transformPoint(invertPose({ position: HEAD, rotation }), add(hero, [0, up, 0]));
        expect(Math.abs(x) > -z * SPREAD[0] || Math.abs(y) > -z * SPREAD[1]).toBe(true);
      }
    },
  );
});

test('results that do not cover the hero hang straight ahead', () => {
  const gaze = { position: HEAD, yaw: 10, pitch: 0 };
  expect(gazeBesideHero(gaze, SPREAD, [0, 0, -1])).toEqual(gaze);
});

test('on a screen, the camera puts the hero in the middle of what the card leaves free', () => {
  expect(spaceBesideCard({ width: 1200, height: 600 }, { left: 720, top: 40 })).toEqual({
    middle: [-0.8, 0],
    radius: 1,
  });
  expect(spaceBesideCard({ width: 400, height: 800 }, { left: 16, top: 400 })).toEqual({
    middle: [0, 1],
    radius: 1,
  });
  check(between(-1, 0), between(0, 1.4), between(-60, -6), (right, up, pitch) => {
    const aside = Object.assign(new Aside(), { wanted: [right, up] });
    const turned = aside.turn({ eye: HEAD, yaw: 40, pitch, fov: 46 }, Infinity);
    const eye = { position: HEAD, rotation: gazeRotation(turned.yaw, turned.pitch) };
    const [x, y, z] = transformPoint(invertPose(eye), add(HEAD, lookDirection(40, pitch)));
    const half = -z * Math.tan((23 * Math.PI) / 180);
    expect([x / half, y / half]).toEqual([expect.closeTo(right, 3), expect.closeTo(up, 3)]);
  });
});
