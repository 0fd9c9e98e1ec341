import { STEPS_PER_SECOND } from '../hero/tuning';
import { clamp } from '../math/vector';

/** After a longer frame the game loses time rather than race to catch up. */
const MAX_CATCH_UP_S = 0.1;
// Without it, frames of exactly one step would sometimes give 0 steps and then 2.
const ROUNDING_STEPS = 1e-6;

export interface Tick {
  /** How many times to step the game on this frame. */
  steps: number;
  /** Where to draw between the last two states, 0 to 1. */
  blend: number;
}

/** Turns the lengths of drawn frames into fixed steps. */
export class StepClock {
  private owedSteps = 0;

  advance(frameSeconds: number, timeScale = 1): Tick {
    const seconds = clamp(frameSeconds, 0, MAX_CATCH_UP_S) * timeScale;
    if (seconds > 0) this.owedSteps += seconds * STEPS_PER_SECOND;
    const steps = Math.floor(this.owedSteps + ROUNDING_STEPS);
    this.owedSteps -= steps;
    return { steps, blend: Math.max(0, this.owedSteps) };
  }
}
