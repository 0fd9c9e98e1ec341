import type { Vec3 } from '../../math/vector';

export const FLOATS_PER_INSTANCE = 16;

/** A list of instances, sixteen numbers each, whose memory is used again after it has been emptied. */
export class Instances {
  data: Float32Array;
  protected written = 0;

  constructor(capacity = 0) {
    this.data = new Float32Array(capacity * FLOATS_PER_INSTANCE);
  }

  get count(): number {
    return this.written / FLOATS_PER_INSTANCE;
  }

  /** Adds the next vector. Four make an instance. */
  write(x: number, y: number, z: number, w: number): this {
    this.makeRoom(4);
    const { data, written } = this;
    data[written] = x;
    data[written + 1] = y;
    data[written + 2] = z;
    data[written + 3] = w;
    this.written += 4;
    return this;
  }

  writePoint(point: Vec3, w: number): this {
    return this.write(point[0], point[1], point[2], w);
  }

  /** Adds whole instances. Numbers that are handed over in an array make no garbage, as single ones may. */
  writeAll(numbers: Float32Array): void {
    this.makeRoom(numbers.length);
    this.data.set(numbers, this.written);
    this.written += numbers.length;
  }

  /** Hands all its instances to another list. */
  moveInto(other: Instances): void {
    const { data, written } = this;
    other.makeRoom(written);
    for (let at = 0; at < written; at++) other.data[other.written + at] = data[at];
    other.written += written;
    this.clear();
  }

  clear(): void {
    this.written = 0;
  }

  private makeRoom(numbers: number): void {
    if (this.written + numbers <= this.data.length) return;
    const larger = new Float32Array(2 * Math.max(this.data.length, numbers));
    larger.set(this.data);
    this.data = larger;
  }
}
