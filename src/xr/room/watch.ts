import { length, type Vec3 } from '../../math/vector';
import type { Extent } from './detected';

/** Centred on the player's head. A box lies along the room's axes. */
export type Volume = { shape: 'sphere'; radiusM: number } | { shape: 'box'; sizeM: Vec3 };

export interface WatchSettings {
  /** Surfaces that touch it are added and updated. Those outside stay as they were. */
  volume: Volume;
  /** From one look for changes to the next. */
  intervalMs: number;
}

export const DEFAULT_WATCH: WatchSettings = { volume: { shape: 'sphere', radiusM: 10 }, intervalMs: 400 };

export function touches(volume: Volume, head: Vec3, { min, max }: Extent): boolean {
  const gaps: Vec3 = [0, 0, 0];
  for (let axis = 0; axis < 3; axis++)
    gaps[axis] = Math.max(0, min[axis] - head[axis], head[axis] - max[axis]);
  if (volume.shape === 'sphere') return length(gaps) <= volume.radiusM;
  return gaps.every((gap, axis) => gap <= volume.sizeM[axis] / 2);
}
