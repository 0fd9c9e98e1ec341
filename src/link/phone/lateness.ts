/** A jump that comes this much after the thumb is worse than none. */
const LATE_MS = 150;
/** After being late for this long without a break, it is a clock that has changed. */
const NEW_CLOCK_MS = 2000;
/** Allows for clocks that run at slightly different speeds. */
const DRIFT_MS_PER_MESSAGE = 0.02;

/** Tells late messages with no shared clock, by comparing each with the quickest so far. */
export class Lateness {
  private quickestMs = Infinity;
  private lateSinceMs: number | null = null;

  isLate(sentMs: number, nowMs: number): boolean {
    const tookMs = nowMs - sentMs;
    const hasNewClock = this.lateSinceMs !== null && nowMs - this.lateSinceMs > NEW_CLOCK_MS;
    this.quickestMs = hasNewClock ? tookMs : Math.min(tookMs, this.quickestMs + DRIFT_MS_PER_MESSAGE);
    const isLate = tookMs - this.quickestMs > LATE_MS;
    this.lateSinceMs = isLate ? (this.lateSinceMs ?? nowMs) : null;
    return isLate;
  }
}
