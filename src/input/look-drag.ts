import { jumpingHand, type DeviceContext } from './device';
import type { Aim, Reach, Stick } from './frame';

const DEGREES_PER_PIXEL = 0.28;
/** A press that travels less than this is a click. */
const CLICK_PIXELS = 6;

/** One mouse or finger on a surface: a drag turns the view, and a click aims. On something to take, it is the hand. */
export class LookDrag {
  private press: { id: number; x: number; y: number; travelled: number; isHand: boolean } | null = null;
  private look: Stick = [0, 0];
  private click: Aim | undefined;
  /** Where it is, while it hovers or works the hand. */
  private reach: Reach | undefined;
  /** Where the hand closed. It is read before any later move, however quickly that came. */
  private closing: Reach | undefined;
  /** The last place of a drag, which is read before the hand opens. */
  private opening: Reach | undefined;

  constructor(
    private readonly surface: HTMLElement,
    private readonly name: string,
  ) {}

  listen(accepts: (event: PointerEvent) => boolean, context: DeviceContext, signal: AbortSignal): void {
    const listeners = {
      pointerdown: (event: PointerEvent) => this.start(event, context),
      pointermove: (event: PointerEvent) => this.move(event, context),
      pointerup: (event: PointerEvent) => this.end(event, context),
      pointercancel: (event: PointerEvent) => this.end(event, context),
      pointerleave: () => void (this.press || (this.reach = undefined)),
    };
    for (const type of Object.keys(listeners) as (keyof typeof listeners)[])
      this.surface.addEventListener(type, (event) => accepts(event) && listeners[type](event), { signal });
    this.surface.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  }

  /** Whether `take` has nothing to give. */
  get isAtRest(): boolean {
    return (
      !(this.closing ?? this.opening ?? this.reach ?? this.click) && this.look[0] === 0 && this.look[1] === 0
    );
  }

  /** What happened since the last call. */
  take(): { look: Stick; click: Aim | undefined; reaches: Reach[] | undefined } {
    const { look, click } = this;
    const reach = this.closing ?? this.opening ?? this.reach;
    if (!this.closing) this.opening = undefined;
    [this.look, this.click, this.closing] = [[0, 0], undefined, undefined];
    return { look, click, reaches: reach && [reach] };
  }

  release(): void {
    this.press = null;
    this.reach = this.closing = this.opening = undefined;
    this.take();
  }

  private reachAt({ clientX, clientY }: PointerEvent, isClosed: boolean, context: DeviceContext): Reach {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    const aim: Aim = { screen: [(clientX - left) / width, (clientY - top) / height] };
    return { id: this.name, hand: jumpingHand(context), aim, isClosed };
  }

  private start(event: PointerEvent, context: DeviceContext): void {
    // A second finger must not make the first let go of what it holds.
    if (this.press?.isHand && this.press.id !== event.pointerId) return;
    const reach = this.reachAt(event, true, context);
    const isHand = event.button === 0 && !context.inMenu && !!context.handWork?.wouldTake(reach);
    this.press = { id: event.pointerId, x: event.clientX, y: event.clientY, travelled: 0, isHand };
    this.reach = this.closing = isHand ? reach : undefined;
    this.opening = undefined;
    if (event.isTrusted) this.surface.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent, context: DeviceContext): void {
    const { pointerId, clientX: x, clientY: y } = event;
    const { press } = this;
    if (press && press.id !== pointerId) return;
    if (!press || press.isHand) return void (this.reach = this.reachAt(event, !!press, context));
    const [right, up] = [x - press.x, press.y - y];
    this.press = { ...press, x, y, travelled: press.travelled + Math.hypot(right, up) };
    if (this.press.travelled < CLICK_PIXELS) return;
    this.look = [this.look[0] + right * DEGREES_PER_PIXEL, this.look[1] + up * DEGREES_PER_PIXEL];
  }

  private end(event: PointerEvent, context: DeviceContext): void {
    const { press } = this;
    if (press?.id !== event.pointerId) return;
    const open = this.reachAt(event, false, context);
    if (press.isHand) this.opening = this.reach;
    else if (event.type === 'pointerup' && event.button === 0 && press.travelled < CLICK_PIXELS)
      this.click = open.aim;
    this.reach = event.pointerType === 'touch' ? undefined : open;
    this.press = null;
  }
}
