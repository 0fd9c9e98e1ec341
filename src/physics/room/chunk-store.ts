import type { Vec3 } from '../../math/vector';
import type { RoomMesh } from '../../room/room';
import type { Capsule } from '../cast';
import type { Collider, Space } from '../space';
import type { Chunk } from './cut';
import { createMeshShape } from './mesh-shape';
import { PutOff } from './put-off';

interface Entry {
  mesh: RoomMesh;
  chunk: Chunk;
  /** Null while it is put off. */
  collider: Collider | null;
  holders: number;
}

/** Havok sorts its bodies for quick casts only in a step, which is worth its time once this many have been added. */
const MOST_UNSORTED = 24;

/** The chunks that are in Havok, each once, however many surfaces hold it. */
export class ChunkStore {
  /** How many colliders have ever been built. */
  builds = 0;
  /** Rises whenever a chunk comes or goes. */
  revision = 0;
  /** While this is set, a new chunk is not built until a cast comes near it. */
  putsOff = false;
  private readonly entries = new Map<string, Entry>();
  private readonly putOff = new PutOff<Entry>();
  private sortedAt = 0;

  constructor(private readonly space: Space) {}

  has(chunk: Chunk): boolean {
    return this.entries.has(chunk.key);
  }

  /** Builds the chunk's collider unless it is there already. */
  hold(mesh: RoomMesh, chunk: Chunk): void {
    const entry = this.entries.get(chunk.key) ?? { mesh, chunk, collider: null, holders: 0 };
    if (entry.holders++ > 0) return;
    this.entries.set(chunk.key, entry);
    this.revision++;
    if (this.putsOff) this.putOff.add(entry, mesh, chunk.triangles);
    else this.build(entry);
  }

  release(key: string): void {
    const entry = this.entries.get(key);
    if (!entry || --entry.holders > 0) return;
    if (entry.collider) this.space.remove(entry.collider);
    else this.putOff.delete(entry);
    this.entries.delete(key);
    this.revision++;
  }

  /** Builds what has been put off and could stop this move. */
  buildAround(capsule: Capsule, from: Vec3, move: Vec3): void {
    if (this.putOff.isEmpty) return;
    for (const entry of this.putOff.takeAround(capsule, from, move)) this.build(entry);
    if (this.builds - this.sortedAt < MOST_UNSORTED) return;
    this.sortedAt = this.builds;
    this.space.sortBodies();
  }

  dispose(): void {
    for (const { collider } of this.entries.values()) if (collider) this.space.remove(collider);
    this.entries.clear();
  }

  private build(entry: Entry): void {
    entry.collider = this.space.add(
      createMeshShape(this.space.havok, entry.mesh, entry.chunk.triangles),
      'room',
    );
    this.builds++;
  }
}
