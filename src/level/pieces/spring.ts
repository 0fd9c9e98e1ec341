import type { Piece } from '../../game/course';
import { REACH } from '../../hero/reach';
import { yawOf } from '../../math/pose';
import { addScaled, type Vec3 } from '../../math/vector';
import { DECK_M, movesThrough, platformAt } from '../plan/plan';
import { LIFT_OFF_GROUND_M } from '../site/clearance';
import { launchFacing, sidesOf } from './ends';
import type { Fitting, Setting } from './fitting';

const IN_FIGURE_M = 0.6;
/** It throws the hero this much higher than the top that it serves. */
const SPARE_M = 0.2;
const FROM_EDGE_M = 0.32;
const BOARDING_M = 0.65 * REACH.levelM;

const springAt = ({ difficulty }: Setting, top: Vec3, yaw: number, bounceM: number): Piece =>
  platformAt(top, difficulty.platformM - 0.03, { kind: 'spring', yaw, bounceM });

/** As a crossing it stands on the ground in front of a real side, and throws the hero to the top. */
export const spring: Fitting = {
  stone: { throwsM: IN_FIGURE_M, build: (setting, { on, yaw }) => springAt(setting, on, yaw, IN_FIGURE_M) },
  *crossings(setting, ends) {
    for (const side of sidesOf(setting, ends)) {
      const { rim, landing, footY, riseM } = side;
      const [x, , z] = addScaled(rim.at, rim.edge.outward, FROM_EDGE_M);
      const at: Vec3 = [x, footY + 2 * LIFT_OFF_GROUND_M + DECK_M, z];
      const launch = launchFacing(side, at, BOARDING_M);
      if (!launch) continue;
      const piece = springAt(setting, at, yawOf(rim.edge.outward), Math.max(IN_FIGURE_M, riseM + SPARE_M));
      yield {
        pieces: [piece],
        moves: movesThrough(launch.hold, ['jump', { at, piece }], ['jump', landing.hold]),
      };
    }
  },
};
