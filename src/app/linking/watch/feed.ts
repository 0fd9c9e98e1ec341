import { signal } from '@preact/signals';
import type { Peer } from '../../../link/peer';
import { sceneSchema, Series } from '../../../link/transfer/documents';
import type { WatchedFrame } from '../../../link/watch/frame-schema';
import { Mirror } from '../../../link/watch/mirror';
import type { Room } from '../../../room/room';
import type { App } from '../../app';
import type { RoomName } from '../../rooms/open-room';

/** Ten seconds of them. */
export const PLOTTED_FRAMES = 200;

/** Puts a peer's room, course and game into our view, while we watch it. */
export class WatchFeed {
  /** The newest last. */
  readonly frames = signal<Omit<WatchedFrame, 'game'>[]>([]);
  mirror: Mirror | null = null;
  isPlayed = false;
  private isOn = false;

  constructor(
    private readonly app: App,
    readonly peer: Peer,
  ) {
    peer.on('frame', (frame) => this.isOn && this.takeFrame(frame));
    peer.onPresence(() => this.isOn && this.ask());
  }

  start(): void {
    [this.isOn, this.mirror, this.frames.value] = [true, null, []];
    this.app.showRoom(null);
    this.app.view.setCourse(null);
    this.ask();
  }

  stop(): void {
    this.isOn = false;
    this.ask();
    void this.app.view.pictures.set([]);
    // It was not kept, so nothing else may take it for one of ours.
    this.app.showRoom(null);
  }

  async takeRoom({ id, name }: RoomName, room: Room): Promise<void> {
    const surveyed = this.isOn && (await this.app.solver.survey(room));
    if (surveyed && this.isOn)
      this.app.showRoom({ id, name, ...surveyed, records: new Map(), keepsCourses: false });
  }

  takeScene(text: string): void {
    if (!this.isOn) return;
    const { view, notices } = this.app;
    const scene = new Series().unpack(text, sceneSchema);
    this.mirror = new Mirror(scene);
    view.setCourse(scene.course);
    view.pictures.set(scene.pictures).catch((error: unknown) => notices.report(error));
  }

  private ask(): void {
    this.peer.send({ type: 'watch', isOn: this.isOn, has: this.app.room?.fingerprint });
  }

  private takeFrame({ game, ...frame }: WatchedFrame): void {
    this.isPlayed = !!game;
    this.frames.value = [...this.frames.value.slice(1 - PLOTTED_FRAMES), frame];
    const events = game && this.mirror?.take(game, performance.now());
    // A hidden tab draws nothing, and would only pile them up.
    if (events && !document.hidden) this.app.view.show(events);
  }
}
