import type { Director } from '../../shell/director';
import type { Feed } from '../../shell/rooms/open-room';
import type { Menu } from '../../view/gui/menu';
import type { Headset } from '../../xr/headset';
import { RoomWatch, type RoomWatchNeeds } from '../rooms/room-watch';
import { RealWorldLink, type RealWorldNeeds } from './real-world';
import { StaleWatch, type StaleWatchNeeds } from './stale-watch';
import { Stands } from './stands';

export interface HeadsetFollowerNeeds extends RoomWatchNeeds, RealWorldNeeds, StaleWatchNeeds {
  director: Director;
}

/** Keeps the game in step with an XR session: with its room, which may change or be replaced, and with its senses. */
export class HeadsetFollower {
  private watched: { feed: Feed; watch: RoomWatch } | null = null;
  private seen: { headset: Headset; replacements: number } | null = null;
  private readonly realWorld: RealWorldLink;
  private readonly staleWatch: StaleWatch;
  private readonly stands = new Stands();

  constructor(private readonly needs: HeadsetFollowerNeeds) {
    this.realWorld = new RealWorldLink(needs);
    this.staleWatch = new StaleWatch(needs);
  }

  /** What the player is shown while the device does not know where it is, or where the room is. */
  get lostRoomMenu(): Menu | undefined {
    const { headset } = this.needs.player;
    if (headset?.isLost) {
      const line = `Your ${headset.isHandheld ? 'phone' : 'headset'} has lost track of where it is. Look around slowly, and turn on a light if it is dark.`;
      return { id: 'untracked', title: 'Tracking lost', lines: [line], items: [] };
    }
    const room = headset?.room;
    if (!room || room.located) return undefined;
    const items = [{ label: 'Start again here', choose: () => room.useBareFloor() }];
    return { id: 'lost', title: 'One moment', lines: [room.message ?? ''], items };
  }

  update(nowMs: number): void {
    const { player, activeRoom, director, go } = this.needs;
    const { headset } = player;
    const { activity } = director;
    this.realWorld.update(activity.game);
    if (!headset) return;
    if (headset.visit) return this.stands.update(headset, activeRoom.now, activity.game);
    const { replacements } = headset.room;
    const isAnotherRoom = this.seen?.headset === headset && replacements > this.seen.replacements;
    if (isAnotherRoom || this.seen?.headset !== headset) this.seen = { headset, replacements };
    if (isAnotherRoom && !activity.keepsToItself) return go.scanInHeadset();
    this.staleWatch.update(headset, activity.game, nowMs);
    const feed = activeRoom.now?.feed;
    if (!feed || !activity.followRoom) return;
    if (this.watched?.feed !== feed) this.watched = { feed, watch: new RoomWatch(this.needs, feed) };
    this.watched.watch.update(nowMs, async (room) =>
      activity.followRoom?.(room, () => director.activity === activity),
    );
  }
}
