import { expect, test } from '@jest/globals';
import { Latch } from '../../src/input/latch';

/** In the script `v` presses, `^` lets go and `.` is a frame. */
test.each([
  ['a tap shorter than a frame is seen', 'v^..', '10'],
  ['two taps in one frame are two presses', 'v^v^....', '1010'],
  ['taps in neighbouring frames are two presses', 'v^.v^...', '1010'],
  ['a held button that is pressed anew between frames is a new press', 'v.^v...', '1011'],
  ['a key that repeats is one press', 'v.v.v.^.', '1110'],
])('%s', (_, script, expected) => {
  const latch = new Latch<string>();
  const steps = {
    v: () => latch.press('A'),
    '^': () => latch.lift('A'),
    '.': () => Number(latch.take().has('A')),
  };
  expect([...script].map((step) => steps[step]()).join('')).toBe(expected);
});
