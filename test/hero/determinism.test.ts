import { expect, test } from '@jest/globals';
import { StepClock } from '../../src/game/clock';
import type { Course, Motion } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { makePiece } from '../../src/game/pieces/kinds';
import { NO_INTENT } from '../../src/hero/intent';
import { STEP_S } from '../../src/hero/tuning';
import type { Vec3 } from '../../src/math/vector';
import { Toys } from '../../src/physics/toys';
import { meshesOf } from '../../src/room/room';
import { boxMesh, boxRoom } from '../support/shapes';
import { sampleRoom } from '../support/samples';
import { furnished, play, testWorld, type Script } from './play';
import { wildInput } from './wild-input';

const office = meshesOf(await sampleRoom('office_small'));
const START: Vec3 = [0, 0.3, 0];

function wildScript(seed: number, steps: number): Script {
  const input = wildInput(seed);
  return Array.from({ length: steps }, () => [1, input.next().value]);
}

// Corners and floors that two meshes share give casts exact ties.
const tied = [
  ...meshesOf(boxRoom(2, 2)),
  boxMesh([0.5, 0.15, 0.5], [0.4, 0.3, 0.4]),
  boxMesh([0.5, 0.15, 0.1], [0.4, 0.3, 0.4]),
];

test.each([
  ['a scan', office],
  ['boxes', tied],
])('in %s, the trace does not depend on how the world was built', (_, meshes) => {
  const other = testWorld(...meshesOf(boxRoom(3, 3)));
  const toys = new Toys(other, [{ kind: 'ball', center: START, size: [0.1, 0.1, 0.1], yaw: 0 }]);
  other.room.setMeshes(meshes.toReversed());
  while (other.room.pending > 0) other.room.work({ budgetMs: -1, now: () => 0, near: [9, 9, 9] });
  const script: Script = [[150, { x: -0.7, z: -0.7 }], ...wildScript(1, 4000)];
  const kicker = { feet: START, velocity: START, crouching: false };
  const trace = play(other, START, script, (step) => step % 10 || toys.step(STEP_S, kicker));
  expect(JSON.stringify(trace)).toBe(JSON.stringify(play(testWorld(...meshes), START, script)));
  expect(trace.at(-1).feet[1]).toBeGreaterThan(-0.2);
  toys.dispose();
});

test('a hero put back from a copy at any moment goes on just the same', () => {
  const world = testWorld(...tied);
  const script = wildScript(2, 3000);
  const whole = play(world, START, script);
  for (let from = 2900; from > 0; from -= 37) {
    const saved = structuredClone(whole[from - 1]);
    expect(play(world, saved, script.slice(from, from + 60)).at(-1)).toEqual(whole[from + 59]);
  }
});

function playFrames(course: Course, framesS: number[], steps: number): Vec3[] {
  const [game, clock] = [new Game(course, furnished()), new StepClock()];
  const trace: Vec3[] = [];
  for (let frame = 0; trace.length < steps; frame++) {
    for (let due = clock.advance(framesS[frame % framesS.length]).steps; due > 0; due--) {
      game.step(NO_INTENT);
      trace.push([...game.state.hero.feet]);
    }
  }
  return trace.slice(0, steps);
}

test.each([
  ['lift', [0, 0.5, 0]],
  ['slider', [0.8, 0, 0]],
] as const)('Riding a %s at 0, 1 and 2 steps per drawn frame: the same ride', (kind, by) => {
  const motion: Motion = { type: 'shuttle', by: [...by], periodS: 4 };
  const course: Course = {
    start: [0, 0.32, 0],
    pieces: [makePiece(kind, [0, 0.3, 0], { size: [0.3, 0.04, 0.3], motion })],
  };
  const ride = playFrames(course, [STEP_S], 180);
  expect(playFrames(course, [STEP_S / 3, 2 * STEP_S, STEP_S], 180)).toEqual(ride);
  expect(ride[179].map((value) => Number(value.toFixed(3)))).toEqual(
    [by[0], 0.32 + by[1], 0].map((value) => Number(value.toFixed(3))),
  );
});

test('A 250 ms frame at top falling speed: no tunnelling, and catch-up is capped', () => {
  const trace = playFrames({ start: [0, 2.4, 0], pieces: [] }, [0.25], 120);
  const heights = trace.map((feet) => feet[1]);
  expect(Math.max(...heights.slice(1).map((y, step) => heights[step] - y))).toBeCloseTo(3.5 * STEP_S, 6);
  expect(Math.min(...heights)).toBeCloseTo(0, 3);
  expect(new StepClock().advance(0.25).steps).toBeLessThan(10);
});
