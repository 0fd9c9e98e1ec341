import { effect } from '@preact/signals';
import { HeadsetEditor } from '../../editor/headset/editor';
import { verdictOf } from '../../editor/headset/palette';
import { jumpingHand } from '../../input/device';
import type { Activity, Showing, Tick } from '../activity';
import type { App } from '../app';
import type { Attempt } from '../attempts';
import { Playing } from '../activities/playing';
import { HeadsetCoach } from './headset-coach';
import { editingMenu } from './headset-menu';
import { testChallenge } from './play-test';
import { reportOf, type EditorReport } from './report';
import { openSession, type OpenSession, type Source } from './session';

const FEEDBACK = {
  pointed: { cue: 'move', strength: 0.1, ms: 8 },
  done: { cue: 'confirm', strength: 0.35, ms: 25 },
  refused: { cue: 'back', strength: 0.7, ms: 90 },
} as const;

/** Editing a level in the player's own room. It outlives its play tests, so that undo does. */
class HeadsetEditing implements Activity {
  readonly phase = 'editing';
  private readonly editor: HeadsetEditor;
  private readonly coach: HeadsetCoach;
  private readonly exit = {
    label: 'Back to editing',
    choose: () => this.app.go.attempts.switchTo(() => this.resume()),
  };
  private stopShowing = (): void => undefined;

  constructor(
    private readonly app: App,
    private readonly open: OpenSession,
    private readonly source: Source,
  ) {
    this.coach = new HeadsetCoach(open.session, app.controls);
    this.editor = new HeadsetEditor(app.stage.roomRoot, open.session, {
      menu: () => app.openMenu(() => editingMenu(app, open, (text) => this.reopen(text))),
      test: () => this.test(),
      feedback: (what) => {
        app.sound.cue(FEEDBACK[what].cue);
        app.controls.rumble(FEEDBACK[what].strength, FEEDBACK[what].ms);
      },
    });
    app.onFrame.add(this.closeOnceLeft);
  }

  resume(): this {
    const { view, room } = this.app;
    const { session } = this.open;
    if (room && room.survey !== session.room.value.survey) this.open.moveTo(room);
    this.stopShowing = effect(() => {
      const { course, pictures } = session.layout.value;
      view.setCourse(course);
      void view.pictures.set(pictures);
    });
    return this;
  }

  update({ input, seconds, nowMs }: Tick): Showing {
    const { player, controls, hasOpenMenu } = this.app;
    const head = player.headset?.head;
    if (!player.headset) this.goOnAtTheScreen();
    if (!head || hasOpenMenu || player.isAway || controls.inMenu) {
      this.editor.hide();
      return {};
    }
    const hands = {
      mainHand: jumpingHand(controls.settings),
      hasControllers: controls.activeDevice !== 'hands',
      legend: this.coach.legend,
    };
    this.editor.update({ input, seconds, head, roomPose: player.roomPose, ...hands }, nowMs / 1000);
    return { prompt: this.coach.advise(seconds) };
  }

  interrupt(): void {
    this.editor.hide();
  }

  leave(): void {
    this.editor.hide();
    this.stopShowing();
  }

  report(): EditorReport {
    return reportOf(this.open.session);
  }

  private reopen(text: string): void {
    this.app.go.attempts.run('Opening the editor', (attempt) =>
      openHeadsetEditor(this.app, attempt, { text }),
    );
  }

  private test(): void {
    const { app, exit } = this;
    const { session } = this.open;
    if (session.proof.value.status === 'empty') return void (session.refusal.value = verdictOf(session));
    app.go.attempts.run('Getting the play test ready', async (attempt) =>
      app.go.begin(attempt, await testChallenge(session, exit)),
    );
  }

  /** With no source, the editor opens the last draft, which is this one. */
  private goOnAtTheScreen(): void {
    this.app.go.editor(this.open.draft.state.value === 'untouched' ? { level: this.source.level } : {});
  }

  private readonly closeOnceLeft = (): void => {
    const { go, onFrame } = this.app;
    const { settled } = go.attempts;
    if (settled === this || (settled instanceof Playing && settled.challenge.exit === this.exit)) return;
    onFrame.delete(this.closeOnceLeft);
    this.editor.dispose();
    this.open.close();
  };
}

/** The app's room must be open. */
export async function openHeadsetEditor(app: App, attempt: Attempt, source: Source): Promise<void> {
  const open = await openSession(app, source);
  try {
    attempt.switchTo(() => new HeadsetEditing(app, open, source).resume());
  } catch (error) {
    open.close();
    throw error;
  }
}
