import { playNote, type Note } from './note';

/** Besides the notes that cannot wait, a frame starts this many. */
const NOTES_A_FRAME = 1;
/** A note cannot wait if it is due within this long, and two more frames. */
const MARGIN_S = 0.03;

interface Waiting {
  into: AudioNode;
  note: Note;
  time: number;
  pitch: number;
}

/** A fanfare has dozens of notes, and each takes several audio nodes to build. So they are built over several frames. */
export class NoteQueue {
  /** The soonest is last. */
  private readonly waiting: Waiting[] = [];
  private workedAt = 0;
  private lastFrameS = 0;
  private urgentS = Infinity;

  /** Until `work` has been called, and in a context that renders offline, every note is built at once. */
  constructor(
    private readonly context: BaseAudioContext,
    private readonly build = playNote,
  ) {}

  /** Plays a note from `time`, with its pitch multiplied by `pitch`. Returns when it will end. */
  add(into: AudioNode, note: Note, time: number, pitch = 1): number {
    const waiting = { into, note, time, pitch };
    if (this.isUrgent(waiting)) this.build(into, note, time, pitch);
    else this.queue(waiting);
    return startOf(waiting) + note.lengthS;
  }

  /** Call it on every frame. */
  work(): void {
    const { context, waiting } = this;
    if ('startRendering' in context) return;
    const now = context.currentTime;
    // One long frame says little of the next.
    this.urgentS = MARGIN_S + 2 * Math.min(this.lastFrameS, now - this.workedAt);
    this.lastFrameS = now - this.workedAt;
    this.workedAt = now;
    for (let built = 0; waiting.length > 0; built++) {
      if (built >= NOTES_A_FRAME && !this.isUrgent(waiting[waiting.length - 1])) return;
      const { into, note, time, pitch } = waiting.pop()!;
      this.build(into, note, time, pitch);
    }
  }

  private queue(added: Waiting): void {
    const { waiting } = this;
    let at = waiting.length;
    for (; at > 0 && startOf(waiting[at - 1]) < startOf(added); at--) waiting[at] = waiting[at - 1];
    waiting[at] = added;
  }

  private isUrgent(waiting: Waiting): boolean {
    return startOf(waiting) < this.context.currentTime + this.urgentS;
  }
}

const startOf = ({ note, time }: Waiting): number => time + (note.delayS ?? 0);
