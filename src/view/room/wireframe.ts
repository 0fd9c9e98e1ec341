import { VertexBuffer } from '@babylonjs/core/Buffers/buffer';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { RoomPart, SurfaceEvent } from '../../room/room';
import { solidMeshes } from '../../room/solid';
import { addStandIn, createMesh, type ShaderMesh } from '../draw/layer';
import { createMaterial, type Uniforms } from '../draw/material';
import type { ThriftyMaterial } from '../draw/thrifty-material';
import type { Outlook } from './outlook';
import { TrianglePool, type Span } from './triangle-pool';
import { WIRE_SHADER } from './wire-shader';

/** A whole stored scan arrives at once, and is drawn in over a few frames. */
const TRIANGLES_PER_FRAME = 12_000;
/** Where walls hide some of its meshes, the rest take at most this many calls. */
const MOST_CALLS = 2;

/** A room's triangles as lines of light, fed by surface events and drawn in one call or two. */
export class Wireframe {
  readonly material: ThriftyMaterial;
  private readonly parts = new Map<string, RoomPart>();
  /** The meshes made from planes and boxes, which stand in until a real mesh comes. */
  private standIns: string[] = [];
  private isFresh = false;
  private hasRested = false;
  private outlook: Outlook | null = null;
  /** The version of the outlook's places for which the mesh's ranges were chosen. Null to choose again. */
  private chosenFor: number | null = null;
  private pool: TrianglePool | null = null;
  private drawn: { mesh: ShaderMesh; positions: Float32Array } | null = null;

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

  /** With an outlook, the meshes that walls hide are left out. */
  draw(seconds: number, outlook: Outlook | null): void {
    const { pool } = this;
    this.outlook = outlook;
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
    this.drawn.mesh.isVisible = pool.count > 0;
    if (changed.length > 0) this.chosenFor = null;
  }

  private chooseRanges({ ranges }: ShaderMesh, pool: TrianglePool): void {
    const places = this.outlook?.places;
    const version = places?.isInside ? places.version : -1;
    if (version === this.chosenFor) return;
    this.chosenFor = version;
    const spans = places?.isInside
      ? pool.spansOf((bounds) => places.seesInto(bounds), MOST_CALLS)
      : [{ first: 0, count: pool.count }];
    ranges.splice(0, ranges.length, ...spans.flatMap(({ first, count }) => [first, count]));
  }

  private replaceStandIns(pool: TrianglePool): void {
    const parts = [...this.parts.values()];
    const meshes = parts.some(({ type }) => type === 'mesh') ? [] : solidMeshes({ parts });
    const ids = meshes.map(({ id }) => `stand-in ${id}`);
    for (const id of this.standIns) if (!ids.includes(id)) pool.remove(id);
    meshes.forEach((mesh, at) => pool.set(ids[at], mesh));
    this.standIns = ids;
  }

  private createMesh(pool: TrianglePool): ShaderMesh {
    const { positions, born } = pool;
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
    mesh.beforeDraw = () => this.chooseRanges(mesh, pool);
    this.chosenFor = null;
    return mesh;
  }
}

/** Straight to the engine, so that the buffers keep the pool's arrays and can be rebuilt if the context is lost. */
function upload(mesh: ShaderMesh, { positions, born }: TrianglePool, { first, count }: Span): void {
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
