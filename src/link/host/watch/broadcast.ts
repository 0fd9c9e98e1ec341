import type { Course } from '../../../game/course';
import { clamp } from '../../../math/vector';
import type { LiveGame, Phase, Tick } from '../../../shell/activity';
import type { Director } from '../../../shell/director';
import type { FrameListeners } from '../../../shell/frame-listeners';
import type { Notices } from '../../../shell/notices';
import type { Player } from '../../../shell/player';
import type { ActiveRoom } from '../../../shell/rooms/active-room';
import type { Stage } from '../../../view/stage';
import type { Peer } from '../../peer';
import { Series, type Scene } from '../../transfer/documents';
import { latestOnly } from '../../transfer/latest';
import type { Outbox } from '../../transfer/outbox';
import { watchedFrameSchema, type WatchedFrame } from '../../watch/frame-schema';
import { FrameWriter } from '../../watch/frame-writer';
import { PLAYED_INTERVAL_MS, WATCH_INTERVAL_MS } from '../../watch/mirror';
import { sendRoom } from '../room-post';

export interface BroadcastNeeds {
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  stage: Stage;
  frames: FrameListeners;
  notices: Notices;
}

/** What the watcher has been given. */
interface Watcher {
  plays: boolean;
  fingerprint?: string;
  phase?: Phase;
  course?: Course;
  writer?: FrameWriter;
}

const NO_LOAD: WatchedFrame['load'] = { frameMs: 0, drawCalls: 0, colliders: 0 };

/** Shows our game to a peer while it watches. With no watcher it costs nothing. */
export class Broadcast {
  private watcher: Watcher | null = null;
  private load = NO_LOAD;
  private dueMs = 0;
  private scenes = 0;
  private readonly catchUp = latestOnly(
    () => this.sendWhatChanged(),
    (error) => this.watcher && this.needs.notices.report(error),
  );

  constructor(
    private readonly needs: BroadcastNeeds,
    private readonly peer: Peer,
    private readonly outbox: Outbox,
  ) {
    peer.on('watch', ({ isOn, has, plays }) => {
      this.watcher = isOn ? { fingerprint: has, plays: !!plays } : null;
      if (isOn) needs.notices.tell(`The ${peer.role} ${plays ? 'has joined in' : 'is watching'}.`);
    });
    peer.onPresence(() => (this.watcher = null));
    needs.frames.add(peer.ended, (tick) => this.watcher && this.onFrame(this.watcher, tick));
  }

  private get playing(): LiveGame | undefined {
    return this.needs.director.activity.game;
  }

  private onFrame(watcher: Watcher, { nowMs, seconds }: Tick): void {
    const { activeRoom, director, player, stage } = this.needs;
    const { playing, load } = this;
    const writer = watcher.course === playing?.play.course ? watcher.writer : undefined;
    if (playing) writer?.note(playing.events);
    this.load = {
      frameMs: Math.max(load.frameMs, 1000 * seconds),
      drawCalls: Math.max(load.drawCalls, stage.frame.drawCalls),
      colliders: Math.max(load.colliders, activeRoom.world?.room.pending ?? 0),
    };
    // A pause, the game that a newcomer has waited for, and a landing that a second player acts on, are told at once.
    const isNews = director.activity.phase !== watcher.phase || (watcher.plays && !!playing?.events.length);
    if (nowMs < this.dueMs && !isNews) return;
    watcher.phase = director.activity.phase;
    const intervalMs = watcher.plays ? PLAYED_INTERVAL_MS : WATCH_INTERVAL_MS;
    this.dueMs = clamp(this.dueMs + intervalMs, nowMs, nowMs + intervalMs);
    this.catchUp();
    const frame: WatchedFrame = {
      type: 'frame',
      phase: director.activity.phase,
      load: this.load,
      head: player.headset ? player.ears : null,
      game: playing && writer ? writer.write(playing.play.state, playing.play.frame.toys) : null,
    };
    // This leaves out what is not drawn, and a moment that the server would cut the link for.
    const { data } = watchedFrameSchema.safeParse(frame);
    if (data) this.peer.send(data);
    this.load = NO_LOAD;
  }

  /** Each is marked as sent beforehand, so that one that fails is not tried twenty times a second. */
  private async sendWhatChanged(): Promise<void> {
    const { activeRoom, director } = this.needs;
    const { watcher, playing, outbox } = this;
    if (!watcher || !activeRoom.now || director.activity.isDemo) return;
    if (playing && playing.play.course !== watcher.course) {
      const [{ course }, { title, fit }] = [playing.play, playing.challenge];
      const scene: Scene = { id: ++this.scenes, title, course, pictures: fit?.pictures ?? [] };
      [watcher.course, watcher.writer] = [course, undefined];
      await outbox.send({ kind: 'scene' }, new Series().pack(scene));
      [watcher.writer, watcher.phase] = [new FrameWriter(scene.id), undefined];
    } else if (activeRoom.now.fingerprint !== watcher.fingerprint) {
      watcher.fingerprint = activeRoom.now.fingerprint;
      await sendRoom(outbox, activeRoom.now, false);
    }
  }
}
