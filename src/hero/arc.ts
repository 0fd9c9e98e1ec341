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

/** For each part of a flight: what multiplies gravity, and the upward speed down to which it does. */
const PHASES = {
  rising: { factor: 1, until: HANG },
  hanging: { factor: FALL.hangGravity, until: -HANG },
  released: { factor: FALL.releasedGravity, until: 0 },
  falling: { factor: FALL.fallGravity, until: -FALL.topSpeedMPerS },
  atTopSpeed: { factor: 0, until: -FALL.topSpeedMPerS },
};

function phaseAt(speed: number, isHeld: boolean): { factor: number; until: number } {
  if (isHeld && speed > HANG) return PHASES.rising;
  if (isHeld && speed > -HANG) return PHASES.hanging;
  if (speed > 0) return PHASES.released;
  return speed > -FALL.topSpeedMPerS ? PHASES.falling : PHASES.atTopSpeed;
}

/** One step of flight, solved exactly, so that heights do not depend on the length of a step. */
export function flyOneStep(startSpeed: number, isHeld: boolean): { rise: number; speed: number } {
  let speed = startSpeed;
  let rise = 0;
  let leftS = STEP_S;
  for (let phase = 0; phase < MOST_PHASES && leftS > 0; phase++) {
    const { factor, until } = phaseAt(speed, isHeld);
    const end = Math.max(until, speed - GRAVITY * factor * leftS);
    const seconds = end === until && factor > 0 ? (speed - until) / (GRAVITY * factor) : leftS;
    rise += ((speed + end) / 2) * seconds;
    speed = end;
    leftS -= seconds;
  }
  return { rise, speed };
}
