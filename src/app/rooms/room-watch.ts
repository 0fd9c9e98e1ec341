import { invertPose, transformHead } from '../../math/pose';
import type { Room } from '../../room/room';
import type { Notices } from '../../shell/notices';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import type { Feed, OpenRoom } from '../../shell/rooms/open-room';

/** A survey takes a worker about a second, so a room that keeps changing gets one only this often. */
const RESURVEY_MS = 3000;
const POLL_MS = 100;

export interface RoomWatchNeeds {
  player: Player;
  activeRoom: ActiveRoom;
  rooms: RoomLibrary;
  notices: Notices;
}

/** Follows a headset's scan while its room is played, and surveys it again when it has changed. */
export class RoomWatch {
  private surveyed: Room;
  private notBeforeMs = 0;
  private pollAtMs = 0;

  constructor(
    private readonly needs: RoomWatchNeeds,
    private readonly feed: Feed,
  ) {
    this.surveyed = feed.live.snapshot();
  }

  /** `adopt` decides when the new survey takes the old one's place. */
  update(nowMs: number, adopt: (room: OpenRoom) => Promise<void>): void {
    if (nowMs < this.pollAtMs) return;
    this.pollAtMs = nowMs + POLL_MS;
    const { activeRoom, notices, player, rooms } = this.needs;
    const { feed } = this;
    const head = player.headset?.headInRoom;
    if (!head || !activeRoom.now) return;
    feed.live.apply(feed.source.poll(head, nowMs));
    if (feed.live.snapshot() === this.surveyed || nowMs < this.notBeforeMs) return;
    const room = activeRoom.now;
    [this.surveyed, this.notBeforeMs] = [feed.live.snapshot(), Infinity];
    rooms
      .survey(this.surveyed, feed.pose ? transformHead(invertPose(feed.pose), head) : head, feed.pose)
      // A room whose floor has gone is a gap in the headset's reports, not a change.
      .then((surveyed) =>
        surveyed.survey.floor && activeRoom.now === room ? adopt({ ...room, ...surveyed }) : undefined,
      )
      .catch((error: unknown) => notices.report(error))
      .finally(() => (this.notBeforeMs = performance.now() + RESURVEY_MS));
  }
}
