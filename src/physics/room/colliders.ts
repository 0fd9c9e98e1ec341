import type { Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import type { RoomMesh, SurfaceEvent } from '../../room/room';
import type { ChunkStore } from './chunk-store';
import { cutIntoChunks, type Chunk } from './cut';
import { TaskQueue, type Budget } from './queue';

/** Enough corners to tell how near a mesh is without reading all of it. */
const SAMPLED_CORNERS = 8;
const RELEASES_PER_SLICE = 8;

interface Surface {
  readonly id: string;
  /** The mesh last reported, or null once it is removed. */
  wanted: RoomMesh | null;
  /** The mesh that is in Havok or on its way there. */
  taken: RoomMesh | null;
  isBusy: boolean;
  /** The chunks of the last mesh that was built in full. */
  keys: string[];
}

const isSameMesh = (a: RoomMesh | null, b: RoomMesh | null): boolean =>
  a?.positions === b?.positions && a?.indices === b?.indices;

function sampleCorners({ positions, indices }: RoomMesh): Vec3[] {
  return Array.from({ length: SAMPLED_CORNERS }, (_, sample) =>
    vertexAt(positions, indices[Math.floor((sample * indices.length) / SAMPLED_CORNERS)]),
  );
}

/** The room in Havok. Reporting a surface only queues work; `work` or `finish` does it. */
export class RoomColliders {
  private readonly surfaces = new Map<string, Surface>();
  private readonly queue = new TaskQueue();

  constructor(private readonly store: ChunkStore) {}

  /** The tasks that are left: 0 when the colliders match what was reported. */
  get pending(): number {
    return this.queue.size;
  }

  /** How many colliders have ever been built. */
  get builds(): number {
    return this.store.builds;
  }

  /** Makes these the whole room. */
  setMeshes(meshes: readonly RoomMesh[]): void {
    const ids = new Set(meshes.map((mesh) => mesh.id));
    for (const mesh of meshes) this.want(mesh.id, mesh);
    for (const id of this.surfaces.keys()) if (!ids.has(id)) this.want(id, null);
  }

  /** Only meshes collide: planes and boxes come in as the triangles of `solidMeshes`. */
  apply(event: SurfaceEvent): void {
    if (event.type === 'removed') this.want(event.id, null);
    else this.want(event.part.id, event.part.type === 'mesh' ? event.part : null);
  }

  /** One frame's share of the work. */
  work(budget: Budget): void {
    this.queue.work(budget);
  }

  /** All the work at once, where there is no frame to drop. */
  finish(): void {
    this.queue.finish();
  }

  /** The same for a world that will have no toys. Each chunk is built only when a cast first comes near it. */
  finishOnDemand(): void {
    this.store.putsOff = true;
    this.queue.finish();
    this.store.putsOff = false;
  }

  dispose(): void {
    this.queue.clear();
    this.surfaces.clear();
    this.store.dispose();
  }

  private want(id: string, mesh: RoomMesh | null): void {
    const surface = this.surfaces.get(id) ?? { id, wanted: null, taken: null, isBusy: false, keys: [] };
    surface.wanted = mesh?.indices.length ? mesh : null;
    this.surfaces.set(id, surface);
    // A build under way runs to its end, or a surface that changes on every frame would never get in.
    if (!surface.isBusy) this.catchUp(surface);
  }

  private catchUp(surface: Surface): void {
    const { wanted, taken } = surface;
    surface.isBusy = !isSameMesh(wanted, taken);
    surface.taken = wanted;
    if (surface.isBusy && wanted) this.build(surface, wanted);
    else if (surface.isBusy && taken) this.retire(surface, [], sampleCorners(taken));
    else if (!wanted) this.surfaces.delete(surface.id);
  }

  private build(surface: Surface, mesh: RoomMesh): void {
    const urgency = { isNeverBuilt: surface.keys.length === 0, since: this.queue.frame };
    const places = sampleCorners(mesh);
    const keys: string[] = [];
    let unfinished = 0;
    const addTask = (where: Vec3[], slice: () => boolean): void => {
      unfinished++;
      const run = (): boolean => {
        const isDone = slice();
        if (isDone && --unfinished === 0) this.retire(surface, keys, places, urgency.since);
        return isDone;
      };
      this.queue.add({ ...urgency, places: where, run });
    };
    const chunks = cutIntoChunks(mesh);
    const toBuild: Chunk[] = [];
    addTask(places, () => {
      const { done, value: chunk } = chunks.next();
      if (chunk) keys.push(chunk.key);
      if (chunk && this.store.has(chunk)) this.store.hold(mesh, chunk);
      else if (chunk) toBuild.push(chunk);
      if (!done) return false;
      for (const chunk of toBuild) {
        addTask([chunk.place], () => {
          this.store.hold(mesh, chunk);
          return true;
        });
      }
      return true;
    });
  }

  /** Takes out a surface's old chunks, now that those that replace them are in. */
  private retire(surface: Surface, keys: string[], places: Vec3[], since = this.queue.frame): void {
    const old = surface.keys;
    surface.keys = keys;
    const run = (): boolean => {
      for (const key of old.splice(-RELEASES_PER_SLICE)) this.store.release(key);
      if (old.length === 0) this.catchUp(surface);
      return old.length === 0;
    };
    this.queue.add({ isNeverBuilt: false, places, since, run });
  }
}
