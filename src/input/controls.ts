import { clamp } from '../math/vector';
import { DEFAULT_BINDINGS, rebind, type Bindings, type Control } from './bindings';
import {
  type ControlSettings,
  type Device,
  type DeviceContext,
  type HandWork,
  type Prompted,
  type Reading,
} from './device';
import type { Action, ControlFrame, DeviceKind, Hand, Reach, Stick } from './frame';
import { MenuStick } from './menu-stick';
import { Merged } from './merged';
import { Presses } from './presses';
import { limitStick } from './stick';

const LONGEST_FRAME_S = 0.1;
const REBIND_TIMEOUT_MS = 8000;
/** When these appear the player has just picked them up, so prompts change before any press. */
const WORN: DeviceKind[] = ['controllers', 'hands'];
/** Hands leave the cameras' sight all the time, which is no reason to pause. */
const PAUSE_WHEN_LOST: DeviceKind[] = ['gamepad', 'controllers', 'phone'];
/** A second player's device is seldom the one touched last, so its loss pauses the game if it was used at all. */
const LINKED: DeviceKind[] = ['phone', 'partner'];

const NO_HANDS: Hand[] = [];

const isPushed = (stick: Stick | undefined): boolean => !!stick && (stick[0] !== 0 || stick[1] !== 0);
const isSelecting = ({ selecting }: { selecting: boolean }): boolean => selecting;
const isClosed = (reach: Reach): boolean => reach.isClosed;

function isTouched({ move, look, zoom, held, pointers, reaches, touched }: Reading): boolean {
  const moved = isPushed(move) || isPushed(look) || !!zoom;
  return !!touched || moved || !!held?.length || !!pointers?.some(isSelecting) || !!reaches?.some(isClosed);
}

interface Attached {
  device: Device;
  reading: Reading | null;
  present: boolean;
  touched: boolean;
  wasUsed: boolean;
}

/** Merges every device into one frame of actions. */
export class Controls {
  /** The kind that was touched last. */
  activeDevice: DeviceKind = 'keyboard';
  private readonly context: DeviceContext;
  private devices: Attached[] = [];

  private readonly actions = new Presses<Action>();
  private readonly selections = new Presses<Hand>();
  private readonly menuStick = new MenuStick();
  private hasLostPlayer = false;
  private readonly isActive = ({ device, present }: Attached): boolean =>
    present && device.kind === this.activeDevice;

  constructor({ leftHanded = false, bindings = DEFAULT_BINDINGS }: Partial<ControlSettings> = {}) {
    this.context = { leftHanded, bindings, inMenu: false, showsTouchControls: null, capture: null };
  }

  get settings(): ControlSettings {
    return { leftHanded: this.context.leftHanded, bindings: this.context.bindings };
  }

  configure({ leftHanded, bindings }: Partial<ControlSettings>): void {
    this.context.leftHanded = leftHanded ?? this.context.leftHanded;
    this.context.bindings = bindings ?? this.context.bindings;
  }

  /** While a menu is up the hero gets nothing, the page keeps its keys, and a pinch only selects. */
  get inMenu(): boolean {
    return this.context.inMenu;
  }

  set inMenu(inMenu: boolean) {
    if (inMenu === this.context.inMenu) return;
    this.context.inMenu = inMenu;
    this.cancelRebind();
    this.ignoreHeld();
  }

  set showsTouchControls(shows: DeviceContext['showsTouchControls']) {
    this.context.showsTouchControls = shows;
    if (shows) this.activeDevice = 'touch';
  }

  set handWork(handWork: HandWork | null) {
    this.context.handWork = handWork;
  }

  /** Returns the function that removes it. */
  addDevice(device: Device): () => void {
    const attachment = new AbortController();
    const attached: Attached = { device, present: false, touched: false, wasUsed: false, reading: null };
    this.devices = [...this.devices, attached];
    device.attach?.(this.context, attachment.signal);
    return () => {
      attachment.abort();
      this.hasLostPlayer ||=
        LINKED.includes(device.kind) && attached.wasUsed && this.devices.includes(attached);
      this.devices = this.devices.filter((other) => other !== attached);
    };
  }

  /** Call once a frame, with the time since the last. */
  poll(frameSeconds: number): ControlFrame {
    const seconds = clamp(frameSeconds || 0, 0, LONGEST_FRAME_S);
    const wasRebinding = this.context.capture !== null;
    const deviceLost = this.readDevices(seconds);
    const { actions, selections, inMenu } = this;
    const { move: pushed, look, zoom, held, aim, pointers, reaches } = this.mergeReadings();
    const move = limitStick(pushed);
    actions.update(held);
    selections.update(
      pointers.some(isSelecting) ? pointers.filter(isSelecting).map(({ hand }) => hand) : NO_HANDS,
    );
    if (wasRebinding) this.ignoreHeld();
    for (let at = 0; at < pointers.length; at++)
      pointers[at].justSelected = selections.began(pointers[at].hand);
    return {
      move: inMenu ? [0, 0] : move,
      look,
      zoom,
      jump: !inMenu && actions.isHeld('jump'),
      crouch: !inMenu && actions.isHeld('crouch'),
      fire: !inMenu && actions.isHeld('fire'),
      aim,
      pause: actions.began('pause'),
      confirm: actions.began('confirm'),
      back: actions.began('back'),
      roomStyle: actions.began('roomStyle'),
      showMe: actions.began('showMe'),
      menu: this.menuStick.update(move, seconds),
      pointers,
      reaches: inMenu ? [] : reaches,
      deviceLost,
    };
  }

  /** What to press on the device in use: "Space", "A", "Pinch your right hand". Null if it has no way. */
  promptFor(action: Prompted): string | null {
    return this.inUse().reduce<string | null>(
      (found, device) => found ?? device.promptFor(action, this.context),
      null,
    );
  }

  rumble(strength: number, ms: number): void {
    for (const { device, wasUsed } of this.devices) {
      if (device.kind === this.activeDevice || (wasUsed && LINKED.includes(device.kind)))
        device.rumble?.(clamp(strength, 0, 1), ms);
    }
  }

  /** For when the page or the headset loses the player's attention. */
  releaseAll(): void {
    for (const { device } of this.devices) device.release?.();
    this.ignoreHeld();
  }

  /** Binds the next key or pad input. Gives the new bindings to store, or null after Escape or a long wait. */
  rebind(control: Control, kind: 'keyboard' | 'gamepad'): Promise<Bindings | null> {
    this.cancelRebind();
    return new Promise((resolve) => {
      const timeout = setTimeout(() => this.cancelRebind(), REBIND_TIMEOUT_MS);
      this.context.capture = {
        kind,
        finish: (input) => {
          clearTimeout(timeout);
          this.context.capture = null;
          if (input) this.context.bindings = rebind(this.context.bindings, control, input);
          resolve(input && this.context.bindings);
        },
      };
    });
  }

  cancelRebind(): void {
    this.context.capture?.finish(null);
  }

  private inUse(): Device[] {
    return this.devices.map(({ device }) => device).filter((device) => device.kind === this.activeDevice);
  }

  private ignoreHeld(): void {
    this.actions.ignoreHeld();
    this.selections.ignoreHeld();
    this.menuStick.waitForCentre();
  }

  /** Says whether a device that was in use has gone. */
  private readDevices(seconds: number): boolean {
    let lost: DeviceKind | undefined;
    for (let at = 0; at < this.devices.length; at++) {
      const state = this.devices[at];
      const { device } = state;
      const reading = (state.reading = device.read(this.context, seconds));
      const touched = reading !== null && isTouched(reading);
      if (!reading && state.present && device.kind === this.activeDevice) lost = device.kind;
      const pickedUp = reading !== null && !state.present && WORN.includes(device.kind);
      // The prompts are for whoever is at this device.
      if (pickedUp || (touched && !state.touched && device.kind !== 'partner'))
        this.activeDevice = device.kind;
      this.hasLostPlayer ||= !reading && state.wasUsed && LINKED.includes(device.kind);
      state.present = reading !== null;
      state.touched = touched;
      state.wasUsed = state.present && (state.wasUsed || touched);
    }
    const deviceLost = this.hasLostPlayer || (lost === this.activeDevice && PAUSE_WHEN_LOST.includes(lost));
    this.hasLostPlayer = false;
    if (!this.devices.some(this.isActive)) this.fallBackToPresentDevice();
    return deviceLost;
  }

  /** Those of the kind in use come first. */
  private mergeReadings(): Merged {
    const { devices, activeDevice } = this;
    const all = new Merged();
    for (let at = 0; at < devices.length; at++)
      if (devices[at].device.kind === activeDevice) all.add(devices[at]);
    for (let at = 0; at < devices.length; at++)
      if (devices[at].device.kind !== activeDevice) all.add(devices[at]);
    return all;
  }

  private fallBackToPresentDevice(): void {
    const present = this.devices.filter((state) => state.present).map(({ device }) => device.kind);
    // A headset's controllers come back, and a keyboard is no use inside it meanwhile.
    const wornKinds = present.filter((kind) => WORN.includes(kind));
    const stillInHeadset = WORN.includes(this.activeDevice) && this.inUse().length > 0;
    this.activeDevice = wornKinds.at(0) ?? (stillInHeadset ? undefined : present.at(0)) ?? this.activeDevice;
  }
}
