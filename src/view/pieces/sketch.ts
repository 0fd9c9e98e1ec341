// Describing hundreds of parts on every frame is slow and makes garbage. So a look describes them seldom, as key frames,
// and the frames in between are blended.
import { trace } from '../draw/model';
import { Tracing } from '../draw/tracing';
import { quirkOf } from './layout';
import type { Sitting } from './look';

type Draw = (sitting: Sitting) => void;

/** Key frames a second. A swing needs about eight. A jump, such as that of `time % 1`, must not be seen to happen. */
export const PACE = { still: 0, swaying: 4, waving: 12, bustling: 24, everyFrame: Infinity } as const;

/** While a piece is changing, the key frames follow that: so many in all its growth, or in each second of its age. */
const KEYS_OF_CHANGE = { grown: 12, age: 30 };

/** One piece's two key frames. */
class Sketch {
  private shown = new Tracing();
  private coming = new Tracing();
  /** What the key frames were made for. `key` is the number of the one shown. */
  private version = NaN;
  private change: Sitting['change'] = null;
  private pace = NaN;
  private key = NaN;

  constructor(
    private readonly draw: Draw,
    /** Pieces take turns at their key frames. */
    private readonly lead: number,
  ) {}

  show(sitting: Sitting, pace: number): void {
    const { version, change } = sitting;
    const isStale = version !== this.version || change !== this.change || pace !== this.pace;
    if (isStale) {
      this.version = version;
      this.change = change;
      this.pace = pace;
      this.key = NaN;
    }
    // What goes stale in one frame often does in the next, so its key frames wait until then.
    if (isStale || pace === PACE.everyFrame) this.traceOnto(this.shown, sitting);
    else if (change || pace > 0) this.keepUp(sitting);
    sitting.brush.addTracing(this.shown);
    sitting.glows.addTracing(this.shown, sitting.brush.frame);
  }

  private keepUp(sitting: Sitting): void {
    let keys = sitting.time * this.pace + this.lead;
    if (this.change === 'grown') keys = sitting.grown * KEYS_OF_CHANGE.grown;
    if (this.change === 'age') keys = sitting.age * KEYS_OF_CHANGE.age;
    const key = Math.floor(keys);
    if (key !== this.key) this.turnTo(key, sitting);
    this.shown.blend = keys - key;
  }

  /** A step to the next key frame, or back to the last as a piece sinks, keeps one of the two. */
  private turnTo(key: number, sitting: Sitting): void {
    const step = key - this.key;
    if (Math.abs(step) === 1) [this.shown, this.coming] = [this.coming, this.shown];
    if (step !== 1) this.traceKey(this.shown, sitting, key);
    if (step !== -1) this.traceKey(this.coming, sitting, key + 1);
    this.shown.leadTo(this.coming);
    this.key = key;
  }

  private traceKey(tracing: Tracing, sitting: Sitting, key: number): void {
    const { time, age, grown } = sitting;
    if (this.change === 'grown') sitting.grown = key / KEYS_OF_CHANGE.grown;
    else if (this.change === 'age') {
      sitting.age = key / KEYS_OF_CHANGE.age;
      if (time > 0) sitting.time += sitting.age - age;
    } else sitting.time = (key - this.lead) / this.pace;
    // A look's clock never runs below zero.
    sitting.time = Math.max(0, sitting.time);
    this.traceOnto(tracing, sitting);
    sitting.time = time;
    sitting.age = age;
    sitting.grown = grown;
  }

  private traceOnto(tracing: Tracing, sitting: Sitting): void {
    trace(tracing, sitting.brush, sitting.glows, () => this.draw(sitting));
  }
}

let sketchesMade = 0;

/**
 * Makes a part of a look cheap. `draw` works in the brush's frame, glows too, and that frame is left as it was. It may
 * read the piece, `time`, and whatever `version` and `change` follow. Anything else is as it was at the last key frame.
 * Two key frames are blended only if they have the same parts, so give a part no size rather than leave it out.
 */
export function sketched(pace: number | ((sitting: Sitting) => number), draw: Draw): Draw {
  const sketches = new WeakMap<Sitting, Sketch>();
  const seed = sketchesMade++;
  return (sitting) => {
    let sketch = sketches.get(sitting);
    if (!sketch) sketches.set(sitting, (sketch = new Sketch(draw, quirkOf(sitting.index + seed / 7))));
    sketch.show(sitting, typeof pace === 'number' ? pace : pace(sitting));
  };
}
