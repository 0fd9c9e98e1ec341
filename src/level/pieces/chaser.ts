import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { yawOf } from '../../math/pose';
import { lerp, raise, subtract } from '../../math/vector';
import type { Fitting } from './fitting';
import { hunt } from './hunt';

/** It sleeps near the far end of its stretch, so that the player sees it before it sees the hero. */
const HOME = 0.85;

export const chaser: Fitting = {
  hazard: {
    lengthsM: [0.8, 0.6],
    build: (_, { from, to, liftM }) =>
      makePiece('chaser', raise(lerp(from, to, HOME), PIECE_KINDS.chaser.size[1] / 2 + liftM), {
        yaw: yawOf(subtract(from, to)),
      }),
  },
  policy: hunt,
};
