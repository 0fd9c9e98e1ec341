import type { Behaviour } from './behaviour';

/** Fixed, sliding, rising and orbiting platforms differ only in their `motion`. */
export const platform: Behaviour = { size: [0.3, 0.04, 0.3], solid: true };

/** A narrow platform with its back, the +Z side, against a wall. */
export const ledge: Behaviour = { size: [0.36, 0.04, 0.18], solid: true };
