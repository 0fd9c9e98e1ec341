import { readControls } from './bindings';
import {
  AT_REST,
  type ControlSettings,
  type Device,
  type DeviceContext,
  type Prompted,
  type Reading,
} from './device';
import { stickReach } from './hand-press';
import { boundPrompt, inputName } from './input-names';
import { Latch } from './latch';
import { limitStick } from './stick';

const LOOK_DEGREES_PER_S = 130;
const CONFIRM_KEYS = ['Enter', 'NumpadEnter', 'Space'];
const TYPED_IN = `textarea, select, [contenteditable]:not([contenteditable=false]),
  input:not([type=checkbox], [type=radio], [type=range], [type=button], [type=submit], [type=file])`;
const PRESSED_BY_KEY = 'button, a[href], summary, input, [role=button]';
const MOVED_BY_ARROWS = '[type=radio], [type=range]';

const isOn = (event: Event, selector: string): boolean =>
  event.target instanceof Element && event.target.closest(selector) !== null;

function isBound(code: string, context: DeviceContext): boolean {
  return Object.values(context.bindings.keys).some((codes) => codes.includes(code));
}

function belongsToPage(event: KeyboardEvent, context: DeviceContext): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey || isOn(event, TYPED_IN)) return true;
  if (!context.inMenu && isBound(event.code, context)) return false;
  if (CONFIRM_KEYS.includes(event.code)) return isOn(event, PRESSED_BY_KEY);
  return event.code.startsWith('Arrow') && isOn(event, MOVED_BY_ARROWS);
}

/** Keys are known by their place, so WASD keeps its shape on any layout. */
export class Keyboard implements Device {
  readonly kind = 'keyboard';
  private readonly keys = new Latch<string>();
  /** Their release must not click a focused button either. */
  private readonly taken = new Set<string>();

  attach(context: DeviceContext, signal: AbortSignal): void {
    addEventListener('keydown', (event) => this.onDown(event, context), { signal });
    addEventListener('keyup', (event) => this.onUp(event), { signal });
  }

  read(context: DeviceContext, seconds: number): Reading {
    const { bindings, inMenu } = context;
    const down = this.keys.take();
    if (down.size === 0) return AT_REST;
    const { move, look, held, holdsHand } = readControls(bindings.keys, (code) => Number(down.has(code)));
    if (CONFIRM_KEYS.some((code) => down.has(code) && (inMenu || code !== 'Space'))) held.push('confirm');
    if (down.has('Escape')) held.push('back');
    const reaches = holdsHand && stickReach(this.kind, limitStick(look), context);
    if (reaches) return { move: limitStick(move), held, reaches };
    const turn = LOOK_DEGREES_PER_S * seconds;
    return { move: limitStick(move), look: [look[0] * turn, look[1] * turn], held };
  }

  promptFor(action: Prompted, { bindings }: ControlSettings): string | null {
    if (action === 'confirm') return 'Enter';
    if (action === 'back') return 'Esc';
    return boundPrompt(bindings.keys, action, (code) => inputName('keys', code));
  }

  release(): void {
    this.keys.clear();
  }

  private onDown(event: KeyboardEvent, context: DeviceContext): void {
    const { code, repeat } = event;
    if (context.capture) return this.offerForBinding(event, context.capture);
    // A key held since play must not go on to press the menu's buttons.
    if (repeat && this.taken.has(code)) event.preventDefault();
    if (belongsToPage(event, context)) return;
    if (!context.inMenu && isBound(code, context)) this.take(event);
    const { forward, left, backward, right } = context.bindings.keys;
    if (!repeat || [forward, left, backward, right].flat().includes(code)) this.keys.press(code);
  }

  private onUp(event: KeyboardEvent): void {
    if (this.taken.delete(event.code)) event.preventDefault();
    // macOS reports no release for keys that come up while Command is down.
    if (event.key === 'Meta') this.release();
    this.keys.lift(event.code);
  }

  private offerForBinding(event: KeyboardEvent, capture: NonNullable<DeviceContext['capture']>): void {
    const { code } = event;
    if (event.repeat || !code) return;
    // Tab stays the way around the page, and a key pressed with these is the browser's shortcut.
    if (code === 'Tab' || event.ctrlKey || event.metaKey || event.altKey) return;
    this.take(event);
    event.stopImmediatePropagation();
    if (code === 'Escape') capture.finish(null);
    else if (capture.kind === this.kind) capture.finish({ table: 'keys', input: code });
  }

  private take(event: KeyboardEvent): void {
    event.preventDefault();
    this.taken.add(event.code);
  }
}
