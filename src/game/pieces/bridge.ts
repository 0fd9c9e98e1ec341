import type { Behaviour } from './behaviour';

/** Level planks from one real thing to another. It runs along its own Z. */
export const bridge: Behaviour = { role: 'link', size: [0.2, 0.02, 1], solid: true };
