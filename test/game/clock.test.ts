import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { StepClock } from '../../src/game/clock';

const stepsOf = (frames: number[], timeScale = 1) => {
  const clock = new StepClock();
  return frames.map((seconds) => clock.advance(seconds, timeScale).steps);
};
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

test.each([30, 60, 72, 90, 120, 144])('ten seconds at %s Hz are 900 steps', (hz) => {
  expect(sum(stepsOf(Array(10 * hz).fill(1 / hz)))).toBe(900);
});

test('at 90 Hz every frame has exactly one step', () => {
  expect(new Set(stepsOf(Array(9000).fill(1 / 90)))).toEqual(new Set([1]));
});

test('slower time gives fewer steps', () => {
  expect(sum(stepsOf(Array(60).fill(1 / 60), 0.5))).toBe(45);
});

test('a long frame is capped, and what is no length of time is none', () => {
  expect(stepsOf([0.25, Infinity, NaN, -1, 1 / 90])).toEqual([9, 9, 0, 0, 1]);
});

test('steps and blend together keep exact time', () => {
  const frames = fc.array(fc.double({ min: 0, max: 0.1, noNaN: true }), { minLength: 1 });
  fc.assert(
    fc.property(frames, (seconds) => {
      const clock = new StepClock();
      const ticks = seconds.map((each) => clock.advance(each));
      expect(ticks.every(({ blend }) => blend >= 0 && blend < 1)).toBe(true);
      expect(sum(ticks.map(({ steps }) => steps)) + ticks.at(-1)!.blend).toBeCloseTo(90 * sum(seconds), 4);
    }),
    { seed: 1 },
  );
});
