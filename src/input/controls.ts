import { clamp } from '../math/vector';
import { DEFAULT_BINDINGS, rebind, type Bindings, type Control } from './bindings';
import type { ControlSettings, Device, DeviceContext, HandWork, Prompted, Reading } from './device';
import type { Action, Aim, ControlFrame, DeviceKind, Hand, Stick } from './frame';
import { MenuStick } from './menu-stick';
import { Presses } from './presses';
import { limitStick, stickLength } from './stick';

const LONGEST_FRAME_S = 0.1;
const REBIND_TIMEOUT_MS = 8000;
/** When these appear the player has just picked them up, so prompts change before any press. */
const WORN: DeviceKind[] = ['controllers', 'hands'];
/** Hands leave the cameras' sight all the time, which is no reason to pause. */
const PAUSE_WHEN_LOST: DeviceKind[] = ['gamepad', 'controllers', 'phone'];
/** A second player's device is seldom the one touched last, so its loss pauses the game if it was used at all. */
const LINKED: DeviceKind[] = ['phone', 'partner'];

function isTouched({
  move = [0, 0],
  look = [0, 0],
  zoom,
  held = [],
  pointers = [],
  reaches = [],
  touched,
}: Reading): boolean {
  const moved = stickLength(move) + stickLength(look) > 0 || !!zoom;
  const presses = pointers.some(({ selecting }) => selecting) || reaches.some(({ isClosed }) => isClosed);
  return !!touched || moved || [...held].length > 0 || presses;
}

function sum(sticks: (Stick | undefined)[]): Stick {
  return sticks.reduce<Stick>((total, [x, y] = [0, 0]) => [total[0] + x, total[1] + y], [0, 0]);
}

/** With two players, the shot goes where the one who fired is pointing. */
function aimOf(readings: Reading[]): Aim | null {
  const firing = readings.find(({ aim, held = [] }) => aim && [...held].includes('fire'));
  return (firing ?? readings.find((reading) => reading.aim && isTouched(reading)))?.aim ?? null;
}

/** The first wins, which is that of the device in use: a phone can be held in place of a controller. */
function oneForEachHand<Held extends { hand: Hand }>(pointers: Held[]): Held[] {
  return pointers.filter(({ hand }, at) => pointers.findIndex((other) => other.hand === hand) === at);
}

/** Merges every device into one frame of actions. */
export class Controls {
  /** The kind that was touched last. */
  activeDevice: DeviceKind = 'keyboard';
  private readonly context: DeviceContext;
  private readonly devices = new Map<Device, { present: boolean; touched: boolean; wasUsed: boolean }>();
  private readonly actions = new Presses<Action>();
  private readonly selections = new Presses<Hand>();
  private readonly menuStick = new MenuStick();
  private hasLostPlayer = false;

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
    this.devices.set(device, { present: false, touched: false, wasUsed: false });
    device.attach?.(this.context, attachment.signal);
    return () => {
      attachment.abort();
      this.hasLostPlayer ||= LINKED.includes(device.kind) && !!this.devices.get(device)?.wasUsed;
      this.devices.delete(device);
    };
  }

  /** Call once a frame, with the time since the last. */
  poll(frameSeconds: number): ControlFrame {
    const seconds = clamp(frameSeconds || 0, 0, LONGEST_FRAME_S);
    const wasRebinding = this.context.capture !== null;
    const { readings, deviceLost } = this.readDevices(seconds);
    const { actions, selections, inMenu } = this;
    const pointers = oneForEachHand(readings.flatMap((reading) => reading.pointers ?? []));
    const move = limitStick(sum(readings.map((reading) => reading.move)));
    actions.update(readings.flatMap((reading) => [...(reading.held ?? [])]));
    selections.update(pointers.filter((pointer) => pointer.selecting).map((pointer) => pointer.hand));
    if (wasRebinding) this.ignoreHeld();
    return {
      move: inMenu ? [0, 0] : move,
      look: sum(readings.map((reading) => reading.look)),
      zoom: readings.reduce((total, reading) => total + (reading.zoom ?? 0), 0),
      jump: !inMenu && actions.isHeld('jump'),
      crouch: !inMenu && actions.isHeld('crouch'),
      fire: !inMenu && actions.isHeld('fire'),
      aim: aimOf(readings),
      pause: actions.began('pause'),
      confirm: actions.began('confirm'),
      back: actions.began('back'),
      roomStyle: actions.began('roomStyle'),
      showMe: actions.began('showMe'),
      menu: this.menuStick.update(move, seconds),
      pointers: pointers.map((pointer) => ({ ...pointer, justSelected: selections.began(pointer.hand) })),
      reaches: inMenu ? [] : readings.flatMap((reading) => reading.reaches ?? []),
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
    for (const [device, { wasUsed }] of this.devices) {
      if (device.kind === this.activeDevice || (wasUsed && LINKED.includes(device.kind)))
        device.rumble?.(clamp(strength, 0, 1), ms);
    }
  }

  /** For when the page or the headset loses the player's attention. */
  releaseAll(): void {
    for (const device of this.devices.keys()) device.release?.();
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
    return [...this.devices.keys()].filter((device) => device.kind === this.activeDevice);
  }

  private ignoreHeld(): void {
    this.actions.ignoreHeld();
    this.selections.ignoreHeld();
    this.menuStick.waitForCentre();
  }

  private readDevices(seconds: number): { readings: Reading[]; deviceLost: boolean } {
    const found: [DeviceKind, Reading][] = [];
    let lost: DeviceKind | undefined;
    for (const [device, state] of this.devices) {
      const reading = device.read(this.context, seconds);
      const touched = reading !== null && isTouched(reading);
      if (reading) found.push([device.kind, reading]);
      else if (state.present && device.kind === this.activeDevice) lost = device.kind;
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
    this.fallBackToPresentDevice();
    const rank = ([kind]: [DeviceKind, Reading]): number => Number(kind !== this.activeDevice);
    return { readings: found.sort((a, b) => rank(a) - rank(b)).map(([, reading]) => reading), deviceLost };
  }

  private fallBackToPresentDevice(): void {
    const present = [...this.devices].filter(([, state]) => state.present).map(([device]) => device.kind);
    if (present.includes(this.activeDevice)) return;
    // A headset's controllers come back, and a keyboard is no use inside it meanwhile.
    const wornKinds = present.filter((kind) => WORN.includes(kind));
    const stillInHeadset = WORN.includes(this.activeDevice) && this.inUse().length > 0;
    this.activeDevice = wornKinds.at(0) ?? (stillInHeadset ? undefined : present.at(0)) ?? this.activeDevice;
  }
}
