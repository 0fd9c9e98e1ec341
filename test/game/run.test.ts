import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { replay } from '../../src/game/replay';
import { intentsOf, quantise, readRun, rulesVersionOf, RunRecorder, writeRun } from '../../src/game/run';
import { InputError } from '../../src/room/input-error';
import { RULES_VERSION } from '../../src/room/rules-version';
import { testWorld } from './play';

const GOAL = { kind: 'goal', solid: false, center: [1, 0.15, 0], size: [0.2, 0.3, 0.2], yaw: 0 };
const PLAIN = { format: 1, course: { start: [0, 0, 0], pieces: [GOAL] }, inputs: [[200, 1, 0, 0]] };

const read = (value: unknown) =>
  readRun(Buffer.from(typeof value === 'string' ? value : JSON.stringify(value)));
const withPiece = (piece: object) => ({
  ...PLAIN,
  course: { ...PLAIN.course, pieces: [{ ...GOAL, ...piece }] },
});
const withInput = (...input: unknown[]) => ({ ...PLAIN, inputs: [[1, 0, 0, 0], input] });

test('a run with only the documented fields replays, and stops at the goal', () => {
  const { trace, ...result } = replay(read(PLAIN), testWorld());
  expect(result).toMatchObject({ finished: true, hz: 90, hero: { height: 0.25, radius: 0.05 }, falls: 0 });
  expect(trace.length).toBeLessThan(90);
  expect(trace.at(-1)).toEqual([expect.closeTo(0.85, 1), expect.closeTo(0, 2), expect.closeTo(0, 3), 'room']);
});

test('with no goal there is one point of trace for every step, and with no inputs none', () => {
  const course = { start: [0, 0, 0], pieces: [] };
  const inputs = [
    [5, 0, 0, 0],
    [0, 1, 0, 0],
    [10, 0, 0, 1],
  ];
  const { finished, trace } = replay(read({ format: 1, course, inputs }), testWorld());
  expect(finished).toBe(false);
  expect(trace.map((point) => point[3])).toEqual([...Array(5).fill('room'), ...Array(10).fill('air')]);
  expect(replay(read({ ...PLAIN, inputs: [] }), testWorld())).toMatchObject({ finished: false, trace: [] });
});

test('a new run has format 2 and the latest rules, and one that names no rules has the first', () => {
  const run = readRun(writeRun(new RunRecorder(read(PLAIN).course).toRun()));
  expect(run).toMatchObject({ format: 2, rulesVersion: RULES_VERSION });
  expect([1, 2].map((format) => rulesVersionOf(read({ ...PLAIN, format })))).toEqual([1, 1]);
});

test.each([1, 2])(
  'the stored sample of format %i reads, finishes, and is written back the same',
  (format) => {
    const bytes = readFileSync(`test/stored/run-${format}.json`);
    const run = readRun(bytes);
    expect(replay(run, testWorld())).toMatchObject({ finished: true, coins: { got: 1, total: 1 } });
    expect(JSON.parse(writeRun(run))).toEqual(JSON.parse(bytes.toString()));
  },
);

test('a byte-order mark, UTF-16, Windows line ends and unknown fields change nothing', () => {
  const text = JSON.stringify({ ...PLAIN, note: 'mine' }, null, 2).replaceAll('\n', '\r\n');
  const utf16 = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
  for (const bytes of [Buffer.from(`\uFEFF${text}`), utf16(), utf16().swap16(), utf16().subarray(2)]) {
    expect(readRun(bytes)).toEqual(PLAIN);
  }
});

test("a piece that leaves out its size or solidity has its kind's", () => {
  const [piece] = read({
    ...PLAIN,
    course: { start: [0, 0, 0], pieces: [{ kind: 'platform', center: [0, 1, 0] }] },
  }).course.pieces;
  expect(piece).toEqual({ kind: 'platform', solid: true, center: [0, 1, 0], size: [0.3, 0.04, 0.3], yaw: 0 });
});

test.each<[unknown, RegExp]>([
  ['', /empty/],
  ['{ "format": 1,\n"course": {]', /not valid JSON, at line 2/],
  [null, /not a run/],
  [{ format: 1, name: 'A level' }, /not a run/],
  [{ ...PLAIN, format: 3 }, /format 3, which is newer.*Update/],
  [{ ...PLAIN, format: 2, rulesVersion: 99 }, /version 99 of the rules, which is newer.*Update/],
  [{ ...PLAIN, rulesVersion: 0 }, /rulesVersion must be a whole number from 1/],
  [{ ...PLAIN, format: undefined }, /format must be 1 or 2, but it is missing/],
  [{ ...PLAIN, course: { pieces: [] } }, /course\.start must be three numbers/],
  [withPiece({ kind: 'banana' }), /pieces\[0\]\.kind must be one of platform.*"banana"/],
  [withPiece({ center: [0, null, 0] }), /pieces\[0\]\.center\[1\] must be a number from/],
  [withPiece({ size: [1, -1, 1] }), /size\[1\] must be a number from 0 to 1000, but it is -1/],
  [withPiece({ motion: { type: 'orbit', around: [0, 0, 0], periodS: 0 } }), /periodS must be at least/],
  [withInput(-1, 0, 0, 0), /inputs\[1\]\[0\] must be a whole number/],
  [withInput(1.5, 0, 0, 0), /inputs\[1\]\[0\] must be a whole number/],
  [withInput(1e15, 0, 0, 0), /inputs\[1\]\[0\] must be a whole number from 0 to 972000/],
  [withInput(972000, 0, 0, 0), /inputs must last at most 3 hours/],
  [withInput(1, 50, 0, 0), /inputs\[1\] must have a stick .* at most 1, but it is \[1,50,0,0\]/],
  [withInput(1, 0, 0, 4), /inputs\[1\]\[3\] must be a whole number from 0 to 3/],
  [withInput(1, 0, 0), /inputs\[1\] must be four numbers/],
  [JSON.stringify(withInput(1, 7, 0, 0)).replace(',7,', ',1e999,'), /must be a number, but it is Infinity/],
  [
    { ...PLAIN, course: { start: [0, 0, 0], pieces: Array(2001).fill(GOAL) } },
    /at most 2000 pieces, but it has 2001/,
  ],
  [{ ...PLAIN, inputs: Array(20_000).fill('x') }, /inputs\[0\] must be four numbers/],
  [
    `{"format":1,"inputs":[],"course":${'['.repeat(50_000)}${']'.repeat(50_000)}}`,
    /course must be an object/,
  ],
])('bad run %# is refused with its cause', (value, message) => {
  expect(() => read(value)).toThrow(InputError);
  expect(() => read(value)).toThrow(message);
});

test('a file over the limit is refused unread', () => {
  expect(() => readRun(new Uint8Array(33 * 1024 * 1024))).toThrow(/over 32 MB/);
});

test('whatever is put in any field, reading gives a run or an InputError', () => {
  const sample = readFileSync('test/stored/run-1.json', 'utf8');
  const values = [...sample.matchAll(/(?<=[:[,]\s*)(-?[\d.]+|true|false|"[^"]*"(?!:))/g)];
  const world = testWorld();
  fc.assert(
    fc.property(
      fc.constantFrom(...values),
      fc.oneof(fc.json(), fc.integer({ min: -3, max: 400 }).map(String)),
      (at, json) => {
        try {
          const run = read(sample.slice(0, at.index) + json + sample.slice(at.index + at[0].length));
          const short = { ...run, inputs: run.inputs.filter(([steps]) => steps <= 400) };
          expect(replay(short, world).trace.every((point) => point.slice(0, 3).every(Number.isFinite))).toBe(
            true,
          );
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      },
    ),
    { seed: 2, numRuns: 300 },
  );
});

test('a diagonal that is a little too long is shortened', () => {
  const [{ x, z }] = intentsOf(read({ ...PLAIN, inputs: [[1, 0.71, 0.71, 0]] }));
  expect(Math.hypot(x, z)).toBeCloseTo(1, 12);
});

test('any stick is stored at a length of at most 1, and stored again unchanged', () => {
  const axis = fc.oneof(fc.double(), fc.double({ min: -1, max: 1 }));
  fc.assert(
    fc.property(axis, axis, (x, z) => {
      const stored = quantise({ x, z, jump: false, crouch: false });
      expect(Math.hypot(stored.x, stored.z)).toBeLessThanOrEqual(1 + 1e-12);
      expect(quantise(JSON.parse(JSON.stringify(stored)))).toEqual(stored);
    }),
    { seed: 3, numRuns: 500, examples: [[NaN, 1e300]] },
  );
});
