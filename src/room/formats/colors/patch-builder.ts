import { clamp, type Vec3 } from '../../../math/vector';
import type { SkinImage, SkinPatch } from '../../skin';
import type { Uv } from './paint';

/** A vertex at the tip of thousands of faces must not make the search for its twin slow. */
const MOST_TWINS_TRIED = 12;

/** Collects corners into a patch. Those at one vertex of a mesh, and alike in looks, become one vertex. */
export class PatchBuilder {
  private readonly positions: number[] = [];
  private readonly colors: number[] = [];
  private readonly uvs: number[] = [];
  private readonly indices: number[] = [];
  /** For each of our vertices, the one made before it from the same vertex of a mesh, or -1. */
  private readonly earlier: number[] = [];
  private readonly latest = new Map<number, number>();
  private source: Float32Array | undefined;

  constructor(private readonly image?: SkinImage) {}

  add(positions: Float32Array, vertex: number, color: Vec3, [u, v]: Uv = [0, 0]): void {
    if (positions !== this.source) this.latest.clear();
    this.source = positions;
    const packed = color.reduce((sum, share) => 256 * sum + Math.round(255 * clamp(share || 0, 0, 1)), 0);
    const latest = this.latest.get(vertex) ?? -1;
    for (let twin = latest, tried = 0; twin >= 0 && tried < MOST_TWINS_TRIED; tried++) {
      if (
        this.colors[twin] === packed &&
        (!this.image || (this.uvs[2 * twin] === u && this.uvs[2 * twin + 1] === v))
      ) {
        this.indices.push(twin);
        return;
      }
      twin = this.earlier[twin];
    }
    this.latest.set(vertex, this.colors.length);
    this.indices.push(this.colors.length);
    this.earlier.push(latest);
    this.colors.push(packed);
    this.positions.push(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
    if (this.image) this.uvs.push(u, v);
  }

  finish(): SkinPatch {
    const colors = new Uint8Array(4 * this.colors.length);
    const view = new DataView(colors.buffer);
    this.colors.forEach((packed, at) => view.setUint32(4 * at, 256 * packed + 255));
    return {
      positions: new Float32Array(this.positions),
      indices: new Uint32Array(this.indices),
      colors,
      ...(this.image && { texture: { image: this.image, uvs: new Float32Array(this.uvs) } }),
    };
  }
}
