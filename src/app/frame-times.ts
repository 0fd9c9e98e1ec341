const WINDOW_MS = 1000;

export interface Timings {
  framesPerSecond: number;
  /** Our script's time in a frame, in milliseconds. */
  meanMs: number;
  longestMs: number;
}

/** Sums up the frames of each second. */
export class FrameTimes {
  lastSecond: Timings = { framesPerSecond: 0, meanMs: 0, longestMs: 0 };
  private window = { startMs: 0, frames: 0, totalMs: 0, longestMs: 0 };

  add(nowMs: number, scriptMs: number): void {
    const { startMs, frames, totalMs, longestMs } = this.window;
    if (nowMs - startMs >= WINDOW_MS) {
      const framesPerSecond = (1000 * frames) / (nowMs - startMs);
      this.lastSecond = { framesPerSecond, meanMs: totalMs / (frames || 1), longestMs };
      this.window = { startMs: nowMs, frames: 0, totalMs: 0, longestMs: 0 };
    }
    this.window.frames++;
    this.window.totalMs += scriptMs;
    this.window.longestMs = Math.max(this.window.longestMs, scriptMs);
  }
}
