import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import type { LevelProblem } from '../../level/format/read';
import { START, type Level } from '../../level/format/schema';
import { groupNamed, optionsOf } from '../../level/format/lookups';
import { pinOf } from '../../level/pinned/pin';
import { actCount } from './acts';
import type { Change, Pin, Pins, Selection } from './change';
import { raiseFormat } from './format';
import { NEW_LEVEL, readDraft, rewrite } from './text';

interface Version {
  text: string;
  /** The last that could be read. */
  level: Level;
  problems: LevelProblem[];
  pins: Pins;
  selection: Selection | null;
}

/** A version as plain data. */
export interface Step {
  text: string;
  /** The level on show, as JSON, while the text is broken. */
  lastGood?: string;
  pins: [name: string, pin: Pin][];
  selection: Selection | null;
}

/** Both lists end with the step that is nearest to now. */
export interface History {
  past: Step[];
  now: Step;
  future: Step[];
}

function stepOf({ text, level, problems, pins, selection }: Version): Step {
  return {
    text,
    ...(problems.length > 0 && { lastGood: JSON.stringify(level) }),
    pins: [...pins],
    selection,
  };
}

function versionAt({ text, lastGood = NEW_LEVEL, pins, selection }: Step): Version {
  const { level, problems } = readDraft(text);
  const shown = level ?? readDraft(lastGood).level ?? readDraft(NEW_LEVEL).level!;
  return { text, level: shown, problems, pins: new Map(pins), selection };
}

function exists(level: Level, selection: Selection): boolean {
  if (selection.type === 'act') return level.routes.length > 0 && selection.index < actCount(level);
  if (selection.type === 'route') return selection.index < level.routes.length;
  if (selection.type === 'picture') return !!level.pictures?.[selection.index];
  if (selection.type === 'piece') return !!groupNamed(level, selection.group)?.pieces[selection.index];
  return selection.name === START || optionsOf(level, selection.name).length > 0;
}

/** A pinned level's file holds its pins too. */
function keepPinned({ pinned }: Level, moved: NonNullable<Change['pins']>): void {
  if (!pinned) return;
  for (const [name, pin] of moved) {
    if (pin) (pinned.places ??= {})[name] = pinOf(pin);
    else delete pinned.places?.[name];
  }
}

/** A level's text, which is the truth, with everything that has been done to it. */
export class LevelDocument {
  private readonly now = signal(versionAt({ text: NEW_LEVEL, pins: [], selection: null }));
  private readonly past = signal<Version[]>([]);
  private readonly future = signal<Version[]>([]);
  private merging: string | undefined;

  readonly text = computed(() => this.now.value.text);
  readonly level = computed(() => this.now.value.level);
  readonly problems = computed(() => this.now.value.problems);
  readonly pins = computed(() => this.now.value.pins);
  readonly canUndo = computed(() => this.past.value.length > 0);
  readonly canRedo = computed(() => this.future.value.length > 0);
  readonly selection: ReadonlySignal<Selection | null> = computed(() => {
    const { level, selection } = this.now.value;
    return selection && exists(level, selection) ? selection : null;
  });

  constructor(from: string | History = NEW_LEVEL) {
    if (typeof from === 'string') this.now.value = this.versionOf(from);
    else {
      [this.past.value, this.future.value] = [from.past.map(versionAt), from.future.map(versionAt)];
      this.now.value = versionAt(from.now);
    }
  }

  get history(): History {
    const { past, now, future } = this;
    return { past: past.value.map(stepOf), now: stepOf(now.value), future: future.value.map(stepOf) };
  }

  /** Hears every new text, broken ones too. Gives a function that ends the subscription. */
  subscribe(listener: (text: string) => void): () => void {
    let heard = this.text.peek();
    return this.text.subscribe((text) => {
      if (text !== heard) listener((heard = text));
    });
  }

  select(selection: Selection | null): void {
    this.endMerge();
    this.now.value = { ...this.now.value, selection };
  }

  /** Gives the reason if the change would break the level, which then stays as it was. */
  apply({ mutate, pins: moved = [], select, merge }: Change): string | null {
    const was = this.now.value;
    if (was.problems.length > 0) return `Mend line ${was.problems[0].line} of the JSON first, or undo.`;
    const text = rewrite(was.text, (draft) => {
      mutate(draft);
      raiseFormat(draft);
      keepPinned(draft, moved);
    });
    if (text === was.text && moved.length === 0) return null;
    const { level, problems } = readDraft(text);
    if (!level) return problems[0].message;
    const pins = new Map(was.pins);
    for (const [name, pin] of moved) {
      if (pin) pins.set(name, pin);
      else pins.delete(name);
    }
    this.push(
      { text, level, problems, pins, selection: select === undefined ? was.selection : select },
      merge,
    );
    return null;
  }

  /** Any text is taken. While it is broken, `level` stays the last good one. */
  setText(text: string, merge?: string): void {
    if (text !== this.text.value) this.push(this.versionOf(text), merge);
  }

  /** Not a step of undo: the level is the same. */
  setPins(pins: Pins): void {
    this.now.value = { ...this.now.value, pins };
  }

  endMerge(): void {
    this.merging = undefined;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** Pins belong to one room. */
  protected forgetPins(): void {
    const bare = (version: Version): Version => ({ ...version, pins: new Map() });
    for (const list of [this.past, this.future]) list.value = list.value.map(bare);
    this.now.value = bare(this.now.value);
  }

  private versionOf(text: string): Version {
    const was = this.now.value;
    const { level: read, problems } = readDraft(text);
    const isUnchanged = (part: (level: Level) => unknown): boolean =>
      !read || JSON.stringify(part(read)) === JSON.stringify(part(was.level));
    if (isUnchanged((level) => level)) return { ...was, text, problems };
    const pins = [...was.pins].filter(([name]) =>
      isUnchanged((level) => [optionsOf(level, name), level.pinned]),
    );
    return { ...was, text, problems, level: read!, pins: new Map(pins) };
  }

  private push(version: Version, merge: string | undefined): void {
    batch(() => {
      if (merge === undefined || merge !== this.merging)
        this.past.value = [...this.past.value, this.now.value];
      [this.merging, this.future.value, this.now.value] = [merge, [], version];
    });
  }

  private travel(from: typeof this.past, to: typeof this.past): void {
    const version = from.value.at(-1);
    if (!version) return;
    this.endMerge();
    batch(() => {
      [from.value, to.value] = [from.value.slice(0, -1), [...to.value, this.now.value]];
      this.now.value = version;
    });
  }
}
