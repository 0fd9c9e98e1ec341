import { expect, test } from '@jest/globals';
import { BUBBLE } from '../../src/game/blaster';
import { ENEMY } from '../../src/game/pieces/enemy';
import type { Shot } from '../../src/game/state';
import { ToyPlay } from '../../src/game/toy-play';
import { NO_INTENT } from '../../src/hero/intent';
import { distance } from '../../src/math/vector';
import { hold, ofType, standing, startGame, testWorld, until } from './play';

const ALONG_FLOOR: Shot = { from: [0.3, 0.08, 0], direction: [1, 0, 0] };

test('a bubble bounces off the room, stays in it, and pops', () => {
  const game = startGame({});
  game.step(NO_INTENT, { from: [2, 1, 0], direction: [1, 0, 1] });
  const bounce = until(game, 'bounce');
  expect(bounce.type === 'bounce' && bounce.at[0]).toBeCloseTo(3, 2);
  const [{ velocity }] = game.state.bubbles;
  expect(velocity[0]).toBeCloseTo(-velocity[2], 2);
  const pop = until(game, 'pop');
  expect(pop.type === 'pop' && Math.max(...pop.at.map(Math.abs))).toBeLessThan(3);
  expect(game.state.bubbles).toEqual([]);
});

test('a held trigger fires at the rate of reloading, and a shot with no direction is none', () => {
  const game = startGame({});
  expect(game.step(NO_INTENT, { from: [0, 1, 0], direction: [0, 0, 0] })).toEqual([]);
  const events = Array.from({ length: 90 }, () => game.step(NO_INTENT, ALONG_FLOOR)).flat();
  expect(ofType(events, 'shot')).toHaveLength(1 / BUBBLE.reloadS);
});

test('a stunned enemy stops, is harmless, then walks on from where it was', () => {
  const enemy = standing('enemy', 1, { motion: { type: 'shuttle', by: [1, 0, 0], periodS: 4, phase: 0.2 } });
  const game = startGame({ pieces: [enemy] });
  game.step(NO_INTENT, ALONG_FLOOR);
  until(game, 'stun');
  const stoppedAt = game.state.pieces[0].center;
  expect(ofType(hold(game, ENEMY.stunS - 0.05, { x: 1 }), 'respawn')).toEqual([]);
  expect(game.state.pieces[0].center).toEqual(stoppedAt);
  hold(game, 0.1);
  expect(game.state.pieces[0].status).toBe('idle');
  expect(distance(game.state.pieces[0].center, stoppedAt)).toBeGreaterThan(0);
  expect(distance(game.state.pieces[0].center, stoppedAt)).toBeLessThan(0.1);
});

test('a gate shields an enemy', () => {
  const game = startGame({ pieces: [standing('gate', 0.7, { yaw: 90 }), standing('enemy', 1)] });
  game.step(NO_INTENT, ALONG_FLOOR);
  expect(ofType(hold(game, 1), 'stun')).toEqual([]);
});

test('bubbles and the hero knock toys over, and the game is the same without them', () => {
  const pieces = [standing('block', 1), standing('ball', -0.5)];
  const world = testWorld();
  const [game, alone] = [startGame({ pieces }, world), startGame({ pieces })];
  const toys = new ToyPlay(game.course, world);
  const events = Array.from({ length: 90 }, (_, step) => {
    for (const each of [game, alone])
      each.step({ ...NO_INTENT, x: -1 }, step === 0 ? ALONG_FLOOR : undefined);
    return toys.step(game.state);
  }).flat();
  const [block, ball] = toys.poses;
  toys.dispose();
  expect(block.position[0]).toBeGreaterThan(1.1);
  expect(ball.position[0]).toBeLessThan(-0.7);
  expect(ofType(events, 'kick').length).toBeGreaterThanOrEqual(2);
  expect(game.state).toEqual(alone.state);
});
