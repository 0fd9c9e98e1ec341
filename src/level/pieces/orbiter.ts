import { yawOf } from '../../math/pose';
import { lerp, subtract } from '../../math/vector';
import { platformAt } from '../plan/plan';
import { timingFor, type Fitting } from './fitting';

/** An orbit is slower than a shuttle, as it never pauses. */
const PERIODS = 1.3;

export const orbiter: Fitting = {
  stone: {
    isLong: true,
    build({ difficulty }, { on, off, dueS, moversBefore }) {
      // Neighbours turn opposite ways, and so mesh like gears.
      const timing = timingFor((moversBefore % 2 === 0 ? 1 : -1) * PERIODS * difficulty.periodS, dueS);
      return platformAt(on, difficulty.platformM, {
        kind: 'orbiter',
        yaw: yawOf(subtract(off, on)),
        motion: { type: 'orbit', around: lerp(on, off, 0.5), ...timing },
      });
    },
  },
};
