import { SLID_BY_HANDLE } from '../hands/slide';
import type { Behaviour } from './behaviour';

/** A box that is slid along a real top, to where the hero needs a step. */
export const crate: Behaviour = { ...SLID_BY_HANDLE, size: [0.18, 0.28, 0.18], alsoCalled: ['box'] };
