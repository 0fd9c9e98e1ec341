import type { Activity, Showing, Tick } from './activity';

/** Work that takes less than this shows no panel, which would only flash. */
const QUIET_S = 0.2;
/** A button that came sooner would catch a press that was meant for the menu before. */
const CANCEL_AFTER_S = 3;
const PROGRESS_STEPS = 20;

/** Slow work is under way. What the player was doing waits behind it, and comes back if the work fails. */
export class Waiting implements Activity {
  readonly phase = 'fitting';
  progress = 0;
  line = '';
  private seconds = 0;
  private onFrame: () => void = () => undefined;

  constructor(
    public title: string,
    private readonly cancel: () => void,
    /** Passes an interruption on to what waits behind. */
    readonly interrupt: () => void,
  ) {}

  nextFrame(): Promise<void> {
    return new Promise((resolve) => (this.onFrame = resolve));
  }

  update({ seconds }: Tick): Showing {
    const { title, line, cancel } = this;
    this.onFrame();
    this.seconds += seconds;
    if (this.seconds < QUIET_S) return {};
    // In whole steps, so that a headset's panel is not drawn again on every frame.
    const progress = Math.round(this.progress * PROGRESS_STEPS) / PROGRESS_STEPS;
    const items = this.seconds > CANCEL_AFTER_S ? [{ label: 'Cancel', choose: cancel }] : [];
    return {
      menu: { id: 'waiting', title, lines: line ? [line] : [], progress, aside: true, items, back: cancel },
    };
  }
}
