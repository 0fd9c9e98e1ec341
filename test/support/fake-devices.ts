import type { Hand } from '../../src/input/frame';
import type { Tracked } from '../../src/input/headset/tracked';

export const FRAME_S = 1 / 60;

/** The plain object that a browser gives for a gamepad. */
export function fakePad(details = {}) {
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
  const pad = {
    id: 'Pad',
    index: 0,
    connected: true,
    mapping: 'standard',
    axes: [0, 0, 0, 0],
    buttons,
    ...details,
  };
  return {
    ...pad,
    set: (index: number, pressed: boolean) => (buttons[index] = { pressed, value: Number(pressed) }),
  };
}

/** What `navigator.getGamepads()` gives from now on. No connect event is sent. */
export function plugIn(...pads: unknown[]) {
  Object.defineProperty(globalThis, 'navigator', { value: { getGamepads: () => pads }, configurable: true });
}

export function fakeController(hand: Hand) {
  const gamepad = fakePad({ mapping: 'xr-standard' });
  const ray = { origin: [hand === 'left' ? -0.2 : 0.2, 1, 0], direction: [0, 0, -1] };
  return { hand, gamepad, ray, selecting: false, joints: null } as unknown as Tracked & {
    gamepad: typeof gamepad;
  };
}

/** A hand as a headset gives it without hand tracking: a ray and a pinch. */
export const fakeHand = (hand: Hand): Tracked => ({ ...fakeController(hand), gamepad: null });
