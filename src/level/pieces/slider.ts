import type { Piece } from '../../game/course';
import { REACH } from '../../hero/reach';
import { yawOf } from '../../math/pose';
import { addScaled, distance, raise, subtract, type Vec3 } from '../../math/vector';
import { movesThrough, platformAt } from '../plan/plan';
import { gapsOf, isRaised } from './ends';
import { timingFor, type End, type Fitting, type Setting } from './fitting';

/** From the hero's last step on real ground to the middle of the ferry at its stop. */
const BOARDING_M = 0.66 * REACH.levelM;
const OVER_FLOOR_M = 0.16;
/** A long way takes longer, so that no ferry is hard to stay on. */
const FERRY_M_PER_S = 0.5;

function shuttle({ difficulty }: Setting, on: Vec3, off: Vec3, dueS: number): Piece {
  const by = subtract(off, on);
  const periodS = Math.max(difficulty.periodS, (2 * distance(on, off)) / FERRY_M_PER_S);
  return platformAt(on, difficulty.platformM, {
    kind: 'slider',
    yaw: yawOf(by),
    motion: { type: 'shuttle', by, ...timingFor(periodS, dueS) },
  });
}

/** As a crossing it is a ferry, which stops one jump short of each end. */
export const slider: Fitting = {
  stone: { isLong: true, build: (setting, { on, off, dueS }) => shuttle(setting, on, off, dueS) },
  *crossings(setting, ends) {
    const gaps = gapsOf(setting, ends, {
      spanM: [2 * BOARDING_M + 0.35, 2.8],
      riseM: [-0.8, 0.8],
      worth: ({ from, to, spanM }) =>
        1.5 * (Number(isRaised(from)) + Number(isRaised(to))) - Math.abs(spanM - 1.8),
    });
    for (const { from, to, way } of gaps) {
      const stop = (end: End, metres: number): Vec3 =>
        raise(addScaled(end.hold.at, way, metres), isRaised(end) ? 0 : OVER_FLOOR_M);
      const [on, off] = [stop(from, BOARDING_M), stop(to, -BOARDING_M)];
      const piece = shuttle(setting, on, off, setting.random() * setting.difficulty.periodS);
      yield {
        pieces: [piece],
        moves: movesThrough(
          from.hold,
          ['jump', { at: on, piece }],
          ['ride', { at: off, piece }],
          ['jump', to.hold],
        ),
      };
    }
  },
};
