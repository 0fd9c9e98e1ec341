import { JUMP } from '../../hero/tuning';
import { yawOf } from '../../math/pose';
import { flatDistance, lerp, raise, subtract, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import { throwOf, type Foothold, type Move } from '../plan/plan';
import { sweepOf, volumeOf, type Volume } from './volume';

/** A lane starts this far above the feet, so that the ground itself is not in it. */
export const FOOT_M = 0.05;
const OVERHEAD_M = 0.015;
export const BODY_M = 2 * BODY.radiusM + 0.02;

/** A jump's lane: its width, and for what share of its length it reaches down to its lower end. */
const BERTHS = {
  /** The hero can brush a wall, or catch its edge, and go on. */
  room: { widthM: BODY_M, lowShare: 0 },
  /** Space for a jump that is steered a little off, or pressed late. */
  pieces: { widthM: 0.24, lowShare: 0.6 },
} as const;

function lane(from: Vec3, to: Vec3, yaw: number, bottom: number, top: number, width: number): Volume {
  const center: Vec3 = [(from[0] + to[0]) / 2, (bottom + top) / 2, (from[2] + to[2]) / 2];
  return volumeOf({ center, size: [width, top - bottom, flatDistance(from, to) + BODY_M], yaw });
}

/** How high the feet go in a jump from this foothold. */
export const apexOf = (from: Foothold): number => from.at[1] + (throwOf(from) ?? JUMP.heightM);

/** The space that the hero passes through in a move. */
export function lanesOf({ type, from, to, lanes }: Move, against: keyof typeof BERTHS): Volume[] {
  if (lanes) return lanes.map(volumeOf);
  if (type === 'ride' && from.piece) {
    const height = BODY.heightM + OVERHEAD_M;
    return sweepOf(from.piece).map((box) => ({
      ...box,
      center: raise(box.center, height / 2),
      size: raise(box.size, height),
    }));
  }
  const yaw = yawOf(subtract(to.at, from.at));
  const [low, high] = from.at[1] < to.at[1] ? [from.at, to.at] : [to.at, from.at];
  if (type === 'walk' || type === 'crawl') {
    const height = type === 'crawl' ? BODY.crouchedHeightM : BODY.heightM;
    return [
      lane(
        low,
        high,
        yaw,
        low[1] + (from.piece ? FOOT_M : FOOT_M / 2),
        high[1] + height + OVERHEAD_M,
        BODY_M,
      ),
    ];
  }
  const top = Math.max(apexOf(from), to.at[1] + FOOT_M) + BODY.heightM + OVERHEAD_M;
  const { widthM, lowShare } = BERTHS[against];
  return [
    lane(low, high, yaw, high[1] + FOOT_M, top, widthM),
    lane(low, lerp(low, high, lowShare), yaw, low[1] + FOOT_M, top, widthM),
  ];
}
