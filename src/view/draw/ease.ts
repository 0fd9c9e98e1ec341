import { clamp } from '../../math/vector';

export const RADIANS = Math.PI / 180;

/** A sine with a period of 1. */
export const wave = (turns: number): number => Math.sin(2 * Math.PI * turns);

/** From 0 to 1, starting and stopping softly. */
export function smooth(fraction: number): number {
  const at = clamp(fraction, 0, 1);
  return at * at * (3 - 2 * at);
}

/** From 0 to 1, overshooting a little on the way. */
export function pop(fraction: number): number {
  const left = 1 - clamp(fraction, 0, 1);
  return 1 - left * left * (3 * left - 2);
}

/** A plucked spring: 1 at first, swinging to rest in about half a second. */
export function wobble(seconds: number): number {
  return seconds < 1 ? Math.exp(-8 * seconds) * Math.cos(24 * seconds) : 0;
}

/** The share of the way to a target to go in `seconds`, the same at any frame rate. */
export const approach = (seconds: number, lagS: number): number => 1 - Math.exp(-seconds / lagS);
