import { clamp, flatLength } from '../math/vector';
import type { Stick } from './frame';

export const DEAD_ZONE = 0.19;

export const stickLength = (stick: Stick): number => flatLength(stick[0], stick[1]);

/** Devices report missing axes as null, undefined or NaN. */
export function axisValue(value: unknown): number {
  return typeof value === 'number' && Number.isFinite(value) ? clamp(value, -1, 1) : 0;
}

export function limitStick(stick: Stick): Stick {
  const size = stickLength(stick);
  return size > 1 ? [stick[0] / size, stick[1] / size] : stick;
}

/** Keeps the direction, and rises from 0 at the dead zone's edge so that a slow walk is possible. */
export function applyDeadZone(stick: Stick): Stick {
  const size = stickLength(stick);
  if (size <= DEAD_ZONE) return [0, 0];
  const factor = (Math.min(size, 1) - DEAD_ZONE) / (1 - DEAD_ZONE) / size;
  return [stick[0] * factor + 0, stick[1] * factor + 0]; // Adding 0 turns -0 into 0.
}
