import { expect, test } from '@jest/globals';
import { readLevel } from '../../src/level/format/read';
import { RELEASED_LEVELS, testReleasedLevelsIn } from './levels';

test('the fifteen level files of release 0.1.0 read, and keep their names', () => {
  const texts = Object.entries(RELEASED_LEVELS);
  expect(texts).toHaveLength(15);
  for (const [name, text] of texts) {
    const { name: title, description } = JSON.parse(text);
    expect(readLevel(text, name)).toMatchObject({ name: title, description });
  }
});

// The other samples are tried with the real rooms, which take longer.
testReleasedLevelsIn('office_small');
