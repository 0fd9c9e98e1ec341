import { SLID_BY_HANDLE } from '../hands/slide';
import type { Behaviour } from './behaviour';

/** A step that is pulled out of a real wall, which is at its back, the +Z side. Those on one channel move as one. */
export const drawer: Behaviour = {
  ...SLID_BY_HANDLE,
  worked: { ...SLID_BY_HANDLE.worked, isOnWall: true },
  size: [0.3, 0.07, 0.2],
};
