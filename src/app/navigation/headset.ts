import type { Controls } from '../../input/controls';
import type { Director } from '../../shell/director';
import type { Menus } from '../../shell/menus';
import type { Notices } from '../../shell/notices';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { Stage } from '../../view/stage';
import { enterHeadset } from '../../xr/enter';
import type { Headset, HeadsetOptions } from '../../xr/headset';
import type { Interruption } from '../../xr/interruptions';
import { checkHeadset, checkVr } from '../../xr/support';
import type { Activities } from './activities';
import type { PlayNavigation } from './play';
import type { ScanNavigation } from './scans';

export interface HeadsetNavigationNeeds {
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  stage: Stage;
  controls: Controls;
  menus: Menus;
  notices: Notices;
  /** The page's controls and menus, without its canvas. */
  overlay: HTMLElement;
}

/** The ways into and out of an XR session. Call those that enter one straight from a click. */
export class HeadsetNavigation {
  private isEntering = false;

  constructor(
    private readonly needs: HeadsetNavigationNeeds,
    private readonly activities: Activities,
    private readonly scans: ScanNavigation,
    private readonly play: PlayNavigation,
  ) {}

  /** A course that was left in the headset goes on, and anything else scans. */
  enter(): void {
    const { director, player } = this.needs;
    const isReturn = !!director.activity.game && player.canReturnToHeadset;
    if (isReturn && player.wasVisiting) return this.open({ mode: 'vr' }, () => undefined);
    const room = isReturn ? player.headsetRoom : undefined;
    this.open({ room }, (headset) => headset.room !== room && this.scans.inHeadset());
  }

  visit(room: string): void {
    this.open({ mode: 'vr' }, () => this.play.room(room));
  }

  /** A device that stores its scan would only read the same again, so it is offered its own way to make one. */
  scanAgain(): void {
    const { headset } = this.needs.player;
    if (!headset) return this.enter();
    if (headset.hasCapture) headset.room.advance({ type: 'asked-again' });
    this.scans.inHeadset();
  }

  /** The system's scan opens once in a session, and a new session needs a click on the page. */
  captureRoom(): void {
    const { player, menus } = this.needs;
    const { headset } = player;
    if (!headset || headset.canCapture) return void headset?.captureRoom();
    const enterAndCapture = (): void =>
      this.open({}, (next) => {
        this.scans.inHeadset();
        void next.captureRoom();
      });
    const back = (): void => menus.close();
    const lines = ['Your headset scans only once each time that you enter, so you have to enter again.'];
    const items = [
      { label: 'Scan my room', choose: enterAndCapture },
      { label: 'Not now', choose: back },
    ];
    void headset
      .end()
      .then(() => menus.open(() => ({ id: 'capture-anew', title: 'Scan again', lines, items, back })));
  }

  check(): void {
    const { director, player, activeRoom } = this.needs;
    director.attempt('Device check', async (attempt) => {
      const mode = (await checkHeadset()).ok ? 'ar' : (await checkVr()) ? 'vr' : null;
      const start = await this.activities.deviceCheck(mode, (mode, then) => this.open({ mode }, then));
      await activeRoom.whenReady;
      attempt.switchTo(start);
      // The check begins with how a session starts, so it opens one of its own.
      await player.headset?.end();
    });
  }

  private open(options: Pick<HeadsetOptions, 'mode' | 'room'>, then: (headset: Headset) => unknown): void {
    const { activeRoom, player, stage, controls, menus, notices, overlay } = this.needs;
    if (this.isEntering || player.headset) return;
    this.isEntering = true;
    void enterHeadset({
      ...options,
      scene: activeRoom.whenReady.then(() => stage.scene),
      controls,
      overlay,
      onInterrupt: (why) => this.interrupt(why),
      onError: (error) => notices.report(error),
      onEnd: () => this.leave(),
    }).then((entry) => {
      this.isEntering = false;
      if (!entry.ok) return notices.warn(entry.reason);
      const { headset } = entry;
      Object.assign(player, { headset, headsetRoom: headset.room, wasVisiting: !!headset.visit });
      menus.sheet.value = null;
      then(headset);
    });
  }

  private interrupt(why: Interruption): void {
    const { director, notices } = this.needs;
    // A room that is out of sight for a while needs no pause: the game waits for it, and for the player's next move.
    if (why === 'room-not-located') return;
    if (why === 'no-tracking' && director.activity.game) notices.tell('Paused, because tracking was lost.');
    director.activity.interrupt?.();
  }

  private leave(): void {
    const { player, activeRoom, director } = this.needs;
    [player.lastHeadsetReport, player.headset] = [player.headset?.diagnostics() ?? null, null];
    if (!activeRoom.now && !director.activity.keepsToItself) this.play.title();
  }
}
