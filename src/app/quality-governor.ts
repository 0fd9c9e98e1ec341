import type { Phase } from '../shell/activity';
import type { GameView } from '../view/game-view';
import type { Quality } from '../view/quality';
import type { Headset } from '../xr/headset';
import type { Timings } from './frame-times';

/** A screen that falls under this gets the simpler room. It never goes lower, which would cost its shadows. */
const LEAST_SCREEN_FPS = 24;
/** Trouble must last this long, and a lower quality gets as long to show whether it is enough. */
const TRIAL_MS = 3000;

/** Lowers the effects while frames come too slowly. Entering or leaving a headset starts again from the top. */
export class QualityGovernor {
  private quality: Quality = 'high';
  private wasInHeadset = false;
  private fineAtMs = 0;

  constructor(private readonly view: GameView) {}

  update(nowMs: number, { framesPerSecond }: Timings, headset: Headset | null, phase: Phase): void {
    const isSlow = headset ? headset.struggling : framesPerSecond < LEAST_SCREEN_FPS;
    if (!isSlow || phase !== 'playing') this.fineAtMs = nowMs;
    if (!!headset !== this.wasInHeadset) this.use('high', nowMs);
    else if (nowMs - this.fineAtMs > TRIAL_MS)
      this.use(headset && this.quality !== 'high' ? 'low' : 'medium', nowMs);
    this.wasInHeadset = !!headset;
  }

  private use(quality: Quality, nowMs: number): void {
    if (quality !== this.quality) this.view.setQuality(quality);
    [this.quality, this.fineAtMs] = [quality, nowMs];
  }
}
