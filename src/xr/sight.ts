import { yawDirection } from '../math/pose';
import { cosDeg, sinDeg } from '../math/trig';
import { dot, length, raise, scale, subtract, type Vec3 } from '../math/vector';
import type { Gaze } from './room-source';

/** People scanning a room look somewhat down. */
const USUAL_PITCH = -25;

/** Gives a test of whether a point lies in a cone ahead of the eyes. */
export function viewCone(
  { position, yaw, pitch = USUAL_PITCH }: Gaze,
  { halfAngle, rangeM }: { halfAngle: number; rangeM: number },
): (point: Vec3) => boolean {
  const ahead = raise(scale(yawDirection(yaw), cosDeg(pitch)), sinDeg(pitch));
  const leastCosine = cosDeg(halfAngle);
  return (point) => {
    const offset = subtract(point, position);
    const away = length(offset);
    return away <= rangeM && dot(offset, ahead) >= away * leastCosine;
  };
}
