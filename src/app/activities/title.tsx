import type { JSX } from 'preact';
import type { Fit } from '../../level/fit-result';
import type { Activity, Showing, Tick } from '../../shell/activity';
import { campaign, USUAL_SEED } from '../../shell/levels';
import type { Notices } from '../../shell/notices';
import { driverOf, Play, type Driver } from '../../shell/play/play';
import type { Preferences } from '../../shell/preferences';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { GameView } from '../../view/game-view';
import { TitlePanel, type TitlePanelNeeds } from '../page/title-panel';
import { fitOrRecall, type PrepareNeeds } from '../play/prepare';

const DEMO_ROOM = 'living_room';
const CHEER_S = 2.5;
/** The page's panel takes the left of a wide screen. */
const SHIFT_ON_WIDE_SCREEN = 0.4;
const WIDE_ASPECT = 1.2;

export interface TitleNeeds extends PrepareNeeds, TitlePanelNeeds {
  view: GameView;
  activeRoom: ActiveRoom;
  preferences: Preferences;
  notices: Notices;
}

/** The title page, with the bot playing the campaign behind it. */
export class Title implements Activity {
  readonly phase = 'title';
  readonly isDemo = true;
  /** The demo's room, once it has arrived and until its next course is asked for. */
  private room: OpenRoom | null = null;
  private demo: { play: Play; drive: Driver } | null = null;
  private next: Pick<Fit, 'course' | 'proof'> | null = null;
  private isPreparing = false;
  private shown = 0;
  private cheeredS = 0;

  constructor(private readonly needs: TitleNeeds) {
    needs.view.setCourse(null);
    needs.view.useCamera('orbit');
  }

  update({ seconds }: Tick): Showing {
    const { preferences, view } = this.needs;
    const { demo } = this;
    view.orbit.shift = innerWidth > WIDE_ASPECT * innerHeight ? SHIFT_ON_WIDE_SCREEN : 0;
    const isOver = !demo || (demo.play.state.outcome !== 'playing' && (this.cheeredS += seconds) > CHEER_S);
    if (isOver) this.moveOn();
    else if (!preferences.reducedMotion) view.show(demo.play.advance(seconds, demo.drive));
    return { game: this.demo?.play.frame };
  }

  page(isUnderMenu: boolean): JSX.Element {
    return <TitlePanel needs={this.needs} isCovered={isUnderMenu} />;
  }

  leave(): void {
    this.demo?.play.dispose();
    this.needs.view.orbit.shift = 0;
  }

  private moveOn(): void {
    const { activeRoom, notices, view } = this.needs;
    const { next } = this;
    if (!next && !this.isPreparing) this.prepare().catch((error: unknown) => notices.report(error));
    if (!next || !activeRoom.world || activeRoom.world.room.pending > 0) return;
    this.demo?.play.dispose();
    this.demo = { play: new Play(next.course, activeRoom.world), drive: driverOf(next.proof) };
    [this.next, this.cheeredS] = [null, 0];
    view.setCourse(next.course);
    view.orbit.frame('course');
  }

  /**
   * Opens the room on one call and fits a course on the next, so that a player who has moved on is left alone.
   * After a failure it stays "preparing", so that the demo is not tried on every frame.
   */
  private async prepare(): Promise<void> {
    const { activeRoom, rooms, view } = this.needs;
    const { room } = this;
    [this.isPreparing, this.room] = [true, null];
    if (room) {
      if (activeRoom.now !== room) activeRoom.show(room);
      if (!this.demo) view.orbit.frame('room');
      const entry = campaign[this.shown++ % campaign.length];
      this.next = await fitOrRecall(this.needs, entry, USUAL_SEED, { room });
    } else {
      [this.room] = await Promise.all([rooms.open(DEMO_ROOM), activeRoom.whenReady]);
    }
    this.isPreparing = false;
  }
}
