import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Course } from '../../src/game/course';
import { Game } from '../../src/game/game';
import { Ghost } from '../../src/game/ghost';
import { makePiece } from '../../src/game/pieces/kinds';
import { playRun, replay } from '../../src/game/replay';
import { readRun, RunRecorder, writeRun } from '../../src/game/run';
import { carryOver } from '../../src/game/start';
import type { Shot } from '../../src/game/state';
import { verifyRun } from '../../src/game/verify';
import { NO_INTENT, type Intent } from '../../src/hero/intent';
import { randomBetween, seededRandom } from '../../src/math/random';
import { hold, openFloor, standing, startGame, testWorld, until } from './play';

const BUSY: Course = {
  start: [0, 0, 0],
  pieces: [
    standing('crumble', 0.3, { size: [0.3, 0.03, 1.5] }),
    standing('slider', -0.4, {
      size: [0.3, 0.03, 0.6],
      motion: { type: 'shuttle', by: [0, 0, 0.5], periodS: 3 },
    }),
    makePiece('orbiter', [0, 0.2, 0.5], { motion: { type: 'orbit', around: [0, 0, 0], periodS: -5 } }),
    makePiece('lift', [-0.6, 0.5, -0.5], { motion: { type: 'shuttle', by: [0, -0.48, 0], periodS: 3 } }),
    standing('enemy', 0.6, { motion: { type: 'shuttle', by: [0, 0, -0.7], periodS: 2 } }),
    makePiece('spring', [0, 0.017, -0.4]),
    makePiece('spikes', [0, 0.025, 0.8]),
    standing('switch', -0.15),
    standing('gate', 0.8, { yaw: 70 }),
    standing('checkpoint', -0.8),
    ...[-0.6, -0.3, 0.3, 0.6].map((x) => makePiece('coin', [x, 0.2, x / 2])),
  ],
};

function wildPlay(seed: number, steps: number): [Intent, Shot?][] {
  const random = seededRandom(seed);
  const any = () => randomBetween(random, -1, 1);
  let intent = NO_INTENT;
  return Array.from({ length: steps }, () => {
    if (random() < 0.04) intent = { x: any(), z: any(), jump: random() < 0.4, crouch: random() < 0.15 };
    return [intent, random() < 0.02 ? { from: [0, 0.4, 0], direction: [1, any() - 0.5, any()] } : undefined];
  });
}

const smallWorld = () => testWorld([openFloor(-1, 1)]);
const forSeeds = (check: (seed: number) => void) =>
  fc.assert(fc.property(fc.nat(), check), { seed: 5, numRuns: 12 });

test('a recorded run, saved and read again, replays to the same state through every kind of event', () => {
  const seen = new Set<string>();
  forSeeds((seed) => {
    const [game, recorder] = [new Game(BUSY, smallWorld()), new RunRecorder(BUSY)];
    for (const [intent, shot] of wildPlay(seed, 1500)) {
      for (const { type } of game.step(...recorder.record(intent, shot))) seen.add(type);
    }
    const run = readRun(new TextEncoder().encode(writeRun(recorder.toRun())));
    expect([...playRun(run, smallWorld())].at(-1)!.state).toEqual(game.state);
  });
  const wanted = 'coin checkpoint launch shake collapse rebuild switch gate stun bounce respawn'.split(' ');
  expect(wanted.filter((type) => !seen.has(type))).toEqual([]);
});

test('a saved state never changes, and play from it is the same whatever came between', () => {
  forSeeds((seed) => {
    const game = new Game(BUSY, smallWorld());
    const play = (part: number) => wildPlay(seed + part, 400).flatMap((step) => game.step(...step));
    play(0);
    const saved = game.save();
    const asSaved = JSON.stringify(saved);
    const first = [play(1), game.save()];
    play(2);
    for (const state of [saved, JSON.parse(asSaved)]) {
      game.restore(state);
      expect(JSON.stringify([play(1), game.save()])).toBe(JSON.stringify(first));
    }
    expect(JSON.stringify(saved)).toBe(asSaved);
  });
});

test.each([
  ['the same course', structuredClone(BUSY)],
  ['another course', { ...BUSY, pieces: BUSY.pieces.toReversed() }],
])('a player and a ghost of %s share a world without disturbing each other', (_, ghostCourse) => {
  forSeeds((seed) => {
    const recorder = new RunRecorder(ghostCourse);
    for (const step of wildPlay(seed + 1, 600)) recorder.record(...step);
    const world = smallWorld();
    const [game, alone] = [new Game(BUSY, world), new Game(BUSY, smallWorld())];
    const ghost = new Ghost(recorder.toRun(), world);
    for (const step of wildPlay(seed, 601)) {
      ghost.step();
      game.step(...step);
      alone.step(...step);
    }
    expect(game.state).toEqual(alone.state);
    expect(ghost.isDone).toBe(true);
    expect(ghost.current.feet).toEqual(replay(recorder.toRun(), world).trace.at(-1)!.slice(0, 3));
  });
});

test('play carries over to a course that has grown', () => {
  const rules = { collectAll: true };
  const first = startGame({ pieces: [standing('switch', 0.3), standing('coin', 0.5)], rules });
  until(first, 'coin', { x: 1 });
  const added = [standing('gate', 1, { yaw: 90 }), standing('goal', 1.5), standing('coin', 2)];
  const grown = startGame({ pieces: [...first.course.pieces, ...added], rules });
  grown.restore(carryOver(first.save(), grown.course));
  expect(hold(grown, 2, { x: 1 }).map(({ type }) => type)).toEqual(['locked', 'coin', 'unlock']);
});

test("a friend's run is believed only as far as it replays", () => {
  const world = testWorld();
  const game = startGame({ pieces: [standing('coin', 0.5), standing('goal', 1)] }, world);
  const recorder = new RunRecorder(game.course);
  while (game.state.outcome === 'playing' && recorder.steps < 200)
    game.step(...recorder.record({ ...NO_INTENT, x: 1 }));
  const run = recorder.toRun({ room: { name: 'Den', fingerprint: 'den' } });
  expect(verifyRun(run, world, 'den')).toEqual({
    ok: true,
    seconds: run.seconds,
    coins: { got: 1, total: 1 },
  });
  expect(verifyRun({ ...run, seconds: 0.5 }, world, 'den')).toEqual({
    ok: false,
    reason: `The run claims 0.5 s, but its inputs take ${run.seconds} s.`,
  });
  expect(verifyRun(run, testWorld([openFloor(-1, 0.3)]), 'attic')).toEqual({
    ok: false,
    reason: expect.stringMatching(/does not reach the goal.*"Den".*another room/),
  });
});
