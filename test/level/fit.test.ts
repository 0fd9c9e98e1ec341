import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { replay } from '../../src/game/replay';
import { fitLevel } from '../../src/level/fit-level';
import { readLevel } from '../../src/level/format/read';
import { medalWon } from '../../src/level/medals';
import { turnByYaw } from '../../src/math/pose';
import { add, distance, flatDistance, type Vec3 } from '../../src/math/vector';
import { worldOf } from '../support/havok';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';
import { count, furnishedRoom, levelOf, loadLevel, SEAT, stage, TABLE } from './fits';
import { faultsOf } from './judge';

const home = await stage(furnishedRoom());
const empty = await stage(boxRoom(3, 3));
const toTop = (top, route = {}, more = {}) =>
  levelOf({ places: { top }, routes: [{ to: 'top', ...route }], ...more });
const kindsIn = (fit) => fit.course.pieces.map(({ kind }) => kind);
const placeOf = (fit, name = 'top') => fit.places.find((place) => place.name === name);

describe('places', () => {
  const wishes = [
    { at: 'table', prefer: 'highest' },
    { at: 'air', height: 0.8 },
  ];

  test('the first option that the room has is used', () => {
    const [furnished, bare] = [home, empty].map((room) => room.fit(toTop(wishes)));
    expect(placeOf(furnished)).toMatchObject({ option: 0, at: 'table' });
    expect(placeOf(furnished).position[1]).toBeCloseTo(TABLE.top, 1);
    expect(placeOf(bare)).toMatchObject({ option: 1, at: 'air' });
    expect(placeOf(bare).position[1]).toBeCloseTo(0.8, 1);
    expect([furnished.onFurniture, bare.onFurniture]).toEqual([true, false]);
  });

  test.each([
    [{ prefer: 'highest' }, TABLE.top],
    [{ prefer: 'lowest' }, SEAT.top],
    [{ minHeight: 0.6 }, TABLE.top],
    [{ maxHeight: 0.6 }, SEAT.top],
  ])('furniture with %j', (wish, top) => {
    expect(placeOf(home.fit(toTop([{ at: 'furniture', ...wish }]))).position[1]).toBeCloseTo(top, 1);
  });

  test('near and far', () => {
    const away = (wish) => {
      const fit = home.fit(toTop([{ at: 'floor', ...wish }]));
      return flatDistance(placeOf(fit).position, fit.course.start);
    };
    expect(away({ near: 'start' })).toBeLessThan(1.3);
    expect(away({ farFrom: 'start' })).toBeGreaterThan(2.2);
  });

  test('a place on a wall is a ledge against it', () => {
    const ledge = empty
      .fit(toTop([{ at: 'wall', height: 0.5 }]))
      .course.pieces.find(({ kind }) => kind === 'ledge');
    const [x, , z] = add(ledge.center, turnByYaw([0, 0, ledge.size[2] / 2], ledge.yaw));
    expect(1.5 - Math.max(Math.abs(x), Math.abs(z))).toBeLessThan(0.02);
  });

  test('the bot crawls under low furniture, and the hint to crouch is where it must', async () => {
    const bed = await stage(boxRoom(3, 3, [boxMesh([0.9, 0.35, 0.9], [1.1, 0.3, 1.1])]));
    const places = { den: [{ at: 'under-furniture' }], top: [{ at: 'floor' }] };
    const level = levelOf({
      places,
      routes: [{ to: 'den', coins: 6, hints: [{ action: 'crouch', text: 'Duck' }] }, { to: 'top' }],
    });
    const fit = bed.fit(level);
    expect(fit.proof.inputs.some(([, , , buttons]) => buttons === 2)).toBe(true);
    expect(
      Math.max(Math.abs(fit.hints[0].position[0] - 0.9), Math.abs(fit.hints[0].position[2] - 0.9)),
    ).toBeCloseTo(0.65, 0);
    expect(faultsOf(bed, fit)).toEqual([]);
  });
});

describe('routes', () => {
  test('a direct route climbs real furniture with no piece, and adds some only where it must', () => {
    expect(kindsIn(home.fit(toTop([{ at: 'furniture', maxHeight: 0.5 }])))).toEqual(['goal']);
    expect(kindsIn(home.fit(toTop([{ at: 'table', minHeight: 0.6 }])))).toEqual(['vine', 'goal']);
  });

  test('a chair beside the table is used as a step', async () => {
    const dining = await stage(furnishedRoom(boxMesh([1.3, 0.21, -0.25], [0.45, 0.42, 0.45])));
    expect(kindsIn(dining.fit(toTop([{ at: 'table', minHeight: 0.6 }])))).toEqual(['goal']);
  });

  test('an arc has even strides and turns one way', () => {
    const fit = empty.fit(toTop([{ at: 'air', height: 0.7 }], { shape: 'arc', jumps: 7 }));
    const pads = fit.course.pieces.filter(({ kind }) => kind === 'platform').map(({ center }) => center);
    const strides = pads.slice(1).map((pad, at): Vec3 => [pad[0] - pads[at][0], 0, pad[2] - pads[at][2]]);
    const turns = strides.slice(1).map((next, at) => strides[at][0] * next[2] - strides[at][2] * next[0]);
    expect(pads.length).toBeGreaterThanOrEqual(7);
    for (const turn of turns) expect(turn).toBeCloseTo(turns[0], 6);
    expect(Math.abs(turns[0])).toBeGreaterThan(0.02);
  });

  test.each(['slider', 'lift', 'orbiter', 'crumble', 'ledge', 'spring'])(
    'the bot uses each %s of a figure',
    (kind) => {
      const fit = home.fit(
        toTop([{ at: 'air', height: 0.8 }], { shape: 'arc', jumps: 5, pieces: [kind, 'platform'], coins: 6 }),
      );
      const at = fit.course.pieces.findLastIndex((piece) => piece.kind === kind);
      expect(faultsOf(home, fit)).toEqual([]);
      const without = { ...fit.course, pieces: fit.course.pieces.toSpliced(at, 1) };
      expect(count(fit, kind)).toBeGreaterThan(0);
      expect(replay({ ...fit.proof, course: without }, home.world).finished).toBe(false);
    },
  );

  test('a gate keeps the hero from the goal until its switch is pressed', () => {
    const places = { key: [{ at: 'floor' }], top: [{ at: 'floor' }] };
    const fit = empty.fit(
      levelOf({
        places,
        routes: [
          { to: 'key', switch: 'red' },
          { to: 'top', gate: 'red' },
        ],
      }),
    );
    const pieces = fit.course.pieces.filter(({ kind }) => kind !== 'switch');
    expect(replay({ ...fit.proof, course: { ...fit.course, pieces } }, empty.world).finished).toBe(false);
  });

  test('over lava the hero never touches the floor, there or back', () => {
    const fit = home.fit(loadLevel('floor-is-lava').level);
    expect(replay(fit.proof, home.world).trace.filter(([, y, , held]) => held === 'room' && y < 0.1)).toEqual(
      [],
    );
    expect(fit.course.rules.lavaY).toBeGreaterThan(0);
  });

  test('a seated player gets a lower course', () => {
    const fit = empty.fit(toTop([{ at: 'air', height: 1.2 }], { coins: 9 }), {
      head: { position: [1, 1.2, 1], yaw: 45 },
    });
    expect(
      Math.max(...fit.course.pieces.map(({ center, size }) => center[1] + size[1] / 2)),
    ).toBeLessThanOrEqual(1.2);
  });

  test('nothing leads over a real drop', async () => {
    const hall = boxRoom(6, 3, [], 4.5);
    const balcony = quadMesh([
      [
        [-3, 2, -1.5],
        [-3, 2, 1.5],
        [0, 2, 1.5],
        [0, 2, -1.5],
      ],
    ]);
    const upstairs = await stage({ parts: [...hall.parts, balcony] }, { position: [-2.5, 3.6, 0], yaw: -90 });
    const fit = upstairs.fit(loadLevel('corkscrew').level);
    expect(
      Math.max(...fit.path.map(([x]) => x), ...fit.course.pieces.map(({ center }) => center[0])),
    ).toBeLessThan(0);
  });
});

describe('the stored level of format 1', () => {
  const level = readLevel(readFileSync('test/stored/level-1.json'), 'level-1.json');
  const fit = home.fit(level);

  test('fits, with a clock from the time of the bot, and medals within it', () => {
    expect(faultsOf(home, fit)).toEqual([]);
    expect(fit.course.rules.timeLimitS).toBe(Math.ceil(3 * fit.seconds));
    const { gold, silver, bronze } = fit.medals;
    expect([fit.seconds < gold, gold < silver, silver < bronze]).toEqual([true, true, true]);
    expect(bronze).toBeLessThanOrEqual(fit.course.rules.timeLimitS);
    expect([gold, silver, bronze, bronze + 0.1].map((seconds) => medalWon(fit.medals, seconds))).toEqual([
      'gold',
      'silver',
      'bronze',
      null,
    ]);
  });

  test('has its group exactly as it was built', () => {
    const { position, yaw } = placeOf(fit, 'bridge');
    level.groups.bridge.pieces.forEach(({ center }, index) => {
      const piece = fit.course.pieces[fit.sources.findIndex(({ group }) => group?.piece === index)];
      expect(distance(piece.center, add(position, turnByYaw(center, yaw)))).toBeLessThan(1e-9);
    });
  });

  test('says which route each piece and jump came from', () => {
    const routeOf = (kind) => fit.sources[fit.course.pieces.findIndex((piece) => piece.kind === kind)].route;
    expect(fit.sources).toHaveLength(fit.course.pieces.length);
    expect(['slider', 'block', 'crumble', 'ledge', 'goal'].map(routeOf)).toEqual([0, 1, 2, 3, 4]);
    expect(fit.path[fit.jumps[0].pressStep][1]).toBeGreaterThan(fit.path[fit.jumps[0].pressStep - 1][1]);
  });
});

test('a seed always gives one course, whatever was fitted before, and another seed gives another', () => {
  const level = toTop([{ at: 'table' }], { shape: 'wave', jumps: 8, coins: 8 });
  const progress = [];
  const first = home.fit(level, { seed: 7, onProgress: (fraction) => progress.push(fraction) });
  const survey = structuredClone(home.survey);
  expect(JSON.stringify(fitLevel(level, survey, worldOf(survey.collision), { seed: 7 }))).toBe(
    JSON.stringify(first),
  );
  expect(home.fit(level, { seed: 8 }).course.pieces[0].center).not.toEqual(first.course.pieces[0].center);
  expect(progress).toEqual(progress.toSorted());
  expect(progress.at(-1)).toBe(1);
});

test('a room with no floor says so', async () => {
  const wall = await stage({
    parts: [
      quadMesh([
        [
          [0, 0, 0],
          [3, 0, 0],
          [3, 2, 0],
          [0, 2, 0],
        ],
      ]),
    ],
  });
  expect(wall.misfit(toTop([{ at: 'air' }]))).toMatchObject({ need: { type: 'floor' } });
});
