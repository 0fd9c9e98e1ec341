import type { Convention } from '../../room/formats/convention';
import type { Attempt, Director } from '../../shell/director';
import type { Menus } from '../../shell/menus';
import type { Notices } from '../../shell/notices';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomLibrary } from '../../shell/rooms/library';
import type { Solver } from '../../shell/workers/solver';
import type { Store } from '../../storage/store';
import type { GameView } from '../../view/game-view';
import { kindOfFile } from './file-kind';
import type { PlayNavigation } from './play';

export interface FileNavigationNeeds {
  director: Director;
  rooms: RoomLibrary;
  activeRoom: ActiveRoom;
  store: Promise<Store>;
  solver: Solver;
  view: GameView;
  menus: Menus;
  notices: Notices;
}

/** The ways in from a file or a share link. */
export class FileNavigation {
  constructor(
    private readonly needs: FileNavigationNeeds,
    private readonly play: PlayNavigation,
  ) {}

  open(files: File[], overrides: Partial<Convention> = {}): void {
    const { director, rooms, menus, notices } = this.needs;
    const change = {
      label: 'Change axis or unit',
      choose: () => (menus.sheet.value = { name: 'convention', files }),
    };
    const work = async (attempt: Attempt): Promise<void> => {
      const kind = await kindOfFile(files[0]);
      if (kind === 'level') return this.openLevel(attempt, files[0]);
      if (kind === 'run') return this.openRun(attempt, files[0]);
      attempt.describe('Opening the room', files[0].name);
      const { room, assumed } = await rooms.openFiles(files, overrides, attempt.onProgress);
      if (assumed.length > 0) notices.tell(assumed.join(' '), change);
      await this.play.playIn(attempt, room);
    };
    director.attempt('Opening the file', work, (message) => (message.includes('floor') ? change : undefined));
  }

  openLink(fragment: string): void {
    this.needs.director.attempt('Opening the level', (attempt) => this.openLevel(attempt, fragment));
  }

  private async openLevel(attempt: Attempt, source: string | File): Promise<void> {
    attempt.describe('Opening the level');
    const { receiveLevel } = await import('../../editor/share/receive');
    this.play.address(await receiveLevel(this.needs, source));
  }

  private async openRun(attempt: Attempt, file: File): Promise<void> {
    attempt.describe('Checking the run', file.name);
    const { checkRunFile, offerRun } = await import('../play/friend-run');
    const checked = await checkRunFile(this.needs, file);
    await this.play.enter(attempt, checked.room);
    attempt.switchTo(() => offerRun(checked, this.needs.view, this.play));
  }
}
