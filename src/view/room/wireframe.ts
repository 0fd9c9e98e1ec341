import { VertexBuffer } from '@babylonjs/core/Buffers/buffer';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { RoomPart, SurfaceEvent } from '../../room/room';
import { solidMeshes } from '../../room/solid';
import { addStandIn, createMesh } from '../draw/layer';
import { createMaterial, type Uniforms } from '../draw/material';
import { TrianglePool, type Span } from './triangle-pool';
import { WIRE_SHADER } from './wire-shader';

/** A whole stored scan arrives at once, and is drawn in over a few frames. */
const TRIANGLES_PER_FRAME = 12_000;

/** A room's triangles as lines of light, fed by surface events and drawn in one call. */
export class Wireframe {
  readonly material: ShaderMaterial;
  private readonly parts = new Map<string, RoomPart>();
  /** The meshes made from planes and boxes, which stand in until a real mesh comes. */
  private standIns: string[] = [];
  private isFresh = false;
  private hasRested = false;
  private pool: TrianglePool | null = null;
  private drawn: { mesh: Mesh; positions: Float32Array } | null = null;

  constructor(
    private readonly root: TransformNode,
    uniforms: Uniforms,
  ) {
    this.material = createMaterial(root.getScene(), WIRE_SHADER, { uniforms, blended: true });
    addStandIn(root, this.material);
  }

  get isInUse(): boolean {
    return this.pool !== null;
  }

  apply(events: readonly SurfaceEvent[]): void {
    const pool = (this.pool ??= new TrianglePool());
    for (const event of events) {
      if (event.type === 'removed') {
        this.parts.delete(event.id);
        pool.remove(event.id);
      } else {
        this.parts.set(event.part.id, event.part);
        if (event.part.type === 'mesh') pool.set(event.part.id, event.part);
      }
    }
    this.isFresh = events.length > 0;
    if (this.isFresh) this.replaceStandIns(pool);
  }

  clear(): void {
    this.parts.clear();
    this.standIns = [];
    this.drawn?.mesh.dispose();
    this.pool = this.drawn = null;
  }

  draw(seconds: number): void {
    const { pool } = this;
    if (!pool) return;
    // A frame that has taken in a large scan has done enough. The next one draws, whatever comes in.
    this.hasRested = this.isFresh && !this.hasRested;
    this.isFresh = false;
    if (this.hasRested) return;
    const changed = pool.work(TRIANGLES_PER_FRAME, seconds);
    if (this.drawn?.positions !== pool.positions) {
      this.drawn?.mesh.dispose();
      this.drawn = { mesh: this.createMesh(pool), positions: pool.positions };
    } else for (const span of changed) upload(this.drawn.mesh, pool, span);
    const { mesh } = this.drawn;
    mesh.subMeshes[0].verticesCount = mesh.subMeshes[0].indexCount = pool.count;
    mesh.isVisible = pool.count > 0;
  }

  private replaceStandIns(pool: TrianglePool): void {
    const parts = [...this.parts.values()];
    const meshes = parts.some(({ type }) => type === 'mesh') ? [] : solidMeshes({ parts });
    const ids = meshes.map(({ id }) => `stand-in ${id}`);
    for (const id of this.standIns) if (!ids.includes(id)) pool.remove(id);
    meshes.forEach((mesh, at) => pool.set(ids[at], mesh));
    this.standIns = ids;
  }

  private createMesh({ positions, born }: TrianglePool): Mesh {
    const mesh = createMesh(this.root, 'wireframe', this.material);
    // Told of only one triangle, Babylon does not walk the rest for bounds.
    mesh.setVerticesBuffer(
      new VertexBuffer(mesh.getEngine(), positions, 'position', { updatable: true }),
      true,
      3,
    );
    mesh.setVerticesBuffer(
      new VertexBuffer(mesh.getEngine(), born, 'born', { updatable: true, stride: 1, size: 1 }),
    );
    // Set any earlier, it makes Babylon walk every vertex for bounds that are never used.
    mesh.isUnIndexed = true;
    // Sorting needs some bounds all the same.
    mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
    return mesh;
  }
}

/** Straight to the engine, so that the buffers keep the pool's arrays and can be rebuilt if the context is lost. */
function upload(mesh: Mesh, { positions, born }: TrianglePool, { first, count }: Span): void {
  for (const [kind, data, size] of [
    ['position', positions, 3],
    ['born', born, 1],
  ] as const) {
    const part = data.subarray(size * first, size * (first + count));
    mesh
      .getEngine()
      .updateDynamicVertexBuffer(mesh.getVertexBuffer(kind)!.getBuffer()!, part, part.byteOffset);
  }
}
