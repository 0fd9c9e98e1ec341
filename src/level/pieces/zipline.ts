import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { pointOnLine, ZIPLINE } from '../../game/pieces/zipline';
import { isGrounded } from '../../hero/hero';
import { NO_INTENT } from '../../hero/intent';
import { JUMP, RUN } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { lerp } from '../../math/vector';
import { isOnTarget } from '../bot/landing';
import { Thumbs } from '../bot/thumbs';
import { BODY_M, FOOT_M } from '../space/lanes';
import { gapsOf, isRaised, laneBetween } from './ends';
import type { Fitting } from './fitting';

/** The feet hang this far over the ground at each end. The first is well within a jump. */
const CLEARANCE_M = { start: 0.8 * JUMP.heightM, end: 0.07 } as const;
const LEAST_DROP_M = 0.08;
const STEEPEST = 0.4;
/** Its whole box stays this far over the ground that it starts from. */
const OVER_START_M = 0.06;
const LANE_M = 0.35;

/** A line from a real top down to another, or to the floor. */
export const zipline: Fitting = {
  *crossings(setting, ends) {
    const gaps = gapsOf(setting, ends, {
      spanM: [0.9, 3.6],
      riseM: [-1, CLEARANCE_M.start - CLEARANCE_M.end - LEAST_DROP_M],
      raised: 'launch',
      worth: ({ spanM, to }) => Math.min(spanM, 2.4) + 1.5 * Number(isRaised(to)),
    });
    for (const {
      from: { hold: from },
      to: { hold: to },
      way,
      spanM,
    } of gaps) {
      const topY = from.at[1] + CLEARANCE_M.start + ZIPLINE.hangM;
      const endY = Math.max(
        to.at[1] + CLEARANCE_M.end + ZIPLINE.hangM,
        topY - STEEPEST * spanM,
        from.at[1] + OVER_START_M,
      );
      const [x, , z] = lerp(from.at, to.at, 0.5);
      const piece = makePiece('zipline', [x, (topY + endY) / 2, z], {
        size: [PIECE_KINDS.zipline.size[0], topY - endY, spanM],
        yaw: yawOf(way),
        legsM: [topY - from.at[1], endY - to.at[1]],
      });
      const count = Math.ceil(spanM / LANE_M);
      const hanging = Array.from({ length: count }, (_, index) => {
        const [high, low] = [index, index + 1].map((at) => pointOnLine(piece, (spanM * at) / count));
        return laneBetween(high, low, [low[1] - ZIPLINE.hangM - 0.01, high[1]], BODY_M);
      });
      const posts = [
        laneBetween(from.at, from.at, [from.at[1] + FOOT_M, topY], BODY_M),
        laneBetween(to.at, to.at, [to.at[1] + FOOT_M, endY], BODY_M),
      ];
      yield { pieces: [piece], moves: [{ type: 'use', from, to, piece, lanes: [...posts, ...hanging] }] };
    }
  },
  policy({ to }) {
    const thumbs = new Thumbs();
    let hasHeld = false;
    return ({ hero }) => {
      hasHeld ||= hero.support === 'line';
      if (!hasHeld) return { ...NO_INTENT, jump: thumbs.jump(hero, isGrounded(hero)) };
      if (isGrounded(hero)) return isOnTarget(hero, to);
      return hero.support === 'line'
        ? NO_INTENT
        : { ...NO_INTENT, ...thumbs.towards(hero, to.at, RUN.airControl) };
    };
  },
};
