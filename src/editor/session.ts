import { batch, computed, effect, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Level } from '../level/format/schema';
import { hasLandmarks } from '../level/pinned/landmarks';
import { siteOf, type Site } from '../level/site/site';
import type { Vec3 } from '../math/vector';
import { InputError } from '../room/input-error';
import { defaultHead, findSpawn } from '../survey/spawn';
import { actCount, actOfRoute, placesIn } from './document/acts';
import type { Change, Selection } from './document/change';
import { LevelDocument, type History } from './document/document';
import { routeTo } from './document/routes';
import type { Mutation } from './document/text';
import { layOut, type Layout } from './layout';
import { duplicate, nudge, remove, resize, turn, type Outcome } from './placing/adjust';
import { placeOf } from './placing/ghost';
import type { Scene } from './placing/scene';
import { EditPointer } from './pointer';
import { Prover, type EditRoom, type Proof } from './prover';
import { TOOLS, type ToolName } from './tools';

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

/** One level being edited in one room. It has no DOM: the desktop, the headset and a phone all work its pointer. */
export class EditSession extends LevelDocument {
  readonly room: Signal<EditRoom>;
  readonly seed: Signal<number>;
  readonly pointer: EditPointer = new EditPointer(this);
  readonly isSnapping = signal(true);
  /** Why the last thing that was tried was not done. */
  readonly refusal = signal<string | null>(null);
  /** Whether a point of the room is drawn, and so can be pointed at. */
  isShown: (point: Vec3) => boolean = () => true;

  private readonly prover = new Prover((pins) => this.setPins(pins));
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

  constructor({ text, room, seed = 1, state }: Opening) {
    super(state?.history ?? text);
    siteIn(room);
    [this.room, this.seed] = [signal(room), signal(state?.seed ?? seed)];
    this.lastAct.value = state?.act ?? 0;
    this.stopFollowing = effect(() => void (this.lastAct.value = this.act.value));
    this.isSnapping.value = state?.isSnapping ?? true;
    if (state && Object.hasOwn(TOOLS, state.tool)) this.pointer.useTool(state.tool as ToolName);
    this.stopProving = this.prover.follow(() => ({
      room: this.room.value,
      level: this.level.value,
      seed: this.seed.value,
      pins: this.pins.value,
    }));
  }

  /** The fitter gives the same answer to the same question, so this brings back the very same layout. */
  get state(): SessionState {
    const { history, seed, pointer, isSnapping } = this;
    return {
      history: { ...history, now: { ...history.now, pins: [...this.prover.askedPins] } },
      seed: seed.value,
      act: this.act.value,
      tool: pointer.tool.value,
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
      this.pointer.letGo();
      this.select({ type: 'act', index });
    });
  }

  /** Raises what is about to be placed, or else the selection. */
  lift(metres: number, merge?: string): void {
    if (this.pointer.tool.value === 'select') this.nudge([0, metres, 0], merge);
    else this.pointer.adjustGrip(metres, 0);
  }

  turn(degrees: number, merge?: string): void {
    if (this.pointer.tool.value === 'select')
      this.adjust((target) => turn(this.scene, target, degrees), merge);
    else this.pointer.adjustGrip(0, degrees);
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
}
