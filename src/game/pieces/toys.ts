import type { Behaviour } from './behaviour';

export const block: Behaviour = { size: [0.08, 0.08, 0.08], solid: false, toy: true };
export const ball: Behaviour = { size: [0.1, 0.1, 0.1], solid: false, toy: true };
