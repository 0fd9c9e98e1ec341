import type { Controls } from '../../input/controls';
import type { Director } from '../../shell/director';
import type { Menus } from '../../shell/menus';
import type { Notices } from '../../shell/notices';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { Stage } from '../../view/stage';
import { enterHeadset } from '../../xr/enter';
import type { Interruption } from '../../xr/headset';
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
}

/** The ways into and out of an XR session. */
export class HeadsetNavigation {
  private isEntering = false;

  constructor(
    private readonly needs: HeadsetNavigationNeeds,
    private readonly scans: ScanNavigation,
    private readonly play: PlayNavigation,
  ) {}

  /** Call it straight from a click. A course that was left in the headset's room goes on, and anything else scans. */
  enter(): void {
    const { director, activeRoom, player, stage, controls, menus, notices } = this.needs;
    if (this.isEntering || player.headset) return;
    this.isEntering = true;
    const room = director.activity.game && player.canReturnToHeadset ? player.headsetRoom : undefined;
    const onInterrupt = (why: Interruption): void => {
      if (why === 'system-menu' || why === 'ended') director.activity.interrupt?.();
    };
    const scene = activeRoom.whenReady.then(() => stage.scene);
    void enterHeadset({ scene, controls, room, onInterrupt, onEnd: () => this.leave() }).then((entry) => {
      this.isEntering = false;
      if (!entry.ok) return notices.warn(entry.reason);
      [player.headset, player.headsetRoom, menus.sheet.value] = [entry.headset, entry.headset.room, null];
      if (!room) this.scans.inHeadset();
    });
  }

  private leave(): void {
    const { player, activeRoom } = this.needs;
    [player.lastHeadsetReport, player.headset] = [player.headset?.diagnostics() ?? null, null];
    if (!activeRoom.now) this.play.title();
  }
}
