import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Controls } from '../../src/input/controls';
import { Controllers } from '../../src/input/headset/controllers';
import { Hands } from '../../src/input/headset/hands';
import { InputTracking } from '../../src/xr/inputs/tracking';
import { FRAME_S } from '../support/fake-devices';
import { poseAt } from '../support/fake-headset';
import { near } from '../support/near';

/** A space is simply its place, or null where it is not tracked. */
const frame = {
  getPose(space) {
    if (space === 'throws') throw new Error('SecurityError');
    const [x, y, z] = space ?? [];
    return space && { transform: { position: { x, y, z }, orientation: { x: 0, y: 0, z: 0, w: 1 } } };
  },
  getJointPose: () => null,
} as unknown as XRFrame;

const padOf = (buttons: number, axes: number, mapping = 'xr-standard') => ({
  mapping,
  axes: Array(axes).fill(0),
  buttons: Array.from({ length: buttons }, () => ({ pressed: false, value: 0 })),
});
const sourceOf = (details = {}) =>
  ({
    handedness: 'none',
    targetRayMode: 'tracked-pointer',
    profiles: [],
    targetRaySpace: [0, 1, 0],
    ...details,
  }) as never as Record<string, never>;

function wear(...inputSources) {
  const session = Object.assign(new EventTarget(), { inputSources });
  const [tracking, controls] = [new InputTracking(session as never, {} as never, false), new Controls()];
  for (const Device of [Controllers, Hands]) controls.addDevice(new Device(tracking));
  return {
    session,
    controls,
    tell: (type: string, inputSource) =>
      session.dispatchEvent(Object.assign(new Event(type), { inputSource, frame })),
    poll: () => (tracking.update(frame, poseAt([0, 1.6, 0]), undefined), controls.poll(FRAME_S)),
  };
}

test('a pinch that is already selecting when it appears jumps at once, and presses what it points at', () => {
  const { session, poll, controls } = wear();
  poll();
  expect(controls.promptFor('jump')).toBe('Pinch your right hand');
  session.inputSources = [sourceOf({ targetRayMode: 'transient-pointer', gripSpace: [0.2, 1.2, -0.3] })];
  expect(poll()).toMatchObject({ jump: true, pointers: [{ selecting: false }] });
  expect(poll().pointers).toMatchObject([{ hand: 'right', justSelected: true }]);
  session.inputSources = [];
  expect(poll()).toMatchObject({ jump: false, pointers: [], deviceLost: false });
});

test('a pinch that begins and ends between two frames still counts, once', () => {
  const { tell, poll } = wear();
  const pinch = sourceOf({ targetRayMode: 'transient-pointer' });
  for (const type of ['selectstart', 'selectend']) tell(type, pinch);
  const frames = [poll(), poll(), poll()];
  expect(frames.map(({ jump }) => jump)).toEqual([true, false, false]);
  expect(frames.map(({ pointers }) => pointers[0]?.justSelected)).toEqual([false, true, undefined]);
});

test('pinches with no hand named steer on the left and jump on the right, beside hands that never select', () => {
  const hands = ['left', 'right'].map((handedness) => sourceOf({ handedness, hand: new Map() }));
  const steering = sourceOf({ targetRayMode: 'transient-pointer', gripSpace: [-0.02, 1.2, -0.3] });
  const { session, poll } = wear(...hands, steering);
  poll();
  Object.assign(steering, { gripSpace: [0.04, 1.2, -0.3] });
  expect(poll()).toMatchObject({ move: near([1, 0]), jump: false });
  session.inputSources.push(sourceOf({ targetRayMode: 'transient-pointer', gripSpace: [-0.3, 1.2, -0.3] }));
  expect(poll()).toMatchObject({ move: near([1, 0]), jump: true });
});

test('wands with a touchpad, no face buttons and no handedness can play everything', () => {
  const [right, left] = [padOf(3, 2), padOf(3, 2)];
  const { poll, controls } = wear(sourceOf({ gamepad: right }), sourceOf({ gamepad: left }));
  left.axes[1] = -1;
  expect(poll().move).toEqual([0, 1]);
  const presses = {
    jump: right.buttons[0],
    crouch: right.buttons[1],
    fire: left.buttons[0],
    pause: left.buttons[1],
  };
  for (const [action, button] of Object.entries(presses)) {
    button.pressed = true;
    const seen = poll();
    expect(Object.keys(presses).filter((each) => seen[each])).toEqual([action]);
    button.pressed = false;
  }
  expect([controls.promptFor('move'), controls.promptFor('jump')]).toEqual([
    'Left touchpad',
    'Right trigger',
  ]);
});

test('a finger on a screen is no controller, whatever gamepad it brings, and lifting it pauses nothing', () => {
  const { session, poll, controls } = wear(sourceOf({ targetRayMode: 'screen', gamepad: padOf(3, 2, '') }));
  poll();
  expect(controls.activeDevice).not.toBe('controllers');
  session.inputSources = [];
  expect([poll(), poll(), poll()].some(({ deviceLost }) => deviceLost)).toBe(false);
});

test('the gaze points where nothing else can', () => {
  const gaze = sourceOf({ targetRayMode: 'gaze' });
  const { session, tell, poll } = wear(gaze);
  tell('selectstart', gaze);
  expect(poll().pointers).toMatchObject([{ selecting: true }]);
  tell('selectend', gaze);
  session.inputSources.push(sourceOf({ handedness: 'left' }));
  expect(poll().pointers).toMatchObject([{ hand: 'left' }]);
});

test('any mix of sources that the standard allows gives a sane frame, and nothing moves untouched', () => {
  const space = fc.constantFrom([0.1, 1, 0], null, 'throws', [NaN, 0, 0]);
  const source = fc.record({
    handedness: fc.constantFrom('none', 'left', 'right'),
    targetRayMode: fc.constantFrom('gaze', 'tracked-pointer', 'screen', 'transient-pointer'),
    profiles: fc.constantFrom([], ['generic-hand'], ['generic-trigger']),
    targetRaySpace: space,
    gripSpace: fc.option(space),
    hand: fc.option(fc.constant(new Map())),
    gamepad: fc.option(
      fc.tuple(fc.nat(8), fc.nat(5), fc.constantFrom('', 'xr-standard')).map((shape) => padOf(...shape)),
    ),
  });
  fc.assert(
    fc.property(fc.array(fc.array(source, { maxLength: 5 })), (lists) => {
      const { session, poll, controls } = wear();
      for (const inputSources of lists) {
        Object.assign(session, { inputSources });
        const { look, pointers, pause } = poll();
        expect({ look, pause }).toEqual({ look: [0, 0], pause: false });
        expect(new Set(pointers.map(({ hand }) => hand)).size).toBe(pointers.length);
        expect(pointers.flatMap(({ ray }) => [...ray.origin, ...ray.direction]).every(Number.isFinite)).toBe(
          true,
        );
        expect(controls.promptFor('jump') ?? '').not.toMatch(/undefined/);
      }
    }),
    { seed: 1 },
  );
});
