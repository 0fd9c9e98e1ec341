import type { Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import type { Feed } from '../../shell/rooms/open-room';
import type { Menu } from '../../view/gui/menu';
import { RoomWatch, type RoomWatchNeeds } from './room-watch';

export interface HeadsetFollowerNeeds extends RoomWatchNeeds {
  director: Director;
  go: Go;
}

/** Keeps the game in step with a headset's room, which may change or be replaced by another. */
export class HeadsetFollower {
  private watched: { feed: Feed; watch: RoomWatch } | null = null;
  private replacements = 0;

  constructor(private readonly needs: HeadsetFollowerNeeds) {}

  /** What the player is shown while the headset does not know where the room is. */
  get lostRoomMenu(): Menu | undefined {
    const room = this.needs.player.headset?.room;
    if (!room || room.located) return undefined;
    const items = [{ label: 'Start again here', choose: () => room.useBareFloor() }];
    return { id: 'lost', title: 'One moment', lines: [room.message ?? ''], items };
  }

  update(nowMs: number): void {
    const { player, activeRoom, director, go } = this.needs;
    const { headset } = player;
    if (!headset) return;
    const isAnotherRoom = headset.room.replacements > this.replacements;
    this.replacements = headset.room.replacements;
    if (isAnotherRoom) return go.scanInHeadset();
    const [feed, { activity }] = [activeRoom.now?.feed, director];
    if (!feed || !activity.followRoom) return;
    if (this.watched?.feed !== feed) this.watched = { feed, watch: new RoomWatch(this.needs, feed) };
    this.watched.watch.update(nowMs, async (room) =>
      activity.followRoom?.(room, () => director.activity === activity),
    );
  }
}
