import type { Behaviour } from './behaviour';

/** Loose rigid bodies, which the rules never see. */
export const block: Behaviour = { role: 'toy', size: [0.08, 0.08, 0.08], solid: false };
export const ball: Behaviour = { role: 'toy', size: [0.1, 0.1, 0.1], solid: false };
