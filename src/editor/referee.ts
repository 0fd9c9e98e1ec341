import { signal } from '@preact/signals';
import type { Fit } from '../level/fit-result';
import type { Judgement } from '../level/judge';

/** Edits come in bursts, and a judgement takes a few seconds. */
const QUIET_MS = 600;

export const percentOf = (share: number): string => `${Math.round(100 * share)}%`;

/** How hard a course is, in one sentence. */
export const difficultyInWords = ({ firstTry, playerSeconds }: Judgement): string =>
  `The stand-in takes ${Math.round(playerSeconds)} s, and lands ${percentOf(firstTry)} of its jumps first time.`;

/** Has the newest proved course judged in the background. */
export class Referee {
  /** Null until the course on show has been judged. */
  readonly judgement = signal<Judgement | null>(null);
  private newest: Fit | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** With no fit, it rests. */
  follow(fit: Fit | null, judge?: (fit: Fit) => Promise<Judgement>): void {
    if (fit === this.newest) return;
    clearTimeout(this.timer);
    [this.newest, this.judgement.value] = [fit, null];
    if (!fit || !judge) return;
    const show = (judgement: Judgement): void => {
      if (this.newest === fit) this.judgement.value = judgement;
    };
    // A worker that has failed is reported by the proof, which needs it too.
    this.timer = setTimeout(() => void judge(fit).then(show, () => undefined), QUIET_MS);
  }
}
