import { Buffer } from '@babylonjs/core/Buffers/buffer';
import type { Engine } from '@babylonjs/core/Engines/engine';
import { FLOATS_PER_INSTANCE, Instances } from './instances';
import type { ShaderMesh } from './layer';

const FIRST_CAPACITY = 64;

/**
 * Copies of one mesh, written afresh each frame and drawn in one call. A copy's sixteen numbers reach
 * the shader as four attributes, `world0` to `world3`, whose meaning is the shader's.
 */
export class Batch extends Instances {
  private buffer: Buffer;
  private isUploaded = true;

  constructor(readonly mesh: ShaderMesh) {
    super(FIRST_CAPACITY);
    this.buffer = this.attachBuffer();
    mesh.isVisible = false;
    mesh.beforeDraw = () => this.upload();
    mesh.onDisposeObservable.add(() => this.buffer.dispose());
  }

  /** Shows what was written since the last flush. */
  flush(): void {
    const { mesh, count } = this;
    this.clear();
    mesh.isVisible = count > 0;
    mesh.copies = count;
    this.isUploaded = false;
  }

  private upload(): void {
    const { mesh, data } = this;
    if (this.isUploaded) return;
    this.isUploaded = true;
    if (this.buffer.getData() !== data) {
      this.buffer.dispose();
      this.buffer = this.attachBuffer();
      return;
    }
    const engine = mesh.getEngine() as Engine;
    engine.bindArrayBuffer(this.buffer.getBuffer());
    // Babylon's own update would make a new view of the numbers each time.
    engine._gl.bufferSubData(engine._gl.ARRAY_BUFFER, 0, data, 0, mesh.copies * FLOATS_PER_INSTANCE);
  }

  private attachBuffer(): Buffer {
    const buffer = new Buffer(this.mesh.getEngine(), this.data, true, FLOATS_PER_INSTANCE, false, true);
    for (let row = 0; row < 4; row++)
      this.mesh.setVerticesBuffer(buffer.createVertexBuffer(`world${row}`, 4 * row, 4));
    return buffer;
  }
}
