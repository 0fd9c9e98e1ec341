import '@babylonjs/core/Meshes/thinInstanceMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';

export const FLOATS_PER_INSTANCE = 16;
const FIRST_CAPACITY = 64;

/**
 * Copies of one mesh, written afresh each frame and drawn in one call. A thin instance's matrix
 * serves as four free vectors, `world0` to `world3`, whose meaning is the shader's.
 */
export class Batch {
  private data = new Float32Array(FIRST_CAPACITY * FLOATS_PER_INSTANCE);
  private uploaded: Float32Array = this.data;
  private written = 0;

  constructor(readonly mesh: Mesh) {
    mesh.thinInstanceSetBuffer('matrix', this.data, FLOATS_PER_INSTANCE, false);
    mesh.isVisible = false;
  }

  /** The instances written since the last flush. */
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

  /** Adds whole instances. Numbers that are handed over in an array make no garbage, as single ones may. */
  writeAll(numbers: Float32Array): void {
    this.makeRoom(numbers.length);
    this.data.set(numbers, this.written);
    this.written += numbers.length;
  }

  /** Hands what was written since the last flush to another batch, to be drawn with that one's mesh. */
  moveInto(other: Batch): void {
    other.writeAll(this.data.subarray(0, this.written));
    this.written = 0;
  }

  /** Shows what was written since the last flush. */
  flush(): void {
    const { mesh, data, count } = this;
    this.written = 0;
    mesh.isVisible = count > 0;
    if (count === 0) return;
    if (this.uploaded !== data) mesh.thinInstanceSetBuffer('matrix', data, FLOATS_PER_INSTANCE, false);
    this.uploaded = data;
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated('matrix');
  }

  private makeRoom(numbers: number): void {
    if (this.written + numbers <= this.data.length) return;
    const larger = new Float32Array(2 * Math.max(this.data.length, numbers));
    larger.set(this.data);
    this.data = larger;
  }
}
