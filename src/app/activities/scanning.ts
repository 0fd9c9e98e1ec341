import type { Head } from '../../math/pose';
import { eventsOf, LiveRoom } from '../../room/live-room';
import type { Room } from '../../room/room';
import { solidMeshes } from '../../room/solid';
import { startScanWatch, watchScan, type ScanWatch } from '../../survey/scan-watch';
import type { ScanMeasure } from '../../survey/types';
import type { Gaze, RoomSource } from '../../xr/room-source';
import type { Activity, Showing, Tick } from '../activity';
import type { App } from '../app';
import { captureMenu, scanMenu } from '../menus/scan';
import type { Feed } from '../rooms/open-room';

const MEASURE_EVERY_MS = 400;
/** A complete scan starts the game by itself after this long, unless the player wants more. */
const START_AFTER_S = 3;
const WALK_M_PER_S = 1.3;

export interface ScanJob {
  source: RoomSource;
  /** What the source has already reported, before an earlier scan. */
  known?: Room;
  onDone(feed: Feed, head: Head): void;
  onRestart(): void;
}

/** Watches a room come in, from a headset or from a simulated scan, until there is enough of it. */
export class Scanning implements Activity {
  readonly phase = 'scanning';
  watch: ScanWatch = startScanWatch(0);
  /** The player has chosen to go on, so a complete scan waits for them. */
  goesOn = false;
  measure: ScanMeasure | null = null;
  private readonly live = new LiveRoom();
  private measured: Room | null = null;
  private measureAtMs = 0;
  private seconds = 0;
  private completeS = 0;

  constructor(
    private readonly app: App,
    readonly job: ScanJob,
  ) {
    app.showRoom(null);
    app.view.setCourse(null);
    app.view.clearScan();
    app.view.useCamera('walk');
    app.view.setScan(this.live.apply(eventsOf(job.known ?? { parts: [] })));
  }

  update({ input, seconds, nowMs }: Tick): Showing {
    const { app, job, live } = this;
    if (!app.player.headset) {
      app.view.walk.turn(-input.look[0], input.look[1]);
      app.view.walk.move(input.move[0] * WALK_M_PER_S * seconds, input.move[1] * WALK_M_PER_S * seconds);
    }
    const { head } = this;
    if (!head || app.player.isAway) return {};
    const changes = live.apply(job.source.poll(head, nowMs));
    if (changes.length > 0) app.view.setScan(changes);
    if (live.snapshot() !== this.measured && nowMs >= this.measureAtMs) this.takeMeasure(head);
    const asking = captureMenu(app.player.headset);
    if (asking) this.startClockAgain();
    else this.judge(seconds);
    return { menu: asking ?? scanMenu(app, this) };
  }

  start(): void {
    const { head, live, job } = this;
    if (head) job.onDone({ source: job.source, live }, head);
  }

  startClockAgain(): void {
    this.watch = { ...this.watch, status: 'scanning', startedS: this.seconds };
  }

  private get head(): Gaze | null {
    const { headset } = this.app.player;
    const { walk } = this.app.view;
    return headset ? headset.headInRoom : { ...walk.head, pitch: walk.pitch };
  }

  private judge(frameSeconds: number): void {
    this.seconds += frameSeconds;
    if (!this.measure) return;
    this.watch = watchScan(this.watch, this.seconds, this.measure, this.app.preferences.now.scan);
    const isComplete = this.watch.status === 'complete' && !this.app.player.headset?.room.busy;
    this.completeS = isComplete ? this.completeS + frameSeconds : 0;
    if (this.completeS < START_AFTER_S || this.goesOn) return;
    // If the start fails or is cancelled, the player is back here and must not be sent off again.
    this.goesOn = true;
    this.start();
  }

  private takeMeasure(head: Head): void {
    const { app } = this;
    const room = this.live.snapshot();
    [this.measured, this.measureAtMs] = [room, Infinity];
    // Panels keep out of the walls by casting at them.
    if (app.player.headset) app.world?.room.setMeshes(solidMeshes(room));
    app.solver
      .run((tasks) => tasks.measure(room, { head, settings: app.preferences.now.scan }))
      .then((measure) => (this.measure = measure))
      .catch((error: unknown) => app.notices.report(error))
      .finally(() => (this.measureAtMs = performance.now() + MEASURE_EVERY_MS));
  }
}
