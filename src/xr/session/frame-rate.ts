/** The game steps 90 times a second, so faster frames would cost battery and show nothing new. */
const BEST_HZ = 90;
/** Below this a headset flickers. */
const LEAST_HZ = 72;
/** For a device that does not name its rate. A phone draws one frame for each picture from its camera. */
const UNNAMED_HZ = { handheld: 30, worn: 60 };
const JUDGED_MS = 3000;
/** Loading a level stutters once; only this many poor spells in a row count. */
const POOR_SPELLS = 2;
/** A faster rate is tried again after this many good spells, and after twice as many each time that it fails. */
const GOOD_SPELLS = 10;
const HOLDING = 0.92;
const PAUSE_MS = 1000;

/** Asks for the best frame rate that holds. When it does not, effects go first, then the rate. Both come back. */
export class FrameRate {
  /** The view should lower its effects. */
  struggling = false;
  /** Over the last few seconds. */
  measuredHz: number | null = null;
  /** The fastest first. */
  private readonly rates: number[];
  private chosen = 0;
  private readonly spell = { startMs: NaN, lastMs: NaN, frames: 0 };
  private poorSpells = 0;
  private goodSpells = 0;
  private patience = GOOD_SPELLS;

  constructor(
    private readonly session: XRSession,
    private readonly isHandheld = false,
  ) {
    const usable = [...(session.supportedFrameRates ?? [])].filter((hz) => hz >= LEAST_HZ && hz <= BEST_HZ);
    this.rates = usable.sort((a, b) => b - a);
    this.choose(0);
  }

  countFrame(nowMs: number): void {
    const { spell } = this;
    const continues = nowMs - spell.lastMs < PAUSE_MS;
    const complete = continues && nowMs - spell.startMs >= JUDGED_MS;
    spell.frames++;
    spell.lastMs = nowMs;
    if (complete) this.judge((1000 * spell.frames) / (nowMs - spell.startMs));
    if (complete || !continues) [spell.startMs, spell.frames] = [nowMs, 0];
  }

  private judge(measuredHz: number): void {
    this.measuredHz = measuredHz;
    const wantedHz = this.session.frameRate || UNNAMED_HZ[this.isHandheld ? 'handheld' : 'worn'];
    if (measuredHz >= HOLDING * wantedHz) return this.recover();
    this.goodSpells = 0;
    if (++this.poorSpells < POOR_SPELLS) return;
    this.poorSpells = 0;
    if (this.struggling) this.choose(this.chosen + 1);
    this.struggling = true;
  }

  private recover(): void {
    [this.struggling, this.poorSpells] = [false, 0];
    if (this.chosen === 0 || ++this.goodSpells < this.patience) return;
    [this.goodSpells, this.patience] = [0, 2 * this.patience];
    this.choose(this.chosen - 1);
  }

  private choose(index: number): void {
    const hz = this.rates.at(index);
    if (hz === undefined) return;
    this.chosen = index;
    // A refusal leaves the rate as it was, which is judged like any other.
    if (hz !== this.session.frameRate) this.session.updateTargetFrameRate?.(hz).catch(() => undefined);
  }
}
