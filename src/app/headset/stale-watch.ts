import { transformPoint } from '../../math/pose';
import type { LiveGame } from '../../shell/activity';
import type { Go } from '../../shell/go';
import type { Notices } from '../../shell/notices';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Headset } from '../../xr/headset';
import { StaleScan } from '../../xr/stale-scan';

const PROBE_EVERY_MS = 250;
const STALE =
  'Something on this course’s way has moved since the room was scanned. Pause, and choose Scan again.';

export interface StaleWatchNeeds {
  player: Player;
  activeRoom: ActiveRoom;
  notices: Notices;
  go: Go;
}

/** Says when the real room no longer matches its scan where the hero has to go. It says so once for a scan. */
export class StaleWatch {
  private watched: { room: OpenRoom; path: unknown; scan?: StaleScan } | null = null;
  private readonly told = new WeakSet<object>();
  private probedAtMs = 0;

  constructor(private readonly needs: StaleWatchNeeds) {}

  update(headset: Headset, game: LiveGame | undefined, nowMs: number): void {
    const { senses, headPose } = headset;
    const { player, activeRoom, notices, go } = this.needs;
    const room = activeRoom.now;
    const fit = game?.challenge.fit;
    const path = fit && 'path' in fit && fit.path;
    if (
      !path ||
      !headPose ||
      !room?.feed ||
      headset.room.grade === 'floor' ||
      this.told.has(room.feed) ||
      player.isAway
    )
      return;
    if (this.watched?.room !== room || this.watched.path !== path) {
      // The first frame of play has enough to do, so the comparison begins with the first probe.
      this.watched = { room, path };
      this.probedAtMs = nowMs;
    }
    const probe = senses.takeProbe();
    if (
      probe &&
      this.watched.scan?.judge(
        { from: player.pointInRoom(probe.from), point: player.pointInRoom(probe.point) },
        nowMs,
      )
    ) {
      this.told.add(room.feed);
      notices.warn(STALE, { label: 'Scan again', choose: () => go.scanAgain() });
    }
    if (nowMs - this.probedAtMs < PROBE_EVERY_MS) return;
    this.probedAtMs = nowMs;
    const scan = (this.watched.scan ??= new StaleScan(room.survey, path));
    const target = scan.nextTarget({ ...player.head!, pitch: headset.head!.pitch });
    if (target) senses.probeTowards(transformPoint(player.roomPose, target));
  }
}
