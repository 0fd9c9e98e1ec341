import type { Phase } from '../shell/activity';
import type { GameView } from '../view/game-view';
import type { Quality } from '../view/quality';
import type { Headset } from '../xr/headset';
import type { Timings } from './frame-times';

/** From the best down. A screen never goes below `medium`, and only `least` gives up the pieces' shadows. */
const LADDER: Quality[] = ['high', 'medium', 'low', 'least'];
/** A screen is slow under the first, and has time to spare over the second. */
const SCREEN_FPS = { slow: 24, fast: 50 };
/** Trouble must last this long, and a lower quality gets as long to show whether it is enough. */
const TRIAL_MS = 3000;
/** How long all must be well before the next quality up is tried. It doubles whenever that proves too much. */
const PATIENCE_MS = { first: 4000, most: 120_000 };
/** Trouble that comes this soon after a step up was caused by it. */
const RELAPSE_MS = 20_000;

/** Lowers the effects while frames come too slowly, and raises them when they can be afforded again. */
export class QualityGovernor {
  private rung = 0;
  private wasInHeadset = false;
  private fineAtMs = 0;
  private strainedAtMs = 0;
  private raisedAtMs = -Infinity;
  private patienceMs = PATIENCE_MS.first;

  constructor(private readonly view: Pick<GameView, 'setQuality'>) {}

  update(
    nowMs: number,
    { framesPerSecond }: Timings,
    headset: Pick<Headset, 'struggling'> | null,
    phase: Phase,
  ): void {
    const isSlow = headset ? headset.struggling : framesPerSecond < SCREEN_FPS.slow;
    const isFast = headset ? !isSlow : framesPerSecond > SCREEN_FPS.fast;
    if (!isSlow || phase !== 'playing') this.fineAtMs = nowMs;
    if (!isFast) this.strainedAtMs = nowMs;
    if (!!headset !== this.wasInHeadset) {
      [this.wasInHeadset, this.patienceMs, this.raisedAtMs] = [!!headset, PATIENCE_MS.first, -Infinity];
      this.use(0, nowMs);
    } else if (nowMs - this.fineAtMs > TRIAL_MS) {
      if (nowMs - this.raisedAtMs < RELAPSE_MS)
        this.patienceMs = Math.min(PATIENCE_MS.most, 2 * this.patienceMs);
      this.raisedAtMs = -Infinity;
      this.use(Math.min(this.rung + 1, headset ? LADDER.length - 1 : 1), nowMs);
    } else if (this.rung > 0 && nowMs - this.strainedAtMs > this.patienceMs) {
      this.raisedAtMs = nowMs;
      this.use(this.rung - 1, nowMs);
    }
  }

  private use(rung: number, nowMs: number): void {
    if (rung !== this.rung) this.view.setQuality(LADDER[rung]);
    [this.rung, this.fineAtMs, this.strainedAtMs] = [rung, nowMs, nowMs];
  }
}
