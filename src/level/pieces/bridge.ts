import { PIECE_KINDS } from '../../game/pieces/kinds';
import { JUMP } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { addScaled, flatDistance, lerp, raise, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { movesThrough, platformAt } from '../plan/plan';
import type { Site } from '../site/site';
import { gapsOf, type Gap } from './ends';
import type { End, Fitting } from './fitting';

/** The deck lies this far over the higher of its two tops. Lumpy furniture needs more. */
const LIFTS_M = [0.036, 0.06, 0.1];
/** At an end that is lower than this under the deck, it stops short, and the hero hops up. */
const RESTS_WITHIN_M = 0.12;
const SHORT_OF_END_M = { resting: 0.06, standing: 0.2, piece: 0.22 } as const;
/** The hero gets on and off this far from the deck's ends. */
const INSET_M = 0.17;

const DEEP_ENOUGH_M = 0.5;

/** A bridge that lies just over a seat crosses nothing. */
function depthUnder({ survey, start }: Site, { from, to }: Gap): number {
  const depths = [0.3, 0.5, 0.7].map((along) => {
    const point = lerp(from.hold.at, to.hold.at, along);
    return Math.min(DEEP_ENOUGH_M, point[1] - (groundAt(survey, raise(point, 0.1))?.feet[1] ?? start[1]));
  });
  return depths.reduce((sum, depth) => sum + depth) / depths.length;
}

/** Level planks from one real top to another. An end that is over the lower top stands on a trestle. */
export const bridge: Fitting = {
  servesAs: 'way-over',
  *crossings(setting, ends) {
    const [, thicknessM] = PIECE_KINDS.bridge.size;
    const gaps = gapsOf(setting, ends, {
      spanM: [0.75, 3.2],
      riseM: [-1.15 * JUMP.heightM, 1.15 * JUMP.heightM],
      raised: 'both',
      worth: (gap) =>
        -Math.abs(gap.spanM - 1.6) / 2 - 2 * Math.abs(gap.riseM) + 3 * depthUnder(setting.site, gap),
    });
    for (const { from, to, way } of gaps) {
      for (const liftM of LIFTS_M) {
        const y = Math.max(from.hold.at[1], to.hold.at[1]) + liftM;
        const endAt = ({ hold: { at, piece } }: End, sign: number): Vec3 => {
          const shortM =
            SHORT_OF_END_M[piece ? 'piece' : y - at[1] < RESTS_WITHIN_M ? 'resting' : 'standing'];
          return addScaled([at[0], y, at[2]], way, sign * shortM);
        };
        const [back, front] = [endAt(from, 1), endAt(to, -1)];
        const legM = (end: Vec3): number =>
          y - (groundAt(setting.site.survey, end)?.feet[1] ?? setting.site.start[1]);
        const piece = platformAt(lerp(back, front, 0.5), 0, {
          kind: 'bridge',
          size: [0.8 * setting.difficulty.platformM, thicknessM, flatDistance(back, front)],
          yaw: yawOf(way),
          legsM: [Math.max(0, legM(back)), Math.max(0, legM(front))],
        });
        const [on, off] = [addScaled(back, way, INSET_M), addScaled(front, way, -INSET_M)];
        const stepTo = ({ hold }: End): 'walk' | 'jump' =>
          !hold.piece && y - hold.at[1] <= LIFTS_M[0] + 1e-6 ? 'walk' : 'jump';
        yield {
          pieces: [piece],
          moves: movesThrough(
            from.hold,
            [stepTo(from), { at: on, piece }],
            ['walk', { at: off, piece }],
            [stepTo(to), to.hold],
          ),
        };
      }
    }
  },
};
