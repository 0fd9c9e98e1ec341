import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Run } from '../../src/game/run';
import { courseId, timesOn } from '../../src/storage/record';
import type { Finish } from '../../src/storage/records';
import { finish, openTab, rawEntry, runOf, useNewDevice } from './open';

/** A finish on one of several courses, which differ in where they start. */
function finishOn(course: number, seconds: number, changes: Partial<Run> = {}): Finish {
  const run = runOf(seconds);
  return {
    ...finish(seconds),
    run: { ...run, course: { ...run.course, start: [course, 0, 0] }, ...changes },
  };
}

test('a new course starts with no time, and the old one keeps its time, its ghost and what it won', async () => {
  const { records } = (await openTab()).store;
  const old = { ...finishOn(1, 10), medal: 'gold' as const, gems: [2] };
  await records.submit('den', 'hop', old);
  const { record, ...onNew } = await records.submit('den', 'hop', { ...finishOn(2, 50), gems: [0] });
  expect(onNew).toMatchObject({ previous: null, isFastest: true, best: { seconds: 50, medal: null } });
  expect(record).toMatchObject({ medal: 'gold', gems: [0, 2] });
  const [time] = timesOn(record, courseId(old.run!.course, 1));
  expect(time).toMatchObject({ seconds: 10, medal: 'gold' });
  expect(await records.ghost('den', 'hop', time.id)).toEqual(old.run);

  expect(await records.forget('den', 'hop', time.id)).toMatchObject({
    medal: 'gold',
    times: [{ seconds: 50 }],
  });
  expect(await records.ghost('den', 'hop', time.id)).toBeNull();
});

test('a course is told by all that changes its play, and by nothing else', () => {
  const { course } = runOf(1);
  const [goal] = course.pieces;
  const sliding = (periodS: number) => ({ ...goal, motion: { type: 'shuttle', by: [1, 0, 0], periodS } });
  const others = [
    { start: [0, 0, 0.001] },
    { rules: { timeLimitS: 30 } },
    { pieces: [sliding(4)] },
    { pieces: [sliding(5)] },
    { pieces: [{ ...goal, acts: [1] }] },
  ].map((changes) => courseId({ ...course, ...changes } as never, 1));
  expect(new Set([courseId(course, 1), courseId(course, 2), ...others]).size).toBe(7);
  const same = {
    theme: 'night',
    pieces: [{ yaw: -0, ...goal }],
    rules: undefined,
    start: course.start,
  } as const;
  expect(courseId(same as never, 1)).toBe(courseId(course, 1));
  expect(courseId(course, 1)).toBe('924b396d7da4ac65');
});

test('in a new scan, a run takes the place of the time that it raced, and of no other', async () => {
  const { records } = (await openTab()).store;
  const inScan = (fingerprint: string, seconds: number, course = 1) =>
    finishOn(course, seconds, { room: { fingerprint } });
  const against = (await records.submit('den', 'hop', inScan('a', 20))).best!.id;
  expect(await records.submit('den', 'hop', { ...inScan('b', 15), against })).toMatchObject({
    previous: { seconds: 20 },
    record: { times: [{ id: against, seconds: 15 }] },
  });
  await records.submit('den', 'hop', inScan('c', 12));
  const { record } = await records.submit('den', 'hop', { ...inScan('c', 5, 2), against });
  expect(record.times.map(({ seconds }) => seconds).sort((a, b) => a - b)).toEqual([5, 12, 15]);
});

test('a finish that does not replay wins its medal and gems, but sets no time', async () => {
  const { store } = await openTab();
  expect(
    await store.records.submit('den', 'hop', { ...finish(9, 3, 'silver'), run: null, gems: [1] }),
  ).toEqual({
    record: { medal: 'silver', coins: { got: 3, total: 8 }, gems: [1], times: [] },
    previous: null,
    best: null,
    isFastest: false,
  });
  expect(await (await store.exportBackup()).text()).not.toContain('ghosts/');
});

test('a ghost of newer rules is left as it is, and is not called damaged', async () => {
  const { store, problems } = await openTab();
  const { id } = (await store.records.submit('den', 'hop', finish(9))).best!;
  const newer = { version: 1, data: { ...runOf(9), rulesVersion: 99 } };
  await rawEntry(`ghosts/den/hop/${id}`, newer);
  await store.records.submit('den', 'hop', finish(5));
  expect([await rawEntry(`ghosts/den/hop/${id}`), problems]).toMatchObject([newer, [{ kind: 'newer' }]]);
});

test('however finishes are shared between two devices, a backup leaves the fastest of each course', async () => {
  const go = fc.record({
    course: fc.nat(2),
    seconds: fc.integer({ min: 1, max: 9 }),
    gems: fc.subarray([0, 1, 2]),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(go), fc.array(go, { minLength: 1 }), async (there, here) => {
      const deviceWith = async (goes: typeof here) => {
        useNewDevice();
        const { store } = await openTab();
        for (const { course, seconds, gems } of goes)
          await store.records.submit('den', 'hop', { ...finishOn(course, seconds), gems });
        return store;
      };
      const backup = await (await deviceWith(there)).exportBackup();
      const store = await deviceWith(here);
      await store.importBackup(backup);
      const [all, record] = [[...there, ...here], (await store.records.get('den', 'hop'))!];
      expect(record.gems).toEqual([...new Set(all.flatMap(({ gems }) => gems))].sort());
      expect(record.times).toHaveLength(new Set(all.map(({ course }) => course)).size);
      for (const { id, seconds } of record.times) {
        const ghost = (await store.records.ghost('den', 'hop', id))!;
        const fastest = Math.min(
          ...all.filter(({ course }) => course === ghost.course.start[0]).map((go) => go.seconds),
        );
        expect([seconds, ghost.inputs[0][0]]).toEqual([fastest, 90 * fastest]);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});
