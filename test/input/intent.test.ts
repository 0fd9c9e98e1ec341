import { expect, test } from '@jest/globals';
import type { Stick } from '../../src/input/frame';
import { IntentBuffer, toIntent } from '../../src/input/intent';

const held = (move: Stick, jump = false) => ({ move, jump, crouch: false });

test('the stick is relative to where the player looks', () => {
  expect(toIntent(held([0, 1]), 0)).toMatchObject({ x: 0, z: -1 });
  expect(toIntent(held([0, 1]), 90)).toMatchObject({ x: -1, z: 0 });
  expect(toIntent(held([1, 0]), 90)).toMatchObject({ x: 0, z: -1 });
});

test('a tap in a frame that takes no step reaches the next step, once', () => {
  const buffer = new IntentBuffer();
  buffer.push(held([0, 0], true));
  buffer.push(held([0, 0], false));
  expect([buffer.next(0).jump, buffer.next(0).jump]).toEqual([true, false]);
});

test('a button that is let go is not held for a step longer', () => {
  const buffer = new IntentBuffer();
  buffer.push(held([0, 0], true));
  buffer.next(0);
  buffer.push(held([0, 0], true));
  buffer.push(held([0, 0], false));
  expect(buffer.next(0).jump).toBe(false);
});
