import type { Vec3 } from '../../math/vector';
import { FLOATS_PER_INSTANCE, Instances } from './instances';
import { PartFrame } from './part-frame';

const ORIGIN: Vec3 = [0, 0, 0];

/** Parts that were put on paper instead of being drawn. They can then be drawn in any frame, without describing them again. */
export class Tracing {
  /** The brush's frame while it traces. */
  readonly frame = new PartFrame();
  readonly solids = new Instances();
  /** The number of each solid's shape. */
  readonly shapes: number[] = [];
  readonly glows = new Instances();
  /** A later tracing of the same parts, and how far they have got towards it, from 0 to 1. */
  next: Tracing = this;
  blend = 0;

  clear(): void {
    this.frame.start(ORIGIN, 0, 1);
    this.solids.clear();
    this.glows.clear();
    this.next = this;
  }

  /** Blends it with a later tracing from now on, if that has the same parts. */
  leadTo(later: Tracing): void {
    const { solids, glows, shapes } = this;
    let isAlike = solids.count === later.solids.count && glows.count === later.glows.count;
    for (let at = 0; isAlike && at < solids.count; at++) isAlike = shapes[at] === later.shapes[at];
    this.next = isAlike ? later : this;
  }

  readSolid(index: number, into: Float32Array): void {
    this.read(this.solids.data, this.next.solids.data, index, into);
  }

  readGlow(index: number, into: Float32Array): void {
    this.read(this.glows.data, this.next.glows.data, index, into);
  }

  private read(from: Float32Array, to: Float32Array, index: number, into: Float32Array): void {
    const first = index * FLOATS_PER_INSTANCE;
    for (let at = 0; at < FLOATS_PER_INSTANCE; at++)
      into[at] = from[first + at] + (to[first + at] - from[first + at]) * this.blend;
  }
}
