import type { Convention } from '../../room/formats/convention';
import type { Attempt, Director } from '../../shell/director';
import type { Menus } from '../../shell/menus';
import type { Notice, Notices } from '../../shell/notices';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { RoomFile, RoomLibrary } from '../../shell/rooms/library';
import type { Solver } from '../../shell/workers/solver';
import type { Store } from '../../storage/store';
import { isPlayable } from '../../survey/scan';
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
    const { director, rooms, menus } = this.needs;
    let name = files[0].name;
    const change = {
      label: 'Change axis or unit',
      choose: () => (menus.sheet.value = { name: 'convention', fileName: name, files }),
    };
    const remedy = (message: string): Notice['action'] => (/floor|size/.test(message) ? change : undefined);
    const work = async (attempt: Attempt): Promise<void> => {
      const kind = await kindOfFile(files[0]);
      if (kind === 'level') return this.openLevel(attempt, files[0]);
      if (kind === 'run') return this.openRun(attempt, files[0]);
      attempt.describe('Opening the room', files.length > 1 ? `${files.length} files` : name);
      const file = await rooms.readFiles(files, overrides, attempt.onProgress);
      attempt.throwIfAbandoned();
      name = file.name;
      const { suggestedScale, doubts, scan } = file.surveyed.survey;
      if (suggestedScale === null || overrides.scale) return this.playFile(attempt, file, change);
      const asItIs = (): void =>
        director.attempt('Opening the room', (next) => this.playFile(next, file, change), remedy);
      menus.sheet.value = {
        name: 'size',
        text: `${name}: ${doubts.join(' ')}`,
        suggestedScale,
        openScaled: (scale) => this.open(files, { ...overrides, scale }),
        openAsItIs: isPlayable(scan) ? asItIs : undefined,
      };
    };
    director.attempt('Opening the file', work, remedy);
  }

  openLink(fragment: string): void {
    this.needs.director.attempt('Opening the level', (attempt) => this.openLevel(attempt, fragment));
  }

  private async playFile(attempt: Attempt, file: RoomFile, change: Notice['action']): Promise<void> {
    const room = await this.needs.rooms.keepFile(file);
    const notes = [...file.assumed, ...room.survey.doubts];
    if (notes.length > 0) this.needs.notices.tell(notes.join(' '), change);
    await this.play.playIn(attempt, room);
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
