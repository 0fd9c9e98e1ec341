import { describe, expect, test } from '@jest/globals';
import { makePiece } from '../../src/game/pieces/kinds';
import { NO_INTENT } from '../../src/hero/intent';
import { meshesOf } from '../../src/room/room';
import { boxMesh, boxRoom } from '../support/shapes';
import { hold, ofType, standing, startGame, testWorld, until } from './play';

/** A cupboard 0.8 m high, whose front is at z = -0.5. */
const withCupboard = () => testWorld(meshesOf(boxRoom(6, 6, [boxMesh([0, 0.4, -0.9], [1.2, 0.8, 0.8])])));

describe('a vine', () => {
  const vine = makePiece('vine', [0, 0.41, -0.48], { size: [0.8, 0.78, 0.02], yaw: 180 });
  const climbing = () => {
    const game = startGame({ pieces: [vine] }, withCupboard());
    until(game, 'hold', { z: -1 });
    hold(game, 0.5, { z: -1 });
    return game;
  };

  test('leads to the top of a side that no jump reaches', () => {
    const game = climbing();
    hold(game, 1.3, { z: -1 });
    expect(game.state.hero.support).toBe('room');
    expect(game.state.hero.feet[1]).toBeCloseTo(0.8, 1);
  });

  test('holds a hero that stops, and is climbed sideways and down', () => {
    const game = climbing();
    const [, height] = game.state.hero.feet;
    hold(game, 0.5);
    hold(game, 0.4, { x: 1 });
    expect(game.state.hero.support).toBe('climb');
    expect(game.state.hero.feet.slice(0, 2)).toEqual([expect.closeTo(0.24, 1), expect.closeTo(height, 3)]);
    until(game, 'release', { z: 1 });
    expect(game.state.hero.feet[1]).toBeLessThan(0.03);
  });

  test('does not catch a hero that runs past it', () => {
    const game = startGame({ start: [-0.6, 0, -0.42], pieces: [vine] }, withCupboard());
    expect(ofType(hold(game, 1.2, { x: 1 }), 'hold')).toEqual([]);
  });
});

test('a cushion throws a hero that lands on the real seat, after one step on it', () => {
  const game = startGame(
    { start: [0, 1, -0.9], pieces: [makePiece('cushion', [0, 0.82, -0.9])] },
    withCupboard(),
  );
  const steps = Array.from({ length: 80 }, () => (game.step(NO_INTENT), structuredClone(game.state.hero)));
  expect(steps.filter(({ support }) => support === 'room')).toHaveLength(1);
  expect(Math.max(...steps.map(({ feet }) => feet[1]))).toBeCloseTo(1.5, 1);
});

describe('a zip line', () => {
  const riding = () => {
    const game = startGame({ pieces: [makePiece('zipline', [0, 0.44, -1], { size: [0.04, 0.18, 2] })] });
    until(game, 'hold', { jump: true });
    return game;
  };

  test('carries the hero to its end, and sets it down there', () => {
    const game = riding();
    until(game, 'land');
    expect(game.state.hero.feet[2]).toBeCloseTo(-2, 1);
  });

  test('is left by a crouch', () => {
    const game = riding();
    hold(game, 0.5);
    until(game, 'land', { crouch: true });
    expect(game.state.hero.feet[2]).toBeGreaterThan(-1);
  });
});

test('an opening lets the hero through a real wall, keeps it in its world, and only in its own act', () => {
  const pieces = (acts: number[]) => [
    makePiece('opening', [0, 0.35, -3.44], { yaw: 180, acts }),
    makePiece('platform', [0, -0.015, -3.45], { size: [0.9, 0.04, 1], acts }),
  ];
  const depthAfterRun = (acts: number[]) => {
    const game = startGame({ start: [0, 0, -2.5], pieces: pieces(acts) });
    hold(game, 3, { z: -1 });
    return game.state.hero.feet[2];
  };
  expect([depthAfterRun([0]), depthAfterRun([1])]).toEqual([
    expect.closeTo(-3.87, 1),
    expect.closeTo(-2.95, 1),
  ]);
});

test('a chaser sleeps until the hero is near, and then catches one that stands still', () => {
  const game = startGame({ pieces: [standing('chaser', 1.2)] });
  expect(hold(game, 1)).toEqual([]);
  until(game, 'notice', { x: 1 });
  expect(until(game, 'respawn')).toMatchObject({ cause: 'enemy' });
});

test('a brute is beaten by the third stomp, and cannot be hit while it reels', () => {
  const game = startGame({ start: [0.5, 0, 0], pieces: [standing('brute', 0)] });
  const stomp = () => {
    game.state.hero = { ...game.state.hero, feet: [0, 0.4, 0], velocity: [0, 0, 0], support: 'air' };
    const events = hold(game, 0.3);
    game.state.hero = { ...game.state.hero, feet: [0.5, 0.01, 0] };
    return events.map(({ type }) => type).filter((type) => type === 'hit' || type === 'stomp');
  };
  const after = (seconds: number) => (hold(game, seconds), stomp());
  expect([after(0.1), after(0.1), after(2), after(2)]).toEqual([['hit'], [], ['hit'], ['stomp']]);
});
