import type { RoomMesh } from '../../room/room';
import type { Collider, Space } from '../space';
import type { Chunk } from './cut';
import { createMeshShape } from './mesh-shape';

/** The chunks that are in Havok, each once, however many surfaces hold it. */
export class ChunkStore {
  /** How many colliders have ever been built. */
  builds = 0;
  private readonly entries = new Map<string, { collider: Collider; holders: number }>();

  constructor(private readonly space: Space) {}

  has(chunk: Chunk): boolean {
    return this.entries.has(chunk.key);
  }

  /** Builds the chunk's collider unless it is there already. */
  hold(mesh: RoomMesh, chunk: Chunk): void {
    const entry = this.entries.get(chunk.key);
    if (entry) {
      entry.holders++;
      return;
    }
    const shape = createMeshShape(this.space.havok, mesh, chunk.triangles);
    this.entries.set(chunk.key, { collider: this.space.add(shape, 'room'), holders: 1 });
    this.builds++;
  }

  release(key: string): void {
    const entry = this.entries.get(key);
    if (!entry || --entry.holders > 0) return;
    this.space.remove(entry.collider);
    this.entries.delete(key);
  }

  dispose(): void {
    for (const { collider } of this.entries.values()) this.space.remove(collider);
    this.entries.clear();
  }
}
