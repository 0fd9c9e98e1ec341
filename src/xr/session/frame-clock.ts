import { STEPS_PER_SECOND } from '../../hero/tuning';

const STEP_MS = 1000 / STEPS_PER_SECOND;
/** Browsers round their times, some to a whole millisecond. A frame this near to whole steps lasted just that. */
const ROUNDING_MS = 1;

/** Times frames by when they will be shown. When their callbacks start says little, as that may be a frame late. */
export class FrameClock {
  /** Since the frame before. */
  seconds = 0;
  private lastMs: number | null = null;
  /** What rounding to whole steps has left out, so that 90 Hz is told from a rate that is merely near it. */
  private carriedMs = 0;

  tick(displayMs: number): void {
    if (!Number.isFinite(displayMs)) return void (this.seconds = 0);
    const ms = Math.max(0, displayMs - (this.lastMs ?? displayMs)) + this.carriedMs;
    const whole = Math.round(ms / STEP_MS) * STEP_MS;
    const lasted = Math.abs(ms - whole) < ROUNDING_MS ? whole : ms;
    this.seconds = lasted / 1000;
    this.carriedMs = ms - lasted;
    this.lastMs = displayMs;
  }

  /** The time until the next frame is not the game's. */
  stop(): void {
    [this.lastMs, this.carriedMs] = [null, 0];
  }
}
