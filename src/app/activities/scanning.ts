import type { Head } from '../../math/pose';
import { eventsOf, LiveRoom } from '../../room/live-room';
import type { Room } from '../../room/room';
import { solidMeshes } from '../../room/solid';
import type { Activity, Showing, Tick } from '../../shell/activity';
import type { Notices } from '../../shell/notices';
import type { Preferences } from '../../shell/preferences';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { Feed } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import { startScanWatch, watchScan, type ScanWatch } from '../../survey/scan-watch';
import type { ScanMeasure } from '../../survey/types';
import type { GameView } from '../../view/game-view';
import type { Gaze, RoomSource } from '../../xr/room-source';
import { captureMenu, scanMenu, type ScanMenuNeeds, type ScanProgress } from '../menus/scan';

const MEASURE_EVERY_MS = 400;
/** A complete scan starts the game by itself after this long, unless the player wants more. */
const START_AFTER_S = 3;
/** A phone sees little at a time, so a scan takes longer, and stands still for longer while the player turns. */
const BY_PHONE = { timeoutS: 60, settleS: 4 };
const WALK_M_PER_S = 1.3;
/** Each of these is slow on its first run, as is a session's first picture. So in a headset they begin on different frames. */
const FIRST_FRAME_OF = { wires: 1, menu: 3, measure: 5 };

export interface ScanJob {
  source: RoomSource;
  /** What the source has already reported, before an earlier scan. */
  known?: Room;
  onDone(feed: Feed, head: Head): void;
  onRestart(): void;
}

export interface ScanningNeeds extends ScanMenuNeeds {
  view: GameView;
  activeRoom: ActiveRoom;
  solver: Solver;
  preferences: Preferences;
  notices: Notices;
}

/** Watches a room come in, from a headset or from a simulated scan, until there is enough of it. */
export class Scanning implements Activity, ScanProgress {
  readonly phase = 'scanning';
  watch: ScanWatch = startScanWatch(0);
  /** The player has chosen to go on, so a complete scan waits for them. */
  goesOn = false;
  measure: ScanMeasure | null = null;
  private readonly live = new LiveRoom();
  private measured: Room | null = null;
  private measureAtMs = 0;
  private frames = 0;
  private seconds = 0;
  private completeS = 0;

  constructor(
    private readonly needs: ScanningNeeds,
    private readonly job: ScanJob,
  ) {
    const { activeRoom, view } = needs;
    activeRoom.show(null);
    view.setCourse(null);
    view.clearScan();
    view.useCamera('walk');
    view.setScan(this.live.apply(eventsOf(job.known ?? { parts: [] })));
  }

  get scannedFloorY(): number | undefined {
    return this.measure?.floor?.y;
  }

  update({ input, seconds, nowMs }: Tick): Showing {
    const { player, view } = this.needs;
    const { job, live } = this;
    if (!player.headset) {
      view.walk.turn(-input.look[0], input.look[1]);
      view.walk.move(input.move[0] * WALK_M_PER_S * seconds, input.move[1] * WALK_M_PER_S * seconds);
    }
    const { head } = this;
    if (!head || player.isAway) return {};
    const frame = player.headset ? this.frames++ : Infinity;
    if (frame < FIRST_FRAME_OF.wires) return {};
    const changes = live.apply(job.source.poll(head, nowMs));
    if (changes.length > 0) view.setScan(changes);
    if (frame < FIRST_FRAME_OF.menu) return {};
    const isDue = frame >= FIRST_FRAME_OF.measure && nowMs >= this.measureAtMs;
    if (isDue && live.snapshot() !== this.measured) this.takeMeasure(head);
    const asking = captureMenu(this.needs);
    if (asking) this.startClockAgain();
    else this.judge(seconds);
    return { menu: asking ?? scanMenu(this.needs, this) };
  }

  start(): void {
    const { head, live, job } = this;
    if (head) job.onDone({ source: job.source, live }, head);
  }

  restart(): void {
    this.job.onRestart();
  }

  startClockAgain(): void {
    this.watch = { ...this.watch, status: 'scanning', startedS: this.seconds };
  }

  private get head(): Gaze | null {
    const { headset } = this.needs.player;
    const { walk } = this.needs.view;
    return headset ? headset.headInRoom : { ...walk.head, pitch: walk.pitch };
  }

  private judge(frameSeconds: number): void {
    this.seconds += frameSeconds;
    if (!this.measure) return;
    const { player, preferences } = this.needs;
    const settings = { ...(player.headset?.isHandheld && BY_PHONE), ...preferences.now.scan };
    this.watch = watchScan(this.watch, this.seconds, this.measure, settings);
    const isComplete = this.watch.status === 'complete' && !player.headset?.room.busy;
    this.completeS = isComplete ? this.completeS + frameSeconds : 0;
    if (this.completeS < START_AFTER_S || this.goesOn) return;
    // If the start fails or is cancelled, the player is back here and must not be sent off again.
    this.goesOn = true;
    this.start();
  }

  private takeMeasure(head: Head): void {
    const { activeRoom, notices, player, preferences, solver } = this.needs;
    const room = this.live.snapshot();
    [this.measured, this.measureAtMs] = [room, Infinity];
    // Panels keep out of the walls by casting at them.
    if (player.headset) activeRoom.world?.room.setMeshes(solidMeshes(room));
    solver
      .run((tasks) => tasks.measure(room, { head, settings: preferences.now.scan }))
      .then((measure) => (this.measure = measure))
      .catch((error: unknown) => notices.report(error))
      .finally(() => (this.measureAtMs = performance.now() + MEASURE_EVERY_MS));
  }
}
