import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import type { Hand } from '../../src/input/frame';
import { multiplyRotations, yawOf, yawRotation, type Quaternion } from '../../src/math/pose';
import { atan2Deg, cosDeg, sinDeg } from '../../src/math/trig';
import { flatLength, subtract, type Vec3 } from '../../src/math/vector';
import type { SampleName } from '../../src/room/samples';
import { samplePath } from './samples';
import { ageBrowser } from './strict/old-browser';
import type { Profile } from './strict/profiles';

export interface EmulatorOptions {
  /** Null for a headset that has no scan. */
  room: SampleName | null;
  /** WebXR features that this headset lacks. */
  without?: string[];
  /** Gives the headset `initiateRoomCapture`, which then finds this room, or nothing. */
  capture?: SampleName | 'nothing';
  /** Draws both eyes side by side. */
  stereo?: boolean;
  /** Makes it as strict as that device, and no kinder. The actions from `setGuessing` on need one. */
  profile?: Profile;
}

const BUTTONS = {
  A: ['right', 'a-button'],
  B: ['right', 'b-button'],
  X: ['left', 'x-button'],
  Y: ['left', 'y-button'],
  leftTrigger: ['left', 'trigger'],
  rightTrigger: ['right', 'trigger'],
  leftGrip: ['left', 'squeeze'],
  rightGrip: ['right', 'squeeze'],
  leftStick: ['left', 'thumbstick'],
  rightStick: ['right', 'thumbstick'],
};
type Button = keyof typeof BUTTONS;

const STRICT = 'test/support/strict';
const read = (file: string) => readFileSync(file, 'utf8');
const captureOf = (room?: string | null) =>
  room && room !== 'nothing' ? read(samplePath(room as SampleName)) : null;

const setUpOf = (options: EmulatorOptions) => ({
  ...options,
  room: captureOf(options.room),
  captured: captureOf(options.capture),
});

function rotationOf(yaw: number, pitch: number): Quaternion {
  return multiplyRotations(yawRotation(yaw), [sinDeg(pitch / 2), 0, 0, cosDeg(pitch / 2)]);
}

function rotationTowards(from: Vec3, to: Vec3) {
  const way = subtract(to, from);
  return rotationOf(yawOf(way), atan2Deg(way[1], flatLength(way[0], way[2])));
}

/** Puts an emulated device into every document that the page loads from now on. */
export async function installEmulator(page: Page, options: EmulatorOptions) {
  const scripts = [
    read('node_modules/iwer/build/iwer.min.js'),
    read('node_modules/@iwer/sem/build/iwer-sem.min.js'),
    ...readdirSync(STRICT).flatMap((file) => (file.endsWith('-page.js') ? read(`${STRICT}/${file}`) : [])),
    read('test/support/emulator-page.js'),
    `window.emulator = startEmulator(${JSON.stringify(setUpOf(options))})`,
  ];
  if (options.profile?.chromium) await ageBrowser(page, options.profile.chromium);
  await page.addInitScript({ content: scripts.join('\n;') });
  return new Emulator(page);
}

/**
 * Drives the headset as a player would. Positions are in the capture's coordinates, which are also
 * `local-floor` until `moveOrigin`. Each action waits until the page has had a frame to see it.
 */
export class Emulator {
  constructor(private readonly page: Page) {}

  /** Resolves at once if there is no XR session. */
  frames = (count = 1) => this.call('frames', count);

  setHead = (position: Vec3, yaw = 0, pitch = 0) =>
    this.act('place', 'head', position, rotationOf(yaw, pitch));
  lookAt = (position: Vec3, target: Vec3) =>
    this.act('place', 'head', position, rotationTowards(position, target));

  /** Moves the controller and the bare hand alike, with the ray through `target` or straight along -Z. */
  setHand = (hand: Hand, position: Vec3, target?: Vec3) =>
    this.act('place', hand, position, target ? rotationTowards(position, target) : rotationOf(0, 0));

  setStick = (hand: Hand, right: number, forward: number) => this.act('setStick', hand, right, -forward);
  setButton = (button: Button, down: boolean) => this.act('setButton', ...BUTTONS[button], Number(down));

  async press(button: Button) {
    await this.setButton(button, true);
    await this.setButton(button, false);
  }

  use = (input: 'controllers' | 'hands') => this.act('use', input.slice(0, -1));
  setConnected = (hand: Hand, connected: boolean) => this.act('setConnected', hand, connected);
  setPinch = (hand: Hand, pinched: boolean) => this.act('setPinch', hand, Number(pinched));
  setHandShape = (hand: Hand, shape: 'default' | 'point') => this.act('setHandShape', hand, shape);

  async pinch(hand: Hand) {
    await this.setPinch(hand, true);
    await this.setPinch(hand, false);
  }

  /** `visible-blurred` is the system menu, and `hidden` a headset that is off the head. */
  setVisibility = (state: 'visible' | 'visible-blurred' | 'hidden') => this.act('setVisibility', state);
  setTracking = (tracked: boolean) => this.act('setTracking', tracked);

  /** Every mesh and plane is a new object afterwards, even for the same room. */
  setRoom = (room: SampleName | null) => this.act('setRoom', captureOf(room));

  /** Puts the `local-floor` origin at this place in the capture, for later XR sessions too. Nothing real moves. */
  moveOrigin = (position: Vec3, yaw: number, { announced = true } = {}) =>
    this.act('moveOrigin', position, yawRotation(yaw), announced);

  /** Draws a grey room in place of passthrough. It is slow, so turn it on only for screenshots. */
  showRoom = (shown: boolean) => this.act('showRoom', shown);

  /** As the system's own "quit" does. */
  endSession = () => this.call('endSession');

  /** Ends the session and becomes another headset, which is quicker than loading the page again. */
  async reset(options: EmulatorOptions) {
    await this.endSession();
    await this.call('setUp', setUpOf(options));
  }

  /** What the page has asked of the headset so far. */
  log = (): Promise<{ sessions: number; captures: number; pulses: number; frames: number; layers: number }> =>
    this.call('log');

  /** Loses tracking as most devices do: poses go on, with `emulatedPosition` set. */
  setGuessing = (isGuessing: boolean) => this.act('setGuessing', isGuessing);
  /** From now on each frame is shown one step after the last, and its callback starts up to `lateMs` late. */
  keepPace = (lateMs: number) => this.act('keepPace', lateMs);
  setBounds = (corners: number[][]) => this.act('setBounds', corners);
  loseContext = () => this.act('loseContext');

  /** `things` are balls that are really there and that no scan has. `depthScale` makes the room's depth wrong. */
  setSenses = (senses: {
    things?: { center: Vec3; radius: number }[];
    hasDepth?: boolean;
    depthScale?: number;
    light?: Vec3;
    /** A pinch or a tap sends no `selectstart`. */
    isSilent?: boolean;
  }) => this.act('setSenses', senses);

  /** Begins or moves a pinch of a hand that is otherwise unseen. Null ends it. `gaze` is in the head's space. */
  setGazePinch = (key: string, place: Vec3 | null, gaze?: Vec3) => this.act('setGazePinch', key, place, gaze);
  /** A pinch that is over before the next frame. */
  flickPinch = (gaze: Vec3) => this.act('flickPinch', gaze);

  /** Of the device's own picture, four bytes each from the top left. */
  pixels = (x: number, y: number, width = 1, height = 1): Promise<number[]> =>
    this.call('pixels', x, y, width, height);

  private async act(name: string, ...values: unknown[]) {
    await this.call(name, ...values);
    await this.frames(2);
  }

  private call(name: string, ...values: unknown[]) {
    return this.page.evaluate(({ name, values }) => globalThis.emulator[name](...values), { name, values });
  }
}
