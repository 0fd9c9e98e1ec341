import { signal } from '@preact/signals';
import { clamp } from '../../../math/vector';
import type { EditSession } from '../../session';
import type { EditCamera, ScreenPoint } from './camera';

/** As a share of the picture: a press that strays less is a click. */
const CLICK_SLOP = 0.008;
const ORBIT_DEG = { across: 260, down: 160 };

type Drag = 'undecided' | 'hold' | 'orbit' | 'pan';

/** The cursor over the picture, whether a mouse, the keyboard or a phone moves it. */
export class Pointer {
  readonly at = signal<ScreenPoint | null>(null);
  /** A cursor that the system does not draw needs a cross of ours. */
  readonly needsCross = signal(false);
  private drag: { mode: Drag; from: ScreenPoint } | null = null;

  constructor(
    private readonly session: EditSession,
    private readonly camera: EditCamera,
  ) {}

  moveTo(x: number, y: number, needsCross = true): void {
    const { drag, camera } = this;
    const [lastX, lastY] = this.at.value ?? [x, y];
    [this.at.value, this.needsCross.value] = [[x, y], needsCross];
    const hasStrayed = drag && Math.hypot(x - drag.from[0], y - drag.from[1]) > CLICK_SLOP;
    if (drag?.mode === 'undecided' && hasStrayed) drag.mode = 'orbit';
    if (drag?.mode === 'orbit') camera.orbit((lastX - x) * ORBIT_DEG.across, (lastY - y) * ORBIT_DEG.down);
    if (drag?.mode === 'pan') camera.pan(x - lastX, y - lastY);
    if (drag?.mode !== 'hold' || hasStrayed || this.session.pointer.ghost.value) this.aim();
  }

  moveBy(right: number, down: number): void {
    const [x, y] = this.at.value ?? [0.5, 0.5];
    this.moveTo(clamp(x + right, 0, 1), clamp(y + down, 0, 1));
  }

  /** Points again, as after the camera has moved. */
  aim(): void {
    const isLooking = this.drag?.mode === 'orbit' || this.drag?.mode === 'pan';
    this.session.pointer.point(this.at.value && !isLooking ? this.camera.rayAt(this.at.value) : null);
  }

  /** Takes hold of what can be dragged. Anywhere else, a drag turns the camera and a click waits for the release. */
  press(mode: Drag = 'undecided'): void {
    const [{ session }, from] = [this, this.at.value];
    if (!from) return;
    const canHold =
      mode === 'undecided' && session.pointer.tool.value === 'select' && session.pointer.touch.value?.target;
    this.drag = { mode: canHold && session.pointer.press(this.camera.rayAt(from)) ? 'hold' : mode, from };
  }

  release(): void {
    const { drag, session } = this;
    this.drag = null;
    if (drag?.mode === 'undecided') session.pointer.press(this.camera.rayAt(drag.from));
    session.pointer.release();
    this.aim();
  }

  /** A drag that is cut short changes nothing. */
  leave(): void {
    if (this.drag?.mode === 'hold') this.session.pointer.cancel();
    [this.drag, this.at.value] = [null, null];
    this.aim();
  }
}
