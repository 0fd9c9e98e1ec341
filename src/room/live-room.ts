import { partFingerprint } from './fingerprint';
import type { Room, RoomPart, SurfaceEvent } from './room';

/** A saved room as the events that a headset would have sent. */
export const eventsOf = (room: Room): SurfaceEvent[] => room.parts.map((part) => ({ type: 'added', part }));

function isEmpty(part: RoomPart): boolean {
  if (part.type === 'mesh') return part.indices.length === 0;
  return part.type === 'plane' && part.polygon.length < 3;
}

/** Our own copy of a room, kept up to date from surface events. */
export class LiveRoom {
  private readonly reported = new Map<string, RoomPart>();
  /** The reported parts without duplicates, by id. */
  private shown = new Map<string, RoomPart>();
  private room: Room = { parts: [] };

  /**
   * Returns what really changed, removals last. Empty parts are skipped, and so is a part that
   * repeats another under a new id, for as long as that other is there.
   */
  apply(events: readonly SurfaceEvent[]): SurfaceEvent[] {
    if (events.length === 0) return [];
    events.forEach((event) => this.record(event));
    const before = this.shown;
    this.shown = this.distinctParts();
    const changes: SurfaceEvent[] = [];
    for (const [id, part] of this.shown) {
      if (before.get(id) !== part) changes.push({ type: before.has(id) ? 'updated' : 'added', part });
    }
    for (const id of before.keys()) if (!this.shown.has(id)) changes.push({ type: 'removed', id });
    if (changes.length > 0) this.room = { parts: [...this.shown.values()] };
    return changes;
  }

  /** The same object until something changes. */
  snapshot(): Room {
    return this.room;
  }

  private record(event: SurfaceEvent): void {
    if (event.type === 'removed') {
      this.reported.delete(event.id);
    } else if (!isEmpty(event.part)) {
      const known = this.reported.get(event.part.id);
      const isSame = known && partFingerprint(known) === partFingerprint(event.part);
      if (!isSame) this.reported.set(event.part.id, event.part);
    }
  }

  private distinctParts(): Map<string, RoomPart> {
    const byContent = new Map<string, RoomPart>();
    for (const part of this.reported.values()) {
      if (!byContent.has(partFingerprint(part))) byContent.set(partFingerprint(part), part);
    }
    return new Map([...byContent.values()].map((part) => [part.id, part]));
  }
}
