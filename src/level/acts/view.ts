import { cosDeg, sinDeg } from '../../math/trig';
import { clamp, flatDistance, type Vec3 } from '../../math/vector';
import type { Stand } from '../plan/brief';

/** A little over 30 cm, so that a sample of the hero's way does not flatter a stand. */
const NEAREST_M = 0.34;
const IN_FRONT_M = 0.04;
/** What is within 45° of straight ahead is seen without a turn of the head. */
export const EASY_VIEW = cosDeg(45);

const aheadM = ({ stand, yaw }: Stand, point: Vec3): number =>
  -(point[0] - stand[0]) * sinDeg(yaw) - (point[2] - stand[2]) * cosDeg(yaw);

/** Whether a point is in front of a stand, and not at the player's feet. */
export function isInView(view: Stand, point: Vec3): boolean {
  const x = point[0] - view.stand[0];
  const z = point[2] - view.stand[2];
  return x * x + z * z >= NEAREST_M * NEAREST_M && aheadM(view, point) >= IN_FRONT_M;
}

/** How far the player must turn their head to see a point: 0 for not at all, and 1 for a point at their side or behind. */
export const headTurnTo = (view: Stand, point: Vec3): number =>
  clamp(1 - aheadM(view, point) / (flatDistance(point, view.stand) || 1) / EASY_VIEW, 0, 1);
