// Describing hundreds of parts on every frame is slow and makes garbage. So a look describes them seldom, as key frames,
// and the frames in between are blended.
import { trace } from '../draw/model';
import { Tracing } from '../draw/tracing';
import { quirkOf } from './layout';
import type { Sitting } from './look';

type Draw = (sitting: Sitting) => void;

/** Key frames a second. A swing needs about eight. A jump, such as that of `time % 1`, must not be seen to happen. */
export const PACE = { still: 0, swaying: 4, waving: 12, bustling: 24 } as const;

/** One piece's two key frames. */
class Sketch {
  private shown = new Tracing();
  private coming = new Tracing();
  private version = NaN;
  private key = NaN;

  constructor(
    private readonly draw: Draw,
    private readonly keysPerS: number,
    /** Pieces take turns at their key frames. */
    private readonly lead: number,
  ) {}

  show(sitting: Sitting, isStirred: boolean): void {
    if (isStirred || sitting.version !== this.version) {
      this.traceOnto(this.shown, sitting);
      this.version = isStirred ? NaN : sitting.version;
      this.key = NaN;
    } else if (this.keysPerS > 0) this.keepTime(sitting);
    sitting.brush.addTracing(this.shown);
    sitting.glows.addTracing(this.shown, sitting.brush.frame);
  }

  private keepTime(sitting: Sitting): void {
    const keys = sitting.time * this.keysPerS + this.lead;
    const key = Math.floor(keys);
    if (key !== this.key) {
      if (key === this.key + 1) [this.shown, this.coming] = [this.coming, this.shown];
      else this.traceKey(this.shown, sitting, key);
      this.traceKey(this.coming, sitting, key + 1);
      this.shown.leadTo(this.coming);
      this.key = key;
    }
    this.shown.blend = keys - key;
  }

  private traceKey(tracing: Tracing, sitting: Sitting, key: number): void {
    const { time } = sitting;
    // A look's clock never runs below zero.
    sitting.time = Math.max(0, (key - this.lead) / this.keysPerS);
    this.traceOnto(tracing, sitting);
    sitting.time = time;
  }

  private traceOnto(tracing: Tracing, sitting: Sitting): void {
    trace(tracing, sitting.brush, sitting.glows, () => this.draw(sitting));
  }
}

let sketchesMade = 0;

/**
 * Makes a part of a look cheap. `draw` works in the brush's frame, glows too, and that frame is left as it was. It may
 * read the piece, `time`, and whatever `version` follows. While `isStirred` says so, it runs on every frame and may read anything.
 */
export function sketched(keysPerS: number, draw: Draw, isStirred?: (sitting: Sitting) => boolean): Draw {
  const sketches = new WeakMap<Sitting, Sketch>();
  const seed = sketchesMade++;
  return (sitting) => {
    let sketch = sketches.get(sitting);
    if (!sketch)
      sketches.set(sitting, (sketch = new Sketch(draw, keysPerS, quirkOf(sitting.index + seed / 7))));
    sketch.show(sitting, isStirred?.(sitting) ?? false);
  };
}
