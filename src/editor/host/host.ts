import { effect, signal, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Head } from '../../math/pose';
import type { Activity, EditorReport, Showing, Tick } from '../../shell/activity';
import type { Bookmark } from '../../shell/bookmark';
import type { Attempt, Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import type { Notices } from '../../shell/notices';
import type { Player } from '../../shell/player';
import type { ActiveRoom } from '../../shell/rooms/active-room';
import type { OpenRoom } from '../../shell/rooms/open-room';
import { Solver } from '../../shell/workers/solver';
import type { GameView } from '../../view/game-view';
import type { EditRoom } from '../prover';
import { EditSession } from '../session';
import { keepBookmarking } from './bookmarking';
import { DraftKeeper } from './drafts';
import type { Edited } from './edited';
import type { Face } from './face';
import { testChallenge, type TestStart } from './play-test';
import { reportOf } from './report';
import { saveLevel } from './save';
import { findSource, type SourceNeeds, type Source, type Found } from './source';
import { loadTemplates, type Template } from './templates';
import { writeWorkbench, type DeskState } from './workbench';

export interface HostNeeds extends SourceNeeds {
  director: Director;
  go: Go;
  activeRoom: ActiveRoom;
  player: Player;
  view: GameView;
  notices: Notices;
  solver: Solver;
  edited: Signal<Edited | null>;
}

type MakeFace = (host: EditorHost, left?: DeskState) => Face;

/** One level open in an editor, on the desktop or in a headset. It outlives its play tests, so that undo does. */
export class EditorHost implements Activity {
  readonly phase = 'editing';
  readonly session: EditSession;
  readonly draft: DraftKeeper;
  readonly room: Signal<OpenRoom>;
  private readonly face: Face;
  private ownName: string | undefined;
  /** A worker of its own, so that no other job holds up a proof. */
  private solver: Solver | undefined;
  private stopBookmarking: (() => void) | undefined;
  private stopShowing = (): void => undefined;

  /** Opens a level in the active room. */
  static async open(needs: HostNeeds, makeFace: MakeFace, attempt: Attempt, source: Source): Promise<void> {
    const [found, templates] = await Promise.all([findSource(needs, source), loadTemplates()]);
    attempt.throwIfAbandoned();
    // It is made first, because a room with no free floor is refused, and what is on show must then stay.
    const host = new EditorHost(needs, makeFace, templates, source, found);
    attempt.switchTo(() => host);
  }

  private constructor(
    private readonly needs: HostNeeds,
    private readonly makeFace: MakeFace,
    readonly templates: Template[],
    source: Source,
    { text, draft, ownName, left, isUnsaved }: Found,
  ) {
    const room = needs.activeRoom.now!;
    this.room = signal(room);
    this.session = new EditSession({
      text,
      room: this.editRoom(room, left?.head),
      seed: source.level?.seed,
      state: left?.session,
    });
    this.draft = new DraftKeeper(needs.store, needs.notices, this.session, draft);
    this.ownName = ownName;
    if (isUnsaved) this.draft.keep();
    this.face = makeFace(this, left?.desk);
    needs.edited.value = { session: this.session, pointer: this.face.pointer };
  }

  get bookmark(): Bookmark {
    const { session, draft, ownName, face } = this;
    const { head } = session.room.value;
    const left = { session: session.state, head, draft: draft.name, ownName, desk: face.state };
    return { room: this.room.value.id, workbench: writeWorkbench(left) };
  }

  enter(): void {
    const { activeRoom, view } = this.needs;
    // A headset's room may have been surveyed again during a play test.
    if (activeRoom.now && activeRoom.now.survey !== this.room.value.survey) this.moveTo(activeRoom.now);
    this.stopShowing = effect(() => {
      const { course, pictures } = this.session.layout.value;
      view.setCourse(course);
      this.reportFailure(view.pictures.set(pictures));
    });
    this.stopBookmarking ??= keepBookmarking(
      () => this.bookmark,
      () => [this.session.text.value, this.session.layout.value, this.session.selection.value],
    );
    this.face.enter?.();
  }

  update(tick: Tick): Showing {
    return this.face.update(tick);
  }

  page(): JSX.Element | undefined {
    return this.face.page?.();
  }

  report(): EditorReport {
    return reportOf(this.session);
  }

  interrupt(): void {
    this.face.interrupt?.();
  }

  leave(): void {
    this.stopShowing();
    this.face.leave();
  }

  dispose(): void {
    const { edited } = this.needs;
    if (edited.peek()?.session === this.session) edited.value = null;
    this.stopBookmarking?.();
    this.face.dispose();
    this.draft.stop();
    this.session.dispose();
    this.solver?.dispose();
  }

  save(): void {
    const { store, notices } = this.needs;
    this.reportFailure(
      store.then(
        async (opened) => (this.ownName = await saveLevel(opened, notices, this.session, this.ownName)),
      ),
    );
  }

  /** Opens another level in this one's place. */
  edit(source: Source): void {
    const { needs, makeFace } = this;
    needs.director.attempt('Opening the level', (attempt) =>
      EditorHost.open(needs, makeFace, attempt, source),
    );
  }

  moveTo(room: OpenRoom, seed?: number): void {
    const { activeRoom } = this.needs;
    this.session.setRoom(this.editRoom(room), seed);
    if (activeRoom.now !== room) activeRoom.show(room);
    this.room.value = room;
  }

  /** With `watch`, the proof or the short cut plays by itself. */
  playTest({ watch, ...from }: TestStart & { watch?: 'proof' | 'shortcut' } = {}): void {
    const shortcut = this.session.judgement.value?.shortcut?.run;
    const { exitLabel: label, description } = this.face.playTest;
    this.needs.go.prepared('Getting the play test ready', async () => {
      const test = await testChallenge(
        this.session,
        { label, choose: () => this.resume(), returnsTo: this },
        from,
      );
      return {
        ...test,
        description: description ?? test.description,
        pilot: watch && { proof: test.fit?.proof, shortcut }[watch],
      };
    });
  }

  /** Comes back from a play test. */
  resume(): void {
    this.needs.director.switchTo(() => this);
  }

  reportFailure(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.needs.notices.report(error));
  }

  private editRoom({ survey }: OpenRoom, lastHead?: Head): EditRoom {
    return {
      survey,
      head: this.needs.player.head ?? lastHead,
      fit: (level, options) =>
        (this.solver ??= new Solver()).runIn(survey, (tasks) => tasks.fit(level, options)),
      judge: (fit) => this.needs.solver.runIn(survey, (tasks) => tasks.judge(fit)),
    };
  }
}
