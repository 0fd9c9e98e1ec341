import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { clamp, distance } from '../math/vector';
import type { Selection } from './document/change';
import type { Outcome } from './placing/adjust';
import { dragGhost, placeOf, routeGhost, toolGhost, type Grab, type Grip } from './placing/ghost';
import { pointAtHeight, touchAnything, type Touch } from './placing/pick';
import type { Ghost, Ray, Scene } from './placing/scene';
import { TOOLS, type ToolName } from './tools';

/** A press that moves less than this only selects. */
const DRAG_M = 0.04;
const HOVER_M = { least: 0.02, most: 1.5 };

/** What a pointer works on. */
interface Edited {
  readonly scene: Scene;
  readonly refusal: Signal<string | null>;
  select(selection: Selection | null): void;
  /** Gives the reason if the change is not made. */
  attempt(outcome: Outcome): string | null;
}

/** A designer seldom wants two of these in a row. */
const isUsedOnce = (tool: ToolName): boolean =>
  tool === 'goal' || tool === 'act' || tool === 'route' || !!TOOLS[tool].isFitted;

/** The tool in the designer's hand, the ray that it points along, and whatever it has taken hold of. */
export class EditPointer {
  readonly tool = signal<ToolName>('select');
  /** The place that a route is being drawn from. */
  readonly routeFrom = signal<string | null>(null);
  private readonly ray = signal<Ray | null>(null);
  private readonly grip = signal<Grip>({ hoverM: 0, yaw: 0 });
  private readonly grab = signal<(Grab & { isMoving: boolean }) | null>(null);

  /** What it is on. */
  readonly touch: ReadonlySignal<Touch | null> = computed(
    () => this.ray.value && touchAnything(this.edited.scene, this.ray.value),
  );
  /** What a press would place, or a release would move. It is green if it has a `change`. */
  readonly ghost: ReadonlySignal<Ghost | null> = computed(() => {
    const [ray, tool, grab, from] = [this.ray.value, this.tool.value, this.grab.value, this.routeFrom.value];
    if (!ray) return null;
    if (tool === 'select') return grab?.isMoving ? dragGhost(this.edited.scene, grab, ray) : null;
    if (tool === 'route') return from === null ? null : routeGhost(this.edited.scene, from, ray);
    return toolGhost(this.edited.scene, tool, ray, this.grip.value);
  });

  constructor(private readonly edited: Edited) {}

  useTool(tool: ToolName): void {
    const { hoverM = 0 } = TOOLS[tool];
    batch(() => {
      if (hoverM !== TOOLS[this.tool.value].hoverM) this.grip.value = { hoverM, yaw: 0 };
      [this.tool.value, this.edited.refusal.value] = [tool, null];
      this.letGo();
    });
  }

  /** With null, it has left the room. */
  point(ray: Ray | null): void {
    const grab = this.grab.value;
    const across = ray && grab && !grab.isMoving && pointAtHeight(ray, grab.point[1]);
    batch(() => {
      this.ray.value = ray;
      if (across !== false && grab && ray && (!across || distance(across, grab.point) > DRAG_M))
        this.grab.value = { ...grab, isMoving: true };
    });
  }

  /** Uses the tool, or selects and takes hold of what is along the ray. Gives whether it now holds something. */
  press(ray: Ray): boolean {
    this.ray.value = ray;
    const [tool, touch] = [this.tool.value, this.touch.value];
    if (tool === 'select') this.takeHold(ray, touch);
    else if (tool === 'route' && this.routeFrom.value === null) this.startRoute(touch);
    else if (this.dropGhost() && isUsedOnce(tool)) this.useTool('select');
    return this.grab.value !== null;
  }

  release(): void {
    batch(() => {
      if (this.grab.value?.isMoving) this.dropGhost();
      this.grab.value = null;
    });
  }

  /** Forgets a drag or a route that has been begun, and changes nothing. */
  letGo(): void {
    [this.grab.value, this.routeFrom.value] = [null, null];
  }

  /** Lets go of what is held, or else of the tool, or else of the selection. */
  cancel(): void {
    if (this.grab.value) this.grab.value = null;
    else if (this.tool.value === 'select') this.edited.select(null);
    else this.useTool('select');
  }

  /** Raises and turns what is about to be placed. */
  adjustGrip(liftM: number, degrees: number): void {
    const { hoverM, yaw } = this.grip.value;
    this.grip.value = {
      hoverM: liftM ? clamp(hoverM + liftM, HOVER_M.least, HOVER_M.most) : hoverM,
      yaw: yaw + degrees,
    };
  }

  private takeHold(ray: Ray, touch: Touch | null): void {
    this.edited.select(touch?.target ?? null);
    if (!touch?.target || touch.target.type === 'route') return;
    const point = pointAtHeight(ray, touch.point[1]) ?? touch.point;
    this.grab.value = { target: touch.target, point, isMoving: false };
  }

  private startRoute(touch: Touch | null): void {
    const from = (this.routeFrom.value = placeOf(touch?.target) ?? null);
    this.edited.refusal.value = from === null ? 'A route starts at a place. Point at one.' : null;
  }

  private dropGhost(): boolean {
    const ghost = this.ghost.value;
    return !!ghost && this.edited.attempt(ghost.change ?? ghost.words) === null;
  }
}
