import { subtract } from '../../math/vector';
import { trackOf } from '../hands/handle';
import { SLID_BY_HANDLE } from '../hands/slide';
import type { Behaviour } from './behaviour';

/** A long block that is slid along a real top, until it juts out over the edge. */
export const crate: Behaviour = {
  ...SLID_BY_HANDLE,
  alsoCalled: ['box'],
  size: [0.2, 0.1, 0.72],
  worked: { ...SLID_BY_HANDLE.worked, shiftOf: (piece) => subtract(trackOf(piece).from, trackOf(piece).to) },
};
