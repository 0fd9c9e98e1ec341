import type { Stick } from '../frame';
import { applyDeadZone, limitStick } from '../stick';

const FULL_PUSH_PIXELS = 46;

export function addElement(parent: Element, className: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.className = className;
  return element;
}

/** A stick that appears under the thumb wherever it lands in its zone, and trails a thumb that slides far. */
export class TouchStick {
  value: Stick = [0, 0];
  private readonly zone: HTMLElement;
  private readonly base: HTMLElement;
  private readonly knob: HTMLElement;
  private thumb: { id: number; x: number; y: number } | null = null;

  constructor(parent: HTMLElement) {
    this.zone = addElement(parent, 'touch-stick-zone');
    this.base = addElement(this.zone, 'touch-stick');
    this.knob = addElement(this.base, 'touch-knob');
  }

  listen(signal: AbortSignal): void {
    const end = (event: PointerEvent): void => {
      if (event.pointerId === this.thumb?.id) this.release();
    };
    this.zone.addEventListener('pointerdown', (event) => this.start(event), { signal });
    this.zone.addEventListener('pointermove', (event) => this.move(event), { signal });
    this.zone.addEventListener('pointerup', end, { signal });
    this.zone.addEventListener('pointercancel', end, { signal });
  }

  release(): void {
    this.thumb = null;
    this.value = [0, 0];
    this.base.classList.remove('touch-held');
    this.base.style.left = this.base.style.top = this.knob.style.translate = '';
  }

  private start(event: PointerEvent): void {
    this.thumb ??= { id: event.pointerId, x: event.clientX, y: event.clientY };
    this.base.classList.add('touch-held');
    this.move(event);
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const { thumb } = this;
    if (thumb?.id !== pointerId) return;
    const push = limitStick([(clientX - thumb.x) / FULL_PUSH_PIXELS, (thumb.y - clientY) / FULL_PUSH_PIXELS]);
    const [across, down] = [push[0] * FULL_PUSH_PIXELS, -push[1] * FULL_PUSH_PIXELS];
    [thumb.x, thumb.y] = [clientX - across, clientY - down];
    this.value = applyDeadZone(push);
    const { left, top } = this.zone.getBoundingClientRect();
    this.base.style.left = `${thumb.x - left}px`;
    this.base.style.top = `${thumb.y - top}px`;
    this.knob.style.translate = `${across}px ${down}px`;
  }
}
