import type { Course } from '../../../game/course';
import type { Peer } from '../../../link/peer';
import { Series, type Scene } from '../../../link/transfer/documents';
import { latestOnly } from '../../../link/transfer/latest';
import type { Outbox } from '../../../link/transfer/outbox';
import { watchedFrameSchema, type WatchedFrame } from '../../../link/watch/frame-schema';
import { FrameWriter } from '../../../link/watch/frame-writer';
import { WATCH_INTERVAL_MS } from '../../../link/watch/mirror';
import { Playing } from '../../activities/playing';
import { Title } from '../../activities/title';
import type { Tick } from '../../activity';
import type { App } from '../../app';
import { eachFrame } from '../each-frame';
import { sendRoom } from '../room-post';

/** What the watcher has been given. */
interface Watcher {
  fingerprint?: string;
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
    (error) => this.watcher && this.app.notices.report(error),
  );

  constructor(
    private readonly app: App,
    private readonly peer: Peer,
    private readonly outbox: Outbox,
  ) {
    peer.on('watch', ({ isOn, has }) => {
      this.watcher = isOn ? { fingerprint: has } : null;
      if (isOn) app.notices.tell(`The ${peer.role} is watching.`);
    });
    peer.onPresence(() => (this.watcher = null));
    eachFrame(app, peer.ended, (tick) => this.watcher && this.onFrame(this.watcher, tick));
  }

  private get playing(): Playing | null {
    return this.app.activity instanceof Playing ? this.app.activity : null;
  }

  private onFrame(watcher: Watcher, { nowMs, seconds }: Tick): void {
    const { app, playing, load } = this;
    const writer = watcher.course === playing?.play.course ? watcher.writer : undefined;
    if (playing) writer?.note(playing.events);
    this.load = {
      frameMs: Math.max(load.frameMs, 1000 * seconds),
      drawCalls: Math.max(load.drawCalls, app.stage.frame.drawCalls),
      colliders: Math.max(load.colliders, app.world?.room.pending ?? 0),
    };
    if (nowMs < this.dueMs) return;
    this.dueMs = Math.max(nowMs, this.dueMs + WATCH_INTERVAL_MS);
    this.catchUp();
    const frame: WatchedFrame = {
      type: 'frame',
      phase: app.activity.phase,
      load: this.load,
      head: app.player.headset ? app.player.ears : null,
      game: playing && writer ? writer.write(playing.play.state, playing.play.frame.toys) : null,
    };
    // This leaves out what is not drawn, and a moment that the server would cut the link for.
    const { data } = watchedFrameSchema.safeParse(frame);
    if (data) this.peer.send(data);
    this.load = NO_LOAD;
  }

  /** Each is marked as sent beforehand, so that one that fails is not tried twenty times a second. */
  private async sendWhatChanged(): Promise<void> {
    const { watcher, playing, outbox, app } = this;
    if (!watcher || !app.room || app.activity instanceof Title) return;
    if (playing && playing.play.course !== watcher.course) {
      const [{ course }, { title, fit }] = [playing.play, playing.challenge];
      const scene: Scene = { id: ++this.scenes, title, course, pictures: fit?.pictures ?? [] };
      [watcher.course, watcher.writer] = [course, undefined];
      await outbox.send({ kind: 'scene' }, new Series().pack(scene));
      watcher.writer = new FrameWriter(scene.id);
    } else if (app.room.fingerprint !== watcher.fingerprint) {
      watcher.fingerprint = app.room.fingerprint;
      await sendRoom(outbox, app.room, false);
    }
  }
}
