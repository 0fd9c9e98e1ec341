import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { rotate, transformPoint } from '../../src/math/pose';
import { distance, dot, normalize } from '../../src/math/vector';
import { directionOf, spotsOfStops, turnTowards } from '../../src/view/gui/globe-layout';
import { LazyHead, Perch } from '../../src/view/gui/lazy-follow';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const gaze = (yaw, pitch = 0) => ({ position: [0, 1.6, 0], yaw, pitch });

test('the globe turns the chosen level to the player, upright, from any side', () => {
  check(fc.nat(12), between(-180, 180), between(-40, 40), (stop, longitude, latitude) => {
    const toPlayer = directionOf({ latitude, longitude });
    const spot = spotsOfStops(Array.from({ length: 13 }, (_, at) => ({ land: at >> 2 })))[stop];
    const turn = turnTowards(spot, toPlayer);
    expect(distance(rotate(directionOf(spot), turn), toPlayer)).toBeLessThan(1e-9);
    const north = rotate([0, 1, 0], turn);
    expect(north[1]).toBeGreaterThan(0);
    expect(dot(north, normalize([toPlayer[2], 0, -toPlayer[0]]))).toBeCloseTo(0, 9);
  });
});

test('panels hold still for a glance, and follow a real turn the short way round', () => {
  const lazy = new LazyHead();
  lazy.follow(gaze(170), 0.01);
  expect(lazy.follow(gaze(-175, 10), 1).yaw).toBe(170);
  const yaws = Array.from({ length: 200 }, () => lazy.follow(gaze(-120), 0.01).yaw);
  expect(yaws[0]).toBeLessThan(180);
  expect(yaws.at(-1)).toBeGreaterThan(237);
  expect(yaws.at(-1)).toBeLessThanOrEqual(240);
});

test('no corner of a panel is inside a wall, however near it is and however the player faces it', () => {
  check(between(0.25, 3), between(-80, 80), between(-30, 20), (wallDistance, yaw, pitch) => {
    const clearance = (from, direction) =>
      direction[2] < 0 ? (-wallDistance - from[2]) / direction[2] : Infinity;
    const perch = new Perch();
    const pose = perch.place(gaze(yaw), pitch, [0.3, 0.25], clearance, 0.01);
    for (const [x, y] of [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ]) {
      const corner = transformPoint(pose, [0.3 * x * perch.distance, 0.25 * y * perch.distance, 0]);
      expect(corner[2]).toBeGreaterThan(-wallDistance);
    }
  });
});
