import { expect, test } from '@jest/globals';
import { turnByYaw } from '../../src/math/pose';
import { add, distance, scale, type Vec3 } from '../../src/math/vector';
import { eventsOf, furnished, last, peak, play, supports, type Script } from './play';
import { block, board } from './scenery';

/** Plays with one piece that moves at a steady velocity. */
function playWithMover(center: Vec3, size: Vec3, velocity: Vec3, start: Vec3, script: Script, ...furniture) {
  const world = furnished(...furniture);
  world.setPieces([{ center, size, yaw: 0 }]);
  return play(world, start, script, (step) =>
    world.placePiece(0, add(center, scale(velocity, (step - 1) / 90)), 0),
  );
}

const PLATFORM: Vec3 = [0.3, 0.04, 0.3];
const rideAt = (velocity: Vec3, script: Script, ...furniture) =>
  playWithMover([0, 0.98, 0], PLATFORM, velocity, [0, 1, 0], script, ...furniture);

test.each<Vec3>([
  [0.6, 0, 0.2],
  [0, 0.8, 0],
  [0, -0.8, 0],
])('it rides a piece that moves at (%f, %f, %f) m/s', (...velocity) => {
  const trace = rideAt(velocity, [[91]]);
  expect(supports(trace)).toEqual(['piece']);
  expect(distance(last(trace).feet, add([0, 1, 0], velocity))).toBeLessThan(1e-6);
});

test('it turns with a turning piece', () => {
  const world = furnished();
  world.setPieces([{ center: [0, 0.48, 0], size: [0.6, 0.04, 0.6], yaw: 0 }]);
  const trace = play(world, [0.2, 0.5, 0], [[91]], (step) => world.placePiece(0, [0, 0.48, 0], step - 1));
  expect(distance(last(trace).feet, turnByYaw([0.2, 0.5, 0], 90))).toBeLessThan(1e-6);
  expect(last(trace).facing).toBeCloseTo(90);
});

test('a jump keeps the speed of a slider, and lands where it left', () => {
  const trace = rideAt([0.6, 0, 0], [[10], [81, { jump: true }]]);
  expect(eventsOf(trace)).toEqual(['jump', 'land']);
  expect(last(trace).support).toBe('piece');
  expect(Math.abs(last(trace).feet[0] - 0.6)).toBeLessThan(0.001);
});

test('a jump on the step after landing keeps that speed too', () => {
  const trace = rideAt([0.6, 0, 0], [[10], [52, { jump: true }], [2], [90, { jump: true }]]);
  expect(eventsOf(trace)).toEqual(['jump', 'land', 'jump', 'land']);
  expect(last(trace).feet[0]).toBeCloseTo((0.6 * 153) / 90, 3);
});

test('a rising lift adds to a jump, and a sinking one takes nothing from it', () => {
  const rise = (speed: number) => {
    const trace = rideAt([0, speed, 0], [[10], [50, { jump: true }]]);
    return peak(trace.slice(10)) - trace[9].feet[1];
  };
  expect(rise(0.5)).toBeGreaterThan(0.45);
  expect(rise(-0.5)).toBeCloseTo(0.32, 3);
});

test('a wall scrapes the hero off a slider that goes into it', () => {
  const trace = rideAt([0.6, 0, 0], [[200]], block(2));
  expect(Math.max(...trace.map((frame) => frame.feet[0]))).toBeCloseTo(0.45, 3);
  expect(last(trace).support).toBe('room');
});

test('a piece pushes the hero along, and crushes it at a wall rather than push it through', () => {
  const trace = playWithMover([0, 0.15, 0], [0.2, 0.3, 1], [0.5, 0, 0], [0.2, 0, 0], [[75]], block(2));
  const crushed = trace.findIndex((frame) => frame.events.includes('crushed'));
  expect(trace[crushed].feet[0]).toBeCloseTo(0.45, 3);
  expect(Math.max(...trace.map((frame) => frame.feet[0]))).toBeLessThan(0.451);
});

test('a lift under a ceiling makes the hero duck, then crushes it, and never lifts it through', () => {
  const trace = rideAt([0, 0.3, 0], [[75]], board(-0.5, 1.35));
  const [ducked, crushed] = [
    trace.findIndex((frame) => frame.crouching),
    trace.findIndex((frame) => frame.events.includes('crushed')),
  ];
  expect(ducked / 90).toBeCloseTo(0.1 / 0.3, 1);
  expect(crushed / 90).toBeCloseTo(0.225 / 0.3, 1);
  expect(peak(trace)).toBeLessThan(1.211);
});

test('a lift that comes down on the hero never pushes it through the floor', () => {
  const trace = playWithMover([0, 0.4, 0], PLATFORM, [0, -0.4, 0], [0, 0, 0], [[75]]);
  expect(eventsOf(trace)).toContain('crushed');
  expect(Math.min(...trace.map((frame) => frame.feet[1]))).toBeGreaterThan(-0.001);
});

test('it climbs onto a moving piece', () => {
  const trace = playWithMover(
    [0.3, 0.48, 0],
    [0.4, 0.04, 1],
    [0, 0.03, 0.3],
    [0, 0, 0],
    [[72, { x: 1, jump: true }], [30]],
  );
  expect(eventsOf(trace)).toEqual(['jump', 'grab', 'climbed']);
  expect(last(trace).support).toBe('piece');
});

test('it falls when the piece goes, and steps aside when one appears around it', () => {
  const world = furnished();
  world.setPieces([{ center: [0, 0.1, 0], size: [0.3, 0.2, 0.3], yaw: 30 }]);
  const trace = play(world, [0.1, 0.2, 0], [[90]], (step) => world.enablePiece(0, step < 10 || step > 60));
  expect(trace[59]).toMatchObject({ support: 'room', piece: null });
  expect(eventsOf(trace)).toEqual(['land']);
  expect(Math.hypot(last(trace).feet[0], last(trace).feet[2])).toBeGreaterThan(0.19);
});
