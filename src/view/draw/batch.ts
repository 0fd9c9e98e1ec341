import '@babylonjs/core/Meshes/thinInstanceMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import { FLOATS_PER_INSTANCE, Instances } from './instances';

const FIRST_CAPACITY = 64;

/**
 * Copies of one mesh, written afresh each frame and drawn in one call. A thin instance's matrix
 * serves as four free vectors, `world0` to `world3`, whose meaning is the shader's.
 */
export class Batch extends Instances {
  private uploaded = this.data;

  constructor(readonly mesh: Mesh) {
    super(FIRST_CAPACITY);
    mesh.thinInstanceSetBuffer('matrix', this.data, FLOATS_PER_INSTANCE, false);
    mesh.isVisible = false;
  }

  /** Shows what was written since the last flush. */
  flush(): void {
    const { mesh, data, count } = this;
    this.clear();
    mesh.isVisible = count > 0;
    if (count === 0) return;
    if (this.uploaded !== data) mesh.thinInstanceSetBuffer('matrix', data, FLOATS_PER_INSTANCE, false);
    this.uploaded = data;
    mesh.thinInstanceCount = count;
    mesh.thinInstanceBufferUpdated('matrix');
  }
}
