import { signal } from '@preact/signals';
import type { Fit, Misfit } from '../../../level/fit-result';
import type { Level } from '../../../level/format/schema';
import type { Judgement } from '../../../level/judge';
import type { Backdrop } from './snapshot';

/** A room that the level is tried in. */
export interface StripRoom {
  id: string;
  name: string;
  /** Slow the first time. */
  open(): Promise<{
    backdrop: Backdrop;
    fit(level: Level): Promise<Fit | Misfit>;
    judge(fit: Fit): Promise<Judgement>;
  }>;
}

export interface Trial {
  backdrop?: Backdrop;
  /** The level that `result` is about. Any other is still to be tried. */
  level?: Level;
  result?: Fit | Misfit;
  /** Of that result. Null if it could not be had. */
  judgement?: Judgement | null;
}

/** The room being edited in gets the machine first. */
const QUIET_MS = 500;

/** Tries the newest level in room after room, by its rules alone, as `roomhop check` does. */
export class RoomStrip {
  readonly trials = signal<ReadonlyMap<string, Trial>>(new Map());
  private level: Level | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isWorking = false;

  constructor(readonly rooms: StripRoom[]) {}

  /** With null, it rests. */
  show(level: Level | null): void {
    clearTimeout(this.timer);
    this.level = null;
    if (!level) return;
    this.timer = setTimeout(() => {
      this.level = level;
      if (!this.isWorking) void this.work();
    }, QUIET_MS);
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    for (let { level } = this; level; { level } = this) {
      const trialIn = ({ id }: StripRoom): Trial => this.trials.peek().get(id) ?? {};
      // Whether it fits everywhere is wanted sooner than how hard it is anywhere.
      const untried = this.rooms.find((room) => trialIn(room).level !== level);
      const unjudged = this.rooms.find(
        (room) => trialIn(room).result?.ok && trialIn(room).judgement === undefined,
      );
      if (untried) await this.tryIn(untried, level);
      else if (unjudged) await this.judgeIn(unjudged, trialIn(unjudged).result as Fit);
      else break;
    }
    this.isWorking = false;
  }

  private note({ id }: StripRoom, news: Trial): void {
    const trials = this.trials.peek();
    this.trials.value = new Map(trials).set(id, { ...trials.get(id), ...news });
  }

  private async judgeIn(room: StripRoom, fit: Fit): Promise<void> {
    const judging = room.open().then((opened) => opened.judge(fit));
    this.note(room, { judgement: await judging.catch(() => null) });
  }

  private async tryIn(room: StripRoom, level: Level): Promise<void> {
    const note = (news: Trial): void => this.note(room, { judgement: undefined, ...news });
    try {
      const opened = await room.open();
      note({ backdrop: opened.backdrop });
      if (this.level === level)
        note({ level, result: level.routes.length > 0 ? await opened.fit(level) : undefined });
    } catch (error) {
      const reason = `This room could not be tried: ${error instanceof Error ? error.message : String(error)}`;
      note({ level, result: { ok: false, reason, need: { type: 'floor' } } });
    }
  }
}
