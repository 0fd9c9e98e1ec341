import type { ReadonlySignal } from '@preact/signals';
import { DEFAULT_BINDINGS } from '../../../input/bindings';
import type { DeviceContext } from '../../../input/device';
import type { Stick } from '../../../input/frame';
import { TouchControls } from '../../../input/touch/touch-controls';
import { clamp } from '../../../math/vector';
import { PHONE_BUTTONS } from '../../limits';
import type { Peer } from '../../peer';
import { HEARTBEAT_MS } from '../../remote-input';
import type { Compass } from './compass';

const EVENTS = ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'deviceorientation'];
/** A motor takes about this long to be felt at all. */
const SHORTEST_BUZZ_MS = 12;

/** The phone cannot see the game, so its hand is a button that is always there. */
const HAND_BUTTON_ONLY = { hasWork: true, wouldTake: () => false };

const within = ([x, y]: Stick, most: number): Stick => [clamp(x, -most, most), clamp(y, -most, most)];

/** What the pad reads of the phone's page. */
interface PadState {
  readonly game: ReadonlySignal<Peer | undefined>;
  readonly mode: ReadonlySignal<string>;
  readonly isSteering: ReadonlySignal<boolean>;
  readonly isLeftHanded: ReadonlySignal<boolean>;
  readonly compass: Compass;
}

/** The game's own touch controls, sent over the link the moment that they change. */
export class Pad {
  private readonly controls: TouchControls;
  private lastSent = '';

  constructor(
    layer: HTMLElement,
    private readonly phone: PadState,
  ) {
    this.controls = new TouchControls(layer, true);
    this.controls.attach(this.context, new AbortController().signal);
    for (const type of EVENTS) addEventListener(type, () => this.send(false));
    setInterval(() => this.send(true), HEARTBEAT_MS);
    addEventListener('blur', () => this.controls.release());
    this.keepAwake();
  }

  buzz(strength: number, ms: number): void {
    this.controls.rumble(1, Math.max(SHORTEST_BUZZ_MS, strength * ms));
  }

  private get context(): DeviceContext {
    const { isSteering, isLeftHanded } = this.phone;
    return {
      inMenu: !isSteering.value || document.hidden,
      leftHanded: isLeftHanded.value,
      bindings: DEFAULT_BINDINGS,
      capture: null,
      handWork: HAND_BUTTON_ONLY,
    };
  }

  private send(isHeartbeat: boolean): void {
    const { context, phone } = this;
    const { move = [0, 0], look = [0, 0], held = [], reaches } = this.controls.read(context) ?? {};
    if (context.inMenu) return;
    const push = reaches?.[0].push;
    const state = {
      move: within(move, 1),
      look: within(look, 360),
      held: PHONE_BUTTONS.filter((button) => [...held].includes(button)),
      hand: push && within(push, 1),
      wand: phone.mode.value === 'wand' ? phone.compass.bearing : undefined,
    };
    const looks = JSON.stringify(state);
    // Unlike `performance.now`, this clock runs on while the phone sleeps.
    if (isHeartbeat || looks !== this.lastSent || look.some(Boolean))
      phone.game.value?.send({ type: 'input', sentMs: Date.now(), ...state });
    this.lastSent = looks;
  }

  /** The browser lets go of it whenever the page is hidden. */
  private keepAwake(): void {
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    addEventListener('pointerup', () => {
      lock ??= navigator.wakeLock?.request('screen').catch(() => undefined);
    });
    document.addEventListener('visibilitychange', () => (lock = undefined));
  }
}
