import { clamp, distance, lerp, normalize } from '../../math/vector';
import { approach } from '../../view/draw/ease';
import type { Ray } from '../placing/scene';

/** A tremor is smoothed over `lagS`. A swing of `freeRadians` or more in one frame is followed at once. */
const STEADYING = { lagS: 0.07, freeRadians: 0.06 };

/** A ray that follows a hand's without its tremor, which is centimetres wide across a room. */
export function steadied(last: Ray | null, ray: Ray, seconds: number): Ray {
  if (!last) return ray;
  const swing = distance(last.direction, ray.direction) / STEADYING.freeRadians;
  const share = clamp(swing, approach(seconds, STEADYING.lagS), 1);
  return { from: ray.from, direction: normalize(lerp(last.direction, ray.direction, share)) };
}
