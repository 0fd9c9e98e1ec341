import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Level } from '../level/format/schema';
import { hasLandmarks } from '../level/pinned/landmarks';
import { siteOf, type Site } from '../level/site/site';
import { clamp, distance, type Vec3 } from '../math/vector';
import { InputError } from '../room/input-error';
import { defaultHead, findSpawn } from '../survey/spawn';
import { actCount, actOfRoute, placesIn } from './document/acts';
import type { Change, Pins, Selection } from './document/change';
import { LevelDocument, type History } from './document/document';
import { routeTo } from './document/routes';
import type { Mutation } from './document/text';
import { layOut, type Layout } from './layout';
import { duplicate, nudge, remove, resize, turn, type Outcome } from './placing/adjust';
import { dragGhost, placeOf, routeGhost, toolGhost, type Grab, type Grip } from './placing/ghost';
import { pointAtHeight, touchAnything, type Touch } from './placing/pick';
import type { Ghost, Ray, Scene } from './placing/scene';
import { Prover, type EditRoom, type Proof } from './prover';
import { TOOLS, type ToolName } from './tools';

/** A press that moves less than this only selects. */
const DRAG_M = 0.04;
const HOVER_M = { least: 0.02, most: 1.5 };

/** A session as plain data, from which another carries on. */
export interface SessionState {
  history: History;
  seed: number;
  act?: number;
  tool: string;
  isSnapping: boolean;
}

interface Opening {
  room: EditRoom;
  text?: string;
  seed?: number;
  /** Takes the place of `text` and `seed`. */
  state?: SessionState;
}

function siteIn({ survey, head }: EditRoom): Site {
  const player = survey.floor && (head ?? defaultHead(survey));
  const start = player && findSpawn(survey, player);
  if (!start) throw new InputError('This room has no free floor for the hero to start on.');
  return siteOf(survey, start, player.position[1]);
}

/** The act to show for a selection. A place that two acts share keeps the one that is on show. */
function actFor(level: Level, selection: Selection | null, onShow: number): number {
  const kept = Math.min(onShow, actCount(level) - 1);
  if (selection?.type === 'act') return selection.index;
  if (selection?.type === 'route') return actOfRoute(level, selection.index);
  const name = placeOf(selection);
  return name === undefined || placesIn(level, kept).includes(name)
    ? kept
    : actOfRoute(level, routeTo(level, name));
}

/** One level being edited in one room. It has no DOM: the desktop, the headset and a phone all work it by rays. */
export class EditSession extends LevelDocument {
  readonly room: Signal<EditRoom>;
  readonly seed: Signal<number>;
  readonly tool = signal<ToolName>('select');
  readonly isSnapping = signal(true);
  /** Why the last thing that was tried was not done. */
  readonly refusal = signal<string | null>(null);
  /** The place that a route is being drawn from. */
  readonly routeFrom = signal<string | null>(null);
  /** Whether a point of the room is drawn, and so can be pointed at. */
  isShown: (point: Vec3) => boolean = () => true;

  private readonly ray = signal<Ray | null>(null);
  private readonly grip = signal<Grip>({ hoverM: 0, yaw: 0 });
  private readonly grab = signal<(Grab & { isMoving: boolean }) | null>(null);
  private landed: Pins | null = null;
  /** The pins that the layout on show was asked for with. A proof adds the places that the fitter chose. */
  private askedPins: Pins = new Map();
  private readonly prover = new Prover((pins) => this.setPins((this.landed = pins)));
  private readonly stopFollowing: () => void;
  private readonly stopProving: () => void;

  readonly proof: ReadonlySignal<Proof> = this.prover.proof;
  readonly judgement = computed(() => this.prover.referee.judgement.value);
  readonly site = computed(() => siteIn(this.room.value));
  private readonly result = computed(() => this.proof.value.result);
  private readonly lastAct = signal(0);
  /** The act on show. It follows the selection. */
  readonly act = computed(() => actFor(this.level.value, this.selection.value, this.lastAct.value));
  readonly layout: ReadonlySignal<Layout> = computed(() =>
    layOut(this.level.value, this.act.value, this.pins.value, this.result.value, this.site.value.start),
  );
  /** What the pointer is on. */
  readonly touch: ReadonlySignal<Touch | null> = computed(
    () => this.ray.value && touchAnything(this.scene, this.ray.value),
  );
  /** What a press would place, or a release would move. It is green if it has a `change`. */
  readonly ghost: ReadonlySignal<Ghost | null> = computed(() => {
    const [ray, tool, grab, from] = [this.ray.value, this.tool.value, this.grab.value, this.routeFrom.value];
    if (!ray) return null;
    if (tool === 'select') return grab?.isMoving ? dragGhost(this.scene, grab, ray) : null;
    if (tool === 'route') return from === null ? null : routeGhost(this.scene, from, ray);
    return toolGhost(this.scene, tool, ray, this.grip.value);
  });

  constructor({ text, room, seed = 1, state }: Opening) {
    super(state?.history ?? text);
    siteIn(room);
    [this.room, this.seed] = [signal(room), signal(state?.seed ?? seed)];
    this.lastAct.value = state?.act ?? 0;
    this.stopFollowing = effect(() => void (this.lastAct.value = this.act.value));
    this.isSnapping.value = state?.isSnapping ?? true;
    if (state && Object.hasOwn(TOOLS, state.tool)) this.useTool(state.tool as ToolName);
    let asked: unknown[] = [];
    this.stopProving = effect(() => {
      const question = {
        room: this.room.value,
        level: this.level.value,
        seed: this.seed.value,
        pins: this.pins.value,
      };
      const [parts, isOwnEcho] = [Object.values(question), question.pins === this.landed];
      const isNew = parts.some(
        (part, index) => part !== asked[index] && !(part === question.pins && isOwnEcho),
      );
      [asked, this.landed] = [parts, null];
      if (!isNew) return;
      this.askedPins = question.pins;
      this.prover.ask(question);
    });
  }

  /** The fitter gives the same answer to the same question, so this brings back the very same layout. */
  get state(): SessionState {
    const { history, seed, tool, isSnapping } = this;
    return {
      history: { ...history, now: { ...history.now, pins: [...this.askedPins] } },
      seed: seed.value,
      act: this.act.value,
      tool: tool.value,
      isSnapping: isSnapping.value,
    };
  }

  get scene(): Scene {
    const { level, layout, site, isSnapping, isShown } = this;
    return {
      level: level.value,
      act: this.act.value,
      layout: layout.value,
      site: site.value,
      isSnapping: isSnapping.value,
      isShown,
    };
  }

  /** Resolves when the last edit has been proved or has failed. */
  settled(): Promise<Proof> {
    return this.prover.settled();
  }

  setRoom(room: EditRoom, seed = this.seed.value): void {
    siteIn(room);
    batch(() => {
      this.prover.forget();
      this.forgetPins();
      [this.room.value, this.seed.value] = [room, seed];
    });
  }

  /** Lets the rules alone lay the level out, as they do for a player. */
  shuffle(): void {
    batch(() => {
      this.setPins(new Map());
      this.seed.value++;
    });
  }

  /** Makes a change, or shows why not. Gives that reason. */
  attempt(outcome: Outcome, merge?: string): string | null {
    const checked = typeof outcome === 'string' ? outcome : (this.whyPinnedAway(outcome) ?? outcome);
    return (this.refusal.value = typeof checked === 'string' ? checked : this.apply({ merge, ...checked }));
  }

  edit(mutate: Mutation, merge?: string): string | null {
    return this.attempt({ mutate }, merge);
  }

  override select(selection: Selection | null): void {
    this.refusal.value = null;
    super.select(selection);
  }

  showAct(index: number): void {
    batch(() => {
      [this.grab.value, this.routeFrom.value] = [null, null];
      this.select({ type: 'act', index });
    });
  }

  useTool(tool: ToolName): void {
    const { hoverM = 0 } = TOOLS[tool];
    batch(() => {
      if (hoverM !== TOOLS[this.tool.value].hoverM) this.grip.value = { hoverM, yaw: 0 };
      [this.tool.value, this.grab.value, this.routeFrom.value, this.refusal.value] = [tool, null, null, null];
    });
  }

  /** With null, the pointer has left the room. */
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
    if (tool === 'route' && this.routeFrom.value === null) {
      this.routeFrom.value = placeOf(touch?.target) ?? null;
      this.refusal.value = this.routeFrom.value === null ? 'A route starts at a place. Point at one.' : null;
    } else if (tool !== 'select') {
      if (this.dropGhost() && (tool === 'goal' || tool === 'act' || tool === 'route' || TOOLS[tool].isFitted))
        this.useTool('select');
    } else {
      this.select(touch?.target ?? null);
      if (touch?.target && touch.target.type !== 'route')
        this.grab.value = {
          target: touch.target,
          point: pointAtHeight(ray, touch.point[1]) ?? touch.point,
          isMoving: false,
        };
    }
    return this.grab.value !== null;
  }

  release(): void {
    batch(() => {
      if (this.grab.value?.isMoving) this.dropGhost();
      this.grab.value = null;
    });
  }

  /** Lets go of what is held, or else of the tool, or else of the selection. */
  cancel(): void {
    if (this.grab.value) this.grab.value = null;
    else if (this.tool.value === 'select') this.select(null);
    else this.useTool('select');
  }

  /** Raises what is about to be placed, or else the selection. */
  lift(metres: number, merge?: string): void {
    if (this.tool.value === 'select') return this.nudge([0, metres, 0], merge);
    const grip = this.grip.value;
    this.grip.value = { ...grip, hoverM: clamp(grip.hoverM + metres, HOVER_M.least, HOVER_M.most) };
  }

  turn(degrees: number, merge?: string): void {
    if (this.tool.value === 'select')
      return this.adjust((target) => turn(this.scene, target, degrees), merge);
    this.grip.value = { ...this.grip.value, yaw: this.grip.value.yaw + degrees };
  }

  nudge(by: Vec3, merge?: string): void {
    this.adjust((target) => nudge(this.scene, target, by), merge);
  }

  resize(widerM: number, deeperM: number, merge?: string): void {
    this.adjust((target) => resize(target, widerM, deeperM), merge);
  }

  duplicate(): void {
    this.adjust((target) => duplicate(this.scene, target));
  }

  remove(): void {
    this.adjust((target) => remove(this.scene, target));
  }

  dispose(): void {
    this.stopFollowing();
    this.stopProving();
    this.prover.forget();
  }

  private adjust(outcomeFor: (target: Selection) => Outcome, merge?: string): void {
    const target = this.selection.value;
    this.attempt(target ? outcomeFor(target) : 'Select something first.', merge);
  }

  /** A spot in this room would mean nothing in the one that the level is pinned to. */
  private whyPinnedAway({ pins = [] }: Change): string | null {
    const { pinned } = this.level.value;
    const isAway =
      pinned && pins.some(([, pin]) => pin) && !hasLandmarks(this.room.value.survey, pinned.landmarks);
    return isAway ? `This level is pinned to "${pinned.room}". Go there, or unpin it.` : null;
  }

  private dropGhost(): boolean {
    const ghost = this.ghost.value;
    return !!ghost && this.attempt(ghost.change ?? ghost.words) === null;
  }
}
