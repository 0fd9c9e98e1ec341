import type { Peer } from '../../../link/peer';
import { draftSchema, Series, type Draft } from '../../../link/transfer/documents';
import { Lobby } from '../../activities/lobby';
import { Playing } from '../../activities/playing';
import type { App } from '../../app';
import { eachFrame } from '../each-frame';
import { editedSession } from '../edited';
import { Previewing, type DraftSource } from './previewing';

const contentOf = (draft: Draft | null): string => JSON.stringify([draft?.level, draft?.seed]);

/** Brings another device's edits into the player's room as they are made, until the player closes them. */
export class DraftFollower implements DraftSource {
  draft: Draft | null = null;
  private readonly series = new Series();
  private hasUnseenEdit = false;
  private isDismissed = false;

  constructor(
    private readonly app: App,
    peer: Peer,
  ) {
    peer.on('draft-closed', () => this.forget());
    peer.ended.addEventListener('abort', () => this.forget());
    eachFrame(app, peer.ended, () => {
      if (this.hasUnseenEdit && !this.isDismissed && this.canShow) this.show();
    });
  }

  /** It waits out a scan or a fit, and never takes the place of the player's own editing. */
  get canShow(): boolean {
    const { activity, player } = this.app;
    const isFree = activity instanceof Lobby || activity instanceof Playing;
    return !!this.draft && !!player.headset && isFree && !editedSession.peek();
  }

  take(text: string): void {
    const draft = this.series.unpack(text, draftSchema);
    // A proof that comes in later is no reason to end a play test.
    this.hasUnseenEdit ||= contentOf(draft) !== contentOf(this.draft);
    this.draft = draft;
  }

  markSeen(): void {
    this.hasUnseenEdit = false;
  }

  show(): void {
    this.isDismissed = false;
    this.app.go.attempts.switchTo(() => new Previewing(this.app, this));
  }

  dismiss(): void {
    this.isDismissed = true;
    this.app.go.attempts.switchTo(() => new Lobby(this.app));
  }

  private forget(): void {
    [this.draft, this.isDismissed] = [null, false];
  }
}
