import { expect, test } from '@jest/globals';
import { Controls } from '../../src/input/controls';
import { Gamepads } from '../../src/input/gamepads';
import { Controllers } from '../../src/input/headset/controllers';
import { Hands } from '../../src/input/headset/hands';
import type { Tracked } from '../../src/input/headset/tracked';
import { fakeController, fakeHand, fakePad, FRAME_S, plugIn } from '../support/fake-devices';
import { near } from '../support/near';

function wear(inputs: Tracked[], controls = new Controls()) {
  const tracking = { inputs, headYaw: 0 };
  for (const Device of [Controllers, Hands]) controls.addDevice(new Device(tracking));
  return { tracking, controls, poll: () => controls.poll(FRAME_S) };
}

test('a Bluetooth pad vanishes when the XR session starts: the controllers take over, and the prompts change', () => {
  const controls = new Controls();
  controls.addDevice(new Gamepads());
  plugIn(fakePad({ axes: [1, 0] }));
  controls.poll(FRAME_S);
  expect(controls.promptFor('pause')).toBe('Menu');

  plugIn();
  const [left, right] = [fakeController('left'), fakeController('right')];
  const { poll } = wear([left, right], controls);
  expect(poll()).toMatchObject({ move: [0, 0], deviceLost: false });
  expect([controls.activeDevice, controls.promptFor('pause')]).toEqual(['controllers', 'Y']);
  right.gamepad.set(4, true);
  expect(poll().jump).toBe(true);
});

test('a controller’s axes are [undefined, null, 0.5, 0], or there are none', () => {
  const left = fakeController('left');
  const { poll } = wear([fakeController('right'), left]);
  left.gamepad.axes = [undefined, null, 0.5, 0];
  expect(poll().move).toEqual(near([0.31 / 0.81, 0]));
  left.gamepad.axes = [];
  expect(poll().move).toEqual([0, 0]);
});

test('left-handed play steers with the right controller and jumps with X', () => {
  const [left, right] = [fakeController('left'), fakeController('right')];
  const { controls, poll } = wear([left, right], new Controls({ leftHanded: true }));
  right.gamepad.axes[2] = -1;
  left.gamepad.set(4, true);
  expect(poll()).toMatchObject({ move: [-1, 0], jump: true, roomStyle: false });
  expect([controls.promptFor('jump'), controls.promptFor('move')]).toEqual(['X', 'Right stick']);
});

test('one controller alone can run, jump and pause', () => {
  const right = fakeController('right');
  const { controls, poll } = wear([right]);
  right.gamepad.axes[3] = -1;
  for (const button of [3, 4]) right.gamepad.set(button, true);
  expect(poll()).toMatchObject({ move: [0, 1], jump: true, pause: true });
  expect(controls.promptFor('pause')).toBe('Right stick click');
});

test('a long drag turns back after a short move, and hands that leave sight let go without pausing', () => {
  const left = { ...fakeHand('left'), selecting: true };
  const { tracking, poll } = wear([left]);
  const dragTo = (x: number) => {
    left.ray = { ...left.ray, origin: [x, 1, 0] };
    return poll().move;
  };
  expect([0, 0.5, 0.44, 0.38].map(dragTo)).toEqual([[0, 0], near([1, 0]), [0, 0], near([-1, 0])]);
  tracking.inputs = [];
  expect(poll()).toMatchObject({ move: [0, 0], deviceLost: false });
  tracking.inputs = [left];
  expect(dragTo(0)).toEqual([0, 0]);
});

test('in a menu a pinch only selects', () => {
  const right = fakeHand('right');
  const { controls, poll } = wear([right]);
  controls.inMenu = true;
  right.selecting = true;
  expect(poll()).toMatchObject({ jump: false, confirm: false, pointers: [{ justSelected: true }] });
  controls.inMenu = false;
  expect(poll()).toMatchObject({ jump: false, pointers: [{ selecting: true, justSelected: false }] });
});

const WORK = { hasWork: true, wouldTake: ({ aim }) => !!aim };

test.each([false, true])('a pinch on a handle takes it and does not jump (left-handed: %s)', (leftHanded) => {
  const helping = fakeHand(leftHanded ? 'left' : 'right');
  const { controls, poll } = wear([helping], new Controls({ leftHanded }));
  controls.handWork = WORK;
  helping.selecting = true;
  expect(poll()).toMatchObject({ jump: false, reaches: [{ hand: helping.hand, isClosed: true }] });
  helping.selecting = false;
  poll();
  controls.handWork = { ...WORK, wouldTake: () => false };
  helping.selecting = true;
  expect(poll()).toMatchObject({ jump: true, reaches: [{ isClosed: false }] });
});

test('where the hand has work, a flick of the steering hand jumps, and a drift or the end of a crouch does not', () => {
  const left = { ...fakeHand('left'), selecting: true };
  const { controls, poll } = wear([left]);
  let y = 1;
  const move = (byM: number, frames: number) =>
    Array.from({ length: frames }, () => {
      left.ray = { ...left.ray, origin: [0, (y += byM / frames), 0] };
      return poll();
    });
  const jumps = (byM: number, frames: number) => move(byM, frames).some(({ jump }) => jump);
  expect(jumps(0.07, 6)).toBe(false);
  controls.handWork = WORK;
  for (let flick = 0; flick < 3; flick++) {
    expect(jumps(0.07, 6)).toBe(true);
    expect([...move(0, 15), ...move(-0.07, 10), ...move(0, 20)].some(({ crouch }) => crouch)).toBe(false);
  }
  expect(jumps(0.15, 240)).toBe(false);
  expect([...move(-0.13, 10), ...move(0, 60)].at(-1).crouch).toBe(true);
  expect(jumps(0.1, 8)).toBe(false);
  expect(poll().reaches).toEqual([]);
});

test('a trigger that is pulled on a handle takes it and does not fire, and the other stick still steers', () => {
  const [left, right] = [fakeController('left'), fakeController('right')];
  const { controls, poll } = wear([left, right]);
  controls.handWork = WORK;
  left.gamepad.axes[2] = 1;
  right.selecting = true;
  expect(poll()).toMatchObject({
    move: [1, 0],
    fire: false,
    reaches: [{ isClosed: false }, { isClosed: true }],
  });
});
