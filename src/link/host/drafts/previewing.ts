import { onlyAct } from '../../../editor/act-view';
import type { Fit, Misfit } from '../../../level/fit-result';
import { readLevel } from '../../../level/format/read';
import { InputError } from '../../../room/input-error';
import type { Activity, EditorReport, Showing } from '../../../shell/activity';
import type { Go } from '../../../shell/go';
import type { Notices } from '../../../shell/notices';
import type { Player } from '../../../shell/player';
import type { ActiveRoom } from '../../../shell/rooms/active-room';
import type { Solver } from '../../../shell/workers/solver';
import type { GameView } from '../../../view/game-view';
import type { Menu } from '../../../view/gui/menu';
import type { Draft } from '../../transfer/documents';
import { latestOnly } from '../../transfer/latest';
import { shareCoordinates } from '../room-post';

export interface PreviewingNeeds {
  activeRoom: ActiveRoom;
  player: Player;
  solver: Solver;
  view: GameView;
  notices: Notices;
  go: Go;
}

export interface DraftSource {
  readonly draft: Draft | null;
  markSeen(): void;
  show(): void;
  dismiss(): void;
}

type Shown = Pick<Draft, 'course' | 'pictures' | 'status' | 'reason'>;

const NOTHING: Shown = { course: { start: [0, 0, 0], pieces: [] }, pictures: [], status: 'proving' };
const VERDICTS: Record<Draft['status'], string> = {
  empty: 'Edits made on the desktop appear here.',
  proving: 'The bot is trying it…',
  proved: 'Proved: it can be finished.',
  failed: 'It cannot be finished yet.',
};

/** In the editor's own room, its places stay where they were put. In any other, the rules lay it out. */
function fitDraft(
  { activeRoom, player, solver }: PreviewingNeeds,
  { level: written, room: roomId, seed, head, pins }: Draft,
): Promise<Fit | Misfit> {
  const [room, level] = [activeRoom.now!, readLevel(JSON.stringify(written), 'The level from the desktop')];
  const options = shareCoordinates(room.id, roomId)
    ? { head, pins: Object.fromEntries(pins) }
    : { head: player.head };
  return solver.runIn(room.survey, (tasks) => tasks.fit(level, { seed, ...options }));
}

/** The level that is being edited on a linked desktop, standing in the player's room. */
export class Previewing implements Activity {
  readonly phase = 'editing';
  private draft: Draft | null = null;
  private shown = NOTHING;
  private hasLeft = false;
  private readonly refit = latestOnly(
    () => this.fitHere(),
    (error) => this.needs.notices.report(error),
  );

  constructor(
    private readonly needs: PreviewingNeeds,
    private readonly source: DraftSource,
  ) {
    this.show(NOTHING);
    this.follow();
  }

  update(): Showing {
    const { go, player } = this.needs;
    const { source } = this;
    if (source.draft && player.headset) return { menu: this.menu(this.follow()) };
    go.lobby();
    return {};
  }

  report(): EditorReport {
    const { course, status } = this.shown;
    return {
      course,
      editor: {
        text: JSON.stringify(this.draft?.level),
        tool: 'select',
        status,
        ghost: null,
        judged: null,
        act: this.draft?.act ?? 0,
      },
    };
  }

  leave(): void {
    this.hasLeft = true;
    void this.needs.view.pictures.set([]);
  }

  private follow(): Draft {
    const [before, draft] = [this.draft, this.source.draft!];
    this.source.markSeen();
    this.draft = draft;
    if (draft === before) return draft;
    if (shareCoordinates(this.needs.activeRoom.now!.id, draft.room)) this.show(draft);
    else if (draft.status === 'empty') this.show({ ...NOTHING, status: 'empty' });
    else this.refit();
    return draft;
  }

  private async fitHere(): Promise<void> {
    this.shown = { ...this.shown, status: 'proving', reason: undefined };
    const fit = await fitDraft(this.needs, this.draft!);
    if (this.hasLeft) return;
    const course = onlyAct((fit.ok ? fit : (fit.partial ?? NOTHING)).course, this.draft?.act ?? 0);
    if (fit.ok) this.show({ course, pictures: fit.pictures, status: 'proved' });
    else this.show({ course, pictures: [], status: 'failed', reason: fit.reason });
  }

  private show(shown: Shown): void {
    const { view, notices } = this.needs;
    this.shown = shown;
    view.setCourse(shown.course);
    view.pictures.set(shown.pictures).catch((error: unknown) => notices.report(error));
  }

  private menu({ title }: Draft): Menu {
    const { status, reason } = this.shown;
    const close = (): void => this.source.dismiss();
    const play = status === 'empty' ? [] : [{ label: 'Play', choose: () => this.play() }];
    const items = [...play, { label: 'Close', choose: close }];
    return { id: 'preview', title, lines: [reason ?? VERDICTS[status]], aside: true, items, back: close };
  }

  /** It is proved again here, as this scan of the room may be newer than the desktop's. */
  private play(): void {
    const [{ needs, source }, draft] = [this, this.draft!];
    const exit = {
      label: 'Back to the edits',
      choose: () => (source.draft ? source.show() : source.dismiss()),
    };
    needs.go.prepared('Fitting the level to the room', async () => {
      const fit = await fitDraft(needs, draft);
      if (!fit.ok) throw new InputError(`"${draft.title}" cannot be finished here. ${fit.reason}`);
      return { title: draft.title, course: fit.course, fit, exit };
    });
  }
}
