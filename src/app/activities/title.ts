import type { Fit } from '../../level/fit-result';
import type { Activity, Showing, Tick } from '../activity';
import type { App } from '../app';
import { campaign, USUAL_SEED } from '../levels';
import { prepareChallenge } from '../play/challenge';
import { driverOf, Play, type Driver } from '../play/play';
import { openKnownRoom } from '../rooms/saved';

const DEMO_ROOM = 'living_room';
const CHEER_S = 2.5;
/** The page's panel takes the left of a wide screen. */
const SHIFT_ON_WIDE_SCREEN = 0.4;
const WIDE_ASPECT = 1.2;

/** The title page, with the bot playing the campaign behind it. */
export class Title implements Activity {
  readonly phase = 'title';
  private demo: { play: Play; drive: Driver } | null = null;
  private next: Fit | null = null;
  private isPreparing = false;
  private shown = 0;
  private cheeredS = 0;

  constructor(private readonly app: App) {
    app.view.setCourse(null);
    app.view.useCamera('orbit');
  }

  update({ seconds }: Tick): Showing {
    const { app, demo } = this;
    app.view.orbit.shift = innerWidth > WIDE_ASPECT * innerHeight ? SHIFT_ON_WIDE_SCREEN : 0;
    const isOver = !demo || (demo.play.state.outcome !== 'playing' && (this.cheeredS += seconds) > CHEER_S);
    if (isOver) this.moveOn();
    else if (!app.preferences.reducedMotion) app.view.show(demo.play.advance(seconds, demo.drive));
    return { game: this.demo?.play.frame };
  }

  leave(): void {
    this.demo?.play.dispose();
    this.app.view.orbit.shift = 0;
  }

  private moveOn(): void {
    const { app, next } = this;
    if (!next && !this.isPreparing) this.prepare().catch((error: unknown) => app.notices.report(error));
    if (!next || !app.world || app.world.room.pending > 0) return;
    this.demo?.play.dispose();
    this.demo = { play: new Play(next.course, app.world), drive: driverOf(next.proof) };
    [this.next, this.cheeredS] = [null, 0];
    app.view.setCourse(next.course);
    app.view.orbit.frame('course');
  }

  /** After a failure it stays "preparing", so that the demo is not tried on every frame. */
  private async prepare(): Promise<void> {
    const { app } = this;
    this.isPreparing = true;
    const [room] = await Promise.all([openKnownRoom(app, DEMO_ROOM), app.whenReady]);
    if (app.activity === this) {
      if (app.room !== room) app.showRoom(room);
      if (!this.demo) app.view.orbit.frame('room');
      const { id } = campaign[this.shown++ % campaign.length];
      this.next = (await prepareChallenge(app, { id, seed: USUAL_SEED }, { room })).fit;
    }
    this.isPreparing = false;
  }
}
