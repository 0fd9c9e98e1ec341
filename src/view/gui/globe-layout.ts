import { multiplyRotations, yawRotation, type Quaternion } from '../../math/pose';
import { atan2Deg, cosDeg, sinDeg } from '../../math/trig';
import { flatLength, type Vec3 } from '../../math/vector';

/** In degrees. Longitude 0 faces +Z, and east is to the right as seen from there. */
export interface Spot {
  latitude: number;
  longitude: number;
}

const WAVE_DEGREES = 19;

/** The stops zigzag once round the equator. An odd count leaves a gap, so that the ends do not crowd. */
export function spotOfStop(index: number, count: number): Spot {
  return {
    latitude: index % 2 === 0 ? WAVE_DEGREES : -WAVE_DEGREES,
    longitude: (360 * index) / (count + (count % 2)),
  };
}

export function directionOf({ latitude, longitude }: Spot): Vec3 {
  return [cosDeg(latitude) * sinDeg(longitude), sinDeg(latitude), cosDeg(latitude) * cosDeg(longitude)];
}

/** The turn of the globe that puts a spot nearest a viewer in the given direction, with north upwards. */
export function turnTowards(spot: Spot, [x, y, z]: Vec3): Quaternion {
  const tilt = spot.latitude - atan2Deg(y, flatLength(x, z));
  const nod: Quaternion = [sinDeg(tilt / 2), 0, 0, cosDeg(tilt / 2)];
  return multiplyRotations(yawRotation(atan2Deg(x, z)), multiplyRotations(nod, yawRotation(-spot.longitude)));
}
