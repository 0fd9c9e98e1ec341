import { expect, test } from '@jest/globals';
import { repack } from '../../src/shell/workers/repack';

test('a repacked answer has the same values, and still shares what it shared', () => {
  const make = () => {
    const piece = { center: [0.1, -0, 3], turn: [0, 0.6, 0, 0.8], tags: ['a', 'b'], none: null };
    return {
      pieces: [piece],
      first: piece,
      start: piece.center,
      bytes: new Uint8Array(2),
      known: new Map([[1, [2, 3]]]),
    };
  };
  const answer = repack(make());
  expect(answer).toEqual(make());
  expect(answer.first).toBe(answer.pieces[0]);
  expect(answer.start).toBe(answer.first.center);
});
