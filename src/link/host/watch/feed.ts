import { signal } from '@preact/signals';
import type { Room } from '../../../room/room';
import type { Notices } from '../../../shell/notices';
import type { ActiveRoom } from '../../../shell/rooms/active-room';
import type { RoomName } from '../../../shell/rooms/open-room';
import type { Solver } from '../../../shell/workers/solver';
import type { GameView } from '../../../view/game-view';
import type { Sound } from '../../../view/sound/sound';
import type { Peer } from '../../peer';
import { sceneSchema, Series } from '../../transfer/documents';
import type { WatchedFrame } from '../../watch/frame-schema';
import { Mirror } from '../../watch/mirror';

/** Ten seconds of them. */
export const PLOTTED_FRAMES = 200;

export interface WatchFeedNeeds {
  activeRoom: ActiveRoom;
  view: GameView;
  sound: Sound;
  solver: Solver;
  notices: Notices;
}

/** Puts a peer's room, course and game into our view, while we watch it. */
export class WatchFeed {
  /** The newest last. */
  readonly frames = signal<Omit<WatchedFrame, 'game'>[]>([]);
  mirror: Mirror | null = null;
  isPlayed = false;
  /** We have joined in. */
  plays = false;
  private isOn = false;

  constructor(
    private readonly needs: WatchFeedNeeds,
    readonly peer: Peer,
  ) {
    peer.on('frame', (frame) => this.isOn && this.takeFrame(frame));
    peer.onPresence(() => this.isOn && this.ask());
  }

  start(plays: boolean): void {
    this.plays = plays;
    [this.isOn, this.mirror, this.frames.value] = [true, null, []];
    this.needs.activeRoom.show(null);
    this.needs.view.setCourse(null);
    this.ask();
  }

  stop(): void {
    this.isOn = false;
    this.ask();
    void this.needs.view.pictures.set([]);
    // It was not kept, so nothing else may take it for one of ours.
    this.needs.activeRoom.show(null);
  }

  async takeRoom({ id, name }: RoomName, room: Room): Promise<void> {
    const surveyed = this.isOn && (await this.needs.solver.survey(room));
    if (surveyed && this.isOn)
      this.needs.activeRoom.show({ id, name, ...surveyed, records: new Map(), keepsCourses: false });
  }

  takeScene(text: string): void {
    if (!this.isOn) return;
    const { view, notices } = this.needs;
    const scene = new Series().unpack(text, sceneSchema);
    this.mirror = new Mirror(scene);
    view.setCourse(scene.course);
    view.pictures.set(scene.pictures).catch((error: unknown) => notices.report(error));
  }

  private ask(): void {
    const { isOn, plays } = this;
    this.peer.send({ type: 'watch', isOn, plays, has: this.needs.activeRoom.now?.fingerprint });
  }

  private takeFrame({ game, ...frame }: WatchedFrame): void {
    this.isPlayed = !!game;
    this.frames.value = [...this.frames.value.slice(1 - PLOTTED_FRAMES), frame];
    const events = game && this.mirror?.take(game, performance.now());
    // A hidden tab draws nothing, and would only pile them up.
    if (!events || !this.mirror || document.hidden) return;
    this.needs.view.show(events);
    if (this.plays) this.needs.sound.play(events, this.mirror.current, this.mirror.scene.course);
  }
}
