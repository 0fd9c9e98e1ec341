import { expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { Controls } from '../../src/input/controls';
import { Gamepads } from '../../src/input/gamepads';
import { toIntent } from '../../src/input/intent';
import { fakePad, FRAME_S, plugIn } from '../support/fake-devices';
import { near } from '../support/near';

function setUp(details = {}, settings = {}) {
  const pad = fakePad(details);
  plugIn(null, pad);
  const controls = new Controls(settings);
  controls.addDevice(new Gamepads());
  const poll = (frames = 1) => Array.from({ length: frames }, () => controls.poll(FRAME_S)).at(-1);
  return { pad, controls, poll };
}

test('A jumps, B crouches, the left stick runs and the right one looks', () => {
  const { pad, poll } = setUp({ axes: [0, -1, 1, 0] });
  pad.set(0, true);
  expect(poll()).toMatchObject({ move: [0, 1], look: near([170 * FRAME_S, 0]), jump: true, crouch: false });
  pad.set(0, false);
  pad.set(1, true);
  expect(poll()).toMatchObject({ jump: false, crouch: true });
});

test('the dead zone is a circle of 0.19, and beyond it the direction is kept', () => {
  const { pad, poll } = setUp();
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), fc.integer({ min: 0, max: 100 }), (degrees, percent) => {
      fc.pre(percent !== 19);
      const [x, y] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
      pad.axes = [(x * percent) / 100, (-y * percent) / 100];
      const size = Math.max(0, (percent - 19) / 81);
      expect(poll().move).toEqual(near([x * size, y * size], 6));
    }),
    { seed: 1 },
  );
});

test('axes are [undefined, null, 0.5, 0], or there are none: no NaN reaches the hero', () => {
  expect(setUp({ axes: [undefined, null, 0.5, 0] }).poll().move).toEqual([0, 0]);
  const junk = fc.oneof(fc.double(), fc.constantFrom(undefined, null, '1'));
  const list = fc.option(fc.array(junk), { nil: undefined });
  fc.assert(
    fc.property(list, list, list, fc.constantFrom('standard', ''), (first, then, buttons, mapping) => {
      const { pad, poll } = setUp({ axes: first, buttons, mapping });
      poll();
      pad.axes = then as number[];
      const frame = poll();
      const { x, z } = toIntent(frame, 30);
      expect(Math.hypot(x, z)).toBeLessThan(1.000001);
      expect(frame.look.every(Number.isFinite)).toBe(true);
    }),
    { seed: 1 },
  );
});

test('a pad with no standard mapping has axes that rest far from 0: no drift, and the player can rebind', async () => {
  const { pad, controls, poll } = setUp({ mapping: '', axes: [-1, 0.4, 1, -1, 0, 3.28] });
  expect(poll(200)).toMatchObject({ move: [0, 0], look: [0, 0] });

  const rebound = controls.rebind('forward', 'gamepad');
  poll(5);
  pad.axes[3] = 1;
  poll();
  expect((await rebound).otherPad.forward).toEqual(['axis3+']);
  expect(poll().move).toEqual([0, 1]);
  pad.axes[3] = -1;
  expect(poll().move).toEqual([0, 0]);
  expect(controls.settings.bindings.pad.forward[0]).toBe('axis1-');
});

test('such a pad, first seen with its stick pushed, does not drift once the stick is let go', () => {
  const { pad, poll } = setUp({ mapping: '', axes: [1, 0] });
  poll(10);
  pad.axes = [0.02, 0];
  for (let frame = 0; frame < 30; frame++) expect(poll().move).toEqual([0, 0]);
  pad.axes = [1, 0];
  expect(poll().move).toEqual([1, 0]);
});

test('pads plug in and out at any time, and only losing the one in use is reported', () => {
  const { pad, controls, poll } = setUp();
  const second = fakePad({ index: 1, id: 'DualSense (Vendor: 054c)' });
  pad.set(0, true);
  poll();
  expect(controls.promptFor('jump')).toBe('A');
  plugIn(pad, second);
  second.axes[0] = -1;
  expect(poll().move).toEqual([-1, 0]);
  expect(controls.promptFor('jump')).toBe('✕');
  plugIn(null, second);
  expect(poll()).toMatchObject({ move: [-1, 0], deviceLost: false });
  plugIn();
  expect(poll()).toMatchObject({ move: [0, 0], deviceLost: true });
  expect(poll().deviceLost).toBe(false);
  plugIn(pad);
  expect(poll().jump).toBe(true);
});

test('the pad in use rumbles, and one that refuses does no harm', async () => {
  const playEffect = jest.fn(() => Promise.reject(new Error('busy')));
  const { pad, controls, poll } = setUp({ vibrationActuator: { playEffect } });
  pad.set(0, true);
  poll();
  controls.rumble(3, 50);
  await Promise.resolve();
  expect(playEffect.mock.calls).toEqual([
    ['dual-rumble', { duration: 50, strongMagnitude: 1, weakMagnitude: 1 }],
  ]);
});

test('left-handed play exchanges the sticks', () => {
  const { controls, poll } = setUp({ axes: [0, 0, 0, -1] }, { leftHanded: true });
  expect(poll()).toMatchObject({ move: [0, 1], look: [0, 0] });
  expect([controls.promptFor('move'), controls.promptFor('look')]).toEqual(['Right stick', 'Left stick']);
});

test('the press that closes a menu does not jump, and pause counts once', () => {
  const { pad, controls, poll } = setUp();
  pad.set(9, true);
  expect([poll().pause, poll().pause]).toEqual([true, false]);
  controls.inMenu = true;
  pad.set(0, true);
  expect(poll()).toMatchObject({ confirm: true, jump: false });
  controls.inMenu = false;
  expect(poll().jump).toBe(false);
  pad.set(0, false);
  poll();
  pad.set(0, true);
  expect(poll().jump).toBe(true);
});

test('a stick held from play does not move through a menu, and a new push repeats', () => {
  const { pad, controls, poll } = setUp({ axes: [0, 1] });
  const stepsInASecond = () => Array.from({ length: 60 }, () => poll().menu).filter(Boolean);
  poll();
  controls.inMenu = true;
  expect(stepsInASecond()).toEqual([]);
  pad.axes = [0, 0];
  poll();
  pad.set(15, true);
  expect(stepsInASecond()).toEqual(Array(5).fill('right'));
});

test('a page that may not read gamepads plays on', () => {
  const { poll } = setUp();
  navigator.getGamepads = () => {
    throw new Error('SecurityError');
  };
  expect(poll().move).toEqual([0, 0]);
});

test('while the left trigger is held in play, the right stick moves the hand and not the camera', () => {
  const controls = new Controls();
  controls.addDevice(new Gamepads());
  controls.handWork = { hasWork: true, wouldTake: () => true };
  const pad = fakePad({ axes: [0, 0, 1, 0] });
  plugIn(pad);
  expect(controls.poll(FRAME_S).look[0]).toBeGreaterThan(0);
  pad.set(6, true);
  expect(controls.poll(FRAME_S)).toMatchObject({ look: [0, 0], reaches: [{ push: [1, 0], isClosed: true }] });
  expect(controls.promptFor('hand')).toBe('LT + Right stick');
});
