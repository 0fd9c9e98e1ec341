import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { REACH } from '../../hero/reach';
import { turnByYaw, yawOf } from '../../math/pose';
import { add, lerp, subtract } from '../../math/vector';
import type { Fitting } from './fitting';

/** The jump over a hazard on the ground. */
export const LEAP_M = 0.74 * REACH.levelM;
const DEPTH_M = 0.08;

/** A row across the way. */
export const spikes: Fitting = {
  hazard: {
    lengthsM: [LEAP_M],
    isBarrier: true,
    build(_, { from, to, widthM, asideM, liftM }) {
      const heightM = PIECE_KINDS.spikes.size[1];
      const yaw = yawOf(subtract(to, from));
      return makePiece('spikes', add(lerp(from, to, 0.5), turnByYaw([asideM, heightM / 2 + liftM, 0], yaw)), {
        yaw,
        size: [widthM, heightM, DEPTH_M],
      });
    },
  },
};
