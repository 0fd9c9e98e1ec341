import '@babylonjs/core/Meshes/thinInstanceMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';

const FLOATS_PER_INSTANCE = 16;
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

  /** Adds the next vector. Four make an instance. */
  write(x: number, y: number, z: number, w: number): this {
    if (this.written === this.data.length) {
      const larger = new Float32Array(2 * this.data.length);
      larger.set(this.data);
      this.data = larger;
    }
    const { data, written } = this;
    data[written] = x;
    data[written + 1] = y;
    data[written + 2] = z;
    data[written + 3] = w;
    this.written += 4;
    return this;
  }

  /** Shows what was written since the last flush. */
  flush(): void {
    const { mesh, data } = this;
    const count = this.written / FLOATS_PER_INSTANCE;
    this.written = 0;
    mesh.isVisible = count > 0;
    if (count === 0) return;
    if (this.uploaded !== data) mesh.thinInstanceSetBuffer('matrix', data, FLOATS_PER_INSTANCE, false);
    this.uploaded = data;
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated('matrix');
  }
}
