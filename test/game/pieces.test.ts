import { describe, expect, test } from '@jest/globals';
import type { Motion, PieceKind } from '../../src/game/course';
import { piecePose } from '../../src/game/motion';
import { CRUMBLE } from '../../src/game/pieces/crumble';
import { makePiece } from '../../src/game/pieces/kinds';
import { NO_INTENT } from '../../src/hero/intent';
import { distance, raise, type Vec3 } from '../../src/math/vector';
import { hold, ofType, standing, startGame, until } from './play';

const ON_TOP: Vec3 = [0, 0.52, 0];
const raised = (kind: PieceKind, details = {}) => makePiece(kind, [0, 0.5, 0], details);

describe('platforms', () => {
  test.each(['platform', 'ledge'] as const)('a %s holds the hero, unless it is not solid', (kind) => {
    const solid = startGame({ start: ON_TOP, pieces: [raised(kind)] });
    const ghostly = startGame({ start: ON_TOP, pieces: [raised(kind, { solid: false })] });
    hold(solid, 1);
    hold(ghostly, 1);
    expect(solid.state.hero).toMatchObject({ support: 'piece', piece: 0 });
    expect(ghostly.state.hero.feet[1]).toBeCloseTo(0, 2);
  });

  test.each<[PieceKind, Motion, Vec3]>([
    ['slider', { type: 'shuttle', by: [1, 0, 0], periodS: 4 }, [1, 0.52, 0]],
    ['lift', { type: 'shuttle', by: [0, 0.8, 0], periodS: 4 }, [0, 1.32, 0]],
    ['orbiter', { type: 'orbit', around: [0, 0, 0.5], periodS: 4 }, [0, 0.52, 1]],
  ])('the %s carries the hero there and back', (kind, motion, farEnd) => {
    const game = startGame({ start: ON_TOP, pieces: [raised(kind, { motion })] });
    hold(game, 2);
    expect(distance(game.state.hero.feet, farEnd)).toBeLessThan(0.015);
    hold(game, 2);
    expect(distance(game.state.hero.feet, ON_TOP)).toBeLessThan(0.015);
  });

  test('a shuttle rests at each end, and an orbit of negative period goes clockwise from above', () => {
    const slider = raised('slider', { motion: { type: 'shuttle', by: [1, 0, 0], periodS: 4 } });
    expect([0, 20, 160, 200, 340].map((step) => piecePose(slider, step).center[0])).toEqual([0, 0, 1, 1, 0]);
    const orbiter = raised('orbiter', { motion: { type: 'orbit', around: [0, 0, 1], periodS: -4 } });
    expect(distance(piecePose(orbiter, 90).center, [1, 0.5, 1])).toBeLessThan(1e-9);
  });

  test('a crumble shakes under the hero, drops it, and comes back', () => {
    const game = startGame({ start: ON_TOP, pieces: [raised('crumble')] });
    until(game, 'shake');
    hold(game, CRUMBLE.shakeS - 0.05);
    expect(game.state.hero.support).toBe('piece');
    until(game, 'land');
    expect(game.state.hero.support).toBe('room');
    until(game, 'rebuild');
    game.restore({ ...game.save(), hero: startGame({ start: raise(ON_TOP, 0.1) }).state.hero });
    until(game, 'shake');
  });

  test('a crumble does not come back around the hero', () => {
    const game = startGame({ start: [0, 0.17, 0], pieces: [makePiece('crumble', [0, 0.15, 0])] });
    expect(ofType(hold(game, 6), 'rebuild')).toEqual([]);
    until(game, 'rebuild', { x: 1 });
    expect(game.state.hero.feet[0]).toBeGreaterThan(0.18);
  });

  test.each([true, false])('a spring (solid: %s) throws the hero as high as it says', (solid) => {
    const game = startGame({ pieces: [standing('spring', 0.5, { bounceM: 0.9, solid })] });
    until(game, 'launch', { x: 1 });
    const from = game.state.hero.feet[1];
    const heights = Array.from({ length: 70 }, () => game.step(NO_INTENT) && game.state.hero.feet[1]);
    expect(Math.max(...heights) - from).toBeCloseTo(0.9, 1);
  });
});

describe('things to touch', () => {
  test('a coin counts once, and only if the body meets its turned box', () => {
    const bar = { size: [0.6, 0.1, 0.02] as Vec3 };
    const pieces = [
      standing('coin', 0.5),
      makePiece('coin', [1, 0.1, 0.3], { ...bar, yaw: 90 }),
      makePiece('coin', [1, 0.1, 0.3], bar),
      makePiece('coin', [1.2, 0.32, 0]),
    ];
    const game = startGame({ pieces });
    const events = [...hold(game, 2, { x: 1 }), ...hold(game, 2, { x: -1 })];
    expect(ofType(events, 'coin')).toMatchObject([{ piece: 0 }, { piece: 1 }]);
    expect(game.state.coins).toBe(2);
  });

  test('a crouching hero passes under what a standing one touches', () => {
    const game = startGame({ pieces: [makePiece('coin', [0.5, 0.24, 0])] });
    expect(ofType(hold(game, 2, { x: 1, crouch: true }), 'coin')).toEqual([]);
    until(game, 'coin', { x: -1 });
  });

  test.each([true, false])('the goal (solid: %s) ends the game, which then stands still', (solid) => {
    const game = startGame({ pieces: [standing('goal', 1, { solid })] });
    until(game, 'goal', { x: 1 });
    const end = game.save();
    expect(hold(game, 1, { x: 1 })).toEqual([]);
    expect(game.state).toEqual({ ...end, outcome: 'finished' });
  });

  test('a gate blocks the way until the switch on its channel is pressed', () => {
    const gates = [1, 2].map((channel) => standing('gate', 0.5 * channel, { yaw: 90, channel }));
    const game = startGame({ pieces: [...gates, standing('switch', -0.5, { channel: 1 })] });
    hold(game, 1, { x: 1 });
    expect(game.state.hero.feet[0]).toBeCloseTo(0.43, 2);
    until(game, 'gate', { x: -1 });
    hold(game, 3, { x: 1 });
    expect(game.state.hero.feet[0]).toBeCloseTo(0.93, 2);
  });
});

describe('enemies', () => {
  test('one hurts when it walks into the hero', () => {
    const motion: Motion = { type: 'shuttle', by: [-1, 0, 0], periodS: 4 };
    const game = startGame({ pieces: [standing('enemy', 1.5, { motion })] });
    hold(game, 0.7, { x: 1 });
    expect(until(game, 'respawn')).toMatchObject({ cause: 'enemy' });
  });

  test.each([0.2, 0.6, 2])(
    'one is stomped from a fall of %s m, bounces the hero and harms no more',
    (height) => {
      const game = startGame({ start: [0, height, 0], pieces: [standing('enemy', 0.04)] });
      until(game, 'stomp');
      expect(game.state.hero.velocity[1]).toBeGreaterThan(0);
      expect(ofType(hold(game, 2), 'respawn')).toEqual([]);
      expect(game.state.pieces[0].status).toBe('gone');
    },
  );
});

describe('rules', () => {
  test('collect everything: the goal waits for the last coin', () => {
    const game = startGame({
      pieces: [standing('goal', 0.5), standing('coin', 1)],
      rules: { collectAll: true },
    });
    const events = hold(game, 1.2, { x: 1 });
    expect(events.map(({ type }) => type)).toEqual(['locked', 'coin', 'unlock']);
    until(game, 'goal', { x: -1 });
  });

  test('collect everything, with no coins, leaves the goal open', () => {
    until(startGame({ pieces: [standing('goal', 0.5)], rules: { collectAll: true } }), 'goal', { x: 1 });
  });

  test('beat the clock counts down and ends on the exact step', () => {
    const game = startGame({ rules: { timeLimitS: 3 } });
    expect(hold(game, 4)).toEqual([
      { type: 'countdown', secondsLeft: 2 },
      { type: 'countdown', secondsLeft: 1 },
      { type: 'out-of-time' },
    ]);
    expect(game.state).toMatchObject({ step: 270, outcome: 'out-of-time' });
  });

  test('the floor is lava, and a platform on it is not', () => {
    const pieces = [standing('platform', 0, { size: [1, 0.03, 1] })];
    const game = startGame({ start: [0, 0.03, 0], pieces, rules: { lavaY: 0.1 } });
    const burnt = until(game, 'respawn', { x: 1 });
    expect(burnt).toMatchObject({ cause: 'lava' });
    expect(burnt.type === 'respawn' && burnt.from[0]).toBeGreaterThan(0.5);
    expect(game.state.falls).toBe(0);
  });

  test('with the no-hazards assist, spikes, enemies and lava do nothing', () => {
    const pieces = [standing('spikes', 0.5), standing('enemy', 1), standing('goal', 1.5)];
    const game = startGame({ pieces, rules: { lavaY: 0.1 } }, undefined, { noHazards: true });
    expect(hold(game, 2, { x: 1 }).map(({ type }) => type)).toEqual(['goal']);
  });
});
