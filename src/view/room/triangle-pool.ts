import type { Bounds } from '../../math/vector';
import type { Triangles } from '../../room/geometry';

const FIRST_CAPACITY = 3 * 4096;

/** A run of vertices in the pool. */
export interface Span {
  first: number;
  count: number;
}

interface Stretch extends Span {
  /** Of what has been written. */
  bounds: Bounds;
}

interface Job {
  mesh: Triangles;
  /** Null until its first triangle is written. */
  span: Stretch | null;
  written: number;
}

/**
 * Many changing meshes in one list of loose triangles, so that they draw in one call. Meshes are
 * written a little at a time, and one that is replaced stays until its successor is whole.
 */
export class TrianglePool {
  positions = new Float32Array(3 * FIRST_CAPACITY);
  /** For each vertex, when its mesh was first seen. */
  born = new Float32Array(FIRST_CAPACITY);
  /** The vertices in use. Those of removed meshes are all at the origin, and draw nothing. */
  count = 0;
  private readonly shown = new Map<string, Stretch>();
  private readonly jobs = new Map<string, Job>();
  private changed: Span[] = [];

  set(id: string, mesh: Triangles): void {
    this.erase(this.jobs.get(id)?.span);
    this.jobs.set(id, { mesh, span: null, written: 0 });
  }

  remove(id: string): void {
    this.erase(this.jobs.get(id)?.span);
    this.erase(this.shown.get(id));
    this.jobs.delete(id);
    this.shown.delete(id);
  }

  /** Writes at most this many triangles, and gives what has changed. The arrays may be new ones. */
  work(triangles: number, seconds: number): Span[] {
    let budget = 3 * triangles;
    for (const [id, job] of this.jobs) {
      const span = (job.span ??= this.allocate(job.mesh.indices.length));
      const old = this.shown.get(id);
      budget -= this.write(job, span, budget, old?.count ? this.born[old.first] : seconds);
      if (job.written < span.count) break;
      this.erase(old);
      this.shown.set(id, span);
      this.jobs.delete(id);
    }
    const { changed } = this;
    this.changed = [];
    return changed;
  }

  /** At most so many spans, in order, that hold every mesh whose bounds pass a test. */
  spansOf(passes: (bounds: Bounds) => boolean, most: number): Span[] {
    const spans = this.alive()
      .filter(({ bounds }) => passes(bounds))
      .map(({ first, count }) => ({ first, count }))
      .sort((a, b) => a.first - b.first);
    while (spans.length > 1) {
      const gaps = spans.slice(1).map(({ first }, at) => first - spans[at].first - spans[at].count);
      const at = gaps.indexOf(Math.min(...gaps));
      if (gaps[at] > 0 && spans.length <= most) break;
      spans[at].count += gaps[at] + spans.splice(at + 1, 1)[0].count;
    }
    return spans;
  }

  private alive(): Stretch[] {
    return [...this.shown.values(), ...[...this.jobs.values()].flatMap(({ span }) => span ?? [])];
  }

  private write(job: Job, span: Stretch, budget: number, born: number): number {
    const { positions, indices } = job.mesh;
    const { min, max } = span.bounds;
    const [first, count] = [span.first + job.written, Math.min(budget, span.count - job.written)];
    for (let at = 0; at < count; at++) {
      const from = 3 * indices[job.written + at];
      for (let axis = 0; axis < 3; axis++) {
        const value = (this.positions[3 * (first + at) + axis] = positions[from + axis]);
        if (value < min[axis]) min[axis] = value;
        if (value > max[axis]) max[axis] = value;
      }
    }
    this.born.fill(born, first, first + count);
    if (count > 0) this.changed.push({ first, count });
    job.written += count;
    return count;
  }

  private erase(span: Span | null | undefined): void {
    if (!span?.count) return;
    this.positions.fill(0, 3 * span.first, 3 * (span.first + span.count));
    this.changed.push({ first: span.first, count: span.count });
  }

  private allocate(count: number): Stretch {
    if (this.count + count > this.born.length) this.repack(count);
    this.count += count;
    const bounds: Bounds = { min: [Infinity, Infinity, Infinity], max: [-Infinity, -Infinity, -Infinity] };
    return { first: this.count - count, count, bounds };
  }

  /** Moves what is alive into new arrays, with room for more. */
  private repack(extra: number): void {
    const alive = this.alive();
    const kept = alive.reduce((sum, { count }) => sum + count, 0);
    const { positions, born } = this;
    this.born = new Float32Array(2 * kept + extra + FIRST_CAPACITY);
    this.positions = new Float32Array(3 * this.born.length);
    this.count = 0;
    for (const span of alive) {
      this.positions.set(positions.subarray(3 * span.first, 3 * (span.first + span.count)), 3 * this.count);
      this.born.set(born.subarray(span.first, span.first + span.count), this.count);
      span.first = this.count;
      this.count += span.count;
    }
    this.changed = [];
  }
}
