import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { rotateInPlace, transformInPlace, untransformInPlace } from '../src/math/in-place';
import { composePoses, invertPose, rotate, transformPoint, turnByYaw } from '../src/math/pose';
import { multiplyRotations, yawDirection, yawOf, yawRotation } from '../src/math/pose';
import { seededRandom } from '../src/math/random';
import { atan2Deg, cosDeg, sinDeg } from '../src/math/trig';
import { distance } from '../src/math/vector';

const number = (limit) => fc.integer({ min: -limit * 1000, max: limit * 1000 }).map((n) => n / 1000);
const point = fc.tuple(number(10), number(10), number(10));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1 });

test('arithmetic in place agrees with that which makes new vectors', () => {
  check(point, point, number(180), number(90), (at, position, yaw, pitch) => {
    const rotation = multiplyRotations(yawRotation(yaw), [sinDeg(pitch), 0, 0, cosDeg(pitch)]);
    const pose = { position, rotation };
    expect(distance(rotateInPlace([...at], rotation), rotate(at, rotation))).toBeLessThan(1e-9);
    expect(distance(transformInPlace(pose, [...at]), transformPoint(pose, at))).toBeLessThan(1e-9);
    expect(distance(untransformInPlace(pose, [...at]), transformPoint(invertPose(pose), at))).toBeLessThan(
      1e-9,
    );
  });
});

test('portable trigonometry agrees with the engine', () => {
  check(number(1000), number(5), number(5), (degrees, y, x) => {
    expect(sinDeg(degrees)).toBeCloseTo(Math.sin((degrees * Math.PI) / 180), 12);
    expect(cosDeg(degrees)).toBeCloseTo(Math.cos((degrees * Math.PI) / 180), 12);
    expect(atan2Deg(y, x)).toBeCloseTo((Math.atan2(y, x) * 180) / Math.PI, 10);
  });
});

test('yaw 0 looks along -Z and positive turns left', () => {
  expect(distance(yawDirection(0), [0, 0, -1])).toBe(0);
  expect(distance(yawDirection(90), [-1, 0, 0])).toBe(0);
  check(number(179), point, (yaw, vector) => {
    expect(yawOf(turnByYaw([0, 0, -1], yaw))).toBeCloseTo(yaw, 9);
    expect(distance(turnByYaw(vector, yaw), rotate(vector, yawRotation(yaw)))).toBeLessThan(1e-9);
  });
});

test('a pose composed with its inverse moves nothing', () => {
  check(number(360), point, point, (yaw, position, vector) => {
    const pose = { position, rotation: yawRotation(yaw) };
    expect(distance(transformPoint(composePoses(invertPose(pose), pose), vector), vector)).toBeLessThan(1e-9);
  });
});

test('a seed fixes an even sequence, and other seeds give other ones', () => {
  const draw = (...seeds) => Array.from({ length: 2000 }, seededRandom(...seeds));
  expect(draw(1, 2)).toEqual(draw(1, 2));
  expect(draw(1, 2)).not.toEqual(draw(2, 1));
  expect(draw(0).reduce((sum, value) => sum + value) / 2000).toBeCloseTo(0.5, 1);
});
