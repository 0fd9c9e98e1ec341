import type { Signal } from '@preact/signals';
import type { Edited } from '../../../editor/host/edited';
import type { Director } from '../../../shell/director';
import type { FrameListeners } from '../../../shell/frame-listeners';
import type { Peer } from '../../peer';
import { draftSchema, Series, type Draft } from '../../transfer/documents';
import { Previewing, type DraftSource, type PreviewingNeeds } from './previewing';

const contentOf = (draft: Draft | null): string => JSON.stringify([draft?.level, draft?.seed]);

export interface DraftFollowerNeeds extends PreviewingNeeds {
  director: Director;
  frames: FrameListeners;
  edited: Signal<Edited | null>;
}

/** Brings another device's edits into the player's room as they are made, until the player closes them. */
export class DraftFollower implements DraftSource {
  draft: Draft | null = null;
  private readonly series = new Series();
  private hasUnseenEdit = false;
  private isDismissed = false;

  constructor(
    private readonly needs: DraftFollowerNeeds,
    peer: Peer,
  ) {
    peer.on('draft-closed', () => this.forget());
    peer.ended.addEventListener('abort', () => this.forget());
    needs.frames.add(peer.ended, () => {
      if (this.hasUnseenEdit && !this.isDismissed && this.canShow) this.show();
    });
  }

  /** It waits out a scan or a fit, and never takes the place of the player's own editing. */
  get canShow(): boolean {
    const { director, player, edited } = this.needs;
    return !!this.draft && !!player.headset && !!director.activity.givesWayToEdits && !edited.peek();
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
    this.needs.director.switchTo(() => new Previewing(this.needs, this));
  }

  dismiss(): void {
    this.isDismissed = true;
    this.needs.go.lobby();
  }

  private forget(): void {
    [this.draft, this.isDismissed] = [null, false];
  }
}
