import type { Aim, Stick } from './frame';

const DEGREES_PER_PIXEL = 0.28;
/** A press that travels less than this is a click. */
const CLICK_PIXELS = 6;

/** One mouse or finger on a surface: a drag turns the view, and a click aims. */
export class LookDrag {
  private press: { id: number; x: number; y: number; travelled: number } | null = null;
  private look: Stick = [0, 0];
  private click: Aim | undefined;

  constructor(private readonly surface: HTMLElement) {}

  listen(accepts: (event: PointerEvent) => boolean, signal: AbortSignal): void {
    const { surface } = this;
    surface.addEventListener('pointerdown', (event) => accepts(event) && this.start(event), { signal });
    surface.addEventListener('pointermove', (event) => this.move(event), { signal });
    surface.addEventListener('pointerup', (event) => this.end(event), { signal });
    surface.addEventListener('pointercancel', (event) => this.end(event), { signal });
    surface.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  }

  /** What happened since the last call. */
  take(): { look: Stick; click: Aim | undefined } {
    const { look, click } = this;
    [this.look, this.click] = [[0, 0], undefined];
    return { look, click };
  }

  release(): void {
    this.press = null;
    this.take();
  }

  private start(event: PointerEvent): void {
    this.press = { id: event.pointerId, x: event.clientX, y: event.clientY, travelled: 0 };
    if (event.isTrusted) this.surface.setPointerCapture(event.pointerId);
  }

  private move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (this.press?.id !== pointerId) return;
    const [right, up] = [x - this.press.x, this.press.y - y];
    this.press = { id: pointerId, x, y, travelled: this.press.travelled + Math.hypot(right, up) };
    if (this.press.travelled < CLICK_PIXELS) return;
    this.look = [this.look[0] + right * DEGREES_PER_PIXEL, this.look[1] + up * DEGREES_PER_PIXEL];
  }

  private end(event: PointerEvent): void {
    if (this.press?.id !== event.pointerId) return;
    if (event.type === 'pointerup' && event.button === 0 && this.press.travelled < CLICK_PIXELS) {
      const { left, top, width, height } = this.surface.getBoundingClientRect();
      this.click = { screen: [(event.clientX - left) / width, (event.clientY - top) / height] };
    }
    this.press = null;
  }
}
