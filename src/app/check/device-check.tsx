import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { ControlFrame } from '../../input/frame';
import { transformPoint, yawDirection } from '../../math/pose';
import { addScaled } from '../../math/vector';
import { eventsOf } from '../../room/live-room';
import type { Activity, Phase, Showing, Tick } from '../../shell/activity';
import type { Go } from '../../shell/go';
import type { Solver } from '../../shell/workers/solver';
import type { GameView } from '../../view/game-view';
import type { Menu } from '../../view/gui/menu';
import type { Sound } from '../../view/sound/sound';
import type { Headset } from '../../xr/headset';
import type { Mode } from '../../xr/session/request';
import { copyText, describePage, type DiagnosticsNeeds } from '../diagnostics';
import { Findings, INPUTS, type InputName } from './findings';
import { QUESTIONS, type Question } from './questions';
import { ReportPage } from './report-page';

/** A step that the player cannot get past may be the very fault, so each gives up by itself. */
const PATIENCE_S = { room: 12, question: 20, input: 6 };
const BELL = { everyS: 0.8, awayM: 1.5 };

export interface DeviceCheckNeeds extends DiagnosticsNeeds {
  view: GameView;
  sound: Sound;
  solver: Solver;
  go: Go;
  /** Call it straight from a click. */
  enterSession: (mode: Mode, then: (headset: Headset) => void) => void;
}

type Step =
  | { type: 'room' | 'measuring' }
  | { type: 'question'; question: Question }
  | { type: 'input'; name: InputName };

function stepsFor(headset: Headset | null): Step[] {
  const ask = (question: Question): Step => ({ type: 'question', question });
  const inputs = (Object.keys(INPUTS) as InputName[]).map((name): Step => ({ type: 'input', name }));
  const { floor, mesh, depth, sound } = QUESTIONS;
  if (!headset || headset.visit) return [...inputs, ask(sound)];
  return [
    { type: 'room' },
    ask(floor),
    ask(mesh),
    ...inputs,
    ...(headset.senses.source ? [ask(depth)] : []),
    ask(sound),
  ];
}

/** A minute's test of a real device, which ends in a report for its owner to send. */
export class DeviceCheck implements Activity {
  readonly keepsToItself = true;
  private readonly findings = new Findings();
  private readonly reportText = signal<string | null>(null);
  /** Null until the check has begun. */
  private steps: Step[] | null = null;
  private headset: Headset | null = null;
  private at = 0;
  private stepS = 0;
  private floorY: number | null = null;

  /** `mode` is the kind of XR session that the device offers, if any. */
  constructor(
    private readonly needs: DeviceCheckNeeds,
    private readonly mode: Mode | null,
  ) {
    needs.activeRoom.show(null);
    needs.view.setCourse(null);
  }

  /** Inputs reach an activity only while it is being played. */
  get phase(): Phase {
    return this.steps?.at(this.at)?.type === 'input' ? 'playing' : 'title';
  }

  update({ input, seconds }: Tick): Showing {
    if (!this.steps) return { menu: this.introduction() };
    if (this.reportText.value) return {};
    const { player, times } = this.needs;
    const step = this.steps.at(this.at);
    if (!step || player.headset !== this.headset) return this.finish();
    this.findings.countFrame(seconds);
    this.findings.longestScriptMs = Math.max(this.findings.longestScriptMs, times.lastSecond.longestMs);
    if (this.stepS === 0) this.setScene(step);
    const wasS = this.stepS;
    this.stepS += Math.max(seconds, Number.EPSILON);
    if (step.type === 'input') return this.waitForInput(step.name, input);
    if (step.type !== 'question') return step.type === 'room' ? this.waitForRoom() : {};
    if (step.question.name === 'sound' && this.stepS % BELL.everyS < wasS % BELL.everyS) this.ringOnTheLeft();
    return this.ask(step.question);
  }

  page(): JSX.Element | undefined {
    const { notices, go } = this.needs;
    const report = this.reportText.value;
    const copy = (): void => void copyText(notices, 'roomhop-device-check.json', report ?? '');
    return report ? <ReportPage report={report} onCopy={copy} onDone={() => go.title()} /> : undefined;
  }

  private introduction(): Menu {
    const { enterSession, sound, go } = this.needs;
    const begin = (headset: Headset | null): void =>
      void ([this.headset, this.steps] = [headset, stepsFor(headset)]);
    const start = (): void => {
      sound.start();
      if (this.mode) enterSession(this.mode, begin);
      else begin(null);
    };
    const items = [
      { label: 'Start', choose: start },
      ...(this.mode ? [{ label: 'Check only this screen', choose: () => begin(null) }] : []),
      { label: 'Leave', choose: () => go.title() },
    ];
    const lines = [
      'It takes about a minute, and ends in a report that you can copy. Nothing is sent anywhere.',
    ];
    return { id: 'check', title: 'Device check', lines, items, back: () => go.title() };
  }

  private setScene(step: Step): void {
    const { view, player } = this.needs;
    const question = step.type === 'question' ? step.question : null;
    const pieces = player.head && question?.pieces?.(player.head, this.floorY ?? 0);
    view.setCourse(pieces ? { start: pieces[0].center, pieces } : null);
    view.clearScan();
    if (question?.name === 'mesh') view.setScan(eventsOf({ parts: this.headset?.room.parts ?? [] }));
  }

  private waitForRoom(): Showing {
    const { solver, player, notices } = this.needs;
    const { room, isHandheld } = this.headset!;
    // A phone's room is only as much as it has been shown.
    const hasSettled = room.stage !== 'waiting' && !room.busy && !isHandheld;
    if (hasSettled || this.stepS > PATIENCE_S.room) {
      const { parts } = room;
      room.beginPlay();
      this.steps![this.at] = { type: 'measuring' };
      solver
        .run((tasks) => tasks.measure({ parts }, { head: player.head }))
        .then(({ floor }) => this.noteFloor(floor?.y))
        .catch((error: unknown) => notices.report(error))
        .finally(() => this.next());
    }
    const line = isHandheld
      ? 'Sweep your phone slowly over the floor and the furniture.'
      : 'Looking for your room…';
    return { menu: this.menu('Device check', line, []) };
  }

  private noteFloor(y: number | undefined): void {
    if (y === undefined) return;
    this.floorY = y;
    this.findings.floorAboveOriginCm = Math.round(
      100 * transformPoint(this.needs.player.roomPose, [0, y, 0])[1],
    );
  }

  private waitForInput(name: InputName, input: ControlFrame): Showing {
    const { controls } = this.needs;
    const keys = controls.promptFor(name);
    const isSeen = INPUTS[name](input);
    if (isSeen || !keys || this.stepS > PATIENCE_S.input) {
      this.findings.inputs[name] = keys
        ? `${isSeen ? 'seen' : 'not seen'}: ${controls.activeDevice}, ${keys}`
        : 'has none';
      if (isSeen) controls.rumble(0.5, 60);
      this.next();
    }
    return { prompt: { button: keys ?? undefined, text: `Try this: ${name}` } };
  }

  private ask({ name, title, line, answers }: Question): Showing {
    const answer = (words: string): void => {
      this.findings.answers[name] = words;
      this.next();
    };
    if (this.stepS > PATIENCE_S.question) answer('No answer');
    return {
      menu: this.menu(
        title,
        line,
        answers.map((label) => ({ label, choose: () => answer(label) })),
      ),
    };
  }

  private ringOnTheLeft(): void {
    const { player, sound } = this.needs;
    const { ears, viewYaw } = player;
    sound.cue('coin', ears ? addScaled(ears.position, yawDirection(viewYaw + 90), BELL.awayM) : undefined);
  }

  private menu(title: string, line: string, items: Menu['items']): Menu {
    return {
      id: `check ${this.at}`,
      title,
      lines: [line],
      items,
      aside: true,
      progress: this.at / this.steps!.length,
    };
  }

  private next(): void {
    [this.at, this.stepS] = [this.at + 1, 0];
  }

  /** The clipboard is out of reach in a headset, so the report is shown on the page. */
  private finish(): Showing {
    const { player, view } = this.needs;
    const isWhole = this.at >= this.steps!.length;
    this.findings.headset = this.headset && (player.headset?.diagnostics() ?? player.lastHeadsetReport);
    this.reportText.value = this.findings.toReport({ finished: isWhole, ...describePage(this.needs) });
    this.at = this.steps!.length;
    view.setCourse(null);
    view.clearScan();
    void player.headset?.end();
    return {};
  }
}
