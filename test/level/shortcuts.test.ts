import { describe, expect, test } from '@jest/globals';
import { Game } from '../../src/game/game';
import { nextFoothold } from '../../src/game/acts';
import { playRun, replay } from '../../src/game/replay';
import { readRun, writeRun } from '../../src/game/run';
import { createHero } from '../../src/hero/hero';
import { NO_INTENT } from '../../src/hero/intent';
import { jobOf } from '../../src/level/job';
import { findShortcut } from '../../src/level/shortcuts/find';
import { boxMesh, boxRoom } from '../support/shapes';
import { count, furnishedRoom, levelOf, stage } from './fits';

const home = await stage(furnishedRoom());
const empty = await stage(boxRoom(3.5, 3.5));
const search = (room, fit) => findShortcut(jobOf(fit, room.survey, room.world), fit);
const withoutKeys = (fit) => {
  const isKept = ({ kind }) => kind !== 'key';
  const course = { ...fit.course, pieces: fit.course.pieces.filter(isKept) };
  return {
    ...fit,
    course,
    basis: { ...fit.basis, trinkets: fit.basis.trinkets.map((pieces) => pieces.filter(isKept)) },
  };
};
const floor = [{ at: 'floor' }];
const seat = [{ at: 'furniture', maxHeight: 0.5 }];
const upTheVine = (more = {}) =>
  levelOf({ format: 2, places: { seat }, routes: [{ to: 'seat', by: ['vine'] }], ...more });

describe('a planted short cut is found, as a run that replays', () => {
  test('a vine up a seat that can be jumped onto', () => {
    const { run, seconds, leavesOut } = search(home, home.fit(upTheVine({ rules: { noKeys: true } })));
    const { finished, trace, ...replayed } = replay(readRun(writeRun(run)), home.world);
    expect([leavesOut, finished, replayed.seconds]).toEqual([['the vine of route 1'], true, seconds]);
    expect(trace.some((point) => point[3] === 'climb')).toBe(false);
  });

  test('a gate whose cage holds nothing', () => {
    const places = { key: floor, door: floor, end: floor };
    const routes = [{ to: 'key', switch: 'red' }, { to: 'door', gate: 'red' }, { to: 'end' }];
    const { run, leavesOut } = search(empty, empty.fit(levelOf({ places, routes })));
    expect(leavesOut).toContain('the gate of route 2');
    for (const { events } of playRun(run, empty.world))
      expect(events.map(({ type }) => type)).not.toContain('gate');
  });

  test('a table that only a high jump from a box beside it reaches', async () => {
    const fitIn = (room) =>
      room.fit(
        levelOf({
          format: 2,
          rules: { noKeys: true },
          places: { top: [{ at: 'furniture', minHeight: 0.85 }] },
          routes: [{ to: 'top', by: ['lift'] }],
        }),
      );
    const tall = boxMesh([1, 0.45, -1], [1, 0.9, 0.8]);
    const [alone, withStep] = [
      await stage(boxRoom(4, 4, [tall])),
      await stage(boxRoom(4, 4, [tall, boxMesh([1, 0.14, -0.1], [0.3, 0.28, 0.3])])),
    ];
    expect(search(alone, fitIn(alone))).toBeNull();
    expect(search(withStep, fitIn(withStep)).leavesOut).toEqual(['the lift of route 1']);
  });

  test('in a later act, with the acts round it played in full', () => {
    const routes = [
      { act: {}, to: 'yard' },
      { act: {}, to: 'seat', by: ['vine'] },
      { act: {}, to: 'lawn' },
    ];
    const fit = home.fit(levelOf({ format: 2, places: { yard: floor, seat, lawn: floor }, routes }));
    const { act, run } = search(home, withoutKeys(fit));
    expect([act, replay(run, home.world).acts.length]).toEqual([1, 3]);
  });
});

describe('the fitter closes short cuts', () => {
  test('with a cage round the goal, which the search cannot get into', () => {
    const routes = [
      { to: 'key', switch: 'red' },
      { to: 'end', gate: 'red' },
    ];
    const fit = empty.fit(levelOf({ format: 2, places: { key: floor, end: floor }, routes }));
    expect([count(fit, 'key'), search(empty, fit)]).toEqual([0, null]);
  });

  test.each([
    ['a piece', upTheVine()],
    [
      'a stop on the way',
      levelOf({
        format: 2,
        places: { far: [{ at: 'floor', farFrom: 'start' }], seat },
        routes: [{ to: 'far' }, { to: 'seat' }],
      }),
    ],
  ])('with a key for %s, without which the very same inputs no longer win', (_, level) => {
    const fit = home.fit(level);
    const open = search(home, withoutKeys(fit));
    expect([count(fit, 'key'), search(home, fit)]).toEqual([1, null]);
    expect(replay({ ...open.run, course: fit.course }, home.world).finished).toBe(false);
  });

  test('a key for a piece is not won by passing it, and a hero that has missed it is led back', () => {
    const { course } = home.fit(upTheVine());
    const [key, game] = [course.pieces.findIndex(({ kind }) => kind === 'key'), new Game(course, home.world)];
    const [x, y, z] = course.pieces[key].center;
    game.state.hero = { ...createHero([x, y - 0.1, z]), regrabSteps: 99 };
    game.step(NO_INTENT);
    game.state.hero = createHero(course.acts[0].footholds.at(-1));
    game.state.foothold = course.acts[0].footholds.length - 1;
    const events = [1, 2, 3].flatMap(() => game.step(NO_INTENT));
    expect([game.state.outcome, game.state.pieces[key].status]).toEqual(['playing', 'idle']);
    expect(events.map(({ type }) => type)).not.toContain('key');
    expect(nextFoothold(course, game.state)).toEqual([x, y, z]);
  });

  test('a hero that falls before a key that is aloft is brought back, and after it may stay down', () => {
    const routes = [
      { act: {}, to: 'table' },
      { act: {}, to: 'yard', by: ['zipline'] },
    ];
    const { course, proof, actSteps, path } = home.fit(
      levelOf({ format: 2, places: { table: [{ at: 'table' }], yard: floor }, routes }),
    );
    let atFlag;
    for (const { state } of playRun(proof, home.world))
      if (state.step === actSteps[1]) atFlag = structuredClone(state);
    const game = new Game(course, home.world);
    game.restore({ ...atFlag, hero: createHero(path.at(-1)), shelter: null });
    expect(game.step(NO_INTENT).map(({ type }) => type)).toContain('respawn');
    expect(game.state.hero.feet[1]).toBeGreaterThan(0.7);
    expect(replay(proof, home.world)).toMatchObject({ finished: true, respawns: 0 });
  });
});
