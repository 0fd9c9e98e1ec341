import { cosDeg, sinDeg } from '../../math/trig';
import type { Vec3 } from '../../math/vector';
import type { Stand } from '../plan/brief';

/** A little over 30 cm, so that a sample of the hero's way does not flatter a stand. */
const NEAREST_M = 0.34;
const IN_FRONT_M = 0.04;

/** Whether a point is in front of a stand, and not at the player's feet. */
export function isInView({ stand, yaw }: Stand, point: Vec3): boolean {
  const [x, z] = [point[0] - stand[0], point[2] - stand[2]];
  return x * x + z * z >= NEAREST_M * NEAREST_M && -x * sinDeg(yaw) - z * cosDeg(yaw) >= IN_FRONT_M;
}
