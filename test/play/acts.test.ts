import { expect, test } from '@jest/globals';
import { Coach } from '../../src/app/play/coach';
import { StandCall } from '../../src/app/play/stand-call';
import { suitsPlayer } from '../../src/app/play/suits-player';
import type { Act, Course } from '../../src/game/course';
import { floodLevel } from '../../src/game/flood';
import { Ghost } from '../../src/game/ghost';
import { makePiece } from '../../src/game/pieces/kinds';
import { NO_INTENT } from '../../src/hero/intent';
import { watchedFrameSchema } from '../../src/link/watch/frame-schema';
import { FrameWriter } from '../../src/link/watch/frame-writer';
import { Mirror } from '../../src/link/watch/mirror';
import { Play } from '../../src/shell/play/play';
import { scoreOf } from '../../src/shell/play/score';
import { nextTarget } from '../../src/view/guides/target';
import { hold, standing, startGame, testWorld, until } from '../game/play';

const act = (details: Partial<Act> = {}): Act => ({ stand: [0, 0, 1], yaw: 0, ...details });
const EAST = { x: 1 };

/** Along the X axis: a gem and a flag, and then a flood and the goal. */
const TWO_ACTS: Course = {
  start: [0, 0, 0],
  theme: 'flood',
  acts: [
    act({
      name: 'Along the rug',
      footholds: [
        [0.5, 0, 0],
        [1, 0, 0],
      ],
    }),
    act({
      stand: [2, 0, 1],
      yaw: 30,
      footholds: [[2, 0, 0]],
      flood: { fromY: -0.3, toY: 0.05, waitS: 2, riseS: 4 },
    }),
  ],
  pieces: [
    makePiece('gem', [0, 0.1, -2]),
    standing('gem', 0.5),
    makePiece('gem', [1, 0.1, -2], { acts: [0] }),
    standing('flag', 1, { acts: [0, 1] }),
    standing('goal', 2, { acts: [1] }),
  ],
};

const hudOf = ({ course, state }, gemsBefore?: number[]) => scoreOf(course, state, gemsBefore);

test('the HUD names the act, tells this go’s gems from earlier ones, and warns of the flood', () => {
  const game = startGame(TWO_ACTS);
  expect(hudOf(game)).toMatchObject({
    act: { index: 0, count: 2, text: 'Act 1: Along the rug' },
    task: null,
  });
  until(game, 'act', EAST);
  expect(hudOf(game, [0, 1])).toMatchObject({
    act: { index: 1, text: 'Act 2 of 2' },
    gems: ['before', 'found', 'hidden'],
    task: { text: 'The water rises in 2', isUrgent: false },
  });
  hold(game, 2.5);
  expect(hudOf(game).task).toMatchObject({ text: 'The water is rising', isUrgent: false });
  hold(game, 2.5);
  expect(hudOf(game).task).toMatchObject({ icon: 'water', isUrgent: true });
  hold(game, 1.5);
  expect(hudOf(game).task).toBeNull();
});

test('the HUD marks the gems of the present act, and a new player is told of them for a while', () => {
  const play = new Play(TWO_ACTS, testWorld());
  const coach = new Coach([], 'Welcome', { promptFor: () => null });
  coach.teachGems();
  const said = () => coach.advise(play, [], 4, false)?.text;
  expect(hudOf(play, [1]).gems).toEqual(['near', 'before', 'near']);
  expect(said()).toBe('Welcome');
  play.advance(0.02, () => [NO_INTENT]);
  expect([said(), said(), said()]).toEqual([
    expect.stringMatching(/gem/),
    expect.stringMatching(/gem/),
    undefined,
  ]);
  play.dispose();
});

test('a course of one act, as in release 0.1, has no act in its HUD and an arrow to its goal', () => {
  const game = startGame({ pieces: [standing('goal', 2)] });
  expect(hudOf(game)).toMatchObject({ act: null, task: null, gems: [] });
  expect(nextTarget(game.course, game.state)).toEqual({ kind: 'goal', point: game.course.pieces[0].center });
});

test('the HUD says when the floor would bring the hero back', () => {
  expect(hudOf(startGame({ acts: [act({ returnY: 0.15 })] })).task.text).toBe('Keep off the floor');
  expect(hudOf(startGame({ rules: { lavaY: 0.05 } })).task.text).toBe('The floor is lava');
});

test('a locked flag says what it waits for in this act, and the pin leads to the nearest of them', () => {
  const game = startGame({
    rules: { collectAll: true },
    acts: [
      act({
        defeatAll: true,
        footholds: [
          [0.5, 0, 0],
          [1, 0, 0],
        ],
      }),
      act(),
    ],
    pieces: [
      standing('coin', 0.3, { acts: [0] }),
      standing('coin', -2, { acts: [0] }),
      standing('coin', 1.2, { acts: [1] }),
      standing('enemy', 2, { acts: [0] }),
      standing('flag', 1, { acts: [0, 1] }),
    ],
  });
  expect(hudOf(game).task.text).toBe('2 coins and 1 enemy left');
  expect(nextTarget(game.course, game.state)).toEqual({ kind: 'foothold', point: [0.5, 0, 0] });
  const locked = until(game, 'locked', EAST);
  const coach = new Coach([], '', { promptFor: () => null });
  expect(coach.advise({ course: game.course, state: game.state, ghost: null }, [locked], 0, false).text).toBe(
    'The flag is locked: 1 coin and 1 enemy to go.',
  );
  expect(nextTarget(game.course, game.state)).toMatchObject({
    kind: 'task',
    point: [2, expect.anything(), 0],
  });
});

test('a timed switch counts down, and once its gate has shut the pin leads back to it', () => {
  const game = startGame({
    acts: [
      act({
        footholds: [
          [0.3, 0, 0],
          [1, 0, 0],
          [2.5, 0, 0],
        ],
      }),
    ],
    pieces: [standing('switch', 0.3, { channel: 0, holdS: 5 }), standing('gate', 2, { channel: 0, yaw: 90 })],
  });
  expect(hudOf(game).task).toBeNull();
  until(game, 'switch', EAST);
  expect(hudOf(game).task).toEqual({ icon: 'clock', text: 'The gate shuts in 5', isUrgent: false });
  hold(game, 0.6, EAST);
  hold(game, 2.6);
  expect(hudOf(game).task).toMatchObject({ text: 'The gate shuts in 2', isUrgent: true });
  until(game, 'shut');
  expect(hudOf(game).task).toBeNull();
  expect(nextTarget(game.course, game.state)).toMatchObject({
    kind: 'task',
    point: [0.3, expect.anything(), 0],
  });
});

test('the pin rides with a foothold that moves', () => {
  const motion = { type: 'shuttle' as const, by: [0, 0, 1] as [number, number, number], periodS: 4 };
  const ferry = makePiece('slider', [1, 0.2, 0], { size: [0.3, 0.04, 0.3], motion });
  const game = startGame({ acts: [act({ footholds: [[1, 0.22, 0]] })], pieces: [ferry] });
  hold(game, 2);
  expect(nextTarget(game.course, game.state).point).toEqual([1, 0.22, expect.closeTo(1, 2)]);
});

test('a stand is marked until the player is on it and faces its way, or has played on without it', () => {
  const game = startGame(TWO_ACTS);
  const call = new StandCall();
  const shown = (x: number, yaw = 0) => call.update(TWO_ACTS, game.state, { position: [x, 1.6, 1], yaw }, 1);
  expect(shown(-1)).toEqual({ stand: [0, 0, 1], yaw: 0, opacity: 1 });
  expect(shown(0.2, 170)).toBeDefined();
  expect(call.wantsSteps).toBe(false);
  expect(shown(0.2)).toBeUndefined();
  expect(shown(-1)).toBeUndefined();

  until(game, 'act', EAST);
  expect(shown(0)).toMatchObject({ stand: [2, 0, 1], yaw: 30 });
  expect(call.wantsSteps).toBe(true);
  expect(call.update(TWO_ACTS, game.state, undefined, 1)).toBeUndefined();
  hold(game, 11);
  expect(shown(0)).toBeUndefined();
  until(game, 'goal', EAST);
});

test('a kept course is played again only if the player can get to its stands', () => {
  const boundsTo = (x: number): [number, number][] => [
    [-1, 0],
    [x, 0],
    [x, 2],
    [-1, 2],
  ];
  expect([3, 1].map((x) => suitsPlayer(TWO_ACTS, { bounds: boundsTo(x) }))).toEqual([true, false]);
  const fromOneSeat = { ...TWO_ACTS, acts: [act(), act()] };
  const suitsSeat = (x: number) =>
    suitsPlayer(fromOneSeat, { seated: true, head: { position: [x, 1.1, 1], yaw: 0 } });
  expect([0.2, 1.5].map(suitsSeat)).toEqual([true, false]);
});

test('a ghost is drawn only in the player’s act, and the flag says how far ahead it is', () => {
  const world = testWorld();
  const play = new Play(TWO_ACTS, world);
  play.ghost = new Ghost(
    {
      format: 2,
      course: TWO_ACTS,
      inputs: [
        [110, 1, 0, 0],
        [900, 0, 0, 0],
      ],
    },
    world,
  );
  const coach = new Coach([], '', { promptFor: () => null });
  const frame = (x: number) =>
    coach.advise(
      play,
      play.advance(1 / 90, () => [{ ...NO_INTENT, x }]),
      0,
      false,
    );
  expect(play.frame.ghost).toBeDefined();
  while (play.state.step < 180) frame(0);
  expect(play.frame.ghost).toBeUndefined();
  let prompt;
  while (play.state.act === 0) prompt = frame(1);
  expect(prompt.text).toBe('The ghost is 2.0 s ahead.');
  expect(play.frame.ghost).toBeDefined();
  play.dispose();
});

test('a ghost that goes on to the next act takes no platform from under the player', () => {
  const platform = makePiece('platform', [0, 0.2, 0], { size: [0.3, 0.04, 0.3], acts: [0] });
  const course: Course = { ...TWO_ACTS, start: [0, 0.22, 0], pieces: [platform, ...TWO_ACTS.pieces] };
  const world = testWorld();
  const play = new Play(course, world);
  play.ghost = new Ghost(
    {
      format: 2,
      course,
      inputs: [
        [110, 1, 0, 0],
        [900, 0, 0, 0],
      ],
    },
    world,
  );
  while (play.state.step < 200) play.advance(1 / 90, () => [NO_INTENT]);
  expect(play.ghost.acts).toHaveLength(2);
  expect(play.state.hero).toMatchObject({ support: 'piece', piece: 0 });
  play.dispose();
});

test('a watcher sees the act, the gems, the water and the next foothold that the player does', () => {
  const game = startGame(TWO_ACTS);
  const [writer, mirror] = [
    new FrameWriter(1),
    new Mirror({ id: 1, title: '', course: TWO_ACTS, pictures: [] }),
  ];
  const send = (change = {}) => {
    const load = { frameMs: 0, drawCalls: 0, colliders: 0 };
    const frame = {
      type: 'frame',
      phase: 'playing',
      load,
      head: null,
      game: { ...writer.write(game.state), ...change },
    };
    mirror.take(watchedFrameSchema.parse(JSON.parse(JSON.stringify(frame))).game, 0);
  };
  until(game, 'act', EAST);
  hold(game, 3);
  send();
  expect(scoreOf(TWO_ACTS, mirror.current)).toEqual(hudOf(game));
  expect(floodLevel(TWO_ACTS, mirror.current)).toBe(floodLevel(TWO_ACTS, game.state));
  expect(nextTarget(TWO_ACTS, mirror.current)).toEqual(nextTarget(TWO_ACTS, game.state));

  send({ act: 7 });
  expect(mirror.current.act).toBe(1);
  // As release 0.1 writes it.
  send({ act: undefined, actSince: undefined, floodSince: undefined, foothold: undefined, gems: undefined });
  expect(mirror.current).toMatchObject({ act: 0, gems: 0 });
});
