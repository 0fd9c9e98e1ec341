import { FALL, GRAVITY, STEP_S } from './tuning';

const HANG = FALL.hangMPerS;
/** A step can span the rise, the hang, the fall and top speed. */
const MOST_PHASES = 4;

/** The upward speed that peaks at exactly this height, the hang included. */
export function launchSpeed(heightM: number): number {
  const hangM = (HANG * HANG) / (2 * GRAVITY * FALL.hangGravity);
  if (heightM < hangM) return Math.sqrt(2 * GRAVITY * FALL.hangGravity * Math.max(0, heightM));
  return Math.sqrt(2 * GRAVITY * (heightM - hangM) + HANG * HANG);
}

/** What multiplies gravity at this upward speed, and the speed down to which it does. */
function phaseAt(speed: number, isHeld: boolean): [factor: number, until: number] {
  if (isHeld && speed > HANG) return [1, HANG];
  if (isHeld && speed > -HANG) return [FALL.hangGravity, -HANG];
  if (speed > 0) return [FALL.releasedGravity, 0];
  return [speed > -FALL.topSpeedMPerS ? FALL.fallGravity : 0, -FALL.topSpeedMPerS];
}

/** One step of flight, solved exactly, so that heights do not depend on the length of a step. */
export function flyOneStep(startSpeed: number, isHeld: boolean): { rise: number; speed: number } {
  let speed = startSpeed;
  let rise = 0;
  let leftS = STEP_S;
  for (let phase = 0; phase < MOST_PHASES && leftS > 0; phase++) {
    const [factor, until] = phaseAt(speed, isHeld);
    const end = Math.max(until, speed - GRAVITY * factor * leftS);
    const seconds = end === until && factor > 0 ? (speed - until) / (GRAVITY * factor) : leftS;
    rise += ((speed + end) / 2) * seconds;
    speed = end;
    leftS -= seconds;
  }
  return { rise, speed };
}
