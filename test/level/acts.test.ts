import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { measure } from '../../scripts/sweep/measure';
import { isInAct } from '../../src/game/course';
import { playRun, replay } from '../../src/game/replay';
import { makePiece } from '../../src/game/pieces/kinds';
import { CHANNEL_COLORS } from '../../src/game/pieces/switch';
import { briefOf } from '../../src/level/acts/briefs';
import { sightOf } from '../../src/level/acts/sight';
import { carryInto } from '../../src/level/carry-into';
import { readLevel } from '../../src/level/format/read';
import { mendCourse } from '../../src/level/mend';
import { onGround } from '../../src/level/plan/plan';
import { spotsFor } from '../../src/level/plan/rank';
import { actTasksOf } from '../../src/level/plan/tasks';
import { showTheWay } from '../../src/level/show-the-way';
import { siteOf } from '../../src/level/site/site';
import { distance, flatDistance } from '../../src/math/vector';
import { isLineClear } from '../../src/survey/queries/raycast';
import { boxMesh, boxRoom } from '../support/shapes';
import { count, furnishedRoom, levelOf, loadLevel, SEAT, stage, TABLE } from './fits';
import { faultsOf } from './judge';

const home = await stage(furnishedRoom());
const TOPS = { table: [{ at: 'table' }], seat: [{ at: 'furniture', maxHeight: 0.5 }] };
const level = (routes, places = {}, more = {}) =>
  levelOf({ format: 2, places: { ...TOPS, ...places }, routes, ...more });
const heldBy = (fit) => replay(fit.proof, home.world).trace;

describe('a route goes by the kind that it asks for', () => {
  const provesNothingWithout = (fit, kind) => {
    const pieces = fit.course.pieces.filter((piece) => piece.kind !== kind);
    expect([...fit.notes, ...faultsOf(home, fit)]).toEqual([]);
    expect(count(fit, kind)).toBeGreaterThan(0);
    expect(replay({ ...fit.proof, course: { ...fit.course, pieces } }, home.world).finished).toBe(false);
  };

  test.each(['vine', 'lift', 'spring', 'slider', 'crumble', 'orbiter'])(
    'a %s leads up to the table',
    (kind) => provesNothingWithout(home.fit(level([{ to: 'table', by: [kind] }])), kind),
  );

  test.each(['bridge', 'zipline'])('a %s leads from the table to the seat, off the floor', (kind) => {
    const fit = home.fit(level([{ to: 'table' }, { act: {}, to: 'seat', by: [kind], use: 'across' }]));
    provesNothingWithout(fit, kind);
    expect(Math.min(...fit.path.slice(fit.actSteps[1]).map(([, y]) => y))).toBeGreaterThan(SEAT.top - 0.05);
    expect(fit.course.acts[1].returnY).toBeGreaterThan(0);
  });

  test('a cushion lies on a real seat', async () => {
    const lounge = await stage(furnishedRoom(boxMesh([-1.4, 0.4, 1.55], [1, 0.8, 0.3])));
    const fit = lounge.fit(
      level([{ to: 'cloud', by: ['cushion'] }], { cloud: [{ at: 'air', height: 0.85 }] }),
    );
    expect(fit.course.pieces.find(({ kind }) => kind === 'cushion').center[1]).toBeCloseTo(SEAT.top, 1);
    expect(faultsOf(lounge, fit)).toEqual([]);
  });
});

describe('uses of things', () => {
  test('along: the hero walks an edge of the table, where its enemy patrols', () => {
    const fit = home.fit(level([{ to: 'table', use: 'along', enemies: 1 }]));
    const { center, motion } = fit.course.pieces.find(({ kind }) => kind === 'enemy');
    expect(fit.notes).toEqual([]);
    expect(center[1]).toBeGreaterThan(TABLE.top);
    expect(Math.hypot(...motion.by)).toBeGreaterThan(0.2);
  });

  test('under: the hero passes beneath the table', () => {
    const { path, notes } = home.fit(level([{ to: 'seat', use: 'under' }]));
    expect(notes).toEqual([]);
    expect(path.some((feet) => distance(feet, [1.3, 0, -1]) < 0.3)).toBe(true);
  });

  test('round: stones keep close to the sides of the table', () => {
    const fit = home.fit(level([{ to: 'table', use: 'round' }]));
    const stones = fit.course.pieces
      .filter(({ solid }) => solid)
      .map(({ center }) => flatDistance(center, [1.3, 0, -1]));
    expect(fit.notes).toEqual([]);
    expect([stones.length >= 2, Math.max(...stones) < 1.2]).toEqual([true, true]);
  });

  test.each(['chaser', 'brute'])('a %s is beaten before the goal opens', (kind) => {
    const fit = home.fit(
      level([{ act: { defeatAll: true }, to: 'table', use: 'along', hazards: { [kind]: 1 } }]),
    );
    const types = [...playRun(fit.proof, home.world)].flatMap(({ events }) => events.map(({ type }) => type));
    expect(types.filter((type) => ['hit', 'stomp', 'unlock', 'goal'].includes(type)).join()).toBe(
      `${kind === 'brute' ? 'hit,hit,' : ''}stomp,unlock,goal`,
    );
  });
});

describe('the stored level of format 2', () => {
  const fit = home.fit(readLevel(readFileSync('test/stored/level-2.json'), 'level-2.json'));
  const { acts, pieces, theme } = fit.course;

  test('has its acts, with their conditions', () => {
    expect(faultsOf(home, fit)).toEqual([]);
    expect(theme).toBe('frost');
    expect(acts).toMatchObject([
      { name: 'Thin ice', ice: [expect.anything()] },
      { defeatAll: true },
      { flood: {} },
    ]);
    expect(replay(fit.proof, home.world).acts).toEqual(fit.actSteps);
    expect(pieces.find(({ kind }) => kind === 'goal').acts).toEqual([2]);
  });

  test('gives the switch the colour of its name, and a player time to reach the gate', () => {
    const { channel, holdS } = pieces.find(({ kind }) => kind === 'switch');
    expect(CHANNEL_COLORS[channel]).toBe('red');
    expect(holdS).toBeGreaterThan(4);
  });

  test('goes through the wall and comes out again, and leaves the gem to the player', () => {
    const beyond = fit.path.map(([x, , z]) => Math.abs(x) > 2.6 || Math.abs(z) > 2.2);
    expect([beyond.includes(true), beyond.at(-1)]).toEqual([true, false]);
    expect([count(fit, 'gem'), [...playRun(fit.proof, home.world)].at(-1).state.gems]).toEqual([1, 0]);
    expect(heldBy(fit).some(([, , , held]) => held === 'line')).toBe(true);
  });

  test('names each fallback in a note', () => {
    expect(fit.notes.filter((note) => note.includes('fallback')).map((note) => note.split(',')[1])).toEqual(
      expect.arrayContaining([' to "latch"', ' to "sill"']),
    );
  });
});

describe('nothing changes silently', () => {
  const notesOf = async (route, top) =>
    (await stage(boxRoom(3, 3))).fit(level([{ to: 'top', ...route }], { top })).notes.join('\n');

  test.each([
    ['had room for no bridge', { by: ['bridge'] }, [{ at: 'floor' }]],
    ['passes under nothing', { use: 'under' }, [{ at: 'floor' }]],
    ['not about 2 m', {}, [{ at: 'air', height: 2, maxHeight: 0.6 }]],
    ['of a full circle', { shape: 'spiral', jumps: 3 }, [{ at: 'air', height: 0.4 }]],
    ['of its 40 coins', { coins: 40 }, [{ at: 'floor', near: 'start' }]],
  ])('%s', async (words, route, top) => expect(await notesOf(route, top)).toContain(words));

  test("a level that asks for a tower above the player's eyes gets it", async () => {
    const hall = await stage(boxRoom(4, 4, [], 3));
    const fit = hall.fit(
      level([{ to: 'top', shape: 'spiral', jumps: [11, 14] }], { top: [{ at: 'air', height: 1.8 }] }),
    );
    expect(fit.places.at(-1).position[1]).toBeCloseTo(1.8, 1);
  });
});

describe('pace', () => {
  const longestWalkM = ({ path }) => {
    let walkedM = 0;
    const walks = path.map((feet, step) =>
      step > 0 && feet[1] < 0.02 ? (walkedM += flatDistance(feet, path[step - 1])) : (walkedM = 0),
    );
    return Math.max(...walks);
  };

  test.each([1, 2, 3, 4])(
    'a way takes the near table, not a long walk to a larger one (seed %i)',
    async (seed) => {
      const tables = [boxMesh([-2.4, 0.35, -1], [0.7, 0.7, 0.7]), boxMesh([1.6, 0.35, 0], [1.6, 0.7, 1.6])];
      const hall = await stage(boxRoom(7, 4, tables));
      const routes = [{ to: 'lawn' }, { to: 'top', by: ['vine'] }];
      const places = { lawn: [{ at: 'floor' }], top: [{ at: 'furniture' }] };
      expect(longestWalkM(hall.fit(level(routes, places), { seed, start: [-2.4, 0, 1] }))).toBeLessThan(3);
    },
  );

  test('a table behind a wall is not tried before the one in the same room', async () => {
    const wall = boxMesh([0.5, 1.25, 0], [0.1, 2.5, 4]);
    const tables = [boxMesh([1.3, 0.35, 0], [1.2, 0.7, 2]), boxMesh([-2.4, 0.35, -1.4], [0.6, 0.7, 0.6])];
    const { survey } = await stage(boxRoom(6, 4, [wall, ...tables]));
    const start = [0, 0, 0.5];
    const [task] = actTasksOf(level([{ to: 'table' }]))[0].main;
    const job = {
      level: level([{ to: 'table' }]),
      site: siteOf(survey, start, 1.6),
      seed: 1,
      lavaY: -Infinity,
    };
    const plan = { start: onGround(start), legs: [], branches: [], acts: [] };
    const player = { head: { position: [-1, 1.6, 0], yaw: 0 } };
    const brief = briefOf({ ...job, player }, { seeds: [], scale: 1, snags: [] }, plan, task, plan.start);
    const sides = spotsFor(brief, { at: 'furniture' }).map((spots) => [
      ...new Set([...spots].map(({ at }) => Math.sign(at[0]))),
    ]);
    expect(sides).toEqual([[-1], [1]]);
  });
});

describe('stands', () => {
  const { level: steps } = loadLevel('first-steps');
  const head = { position: [0, 1.25, 1.5], yaw: 0 };
  const isWellPlaced = (fit) => {
    const { leastInView, nearestSolidM } = measure(fit, home.survey, home.world);
    return leastInView >= 0.9 && nearestSolidM >= 0.4;
  };

  test('a seated player keeps one, with the course in front of it', () => {
    const fit = home.fit(level([{ to: 'table' }, { act: {}, to: 'top' }], { top: [{ at: 'floor' }] }), {
      head,
      seated: true,
    });
    expect(fit.course.acts.map(({ stand }) => flatDistance(stand, head.position))).toEqual([0, 0]);
    expect(isWellPlaced(fit)).toBe(true);
  });

  test('a vine is on a side that its stand can see', async () => {
    const study = await stage(boxRoom(4, 4, [boxMesh([0, 0.45, 0], [1.2, 0.9, 1.2])]));
    for (const seed of [1, 2, 3, 4]) {
      const { course } = study.fit(level([{ to: 'top', by: ['vine'] }], { top: [{ at: 'furniture' }] }), {
        seed,
      });
      const [[x, , z], vine] = [course.acts[0].stand, course.pieces.find(({ kind }) => kind === 'vine')];
      expect(isLineClear(study.survey, vine.center, [x, 1.6, z])).toBe(true);
    }
  });

  test('the inside of an opening is seen only through its mouth, and not past a wardrobe', async () => {
    const { survey } = await stage(boxRoom(4, 4, [boxMesh([1, 1, -0.8], [0.6, 2, 0.4])]));
    const hole = makePiece('opening', [0, 1, -2.5], { size: [0.9, 0.8, 1.1], yaw: 180 });
    const sightFrom = (stand) => sightOf(siteOf(survey, [0, 0, 0], 1.6), stand, [[0, 0.7, -2.5]], [hole]);
    const stands = { inFront: [0, 0, 0], alongTheWall: [-1.7, 0, -1.6], behindWardrobe: [1.5, 0, 0] };
    expect(Object.values(stands).map(sightFrom)).toEqual([1, 0, 0]);
  });

  test('none lies outside the bounds of the play area', () => {
    const bounds = [
      [-0.5, 0.8],
      [1.5, 0.8],
      [1.5, 1.7],
      [-0.5, 1.7],
    ];
    const fit = home.fit(steps, { head, bounds });
    expect(fit.course.acts.filter(({ stand: [x, , z] }) => x < -0.5 || x > 1.5 || z < 0.8)).toEqual([]);
  });
});

describe('a row of spikes', () => {
  const rowsIn = ({ course }) => course.pieces.filter(({ kind }) => kind === 'spikes');
  const crossing = (spikes) => level([{ to: 'top', spikes }], { top: [{ at: 'floor', farFrom: 'start' }] });

  test('lies on open floor only if the route would have too few', async () => {
    const hall = await stage(boxRoom(4, 4));
    expect(
      [0, 1].map((least) => rowsIn(hall.fit(crossing([least, 3]), { start: [-1, 0, 0] })).length),
    ).toEqual([0, 1]);
  });

  test('closes a passage from one side to the other', async () => {
    const sides = [-1, 1].map((side) => boxMesh([0, 1, side * 1.2], [1.2, 2, 1.4]));
    const lobby = await stage(boxRoom(4.6, 3.8, sides));
    const rows = rowsIn(lobby.fit(crossing([0, 1]), { start: [-1.6, 0, 0] }));
    expect(rows).toHaveLength(1);
    expect([Math.abs(rows[0].center[0]) < 0.6, rows[0].size[0] > 0.8]).toEqual([true, true]);
  });
});

describe('with acts', () => {
  const fit = home.fit(
    level([
      { to: 'table', coins: 3 },
      { act: {}, to: 'seat', by: ['bridge'], coins: 3 },
    ]),
  );
  const inSecondAct = () => {
    for (const { state } of playRun(fit.proof, home.world))
      if (state.act === 1) return structuredClone(state);
  };

  test('"Show me" leads to the end of the current act', () => {
    const [flag, goal] = ['flag', 'goal'].map(
      (name) => fit.course.pieces.find(({ kind }) => kind === name).center,
    );
    const [{ state: first }] = playRun(fit.proof, home.world);
    const ends = [structuredClone(first), inSecondAct()].map(
      (state) => showTheWay(fit, home.world, state).heroes.at(-1).feet,
    );
    expect([flatDistance(ends[0], flag), flatDistance(ends[1], goal)].every((metres) => metres < 0.25)).toBe(
      true,
    );
  });

  test('a mend lays again only the act that broke, and the player stays in their act', async () => {
    const bridge = fit.course.pieces.find(({ kind }) => kind === 'bridge');
    const changed = await stage(furnishedRoom(boxMesh(bridge.center, [0.12, 0.12, 0.12])));
    const mended = mendCourse(structuredClone(fit), changed.survey, changed.world);
    const inFirst = ({ course }) => course.pieces.filter((piece) => isInAct(piece, 0));
    expect(faultsOf(changed, mended)).toEqual([]);
    expect(inFirst(mended)).toEqual(inFirst(fit));
    expect(mended.course.pieces).not.toContainEqual(bridge);
    expect(carryInto(inSecondAct(), mended)).toMatchObject({ act: 1, coins: 3 });
  });
});

test.each([
  [
    [
      { to: 'table', switch: 'a' },
      { act: {}, to: 'seat' },
    ],
    "The act's flag stands at the end of this route",
  ],
  [
    [{ to: 'a', switch: 'a' }, { to: 'table' }, { act: {}, to: 'seat', gate: 'a' }],
    'on the main way of the same act',
  ],
  [[{ to: 'a', switch: 'a' }, { to: 'table', gate: 'a' }, { to: 'seat' }], 'This cage holds nothing'],
  [[{ to: 'table' }, { to: 'a', optional: true, coins: 2 }], 'an optional route has none'],
  [[{ to: 'table', coins: [5, 2] }], 'smaller number first'],
  [[{ to: 'table', by: ['ladder'] }], 'Did you mean "vine"?'],
  [[{ to: 'table', hazards: { boss: 1 } }], 'Did you mean "brute"?'],
  [[{ to: 'table', by: ['vine'], shape: 'arc' }], 'Name its kinds in "pieces"'],
  [[{ to: 'hole' }], 'an act cannot end in one'],
])('a mistake in format 2 is named: %#', (routes, words) => {
  expect(() => level(routes, { a: [{ at: 'floor' }], hole: [{ at: 'opening' }] })).toThrow(words);
});
