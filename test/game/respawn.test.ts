import { expect, test } from '@jest/globals';
import { makePiece } from '../../src/game/pieces/kinds';
import { stepsIn } from '../../src/hero/tuning';
import { distance } from '../../src/math/vector';
import { hold, ofType, openFloor, standing, startGame, testWorld, until } from './play';

test('past an open edge the hero is back within half a second, near the edge but not on the brink', () => {
  const game = startGame({ start: [-2, 0, 0] }, testWorld([openFloor(-3, 1)]));
  while (game.state.hero.feet[0] < 1.05) hold(game, 0.02, { x: 1 });
  const leftAt = game.state.step;
  expect(until(game, 'respawn', { x: 1 })).toMatchObject({ cause: 'fall' });
  expect(game.state.step - leftAt).toBeLessThan(stepsIn(0.5));
  expect(game.state.hero.feet[0]).toBeGreaterThan(0.6);
  expect(game.state.hero.feet[0]).toBeLessThan(0.93);
  expect(hold(game, 3)).toEqual([]);
  expect(game.state).toMatchObject({ falls: 1, hero: { support: 'room' } });
});

test('a stray triangle far below does not make the fall longer', () => {
  const game = startGame({}, testWorld([openFloor(-1, 1), openFloor(8, 9, -40)]));
  const fall = until(game, 'respawn', { x: 1 });
  expect(fall.type === 'respawn' && fall.from[1]).toBeGreaterThan(-0.5);
});

test('a long drop onto ground is no fall, unless the course calls it a real drop', () => {
  const stairwell = [openFloor(-1, 1), openFloor(-1, 6, -2.7)];
  const free = startGame({}, testWorld(stairwell));
  until(free, 'land', { x: 1 });
  expect(free.state.falls).toBe(0);
  const guarded = startGame({ rules: { dropY: -0.5 } }, testWorld(stairwell));
  until(guarded, 'respawn', { x: 1 });
  expect(guarded.state.hero.feet[1]).toBeCloseTo(0, 2);
});

test('a jump across a void to lower ground is let through', () => {
  const game = startGame({ start: [0.5, 0, 0] }, testWorld([openFloor(-1, 1), openFloor(1.85, 4, -1)]));
  hold(game, 0.55, { x: 1 });
  until(game, 'land', { x: 1, jump: true });
  expect(game.state.falls).toBe(0);
  expect(game.state.hero.feet[1]).toBeCloseTo(-1, 2);
});

test('a hazard sends the hero to the start, then to the checkpoint last touched, with its coins', () => {
  const pieces = [
    standing('spikes', -0.6),
    standing('coin', 0.3),
    standing('checkpoint', 0.6),
    standing('checkpoint', 1.2),
    standing('spikes', 2),
  ];
  const game = startGame({ pieces });
  expect(until(game, 'respawn', { x: -1 })).toMatchObject({ cause: 'spikes' });
  expect(distance(game.state.hero.feet, [0, 0, 0])).toBeLessThan(0.002);
  until(game, 'respawn', { x: 1 });
  expect(distance(game.state.hero.feet, [1.2, 0, 0])).toBeLessThan(0.002);
  until(game, 'respawn', { x: -1 });
  expect(distance(game.state.hero.feet, [0.6, 0, 0])).toBeLessThan(0.002);
  expect(game.state).toMatchObject({ coins: 1, falls: 0 });
});

test('a pit brings the hero back to the ground it left, even with no hazards', () => {
  const world = testWorld([openFloor(-1, 1), openFloor(1, 3, -0.9)]);
  const game = startGame({ rules: { pits: [{ min: [1, -1, -1], max: [3, -0.8, 1] }] } }, world, {
    noHazards: true,
  });
  expect(until(game, 'respawn', { x: 1 })).toMatchObject({ cause: 'pit' });
  expect(game.state.hero.feet[1]).toBeCloseTo(0, 2);
  expect(game.state.falls).toBe(0);
});

test('a jump button held through a respawn does not jump again', () => {
  const game = startGame({ pieces: [makePiece('spikes', [0.5, 0.3, 0], { size: [0.2, 0.6, 0.2] })] });
  until(game, 'respawn', { x: 1, jump: true });
  expect(hold(game, 1, { jump: true })).toEqual([]);
});

test.each([
  ['spikes', standing('spikes', 1)],
  ["an enemy's path", standing('enemy', 1.4, { motion: { type: 'shuttle', by: [-0.8, 0, 0], periodS: 6 } })],
  [
    "a lift's path",
    makePiece('lift', [1, 0.6, 0], { motion: { type: 'shuttle', by: [0, -0.58, 0], periodS: 4 } }),
  ],
])('a checkpoint in %s makes no loop', (_, danger) => {
  const game = startGame({ pieces: [standing('checkpoint', 1), danger] });
  const events = [...hold(game, 1, { x: 1 }), ...hold(game, 10)];
  expect(game.state.checkpoint).toBe(0);
  expect(ofType(events, 'respawn').length).toBeGreaterThan(0);
  expect(ofType(hold(game, 10), 'respawn')).toEqual([]);
});

test('a start on lava makes no loop', () => {
  const game = startGame({ rules: { lavaY: 0.1 } });
  expect(hold(game, 2)).toEqual([]);
  until(game, 'respawn', { x: 1 });
  expect(hold(game, 2)).toEqual([]);
});

test('when the room loses the ground of every safe spot, the hero comes back at the start', () => {
  const [near, far] = [openFloor(-1, 0.5), openFloor(0.5, 3)];
  const world = testWorld([near, far]);
  const game = startGame({}, world);
  hold(game, 2, { x: 1 });
  world.room.setMeshes([near]);
  world.room.finish();
  expect(ofType(hold(game, 5), 'respawn')).toHaveLength(1);
  expect(distance(game.state.hero.feet, [0, 0, 0])).toBeLessThan(0.002);
});

test('a start beside the floor comes back onto it', () => {
  const game = startGame({ start: [1.3, 0, 0] }, testWorld([openFloor(-1, 1)]));
  hold(game, 5);
  expect(game.state).toMatchObject({ falls: 1, hero: { support: 'room' } });
});

test('with no ground at all the hero falls once, waits, and goes on when ground comes', () => {
  const world = testWorld([]);
  const game = startGame({}, world);
  expect(ofType(hold(game, 5, { x: 1 }), 'respawn')).toHaveLength(1);
  world.room.setMeshes([openFloor(-1, 1)]);
  world.room.finish();
  hold(game, 1);
  expect(game.state).toMatchObject({ falls: 1, stranded: false, hero: { support: 'room' } });
});

test('a stranded hero goes on without a press, too', () => {
  const world = testWorld([]);
  const game = startGame({}, world);
  hold(game, 2);
  world.room.setMeshes([openFloor(-0.1, 0.1)]);
  world.room.finish();
  hold(game, 1);
  expect(game.state).toMatchObject({ falls: 1, stranded: false, hero: { support: 'room' } });
});
