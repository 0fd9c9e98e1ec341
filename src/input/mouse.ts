import {
  AT_REST,
  type ControlSettings,
  type Device,
  type DeviceContext,
  type Prompted,
  type Reading,
} from './device';
import { boundPrompt, inputName } from './input-names';
import { LookDrag } from './look-drag';

/** By `deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS_PER_NOTCH = [100, 3, 1];
const PROMPTS: Partial<Record<Prompted, string>> = { look: 'Drag', fire: 'Click' };

/** A drag turns the camera, the wheel zooms, and a click fires at what is under it. It is also the hand. */
export class Mouse implements Device {
  readonly kind = 'keyboard';
  private readonly drag: LookDrag;
  private zoom = 0;

  constructor(private readonly canvas: HTMLElement) {
    this.drag = new LookDrag(canvas, 'mouse');
  }

  attach(context: DeviceContext, signal: AbortSignal): void {
    this.drag.listen((event) => event.pointerType !== 'touch', context, signal);
    const onWheel = (event: WheelEvent): void => {
      if (context.inMenu) return;
      event.preventDefault();
      this.zoom += event.deltaY / WHEEL_UNITS_PER_NOTCH[event.deltaMode];
    };
    this.canvas.addEventListener('wheel', onWheel, { signal, passive: false });
  }

  read(): Reading {
    if (this.drag.isAtRest && this.zoom === 0) return AT_REST;
    const { look, click, reaches } = this.drag.take();
    const { zoom } = this;
    this.zoom = 0;
    return { look, zoom, held: click && ['fire'], aim: click, reaches };
  }

  promptFor(action: Prompted, { bindings }: ControlSettings): string | null {
    if (action !== 'hand') return PROMPTS[action] ?? null;
    const keys = boundPrompt(bindings.keys, action, (code) => inputName('keys', code));
    return keys ? `Drag, or ${keys}` : 'Drag';
  }

  release(): void {
    this.drag.release();
  }
}
