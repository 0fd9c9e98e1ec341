import { expect, test } from '@jest/globals';
import type { Piece } from '../../src/game/course';
import { handPlaces } from '../../src/game/hands/places';
import { makePiece } from '../../src/game/pieces/kinds';
import { ToyPlay } from '../../src/game/toy-play';
import { createHero } from '../../src/hero/hero';
import { distance, flatDistance, lerp, type Vec3 } from '../../src/math/vector';
import { closed, open, palmAlong, sweepHand } from './hands';
import { hold, ofType, standing, startGame, testWorld, until } from './play';

const along = (from: Vec3, to: Vec3) => ({ track: { from, to } });

test('one handle pulls out all the steps of a drawer, which then stay out', () => {
  const { track } = along([1, 0.6, 0.3], [1, 0.6, 0.5]);
  const pieces = [
    makePiece('drawer', [1, 0.4, 0], { channel: 1, track }),
    makePiece('drawer', [1.5, 0.6, 0], { channel: 1 }),
    makePiece('drawer', [2, 0.6, 0], { channel: 2, ...along([2, 0.6, 0.3], [2, 0.6, 0.5]) }),
  ];
  const game = startGame({ pieces });
  const depths = () => game.state.pieces.map(({ center }) => Math.round(100 * center[2]));
  sweepHand(game, 0.5, track.from, track.to, open);
  expect(depths()).toEqual([-20, -20, -20]);
  hold(game, 0.3, closed(track.from));
  hold(game, 0.5, closed([1.2, 0.7, 0.4]));
  expect(depths()).toEqual([-10, -10, -20]);
  expect(handPlaces(game.course, game.state)[0]).toMatchObject({ use: 'handle', heldBy: 0 });
  until(game, 'latch', closed(track.to));
  sweepHand(game, 0.5, track.to, track.from, closed);
  expect(depths()).toEqual([0, 0, -20]);
  expect(handPlaces(game.course, game.state).map(({ piece }) => piece)).toEqual([2]);
});

test('a crate carries a hero that is on it, and stops at one that is in its way', () => {
  const { track } = along([-1, 0.6, 0], [0, 0.6, 0]);
  const [ridden, blocked] = [
    [-1, 0.1, 0],
    [-0.5, 0, 0],
  ].map((start: Vec3) => {
    const game = startGame({ start, pieces: [standing('crate', 0, { track })] });
    sweepHand(game, 2, track.from, track.to, closed);
    return game.state;
  });
  expect(ridden.hero.feet[0]).toBeCloseTo(0, 2);
  expect(blocked.hero.feet[0]).toBe(-0.5);
  expect(blocked.pieces[0].center[0]).toBeCloseTo(-0.65, 1);
});

test('a drawbridge bears the hero only while it is held up, and for a moment after', () => {
  const { track } = along([0, 0.6, -0.4], [0, 0.85, -0.4]);
  const game = startGame({ start: [0, 0.6, 0], pieces: [makePiece('drawbridge', [0, 0.49, 0], { track })] });
  hold(game, 1);
  expect(game.state.hero.support).toBe('room');
  sweepHand(game, 0.6, track.from, track.to, closed);
  game.state.hero = createHero([0, 0.6, 0]);
  hold(game, 3, closed([0.05, 0.82, -0.4]));
  hold(game, 1.5);
  expect(game.state.hero.piece).toBe(0);
  hold(game, 1.5);
  expect(game.state.hero.support).toBe('room');
});

test('a hero that stands on the hinge of a drawbridge does not keep it from bearing', () => {
  const { track } = along([0, 0.6, -0.4], [0, 0.85, -0.4]);
  const game = startGame({ pieces: [makePiece('drawbridge', [0, 0.026, -0.42], { track })] });
  sweepHand(game, 0.6, track.from, track.to, closed);
  hold(game, 0.4, { z: -1, ...closed(track.to) });
  expect(game.state.hero.piece).toBe(0);
});

function drawnCatapult(share: number) {
  const { track } = along([0, 0.6, 0], [-0.25, 0.6, 0]);
  const game = startGame({
    start: [0, 0.04, 0],
    pieces: [standing('catapult', 0, { track, aim: [2, 0, 0.5] })],
  });
  const at = lerp(track.from, track.to, share);
  sweepHand(game, 0.6, track.from, at, closed);
  hold(game, 0.2, closed(at));
  return { game, letGo: { hands: [{ at, isClosed: false }, null] } as const };
}

test.each([0, 1])('a catapult throws the hero to its aim, with the stick at %i', (x) => {
  const { game, letGo } = drawnCatapult(1);
  expect(game.state.hero.feet[0]).toBeLessThan(-0.05);
  until(game, 'launch', letGo);
  until(game, 'land', { x });
  expect(distance(game.state.hero.feet, [2, 0, 0.5])).toBeLessThan(0.1);
});

test('a catapult’s key is not won by standing in the cup', () => {
  const { track } = along([0, 0.6, 0], [-0.25, 0.6, 0]);
  const pieces = [standing('catapult', 0, { track, keyId: 1 }), makePiece('key', [0, 0.2, 0], { keyId: 1 })];
  const game = startGame({ start: [0, 0.04, 0], pieces });
  expect(ofType(hold(game, 0.5), 'key')).toEqual([]);
  expect(ofType(sweepHand(game, 0.6, track.from, track.to, closed), 'key')).toHaveLength(1);
});

test('a catapult that is hardly drawn, or whose hand is lost, throws nobody', () => {
  const [weak, lost] = [drawnCatapult(0.4), drawnCatapult(1)];
  expect(ofType([...hold(weak.game, 1, weak.letGo), ...hold(lost.game, 1)], 'launch')).toEqual([]);
  expect(lost.game.state.hero).toMatchObject({
    piece: 0,
    feet: [expect.closeTo(0, 3), expect.any(Number), 0],
  });
});

test.each([
  ['no hand', () => ({}), 1],
  ['a fist', (x: number) => closed([x, 0.5, 0]), 1],
  ['a hand that stays behind', () => open([0.3, 0.5, 0]), 1],
  ['an open hand over it', (x: number) => open([x - 0.1, 0.5, 0.05]), 0],
])('hail on a hero with %s', (_, handAt, hurts) => {
  const cloud = standing('cloud', 0.8, { yaw: 90, ...along([0.6, 0.5, 0], [1, 0.5, 0]) });
  const game = startGame({ pieces: [cloud] });
  const events = Array.from({ length: 120 }, () =>
    hold(game, 1 / 90, { x: 1, ...handAt(game.state.hero.feet[0]) }),
  );
  expect(ofType(events.flat(), 'respawn')).toMatchObject(Array(hurts).fill({ cause: 'hail' }));
});

test('a target lays its plank when it is shot, and not when it is touched', () => {
  const eye: Vec3 = [1, 0.8, 0];
  const game = startGame({ pieces: [makePiece('target', [1, 0.5, 0], along(eye, eye))] });
  sweepHand(game, 0.3, [1, 0.8, 0.3], eye, closed);
  expect(game.state.pieces[0].isFirm).toBe(false);
  hold(game, 1 / 90, { shot: { from: [0, 0.9, 0], direction: [1, -0.05, 0.05] } });
  until(game, 'latch');
  game.state.hero = createHero([1, 0.7, 0]);
  until(game, 'land');
  expect(game.state.hero.piece).toBe(0);
});

test.each([
  ['a slow hand does nothing to an enemy', 'enemy', true, 3, 'idle'],
  ['a flick beats an enemy in an act for the hand', 'enemy', true, 0.5, 'gone'],
  ['a flick only stuns one in any other act', 'enemy', false, 0.5, 'active'],
  ['a flick only stuns a brute', 'brute', true, 0.5, 'active'],
] as const)('%s', (_, kind, isHandAct, seconds, status) => {
  const pieces: Piece[] = [
    standing(kind, 1),
    standing('goal', 2),
    ...(isHandAct ? [palmAlong(-2, -1, 1)] : []),
  ];
  const game = startGame({ pieces, acts: [{ stand: [0, 0, 1], yaw: 0, defeatAll: true }] });
  sweepHand(game, seconds, [1, 0.1, -0.3], [1, 0.1, 0.3]);
  expect(game.state.pieces.slice(0, 2).map((now) => now.status)).toEqual([
    status,
    status === 'gone' ? 'idle' : 'locked',
  ]);
});

test('a toy is picked up and thrown, bounces off the real wall, and cannot be carried through it', () => {
  const world = testWorld();
  const game = startGame({ pieces: [standing('ball', 2)] }, world);
  const toys = new ToyPlay(game.course, world);
  const path: Vec3[] = [];
  const play = (steps: number, from: Vec3, to: Vec3, isClosed: boolean) =>
    Array.from({ length: steps }, (_, step) => {
      hold(game, 1 / 90, { hands: [{ at: lerp(from, to, (step + 1) / steps), isClosed }, null] });
      path.push(toys.poses[0].position);
      return toys.step(game.state);
    }).flat();
  play(90, [2, 0.08, 0], [2, 1, 0], true);
  expect(distance(path.at(-1), [2, 1, 0])).toBeLessThan(0.1);
  play(140, [2, 1, 0], [3.2, 1, 0], true);
  play(140, [3.2, 1, 0], [2, 1, 0], true);
  play(20, [2, 1, 0], [2.4, 1.1, 0], true);
  expect(ofType(play(1, [2.4, 1.1, 0], [2.42, 1.1, 0], false), 'kick')).toHaveLength(1);
  play(90, [2.42, 1.6, 1], [2.42, 1.6, 1], false);
  expect(Math.max(...path.slice(-90).map(([x]) => x))).toBeGreaterThan(2.9);
  expect(Math.max(...path.map(([x]) => x))).toBeLessThan(2.98);
  expect(flatDistance(path.at(-1), [3, 0, 0])).toBeGreaterThan(0.4);
  toys.dispose();
});
