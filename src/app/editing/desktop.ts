import { effect, signal, type Signal } from '@preact/signals';
import { Desk, type Host } from '../../editor/desktop/desk';
import { RoomStrip } from '../../editor/desktop/strip/room-strip';
import { NEW_LEVEL } from '../../editor/document/text';
import { imageFromFile } from '../../editor/share/picture-file';
import type { Picture } from '../../level/format/schema';
import type { Vec3 } from '../../math/vector';
import { Playing } from '../activities/playing';
import type { App } from '../app';
import type { Attempt } from '../attempts';
import type { OpenRoom, RoomName } from '../rooms/open-room';
import { desktopEditor } from './current';
import { Editing } from './editing';
import { copyLink, exportLevel, library, readLevelFile, saveLevel } from './files';
import { testChallenge } from './play-test';
import { openSession, type OpenSession, type Source } from './session';
import type { StripRooms } from './strip-rooms';

/** One level open on the desktop, from when it is opened until the designer goes anywhere but a play test. */
export class DesktopEditor implements Host {
  readonly canvas: HTMLCanvasElement;
  readonly room: Signal<RoomName>;
  readonly draftState: Host['draftState'];
  private readonly desk: Desk;
  private readonly wayBack = {
    label: 'Back to the editor',
    choose: () => this.app.go.attempts.switchTo(() => new Editing(this.app, this.desk)),
  };

  static async open(app: App, attempt: Attempt, source: Source, rooms: StripRooms): Promise<void> {
    const strip = new RoomStrip(await rooms.list());
    const open = await openSession(app, source);
    const editor = new DesktopEditor(app, open, rooms, strip);
    try {
      attempt.switchTo(() => new Editing(app, editor.desk));
    } finally {
      editor.stayWhileInUse();
    }
  }

  private constructor(
    private readonly app: App,
    private readonly open: OpenSession,
    private readonly rooms: StripRooms,
    strip: RoomStrip,
  ) {
    this.canvas = app.stage.engine.getRenderingCanvas()!;
    this.room = signal(app.room!);
    this.draftState = open.draft.state;
    this.desk = new Desk(open.session, strip, this);
    open.session.isShown = this.desk.camera.isShown;
    this.lookAt(app.room!);
  }

  exit(): void {
    this.app.go.title();
  }

  startAnew(): void {
    this.edit({ text: NEW_LEVEL });
  }

  library(): ReturnType<Host['library']> {
    return library(this.app, (source) => this.edit(source));
  }

  importFile(file: File): void {
    this.report(readLevelFile(file).then((text) => this.edit({ text })));
  }

  exportFile(): void {
    exportLevel(this.open);
  }

  save(): void {
    this.report(saveLevel(this.app, this.open));
  }

  copyLink(): void {
    this.report(copyLink(this.app, this.open));
  }

  readPicture(file: File, use: (picture: Picture) => void): void {
    this.report(imageFromFile(file, this.open.session.level.value).then((image) => use({ image })));
  }

  goToRoom(id: string): void {
    const { app } = this;
    if (id === this.room.value.id) return;
    app.go.attempts.run('Opening the room', async (attempt) => {
      const room = await this.rooms.open(id);
      attempt.switchTo(() => {
        this.open.moveTo(room);
        app.showRoom(room);
        this.lookAt(room);
        return new Editing(app, this.desk);
      });
    });
  }

  play(from?: Vec3): void {
    this.test(false, from);
  }

  watchBot(): void {
    this.test(true);
  }

  private test(isBot: boolean, from?: Vec3): void {
    const { app } = this;
    app.go.attempts.run('Getting ready', async (attempt) => {
      const challenge = await testChallenge(this.open.session, this.wayBack, from);
      await app.go.begin(attempt, {
        ...challenge,
        description: 'Press P to go back to the editor.',
        pilot: isBot ? challenge.fit?.proof : undefined,
      });
    });
  }

  private edit(source: Source): void {
    this.app.go.attempts.run('Opening the level', (attempt) =>
      DesktopEditor.open(this.app, attempt, source, this.rooms),
    );
  }

  private lookAt(room: OpenRoom): void {
    this.room.value = room;
    this.desk.camera.setRoom(room.survey, room.model.box);
  }

  private report(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.app.notices.report(error));
  }

  private get state(): 'editing' | 'testing' | 'left' {
    const { settled } = this.app.go.attempts;
    if (settled instanceof Editing && settled.desk === this.desk) return 'editing';
    return settled instanceof Playing && settled.challenge.exit === this.wayBack ? 'testing' : 'left';
  }

  private stayWhileInUse(): void {
    const listening = new AbortController();
    const onKeyDown = (event: KeyboardEvent): void => {
      if (this.state !== 'testing' || event.key.toLowerCase() !== 'p' || event.ctrlKey || event.metaKey)
        return;
      event.stopPropagation();
      if (!event.repeat) this.wayBack.choose();
    };
    addEventListener('keydown', onKeyDown, { capture: true, signal: listening.signal });
    if (this.state !== 'left') desktopEditor.value = this.desk;
    const stop = effect(() => {
      if (this.state === 'left') listening.abort();
    });
    const close = (): void => {
      stop();
      this.open.close();
      if (desktopEditor.peek() === this.desk) desktopEditor.value = null;
    };
    if (listening.signal.aborted) close();
    else listening.signal.addEventListener('abort', close);
  }
}
