import { expect, test } from '@jest/globals';
import { createHero } from '../../src/hero/hero';
import { NO_INTENT } from '../../src/hero/intent';
import { stepHero } from '../../src/hero/step';
import { STEP_S } from '../../src/hero/tuning';
import type { Vec3 } from '../../src/math/vector';
import { Toys } from '../../src/physics/toys';
import { furnished, last, play, testWorld } from '../hero/play';
import { block, FLOOR, floorFrom } from '../hero/scenery';

const toyAt = (kind: string, center: Vec3) => ({ kind, center, size: [0.08, 0.08, 0.08] as Vec3, yaw: 0 });
const FAR_AWAY = createHero([-4, 0, -4]);

function wait(toys: Toys, steps: number, beforeStep?: (step: number) => void): Vec3 {
  for (let step = 1; step <= steps; step++) {
    beforeStep?.(step);
    toys.step(STEP_S, FAR_AWAY);
  }
  return toys.poses[0].position;
}

test.each(['block', 'ball'])('a kicked %s tumbles off the table, and the hero does not feel it', (kind) => {
  const world = furnished(block(0.7));
  const toys = new Toys(world, [toyAt('coin', [0, 0, 0]), toyAt(kind, [0.75, 0.74, 0])]);
  const hero = createHero([1.1, 0.7, 0]);
  const kicks = [];
  for (let step = 0; step < 50; step++) {
    stepHero(hero, { ...NO_INTENT, x: -1 }, world);
    kicks.push(...toys.step(STEP_S, hero));
  }
  const [x, y] = wait(toys, 900);
  expect(kicks[0]).toBe(1);
  expect(x).toBeLessThan(0.5);
  expect(y).toBeCloseTo(0.04, 2);
  expect(wait(toys, 30)[0]).toBeCloseTo(x, 2);
  expect(toys.poses[0].rotation).not.toEqual([0, 0, 0, 1]);
  expect(hero.feet).toEqual(last(play(furnished(block(0.7)), [1.1, 0.7, 0], [[50, { x: -1 }]])).feet);
  toys.dispose();
});

test('a toy never carries the hero', () => {
  const world = furnished();
  const toys = new Toys(world, [toyAt('block', [0, 0.04, 0])]);
  wait(toys, 10);
  expect(last(play(world, [0, 0.3, 0], [[40]])).feet[1]).toBeCloseTo(0, 3);
  toys.dispose();
});

test('a toy that is pushed at a wall stays on its side of it', () => {
  const world = furnished(block(1));
  const toys = new Toys(world, [toyAt('ball', [0.3, 0.04, 0])]);
  const hero = createHero([0, 0, 0]);
  for (let step = 0; step < 400; step++) {
    stepHero(hero, { ...NO_INTENT, x: 1 }, world);
    toys.step(STEP_S, hero);
    expect(toys.poses[0].position[0]).toBeLessThan(0.47);
  }
  toys.dispose();
});

test('a toy rides a slider, and drops when the slider goes', () => {
  const world = furnished();
  world.setPieces([{ center: [0, 0.48, 0], size: [0.4, 0.04, 0.4], yaw: 0 }]);
  const toys = new Toys(world, [toyAt('block', [0, 0.54, 0])]);
  wait(toys, 90, (step) => world.placePiece(0, [0.3 * step * STEP_S, 0.48, 0], 0));
  const [x, y] = wait(toys, 300);
  expect(x).toBeCloseTo(0.3, 1);
  expect(y).toBeCloseTo(0.54, 2);
  world.enablePiece(0, false);
  expect(wait(toys, 180)[1]).toBeCloseTo(0.04, 2);
  toys.dispose();
});

test('a shot knocks a toy away, and a toy that leaves the room comes back', () => {
  const toys = new Toys(testWorld(floorFrom(-0.2, 0.2)), [toyAt('ball', [0, 0.04, 0])]);
  expect(toys.knock([-0.3, 0.04, 0], 0.035, [1, 0, 0])).toEqual([]);
  expect(toys.knock([-0.06, 0.04, 0], 0.035, [1, 0, 0])).toEqual([0]);
  expect(wait(toys, 30)[0]).toBeGreaterThan(0.3);
  expect(wait(toys, 120)[0]).toBeCloseTo(0, 2);
  toys.dispose();
});

test('a toy that has long been at rest still drops when its piece goes, and again when its table goes', () => {
  const world = furnished(block(0.7));
  world.setPieces([{ center: [0.75, 0.9, 0], size: [0.2, 0.04, 0.2], yaw: 0 }]);
  const toys = new Toys(world, [toyAt('block', [0.75, 0.96, 0])]);
  const resting = wait(toys, 200);
  // The very same array, because Havok has not been asked again.
  expect(wait(toys, 10)).toBe(resting);
  world.enablePiece(0, false);
  expect(wait(toys, 300)[1]).toBeCloseTo(0.74, 2);
  world.room.setMeshes([FLOOR]);
  world.room.finish();
  expect(wait(toys, 300)[1]).toBeCloseTo(0.04, 2);
  toys.dispose();
});
