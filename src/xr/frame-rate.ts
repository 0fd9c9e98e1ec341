/** The game steps 90 times a second, so faster frames would cost battery and show nothing new. */
const BEST_HZ = 90;
/** Below this a headset flickers. */
const LEAST_HZ = 72;
const JUDGED_MS = 3000;
/** Loading a level stutters once; only this many poor spells in a row count. */
const POOR_SPELLS = 2;
const HOLDING = 0.92;
const PAUSE_MS = 1000;

/** Asks for the best frame rate that holds. When it does not, effects go first, then the rate. */
export class FrameRate {
  /** The view should lower its effects. */
  struggling = false;
  /** Over the last few seconds. */
  measuredHz: number | null = null;
  private readonly rates: number[];
  private spell = { startMs: NaN, lastMs: NaN, frames: 0 };
  private poorSpells = 0;

  constructor(private readonly session: XRSession) {
    const usable = [...(session.supportedFrameRates ?? [])].filter((hz) => hz >= LEAST_HZ && hz <= BEST_HZ);
    this.rates = usable.sort((a, b) => a - b);
    this.askForNextRate();
  }

  countFrame(nowMs: number): void {
    const { startMs, lastMs, frames } = this.spell;
    const continues = nowMs - lastMs < PAUSE_MS;
    const complete = continues && nowMs - startMs >= JUDGED_MS;
    if (complete) this.judge((1000 * (frames + 1)) / (nowMs - startMs));
    this.spell =
      continues && !complete
        ? { startMs, lastMs: nowMs, frames: frames + 1 }
        : { startMs: nowMs, lastMs: nowMs, frames: 0 };
  }

  private judge(measuredHz: number): void {
    this.measuredHz = measuredHz;
    this.poorSpells = measuredHz < HOLDING * (this.session.frameRate ?? LEAST_HZ) ? this.poorSpells + 1 : 0;
    if (this.poorSpells < POOR_SPELLS) return;
    this.poorSpells = 0;
    if (this.struggling) this.askForNextRate();
    this.struggling = true;
  }

  private askForNextRate(): void {
    const hz = this.rates.pop();
    if (hz === undefined || hz === this.session.frameRate) return;
    // A refusal leaves the rate as it was, which is judged like any other.
    this.session.updateTargetFrameRate?.(hz).catch(() => undefined);
  }
}
