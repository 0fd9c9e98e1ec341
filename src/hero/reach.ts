import { flyOneStep, launchSpeed } from './arc';
import { JUMP, LEDGE, RUN, STEP_S } from './tuning';

/** The steps until the feet come down to a height, with the button held; null if they never get that high. */
export function stepsToFall(riseSpeed: number, aboveM: number): number | null {
  let [speed, height, steps] = [riseSpeed, aboveM, 0];
  for (; speed > 0 || height > 0; steps++) {
    const next = flyOneStep(speed, true);
    if (next.speed <= 0 && speed > 0 && height + next.rise < 0) return null;
    height += next.rise;
    speed = next.speed;
  }
  return steps > 0 ? steps : null;
}

/** How far a flight of this height carries at a run, when it lands `riseM` higher than it began. */
export const rangeM = (heightM: number, riseM: number): number =>
  (stepsToFall(launchSpeed(heightM), -riseM) ?? 0) * STEP_S * RUN.speedMPerS;

/** What the hero can reach. The fitter takes its strides from here, so they follow the tuning. */
export const REACH = {
  /** A running jump on the level. */
  levelM: rangeM(JUMP.heightM, 0),
  /** The highest edge that the hands catch after a jump, and after a high jump. */
  climbM: JUMP.heightM + LEDGE.reachM,
  highClimbM: JUMP.highM + LEDGE.reachM,
} as const;
