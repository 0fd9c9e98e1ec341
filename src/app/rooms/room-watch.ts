import { invertPose, transformHead } from '../../math/pose';
import type { Room } from '../../room/room';
import type { App } from '../app';
import type { Feed, OpenRoom } from './open-room';

/** A survey takes a worker about a second, so a room that keeps changing gets one only this often. */
const RESURVEY_MS = 3000;

/** Follows a headset's scan while its room is played, and surveys it again when it has changed. */
export class RoomWatch {
  private surveyed: Room;
  private notBeforeMs = 0;

  constructor(
    private readonly app: App,
    private readonly feed: Feed,
  ) {
    this.surveyed = feed.live.snapshot();
  }

  /** `adopt` decides when the new survey takes the old one's place. */
  update(nowMs: number, adopt: (room: OpenRoom) => Promise<void>): void {
    const { app, feed } = this;
    const head = app.player.headset?.headInRoom;
    if (!head || !app.room) return;
    feed.live.apply(feed.source.poll(head, nowMs));
    if (feed.live.snapshot() === this.surveyed || nowMs < this.notBeforeMs) return;
    const { room } = app;
    [this.surveyed, this.notBeforeMs] = [feed.live.snapshot(), Infinity];
    const options = {
      head: feed.pose ? transformHead(invertPose(feed.pose), head) : head,
      settings: app.preferences.now.scan,
    };
    app.solver
      .survey(this.surveyed, options, feed.pose)
      // A room whose floor has gone is a gap in the headset's reports, not a change.
      .then((surveyed) =>
        surveyed.survey.floor && app.room === room ? adopt({ ...room, ...surveyed }) : undefined,
      )
      .catch((error: unknown) => app.notices.report(error))
      .finally(() => (this.notBeforeMs = performance.now() + RESURVEY_MS));
  }
}
