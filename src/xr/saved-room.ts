import { eventsOf } from '../room/live-room';
import type { Room, SurfaceEvent } from '../room/room';
import type { RoomSource } from './room-source';

/** Reports a whole room at once, as a headset with a stored scan does. */
export class SavedRoom implements RoomSource {
  private readonly unreported: SurfaceEvent[];

  constructor(room: Room) {
    this.unreported = eventsOf(room);
  }

  poll(): SurfaceEvent[] {
    return this.unreported.splice(0);
  }
}
