import { expect, test } from '@jest/globals';
import { PIECE_TOOLS, TOOLS } from '../../src/editor/tools';
import type { Course } from '../../src/game/course';
import { makePiece } from '../../src/game/pieces/kinds';
import { PIECE_NAMES } from '../../src/game/pieces/names';
import { CHANNEL_COLORS } from '../../src/game/pieces/switch';
import { THEMES } from '../../src/game/theme';
import { NO_INTENT } from '../../src/hero/intent';
import { RUN, STEP_S } from '../../src/hero/tuning';
import { seededRandom, randomBetween, randomItem } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import { sittingAtRest } from '../../src/view/pieces/at-rest';
import { channelOf, countdownOf } from '../../src/view/pieces/channel';
import { shareUnderLid } from '../../src/view/pieces/gate';
import { Growth } from '../../src/view/pieces/growth';
import type { Sitting } from '../../src/view/pieces/look';
import { faceOf, iconOf, LOOKS } from '../../src/view/pieces/looks';
import { styleOf } from '../../src/view/pieces/styles';
import { EventCues } from '../../src/view/sound/event-cues';
import { SCORES } from '../../src/view/sound/scores';
import { hold, startGame } from '../game/play';

const ACT = { stand: [0, 0, 2] as Vec3, yaw: 0 };

test('each kind’s icon is in the colour of its look, and the editors show that face', () => {
  for (const kind of PIECE_NAMES) expect(iconOf(kind).map(([, fill]) => fill)).toContain(faceOf(kind).color);
  for (const kind of PIECE_TOOLS)
    expect(TOOLS[kind]).toMatchObject({ title: faceOf(kind).title, icon: iconOf(kind) });
  const keys = Object.values(TOOLS).flatMap(({ key }) => key ?? []);
  expect(new Set(keys).size).toBe(keys.length);
});

test('each channel has the hue that its name says, and an emblem of its own', () => {
  const HUES = { red: 0, orange: 30, yellow: 55, green: 120, blue: 210, purple: 265 };
  const channels = CHANNEL_COLORS.map((_, channel) => channelOf(makePiece('gate', [0, 0, 0], { channel })));
  const named = channels.map(({ color: [red, green, blue] }) => {
    const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
    const apart = (from: number) => Math.abs(((hue - from + 540) % 360) - 180);
    return Object.entries(HUES).sort(([, a], [, b]) => apart(a) - apart(b))[0][0];
  });
  expect(named).toEqual(CHANNEL_COLORS);
  expect(new Set(channels.map(({ emblem }) => emblem)).size).toBe(channels.length);
});

test('a flag keeps under the lid of its cage, and has its full height once that has opened', () => {
  const flag = makePiece('flag', [0, 0.15, 0]);
  const pieces = [flag, makePiece('gate', [0, 0.35, 0], { size: [0.26, 0.02, 0.26] })];
  const shareWhen = (status: string, step: number, foot: Vec3 = [0, 0, 0]) => {
    const state = { step, pieces: [{}, { status, since: 100 }] };
    return shareUnderLid({ pieces, state } as never, foot, 0.5);
  };
  expect(0.5 * shareWhen('idle', 100)).toBeCloseTo(0.34);
  expect(0.5 * shareWhen('gone', 100)).toBeCloseTo(0.34);
  expect([shareWhen('gone', 200), shareWhen('away', 100), shareWhen('idle', 100, [1, 0, 0])]).toEqual([
    1, 1, 1,
  ]);
});

test('every look draws a bounded number of parts with finite numbers, at any size and in any state', () => {
  const random = seededRandom(7);
  const isFinite = (value: unknown): boolean =>
    typeof value === 'object' && value
      ? Object.values(value).every(isFinite)
      : typeof value !== 'number' || Number.isFinite(value);
  for (let round = 0; round < 30 * PIECE_NAMES.length; round++) {
    const kind = PIECE_NAMES[round % PIECE_NAMES.length];
    const calls: unknown[][] = [];
    const record =
      (name: string | symbol) =>
      (...given: unknown[]) => (
        name !== 'addTracing' && calls.push(given),
        name === 'here' ? [0, 0, 0] : pen
      );
    const pen: never = new Proxy({}, { get: (_, name) => (name === 'zoom' ? 1 : record(name)) }) as never;
    const side = () => randomItem(random, [0.01, 0.03, 3, 20, randomBetween(random, 0.05, 2)]);
    const legsM: [number, number] = [randomItem(random, [0, 0.3, 20]), random()];
    const piece = makePiece(kind, [0, 1, 0], {
      size: [side(), side(), side()],
      legsM,
      hits: randomItem(random, [1, 3, 99]),
      holdS: 4,
    });
    const sitting: Sitting = {
      ...sittingAtRest({ brush: pen, glows: pen, worlds: pen }, piece, round),
      style: styleOf(randomItem(random, [undefined, ...THEMES])),
      status: randomItem(random, ['idle', 'active', 'gone', 'locked'] as const),
      age: randomItem(random, [0, 0.2, 0.9, 5, Infinity]),
      count: randomItem(random, [0, 1]),
      grown: randomItem(random, [0.01, 0.5, 1]),
      time: randomItem(random, [0, 1234.5]),
      rider: randomItem<Vec3 | null>(random, [null, [0, 1, 0]]),
    };
    LOOKS[kind].draw(sitting);
    expect([kind, calls.filter((given) => !isFinite(given)).slice(0, 1), calls.length < 800]).toEqual([
      kind,
      [],
      true,
    ]);
  }
});

test('at a flag the old pieces sink, and the new ones grow nearest first, before the hero could reach them', () => {
  const distances = [1.6, 0.5, 2.4, 1];
  const course: Course = {
    start: [0, 0, 0],
    acts: [ACT, ACT],
    pieces: [
      ...distances.map((z) => makePiece('platform', [0, 0.2, -z], { acts: [1] })),
      makePiece('platform', [1, 0.2, 0], { acts: [0] }),
      makePiece('flag', [0, 0.15, 0], { acts: [0, 1] }),
    ],
  };
  const [game, growth] = [startGame(course), new Growth(course.pieces)];
  const grown = () => course.pieces.map((_, index) => growth.of(index, game.state, 0));
  expect(grown()).toEqual([0, 0, 0, 0, 1, 1]);
  const history = Array.from({ length: 200 }, () => (game.step(NO_INTENT), grown()));
  const seenAtS = distances.map((_, index) => STEP_S * history.findIndex((all) => all[index] > 0.15));
  expect([1, 3, 0, 2].map((index) => seenAtS[index])).toEqual([...new Set(seenAtS)].sort());
  distances.forEach((metres, index) => expect(seenAtS[index]).toBeLessThan((metres - 0.15) / RUN.speedMPerS));
  expect(history[20][4]).toBeGreaterThan(0);
  expect(history[20][4]).toBeLessThan(1);
  expect(history.every((all) => all[5] === 1)).toBe(true);
  expect(history.at(-1)).toEqual([1, 1, 1, 1, 0, 1]);
});

test('a gate shows the time that its own switch has left, until it shuts', () => {
  const pieces = [
    makePiece('switch', [0, 0.02, 0], { channel: 2, holdS: 4 }),
    makePiece('gate', [1, 0.3, 0], { channel: 2 }),
    makePiece('gate', [-1, 0.3, 0], { channel: 1 }),
  ];
  const game = startGame({ start: [0, 0, 0], pieces });
  const shown = (index: number) => countdownOf({ piece: pieces[index], pieces, state: game.state });
  expect(shown(1)).toBeNull();
  hold(game, 1, { z: 1 });
  expect(shown(1)!.share).toBeCloseTo(0.75, 1);
  expect(shown(2)).toBeNull();
  hold(game, 3.2);
  expect(shown(1)).toBeNull();
});

test('a climber rustles, and feet on ice hiss', () => {
  const heard = (course: Course) => {
    const [game, cues] = [startGame(course), new EventCues()];
    const steps = Array.from({ length: 70 }, () =>
      cues.cuesFor(game.step({ ...NO_INTENT, z: 1 }), game.state, course),
    );
    return new Set(steps.flat().map(({ name }) => name));
  };
  const ice = [{ min: [-2, -1, -2] as Vec3, max: [2, 1, 2] as Vec3 }];
  expect(heard({ start: [0, 0, 0], pieces: [] })).toEqual(new Set(['step']));
  expect(heard({ start: [0, 0, 0], pieces: [], acts: [{ ...ACT, ice }] })).toEqual(new Set(['skate']));
  expect(heard({ start: [0, 0, 0], pieces: [makePiece('vine', [0, 0.35, 0.07])] })).toEqual(
    new Set(['rustle']),
  );
});

test.each(Object.entries(SCORES))(
  'every part of the %s tune fills its bars',
  (_, { melody, chords, bass, harmony, drums }) => {
    expect(melody.split(' ')).toHaveLength(chords.length);
    for (const part of [...melody.split(' '), harmony, drums]) expect(part).toHaveLength(bass.length);
  },
);
