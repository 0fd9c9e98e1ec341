import type { Piece } from '../../game/course';
import { REACH } from '../../hero/reach';
import { yawOf } from '../../math/pose';
import { addScaled, subtract, type Vec3 } from '../../math/vector';
import { movesThrough, platformAt } from '../plan/plan';
import { launchFacing, sidesOf } from './ends';
import { timingFor, type Fitting, type Setting } from './fitting';

/** From a real edge to the lift's own. Furniture is often wider below than at its top. */
const GAPS_M = [0.08, 0.18];
const LOWEST_M = 0.11;
const BOARDING_M = 0.7 * REACH.levelM;

const shuttle = ({ difficulty }: Setting, on: Vec3, off: Vec3, yaw: number, dueS: number): Piece =>
  platformAt(on, difficulty.platformM, {
    kind: 'lift',
    yaw,
    motion: { type: 'shuttle', by: subtract(off, on), ...timingFor(difficulty.periodS, dueS) },
  });

/** As a crossing it runs up a real side, from just over the ground to the top. */
export const lift: Fitting = {
  stone: {
    climbsM: [0.32, 0.5],
    build: (setting, { on, off, yaw, dueS }) => shuttle(setting, on, off, yaw, dueS),
  },
  *crossings(setting, ends) {
    for (const side of sidesOf(setting, ends)) {
      const { rim, landing, footY } = side;
      for (const gapM of GAPS_M) {
        const off = addScaled(rim.at, rim.edge.outward, gapM + setting.difficulty.platformM / 2);
        const on: Vec3 = [off[0], footY + LOWEST_M, off[2]];
        const launch = launchFacing(side, on, BOARDING_M);
        if (!launch) continue;
        const piece = shuttle(
          setting,
          on,
          off,
          yawOf(rim.edge.outward),
          setting.random() * setting.difficulty.periodS,
        );
        yield {
          pieces: [piece],
          moves: movesThrough(
            launch.hold,
            ['jump', { at: on, piece }],
            ['ride', { at: off, piece }],
            ['jump', landing.hold],
          ),
        };
      }
    }
  },
};
