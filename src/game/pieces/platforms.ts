import type { Behaviour } from './behaviour';

export const platform: Behaviour = { role: 'stone', size: [0.3, 0.04, 0.3], solid: true };

/** Sliding, rising and orbiting platforms differ only in their `motion`. */
export const movingPlatform: Behaviour = { ...platform, needs: 'motion' };

/** A narrow platform with its back, the +Z side, against a wall. */
export const ledge: Behaviour = { role: 'stone', size: [0.36, 0.04, 0.18], solid: true };
