import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as api from '../../src/cli/api';
import { writeObj } from '../../src/room/formats/write-obj';
import { boxMesh, boxRoom } from '../support/shapes';

const { checkProof, fitLevel, InputError, readLevel, readRoom, readRun, replayRun, surveyRoom, writeRun } =
  api;

const LEVEL = { format: 1, name: 'Hop', places: { end: [{ at: 'floor' }] }, routes: [{ to: 'end' }] };
const LEVEL_TEXT = JSON.stringify(LEVEL);
const ROOM_BYTES = writeObj(boxRoom(2.4, 2.2, [boxMesh([0.8, 0.2, 0.7], [0.6, 0.4, 0.6])]));
const ROOM_TEXT = new TextDecoder().decode(ROOM_BYTES);
const HEAD = { position: [0, 1.6, 0.5], yaw: 20 };

const loaded = await readRoom(ROOM_BYTES);
const { room } = loaded;
const survey = await surveyRoom(room);
const fit = await fitLevel(LEVEL, survey, { head: HEAD });
const run = fit.proof;

const bufferOf = (text: string) => new TextEncoder().encode(text).buffer;

describe('what a programmer would pass works', () => {
  test('a run goes to text and back, and can be played as text', async () => {
    const text = writeRun(run);
    for (const source of [
      text,
      `\uFEFF${text}`,
      Buffer.from(text, 'utf16le'),
      bufferOf(text),
      JSON.parse(text),
    ])
      expect(readRun(source)).toEqual(run);
    expect([(await replayRun(text, survey)).finished, await checkProof(text, survey)]).toEqual([
      true,
      { ok: true },
    ]);
    expect(JSON.parse(writeRun({ ...run, author: 'Me' })).author).toBe('Me');
  });

  test('a room comes as text, bytes or a Blob, and from another library', async () => {
    const padded = new DataView(bufferOf(`....${ROOM_TEXT}`), 4);
    for (const source of [ROOM_TEXT, padded, new Blob([ROOM_TEXT])])
      expect((await readRoom(source, { unit: 'M', up: null })).room).toEqual(room);
    const parts = room.parts.map(({ positions, indices }) => ({
      type: 'mesh',
      positions: [...positions],
      indices: new Uint16Array(indices),
    }));
    for (const given of [loaded, { parts }])
      expect((await surveyRoom(given)).surfaces).toEqual(survey.surfaces);
  });

  test('a level, a head and a seed come in any of their usual forms', async () => {
    expect(readLevel(bufferOf(LEVEL_TEXT))).toEqual(readLevel(LEVEL));
    for (const options of [{ head: [0, 1.6, 0.5, 20] }, { head: '0,1.6,0.5,20', seed: '1' }])
      expect((await fitLevel(LEVEL_TEXT, survey, options)).course).toEqual(fit.course);
  });
});

test.each([
  [
    () => readRoom(ROOM_BYTES, { unit: 'furlong' }),
    `The options' unit must be one of m, cm, mm, in, but it is "furlong".`,
  ],
  [() => readRoom('scans/den.glb'), 'looks like the name of a file'],
  [() => readRoom(), "The room must be its file's text or bytes, but it is missing."],
  [() => readLevel('{'), /^level:1:2: A closing }/],
  [() => readLevel({ ...LEVEL, routes: [{ to: 'edn' }] }), /^level: .*Did you mean "end"/],
  [() => surveyRoom(readRoom(ROOM_BYTES)), 'needs an "await"'],
  [() => surveyRoom(boxRoom(1e11, 3)), 'The room is over 10 km across.'],
  [() => fitLevel(LEVEL, room), "The survey's collision must be a list, but it is missing."],
  [
    () => fitLevel(LEVEL, survey, { head: [0, 1.6] }),
    'head must be { position: [x, y, z], yaw } or [x, y, z, yaw]',
  ],
  [() => fitLevel(LEVEL, survey, 7), 'The options must be an object, but it is 7.'],
  [() => replayRun(run, JSON.parse(JSON.stringify(survey))), 'positions must be a Float32Array'],
  [() => checkProof(fit, survey), 'Pass its "proof".'],
  [
    () => writeRun({ ...run, inputs: [[1, NaN, 0, 0]] }),
    "The run's inputs[0][1] must be a number, but it is NaN.",
  ],
])('mistake %# is named', async (call, message) => {
  const error = await (async () => call())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

describe('a sound call with any one thing spoilt works, or throws an InputError', () => {
  const shortRun = { ...readRun(readFileSync('test/stored/run-2.json')), inputs: [[20, 1, 0, 1]] };
  const plane = {
    type: 'plane',
    id: 'p',
    polygon: [
      [0, 1, 0],
      [0, 1, 0.5],
      [0.5, 1, 0],
    ],
  };
  const box = {
    type: 'box',
    id: 'b',
    pose: { position: [0, 0.2, 0], rotation: [0, 0, 0, 1] },
    size: [0.4, 0.4, 0.4],
  };
  const mixedRoom = { parts: [...room.parts, plane, box] };
  const bounds = [
    [-2, -2],
    [2, -2],
    [0, 3],
  ];

  /** For each export, how many times to try, and sound arguments. */
  const CALLS = {
    readRoom: [
      100,
      ROOM_TEXT,
      { name: 'den.obj', up: 'y', unit: 'm', scale: 1, colors: true, onProgress: () => {} },
    ],
    surveyRoom: [60, mixedRoom, { head: HEAD, settings: { floorM2: 1 } }],
    matchRooms: [15, mixedRoom, room],
    readLevel: [200, LEVEL, 'hop.json'],
    fitLevel: [
      60,
      LEVEL,
      survey,
      {
        seed: 2,
        head: HEAD,
        start: [0, 0, 0],
        seated: false,
        bounds,
        pins: { end: { position: [-0.6, 0, -0.6] } },
      },
    ],
    readRun: [200, shortRun],
    writeRun: [200, shortRun],
    checkProof: [100, shortRun, survey],
    replayRun: [100, shortRun, survey],
  };

  const circle: Record<string, unknown> = {};
  circle.self = circle;
  const oddities = [
    undefined,
    null,
    NaN,
    Infinity,
    -1,
    0,
    0.5,
    1e5,
    1e300,
    '',
    '{',
    'x',
    true,
    7n,
    Symbol(),
    () => 1,
  ];
  const misplaced = [
    [],
    {},
    [[]],
    circle,
    Promise.resolve(),
    new Map(),
    new Date(0),
    new Uint8Array(3),
    room,
    fit,
    LEVEL,
  ];
  const junk = fc.oneof(
    { arbitrary: fc.constantFrom<unknown>(...oddities, ...misplaced), weight: 3 },
    fc.anything({ maxDepth: 2, withTypedArray: true, withNullPrototype: true, withBigInt: true }),
  );

  /** A copy with `junk` at the end of a path, which takes the next choice at each level. */
  function spoil(value, [choice, ...rest]: number[], junk: unknown) {
    const isBranch = value && typeof value === 'object' && !ArrayBuffer.isView(value);
    const keys = isBranch && choice !== undefined ? Object.keys(value) : [];
    if (keys.length === 0) return junk;
    const key = keys[choice % keys.length];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
      [key]: spoil(value[key], rest, junk),
    });
  }

  test('every export is tried', () => {
    expect(Object.keys(api).sort()).toEqual([...Object.keys(CALLS), 'InputError'].sort());
  });

  test.each(Object.keys(CALLS))('%s', async (name) => {
    const [numRuns, ...sound] = CALLS[name];
    await api[name](...sound);
    let refused = 0;
    const tryOne = async (path: number[], junk: unknown) => {
      try {
        await api[name](...spoil(sound, path, junk));
      } catch (error) {
        if (!(error instanceof InputError) || /undefined|\[object/.test(error.message)) throw error;
        refused++;
      }
    };
    const paths = fc.array(fc.nat(999), { minLength: 1, maxLength: 6 });
    const times = Number(process.env.ROOMHOP_MORE_TRIES ?? 1);
    await fc.assert(fc.asyncProperty(paths, junk, tryOne), { seed: 1, numRuns: numRuns * times });
    expect(refused).toBeGreaterThan(numRuns / 3);
  });
});
