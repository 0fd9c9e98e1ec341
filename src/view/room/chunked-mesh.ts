import type { Engine } from '@babylonjs/core/Engines/engine';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import { createMesh, type Geometry, type Layer, type ShaderMesh } from '../draw/layer';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import type { Chunks } from '../modelling/chunks';
import { SIGHT, type Outlook } from './outlook';

/** The list is also made afresh when this share of it has gone out of sight. */
const MOST_WASTED = 0.15;

/** Chooses the chunks to draw, and keeps their triangles in one list, so that they take one call. */
export class ChunkList {
  readonly indices: Uint32Array;
  /** How many of the indices are in use. */
  count = 0;
  /** Chunks that begin beyond this share of the triangles are left out. */
  share = 1;
  private readonly sights: Uint8Array;
  private readonly listed: Uint8Array;
  private judged = { version: -1, share: 1 };

  constructor(private readonly chunks: Chunks) {
    this.indices = new Uint32Array(chunks.indices.length);
    this.sights = new Uint8Array(chunks.starts.length - 1);
    this.listed = new Uint8Array(chunks.starts.length - 1);
  }

  /** Says whether the list has changed. */
  update(outlook: Outlook): boolean {
    const { chunks, sights, listed, judged, share } = this;
    const { starts } = chunks;
    if (judged.version === outlook.version && judged.share === share) return false;
    const isNewShare = judged.share !== share;
    judged.version = outlook.version;
    judged.share = share;
    outlook.judge(chunks, sights);
    let isLacking = isNewShare;
    let wasted = 0;
    for (let chunk = 0; chunk < sights.length; chunk++) {
      if (starts[chunk] >= share * chunks.indices.length) sights[chunk] = SIGHT.unseen;
      if (listed[chunk] && sights[chunk] === SIGHT.unseen) wasted += starts[chunk + 1] - starts[chunk];
      if (!listed[chunk] && sights[chunk] === SIGHT.needed) isLacking = true;
    }
    if (!isLacking && wasted <= MOST_WASTED * this.count) return false;
    this.relist();
    return true;
  }

  private relist(): void {
    const { indices, sights } = this;
    const { indices: all, starts } = this.chunks;
    let count = 0;
    this.listed.set(sights);
    for (let chunk = 0; chunk < sights.length; chunk++) {
      const end = sights[chunk] === SIGHT.unseen ? 0 : starts[chunk + 1];
      for (let at = starts[chunk]; at < end; at++) indices[count++] = all[at];
    }
    this.count = count;
  }
}

/** A mesh in the room's frame that draws only those of its chunks which are in sight. */
export class ChunkedMesh {
  readonly mesh: ShaderMesh;
  readonly list: ChunkList;

  constructor(
    root: TransformNode,
    layer: Layer,
    material: ThriftyMaterial,
    attributes: Geometry['attributes'],
    chunks: Chunks,
    outlook: Outlook,
  ) {
    const list = (this.list = new ChunkList(chunks));
    // Babylon keeps the list's array, and so has the right triangles again after a lost context.
    const mesh = (this.mesh = createMesh(root, layer, material, { attributes, indices: list.indices }));
    mesh.ranges[1] = 0;
    mesh.beforeDraw = (lenses) => {
      outlook.look(lenses);
      if (!list.update(outlook)) return;
      const engine = mesh.getEngine() as Engine;
      engine.updateDynamicIndexBuffer(mesh.geometry!.getIndexBuffer()!, list.indices.subarray(0, list.count));
      mesh.ranges[1] = list.count;
    };
  }
}
