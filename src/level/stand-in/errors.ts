import { stepsIn } from '../../hero/tuning';
import type { Random } from '../../math/random';

/** The model of a person. Each error is one standard deviation. No real person has been measured. */
export const HUMAN = {
  /** What a mistake has done to the hero is seen this much later. */
  reactionSteps: stepsIn(0.25),
  /** On the ground, a thumb changes its push no more often than this. In the air, each change is a reaction. */
  changeSteps: stepsIn(0.12),
  pressS: 0.045,
  aimDeg: 8,
  /** Depth is hard to judge, so the hero is this far from where it is taken to be, from take-off to landing. */
  takeOffM: 0.04,
  handM: 0.015,
  /** A look over a new act, and at each jump or piece after reacting to it. */
  lookS: { act: 1.5, least: 0.1, most: 0.5 },
} as const;

/** One factor multiplies all the errors of a move, so that slips come together. Its mean square is 1. */
const TENSIONS = [
  { factor: 0.6, share: 0.5 },
  { factor: 1, share: 0.35 },
  { factor: 1.77, share: 0.15 },
] as const;
/** The chance that the next move is made in the same state of nerves. */
const LINGERS = 0.5;
/** Each new try at a move is steadier than the last, down to a limit. */
const PRACTICE = { gain: 0.12, least: 0.5 } as const;

/** Seeded errors of a person's size. */
export class Errors {
  private tension = 1;
  private care = 1;

  constructor(readonly random: Random) {}

  /** `tries` is how often this move has been missed before. */
  beginMove(tries: number): void {
    this.care = Math.max(PRACTICE.least, 1 - PRACTICE.gain * tries);
    if (this.random() < LINGERS) return;
    let left = this.random();
    this.tension = (TENSIONS.find(({ share }) => (left -= share) < 0) ?? TENSIONS[0]).factor;
  }

  /** A bell curve made of sums, as logarithms differ between engines. */
  of(usual: number): number {
    const { random } = this;
    return (random() + random() + random() + random() - 2) * Math.sqrt(3) * usual * this.tension * this.care;
  }
}
