import type { Stick } from '../frame';
import { Latch } from '../latch';
import { applyDeadZone, limitStick } from '../stick';
import { addElement } from './touch-stick';

const FULL_PUSH_PIXELS = 40;
/** An open hand, in a square of 24. */
const ICON =
  'M8 13V6a1.5 1.5 0 0 1 3 0v5V4a1.5 1.5 0 0 1 3 0v7V5.5a1.5 1.5 0 0 1 3 0V12V9a1.5 1.5 0 0 1 3 0v5c0 5-3 7-6.5 7-3 0-4.5-1.5-6-4L4.5 12.5a1.5 1.5 0 0 1 2.5-1.5z';

/** A button that closes the hand, and is dragged like a stick to move it. */
export class HandButton {
  private readonly button: HTMLElement;
  private readonly presses = new Latch<'hand'>();
  private thumb: { id: number; x: number; y: number } | null = null;
  private push: Stick = [0, 0];

  constructor(parent: HTMLElement) {
    this.button = addElement(parent, 'touch-button touch-hand');
    this.button.setAttribute('role', 'button');
    this.button.setAttribute('aria-label', 'Use the hand');
    this.button.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICON}"/></svg>`;
  }

  listen(signal: AbortSignal): void {
    const { button } = this;
    const end = ({ pointerId }: PointerEvent): void => {
      if (pointerId === this.thumb?.id) this.release();
    };
    button.addEventListener('pointerdown', (event) => this.start(event), { signal });
    button.addEventListener('pointermove', (event) => this.move(event), { signal });
    button.addEventListener('pointerup', end, { signal });
    button.addEventListener('pointercancel', end, { signal });
    button.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  }

  /** Shows or hides it, and gives its push while it is held. */
  take(isShown: boolean): Stick | undefined {
    if (this.button.hidden === isShown) {
      this.button.hidden = !isShown;
      if (!isShown) this.release();
    }
    return this.presses.take().size > 0 ? this.push : undefined;
  }

  release(): void {
    [this.thumb, this.push] = [null, [0, 0]];
    this.presses.lift('hand');
    this.button.classList.remove('touch-held');
    this.button.style.translate = '';
  }

  private start(event: PointerEvent): void {
    this.thumb ??= { id: event.pointerId, x: event.clientX, y: event.clientY };
    this.presses.press('hand');
    this.button.classList.add('touch-held');
    if (event.isTrusted) this.button.setPointerCapture(event.pointerId);
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const { thumb } = this;
    if (thumb?.id !== pointerId) return;
    const push = limitStick([(clientX - thumb.x) / FULL_PUSH_PIXELS, (thumb.y - clientY) / FULL_PUSH_PIXELS]);
    this.push = applyDeadZone(push);
    this.button.style.translate = `${push[0] * FULL_PUSH_PIXELS}px ${-push[1] * FULL_PUSH_PIXELS}px`;
  }
}
