import { expect, test } from '@jest/globals';
import type { Piece } from '../../src/game/course';
import { Ghost } from '../../src/game/ghost';
import { sampleHands } from '../../src/game/hands/record';
import { PALM } from '../../src/game/pieces/palm';
import { replay } from '../../src/game/replay';
import { readRun, RunRecorder, writeRun } from '../../src/game/run';
import { createHero } from '../../src/hero/hero';
import { NO_INTENT } from '../../src/hero/intent';
import { seededRandom } from '../../src/math/random';
import { distance, length, type Vec3 } from '../../src/math/vector';
import { meshesOf, type RoomMesh } from '../../src/room/room';
import { boxMesh, boxRoom } from '../support/shapes';
import { closed, open, palmAlong, sweepHand } from './hands';
import { hold, ofType, standing, startGame, testWorld, until } from './play';

const TOP: Vec3 = [0, 0.7, 0];
const BOARDING: Vec3 = [0.4, 0.7, 0];
const FAR_END: Vec3 = [1.2, 0.7, 0];
const tables = (...more: RoomMesh[]) =>
  testWorld(
    meshesOf(
      boxRoom(6, 6, [boxMesh([-0.4, 0.35, 0], [1, 0.7, 1]), boxMesh([2, 0.35, 0], [1, 0.7, 1]), ...more]),
    ),
  );
const gap = (details: Partial<Piece> = {}, world = tables()) =>
  startGame({ start: TOP, pieces: [palmAlong(0.4, 1.2, 0.7, { aim: TOP, ...details })] }, world);

/** The hero has been dropped onto the open hand. */
function aboard(game = gap()) {
  hold(game, 0.1, open(BOARDING));
  game.state.hero = createHero([0.4, 0.9, 0]);
  until(game, 'land', open(BOARDING));
  expect(game.state.hero.piece).toBe(0);
  return game;
}

test('an open hand catches a falling hero, even one that it meets on the way up', () => {
  const game = gap();
  game.state.hero = createHero([0.8, 1.4, 0]);
  hold(game, 0.2, open([0.8, 0.42, 0]));
  sweepHand(game, 0.2, [0.8, 0.42, 0], [0.8, 0.85, 0]);
  hold(game, 0.5, open([0.8, 0.85, 0]));
  expect(game.state.hero).toMatchObject({ piece: 0, feet: [0.8, expect.closeTo(0.85, 2), 0] });
});

test.each([
  ['a closed hand', {}, closed(BOARDING), BOARDING],
  ['a hand in another act', { acts: [1] }, open(BOARDING), BOARDING],
  ['a hand outside the bounds', {}, open([0.8, 0.7, 1]), [0.8, 0.7, 1]],
] as const)('%s is not solid', (_, details, hand, [x, , z]) => {
  const game = gap(details as Partial<Piece>);
  game.state.hero = createHero([x, 0.9, z]);
  until(game, 'land', hand);
  expect(game.state.hero.feet[1]).toBeCloseTo(0, 2);
});

test('it carries the hero to the end of its bounds and no further', () => {
  const game = aboard();
  sweepHand(game, 2, BOARDING, [1.45, 1.05, 0]);
  hold(game, 1, open([1.45, 1.05, 0]));
  expect(distance(game.state.hero.feet, [1.2, 0.7 + PALM.overM, 0])).toBeLessThan(0.005);
});

test('a trembling hand hardly moves the hero, and a still one not at all', () => {
  const [game, random] = [aboard(), seededRandom(1)];
  let mostM = 0;
  for (let step = 0; step < 180; step++) {
    const before = game.state.hero.feet;
    hold(game, 1 / 90, open([0.41 + 0.01 * random(), 0.695 + 0.01 * random(), 0.01 * random()]));
    if (step > 45) mostM = Math.max(mostM, distance(before, game.state.hero.feet));
    expect(game.state.hero.support).toBe('piece');
  }
  expect(mostM).toBeLessThan(0.0005);
  hold(game, 1, open(BOARDING));
  const rested = [...game.state.hero.feet];
  hold(game, 0.5, open(BOARDING));
  expect(game.state.hero.feet).toEqual(rested);
});

test('a glitch of a few frames moves nothing, and a lasting leap is followed gently', () => {
  const game = aboard();
  const before = [...game.state.hero.feet];
  hold(game, 0.08, open([1.2, 3, 0]));
  hold(game, 0.1, open(BOARDING));
  expect(game.state.hero.feet).toEqual(before);
  for (let step = 0; step < 200; step++) {
    hold(game, 1 / 90, open(FAR_END));
    expect(length(game.state.hero.carried)).toBeLessThan(PALM.laden.topMPerS + 0.01);
  }
  expect(distance(game.state.hero.feet, FAR_END)).toBeLessThan(0.005);
});

test('when the hand is lost the hero is set down where it came from, with no fall', () => {
  const game = aboard();
  sweepHand(game, 1.5, BOARDING, [1, 0.5, 0.1]);
  const events = hold(game, 7);
  expect(events.map(({ type }) => type)).toEqual(['drop']);
  expect(game.state.hero.support).toBe('room');
  expect(distance(game.state.hero.feet, TOP)).toBeLessThan(0.02);
});

test('a hand that comes back takes the hero on from where it has got to', () => {
  const game = aboard();
  sweepHand(game, 1.5, BOARDING, FAR_END);
  expect(ofType([...hold(game, 1.2), ...hold(game, 2, open(FAR_END))], 'drop')).toEqual([]);
  expect(distance(game.state.hero.feet, FAR_END)).toBeLessThan(0.005);
});

test.each([
  ['a wall', boxMesh([0.85, 1, 0], [0.1, 2, 2]), FAR_END, 0, 0.75],
  ['a shelf', boxMesh([0.4, 1.02, 0], [0.4, 0.04, 1]), [0.4, 0.88, 0], 1, 0.75],
] as const)('it stops when %s is in the hero’s way, and keeps it aboard', (_, mesh, to, axis, limit) => {
  const game = aboard(gap({}, tables(mesh)));
  game.state.hero.feet = [0.4, game.state.hero.feet[1], 0];
  expect(ofType(hold(game, 2, open([...to])), 'respawn')).toEqual([]);
  expect(game.state.hero).toMatchObject({ piece: 0, crouching: false });
  expect(game.state.hero.feet[axis]).toBeCloseTo(limit, 2);
});

test('it passes through a hero that is not on it', () => {
  const game = startGame({ pieces: [palmAlong(-0.5, 0.5, 0.4)] });
  hold(game, 0.1);
  const before = [...game.state.hero.feet];
  sweepHand(game, 1, [-0.5, 0.12, 0], [0.5, 0.12, 0]);
  sweepHand(game, 1, [0, 0.5, 0], [0, 0.1, 0]);
  expect(game.state.hero).toMatchObject({ feet: before, crouching: false });
});

test('a live ride is kept in the run, and its file, its replay and its ghost all play the same', () => {
  const world = tables();
  const game = startGame(
    { start: TOP, pieces: [palmAlong(0.4, 1.2, 0.7), standing('goal', 1.2, { size: [0.1, 2, 0.1] })] },
    world,
  );
  const recorder = new RunRecorder(game.course);
  const feet = [];
  for (let step = 0; game.state.outcome === 'playing' && step < 400; step++) {
    const at: Vec3 = [0.4 + Math.max(0, step - 90) / 211, 0.7, Math.sin(step) / 500];
    const hands = sampleHands(game.state, [
      step < 30 ? { at: [NaN, 0, 0], isClosed: true } : null,
      { at, isClosed: false, from: [0, 1, 1] },
    ]);
    game.step(...recorder.record({ ...NO_INTENT, x: Number(step < 38), jump: step < 40, hands }));
    feet.push([...game.state.hero.feet]);
  }
  const run = readRun(writeRun(recorder.toRun()));
  const { finished, trace } = replay(run, world);
  expect(finished).toBe(true);
  expect(trace.map((point) => point.slice(0, 3))).toEqual(feet);
  expect(new Set(trace.map((point) => point[3]))).toEqual(new Set(['air', 'hand']));
  expect(run.hands[0]).toEqual([0, 1, 0, 1, 1, 0, 0.4, 0.7, 0]);
  expect(run.hands.length).toBeLessThan(trace.length / 3);
  expect(replay({ ...run, hands: undefined }, world).trace.map((point) => point[3])).not.toContain('hand');
  const ghost = new Ghost(run, world);
  while (!ghost.isDone) ghost.step();
  expect(ghost.help.hands).toMatchObject([null, { use: 'palm', isClosed: false }]);
});

test('a hand-written row needs only a point, and a row with none takes the hand away', () => {
  const course = { start: [0.8, 0.9, 0], pieces: [palmAlong(0.4, 1.2, 0.7, { track: undefined })] };
  const heldWith = (hands) =>
    replay(readRun(JSON.stringify({ format: 2, course, inputs: [[90, 0, 0, 0]], hands })), tables()).trace.at(
      -1,
    )[3];
  expect(heldWith([[0, 0, 0.8, 0.7, 0]])).toBe('hand');
  expect(heldWith([[60, 1, 0.8, 0.7, 0]])).toBe('room');
  expect(
    heldWith([
      [0, 0, 0.8, 0.7, 0],
      [0, 0],
    ]),
  ).toBe('room');
  expect(() => heldWith([[0, 2, 0, 0, 0]])).toThrow('0 for the left hand or 1 for the right');
  expect(() => heldWith([[0, 1, 0.5]])).toThrow('[step, hand, x, y, z, ...]');
  expect(() => heldWith([[0, 1, 0, 'up', 0]])).toThrow('must be a number');
});
