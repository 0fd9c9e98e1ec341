import type { Device, DeviceContext, Prompted, Reading } from '../device';
import type { Action } from '../frame';
import { stickReach } from '../hand-press';
import { Latch } from '../latch';
import { LookDrag } from '../look-drag';
import { HandButton } from './hand-button';
import { addElement, TouchStick } from './touch-stick';
import './touch-controls.css';

/** Each icon is a path in a square of 24. */
const BUTTONS: { action: Action; name: string; icon: string }[] = [
  { action: 'jump', name: 'Jump', icon: 'M12 19V6M6 11l6-6 6 6' },
  { action: 'crouch', name: 'Crouch', icon: 'M7 7l5 5 5-5M6 18h12' },
  {
    action: 'fire',
    name: 'Fire',
    icon: 'M4 14a6 6 0 1 0 12 0a6 6 0 1 0-12 0M16.5 5.5a2 2 0 1 0 4 0a2 2 0 1 0-4 0',
  },
  { action: 'pause', name: 'Pause', icon: 'M9 6v12M15 6v12' },
];
const PROMPTS: Partial<Record<Prompted, string>> = {
  move: 'Stick',
  look: 'Drag',
  confirm: 'Tap',
  hand: 'Drag',
};

/** A stick and buttons over the game. A drag elsewhere looks around, or works the hand, and a tap there fires. */
export class TouchControls implements Device {
  readonly kind = 'touch';
  private readonly root: HTMLElement;
  private readonly drag: LookDrag;
  private readonly stick: TouchStick;
  private readonly hand: HandButton;
  private readonly buttons = new Latch<Action>();
  /** Laptops have touch screens too, so the controls follow what was used last. */
  private wanted = matchMedia('(pointer: coarse)').matches;
  private justTouched = this.wanted;

  /** `parent` should cover the same area as the canvas. A page that is only a gamepad shows them always. */
  constructor(
    parent: HTMLElement,
    private readonly isAlwaysShown = false,
  ) {
    this.root = addElement(parent, 'touch-controls');
    this.root.hidden = true;
    this.drag = new LookDrag(addElement(this.root, 'touch-look'), 'finger');
    this.stick = new TouchStick(this.root);
    this.hand = new HandButton(this.root);
  }

  attach(context: DeviceContext, signal: AbortSignal): void {
    this.drag.listen(() => true, context, signal);
    this.hand.listen(signal);
    this.stick.listen(signal);
    for (const button of BUTTONS) this.addButton(button, signal);
    const onPointer = (event: PointerEvent): void => {
      this.wanted = this.justTouched = event.pointerType === 'touch';
    };
    addEventListener('pointerdown', onPointer, { signal, capture: true });
    addEventListener('keydown', () => (this.wanted = false), { signal });
    signal.addEventListener('abort', () => this.root.remove());
  }

  read(context: DeviceContext): Reading | null {
    const { inMenu, leftHanded, showsTouchControls } = context;
    this.wanted = showsTouchControls ?? (this.wanted || this.isAlwaysShown);
    const hidden = inMenu || !this.wanted;
    if (hidden !== this.root.hidden) {
      this.root.hidden = hidden;
      this.release();
    }
    this.root.classList.toggle('touch-left-handed', leftHanded);
    if (!this.wanted) return null;
    const { look, click, reaches } = this.drag.take();
    const push = this.hand.take(!!context.handWork?.hasWork);
    const pushed = push && stickReach('thumb', push, context);
    const held = [...this.buttons.take()];
    if (click) held.push('fire');
    const { justTouched: touched } = this;
    this.justTouched = false;
    return { move: this.stick.value, look, held, aim: click, touched, reaches: pushed || reaches };
  }

  promptFor(action: Prompted): string | null {
    if (!this.wanted) return null;
    return PROMPTS[action] ?? BUTTONS.find((button) => button.action === action)?.name ?? null;
  }

  release(): void {
    this.stick.release();
    this.drag.release();
    this.hand.release();
    this.buttons.clear();
    for (const button of this.root.querySelectorAll('.touch-held')) button.classList.remove('touch-held');
  }

  /** A phone's motor has one strength, so a weak rumble is a short one. iOS has none. */
  rumble(strength: number, ms: number): void {
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(Math.round(strength * ms));
  }

  private addButton({ action, name, icon }: (typeof BUTTONS)[number], signal: AbortSignal): void {
    const button = addElement(this.root, `touch-button touch-${action}`);
    button.setAttribute('role', 'button');
    button.setAttribute('aria-label', name);
    button.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${icon}"/></svg>`;
    const setHeld = (held: boolean): void => {
      button.classList.toggle('touch-held', held);
      if (held) this.buttons.press(action);
      else this.buttons.lift(action);
    };
    button.addEventListener('pointerdown', () => setHeld(true), { signal });
    for (const type of ['pointerup', 'pointercancel', 'pointerleave']) {
      button.addEventListener(type, () => setHeld(false), { signal });
    }
    button.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  }
}
