export { BODY } from '../survey/body-size';

export const STEPS_PER_SECOND = 90;
export const STEP_S = 1 / STEPS_PER_SECOND;

export const stepsIn = (seconds: number): number => Math.round(seconds * STEPS_PER_SECOND);

export const RUN = {
  speedMPerS: 1,
  crawlMPerS: 0.5,
  /** From rest to full speed. */
  startS: 0.08,
  /** From full speed to rest, when the stick is let go or pulled back. */
  stopS: 0.055,
  /** The part of that grip that is left in the air. */
  airControl: 0.65,
  /** The part that is left on ice. */
  iceGrip: 0.14,
  turnDegPerS: 1260,
} as const;

export const JUMP = {
  heightM: 0.32,
  /** A jump from a crouch. */
  highM: 0.464,
  /** How long the rise would take without the hang at its top. */
  riseS: 0.3,
  /** A jump still works this long after the ground has gone. */
  coyoteS: 0.11,
  /** A press this long before landing is kept. */
  bufferS: 0.1,
  /** Any shorter press gives the same small hop. */
  shortestPressS: 0.03,
  /** The head slips round a corner that overlaps the body by this much. */
  nudgeM: 0.04,
} as const;

export const GRAVITY = (2 * JUMP.heightM) / (JUMP.riseS * JUMP.riseS);

export const FALL = {
  /** Slower than this, up or down, a held jump hangs. */
  hangMPerS: 0.35,
  /** These multiply gravity: in the hang, on the way up with the button let go, and on the way down. */
  hangGravity: 0.5,
  releasedGravity: 6,
  fallGravity: 1.5,
  topSpeedMPerS: 3.5,
} as const;

export const LEDGE = {
  /** The hands reach this far above the feet. */
  reachM: 0.24,
  /** How far in it looks for a place to stand: a sharp edge needs the first, a cushion the last. */
  insetsM: [0.065, 0.11, 0.16],
  /** The stick must push at the wall, or away to let go, at least this hard. */
  push: 0.3,
  /** The catch before the climb. There is none for an edge below the waist. */
  hangS: 0.1,
  climbMPerS: 1.1,
  overMPerS: 0.8,
  /** No new grab for this long after letting go. */
  regrabS: 0.25,
} as const;

/** The gap kept between the body and what it touches, well above the error of a cast. */
export const SKIN_M = 0.0005;

/** A piece that presses this far into a hero with nowhere to go crushes it. */
export const CRUSH_M = 0.015;
