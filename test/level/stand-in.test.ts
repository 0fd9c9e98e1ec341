import { describe, expect, test } from '@jest/globals';
import { replay } from '../../src/game/replay';
import { intentsOf, RunRecorder } from '../../src/game/run';
import { jobOf } from '../../src/level/job';
import { Errors, HUMAN } from '../../src/level/stand-in/errors';
import { courseForStandIn, haveGo } from '../../src/level/stand-in/play';
import { rateCourse } from '../../src/level/stand-in/rate';
import { yawOf } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { boxRoom } from '../support/shapes';
import { furnishedRoom, levelOf, stage } from './fits';

const hall = await stage(boxRoom(5, 5));
const home = await stage(furnishedRoom());
const jobFor = (room, fit) => jobOf(fit, room.survey, room.world);

describe('a go at a course of three acts', () => {
  const top = [{ at: 'furniture' }];
  const fit = home.fit(
    levelOf({
      format: 2,
      difficulty: 4,
      places: { first: top, second: top, yard: [{ at: 'floor' }] },
      routes: [
        { act: {}, to: 'first', by: ['vine'] },
        { act: {}, to: 'second', by: ['platform'] },
        { act: {}, to: 'yard', enemies: 1 },
      ],
    }),
  );
  const go = (controls, seed) => haveGo(jobFor(home, fit), fit, { controls, seed });
  const goes = [0, 1, 2].flatMap((seed) => [go('stick', seed), go('keys', seed)]);

  test('is played through the real game, falls and all, so its inputs replay to the goal', () => {
    const unaided = goes.filter(({ gaveUp }) => gaveUp.length === 0);
    expect(unaided.some(({ misses }) => misses.length > 0)).toBe(true);
    for (const { intents, seconds } of unaided) {
      const recorder = new RunRecorder(courseForStandIn(fit.course));
      for (const intent of intents) recorder.record(intent);
      expect(replay(recorder.toRun(), home.world)).toMatchObject({ finished: true, seconds });
      expect(seconds).toBeGreaterThan(1.2 * fit.seconds);
    }
  });

  test('is the same for the same seed, and shares no push of the stick with the bot', () => {
    expect(go('stick', 0)).toEqual(goes[0]);
    expect(goes[2].intents).not.toEqual(goes[0].intents);
    const pushes = (intents) => new Set(intents.filter(({ x, z }) => x && z).map(({ x, z }) => `${x} ${z}`));
    const [own, bots] = [pushes(goes[0].intents), pushes(intentsOf(fit.proof))];
    expect([...own].filter((push) => bots.has(push)).length).toBeLessThan(own.size / 10);
  });

  test('with keys goes only eight ways from each stand, at full tilt', () => {
    const pushes = goes[1].intents.filter(({ x, z }) => x || z);
    const isKeyOf = (push) => (act) =>
      Math.abs(Math.sin(((yawOf([push.x, 0, push.z]) - act.yaw) * Math.PI) / 45)) < 0.02;
    expect(pushes.length).toBeGreaterThan(500);
    expect(
      pushes.filter((push) => Math.hypot(push.x, push.z) < 0.99 || !fit.course.acts.some(isKeyOf(push))),
    ).toEqual([]);
  });

  test('sets medals that it can win, but not gold at its own pace', () => {
    const { cleanSeconds } = goes[0];
    expect(fit.medals.gold).toBeGreaterThan(fit.seconds);
    expect(fit.medals.gold).toBeLessThan(cleanSeconds);
    expect(fit.medals.bronze).toBeGreaterThan(1.4 * cleanSeconds);
  });
});

test('a widened gap is rated harder, and is named as the worst spot of its row', () => {
  const [narrow, wide] = [0.5, 0.88].map((strideM) => {
    const pieces = [
      { kind: 'platform', center: [0, 0, 0] },
      { kind: 'platform', center: [0.45, 0, 0], size: [0.2, 0.04, 0.2] },
      { kind: 'platform', center: [0.45 + strideM, 0.15, 0], size: [0.2, 0.04, 0.2] },
      { kind: 'platform', center: [0.9 + strideM, 0.15, 0] },
    ];
    const fit = hall.fit(
      levelOf({
        difficulty: 5,
        groups: { row: { where: [{ at: 'air', height: 0.25 }], pieces } },
        routes: [{ to: 'row' }],
      }),
    );
    return rateCourse(jobFor(hall, fit), fit, 12);
  });
  // The way up from the floor is the fitter's own, and at this difficulty may be harder still.
  const { from, to } = wide.troubles.find(({ from }) => from[1] > 0.2);
  expect(wide.firstTry).toBeLessThan(narrow.firstTry - 0.03);
  expect(Math.hypot(to[0] - from[0], to[2] - from[2])).toBeCloseTo(0.88, 2);
});

test('each difficulty is harder than the one two below it, with a stick and with keys', () => {
  const ratings = [1, 3, 5].map((difficulty) => {
    const fit = hall.fit(
      levelOf({
        difficulty,
        places: { top: [{ at: 'air', height: 0.6 }] },
        routes: [{ to: 'top', shape: 'arc', jumps: 7 }],
      }),
    );
    return rateCourse(jobFor(hall, fit), fit, 10).byControls;
  });
  for (const controls of ['stick', 'keys']) {
    const [easy, middling, hard] = ratings.map((rating) => rating[controls].firstTry);
    expect([easy >= 0.9, easy > middling, middling > hard, hard < 0.8]).toEqual([true, true, true, true]);
  }
});

test('errors have their stated size, and come together', () => {
  const errors = new Errors(seededRandom(1));
  const pairs = Array.from(
    { length: 20_000 },
    () => (errors.beginMove(0), [errors.of(HUMAN.aimDeg), errors.of(HUMAN.pressS)]),
  );
  const spread = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
  expect(spread(pairs.map(([aim]) => aim))).toBeCloseTo(8, 0);
  expect(spread(pairs.map(([, press]) => press))).toBeCloseTo(0.045, 2);
  expect(spread(pairs.filter(([aim]) => Math.abs(aim) > 12).map(([, press]) => press))).toBeGreaterThan(0.06);
});
