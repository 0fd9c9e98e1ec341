import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  CONTROL_TITLES,
  DEFAULT_BINDINGS,
  readBindings,
  rebind,
  type Control,
} from '../../src/input/bindings';
import { inputName } from '../../src/input/input-names';
import { InputError } from '../../src/room/input-error';

test('a key taken from another control is swapped for the old one', () => {
  const { keys } = rebind(DEFAULT_BINDINGS, 'jump', { table: 'keys', input: 'KeyC' });
  expect([keys.jump, keys.crouch]).toEqual([['KeyC'], ['Space']]);
});

test('after any rebinding no key has two jobs, no control has lost its keys, and it reads back the same', () => {
  const control = fc.constantFrom(...(Object.keys(CONTROL_TITLES) as Control[]));
  const key = fc.constantFrom(...Object.values(DEFAULT_BINDINGS.keys).flat(), 'KeyZ', 'ShiftLeft');
  fc.assert(
    fc.property(fc.array(fc.tuple(control, key), { maxLength: 30 }), (choices) => {
      let bindings = DEFAULT_BINDINGS;
      for (const [chosen, input] of choices) {
        bindings = rebind(bindings, chosen, { table: 'keys', input });
        expect(bindings.keys[chosen][0]).toBe(input);
      }
      expect(new Set(Object.values(bindings.keys).flat()).size).toBe(
        Object.values(DEFAULT_BINDINGS.keys).flat().length,
      );
      expect(readBindings(JSON.parse(JSON.stringify(bindings)))).toEqual(bindings);
    }),
    { seed: 1 },
  );
});

test('controls that stored bindings lack get the defaults that are still free', () => {
  const { keys, pad } = readBindings({ keys: { jump: ['KeyW'], forgotten: ['KeyC'] } });
  expect([keys.forward, keys.crouch, pad]).toEqual([['ArrowUp'], ['KeyC'], DEFAULT_BINDINGS.pad]);
});

test.each([
  [null, /must be an object/],
  [{ pad: [] }, /"pad" must be an object/],
  [{ keys: { jump: 'Space' } }, /"keys.jump"/],
  [{ pad: { fire: ['Space'] } }, /"pad.fire".*button0/],
  [{ keys: { left: Array(5).fill('KeyA') } }, /at most 4/],
])('damaged bindings are refused with the cause: %j', (data, message) => {
  expect(() => readBindings(data)).toThrow(InputError);
  expect(() => readBindings(data)).toThrow(message);
});

test('inputs are named as they are printed', () => {
  expect(['KeyW', 'Digit1', 'ShiftRight'].map((code) => inputName('keys', code))).toEqual([
    'W',
    '1',
    'Shift Right',
  ]);
  expect(['button7', 'axis3-', 'button20'].map((input) => inputName('pad', input))).toEqual([
    'RT',
    'Right stick ↑',
    'Button 21',
  ]);
  expect(inputName('otherPad', 'axis1+')).toBe('Axis 2 +');
});
