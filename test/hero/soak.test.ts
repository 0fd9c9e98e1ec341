import { expect, test } from '@jest/globals';
import { sampleRoom } from '../support/samples';
import { RawTriangles } from './raw-triangles';
import { FLOOR } from './scenery';
import { soak } from './soak';

test.each(['office_small', 'meeting_room'] as const)(
  'three minutes of wild input in %s break nothing',
  async (name) => {
    const { faults, seen } = await soak(await sampleRoom(name), 180);
    expect(faults).toEqual([]);
    expect([...seen]).toEqual(expect.arrayContaining(['jump', 'land', 'grab', 'climbed']));
  },
);

test('the judge sees a crossing, and measures to faces and edges', () => {
  const judge = new RawTriangles([FLOOR]);
  expect(judge.isCrossed([1, 0.01, 2], [1, -0.01, 2])).toBe(true);
  expect(judge.isCrossed([5.01, 0.01, 2], [5.01, -0.01, 2])).toBe(false);
  expect(judge.distanceTo([1, -0.03, 2])).toBeCloseTo(0.03, 6);
  expect(judge.distanceTo([5.04, 0.03, 2])).toBeCloseTo(0.05, 6);
});
