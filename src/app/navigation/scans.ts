import type { Head } from '../../math/pose';
import type { Activity } from '../../shell/activity';
import type { Director } from '../../shell/director';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import { defaultHead } from '../../survey/spawn';
import type { GameView } from '../../view/game-view';
import type { Sound } from '../../view/sound/sound';
import type { ScanJob } from '../activities/scanning';
import { openSimulatedScan, openHeadsetScan, type RecogniseNeeds } from '../rooms/scanned';
import type { Activities } from './activities';
import type { PlayNavigation } from './play';

export interface ScanNavigationNeeds extends RecogniseNeeds {
  director: Director;
  activeRoom: ActiveRoom;
  player: Player;
  view: GameView;
  sound: Sound;
}

/** The ways into a scan, and from a finished scan into play. */
export class ScanNavigation {
  constructor(
    private readonly needs: ScanNavigationNeeds,
    private readonly activities: Activities,
    private readonly play: PlayNavigation,
  ) {}

  simulate(id: string): void {
    const { director, rooms, activeRoom, view } = this.needs;
    director.attempt('Opening the room', async (attempt) => {
      const [room, { SimulatedScan }] = await Promise.all([
        rooms.open(id),
        import('../../xr/simulated-scan'),
        activeRoom.whenReady,
      ]);
      const scan = (): Activity => {
        const scanning = this.activities.scanning({
          source: new SimulatedScan(room.room),
          onDone: (feed, head) => this.finish(head, () => openSimulatedScan(rooms, room, feed, head)),
          onRestart: () => director.switchTo(scan),
        });
        view.walk.place(defaultHead(room.survey));
        view.walk.survey = room.survey;
        return scanning;
      };
      attempt.switchTo(scan);
    });
  }

  inHeadset(): void {
    const { director, player } = this.needs;
    const headset = player.headset!;
    headset.room.beginScan();
    const job: ScanJob = {
      source: headset.room,
      known: { parts: headset.room.parts },
      onDone: (feed, head) => {
        headset.room.beginPlay();
        this.finish(head, () => openHeadsetScan(this.needs, headset, feed, head));
      },
      onRestart: () => this.inHeadset(),
    };
    director.switchTo(() => this.activities.scanning(job));
  }

  private finish(head: Head, open: () => Promise<OpenRoom>): void {
    const { director, activeRoom } = this.needs;
    director.attempt('Getting to know your room', async (attempt) => {
      const room = await open();
      try {
        await this.play.playIn(attempt, room, { head });
      } finally {
        if (activeRoom.now === room) this.sweepAwayScan(head);
      }
    });
  }

  private sweepAwayScan(scannedFrom: Head): void {
    const { director, view, sound } = this.needs;
    view.playScanWave(director.activity.game?.play.course.start ?? scannedFrom.position);
    sound.cue('scan-wave');
  }
}
