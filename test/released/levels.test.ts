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

// One for each of the rules. All fifteen are fitted with the real rooms, which take longer.
testReleasedLevelsIn('office_small', ['first-steps', 'floor-is-lava', 'rush-hour']);
