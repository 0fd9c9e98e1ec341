import { multiplyRotations, yawRotation, type Quaternion } from '../../math/pose';
import { atan2Deg, cosDeg, sinDeg } from '../../math/trig';
import { flatLength, type Vec3 } from '../../math/vector';

/** In degrees. Longitude 0 faces +Z, and east is to the right as seen from there. */
export interface Spot {
  latitude: number;
  longitude: number;
}

const WAVE_DEGREES = 14;
/** The sea between two lands is as wide as this many stops. */
const STRAIT = 1.3;
/** The globe faces a little north of the stops, so that the names of the worlds can be read too. */
const FACING = { latitude: 5, lean: 0.3 };

/** The stops zigzag once round the equator. Those of one land keep together, and it starts in the north. */
export function spotsOfStops(stops: { land: number }[]): Spot[] {
  const lands = [...new Set(stops.map(({ land }) => land))];
  const spacing = 360 / (stops.length + STRAIT * lands.length);
  return stops.map(({ land }, index) => ({
    latitude:
      (index - stops.findIndex((stop) => stop.land === land)) % 2 === 0 ? WAVE_DEGREES : -WAVE_DEGREES,
    longitude: spacing * (index + STRAIT * lands.indexOf(land)),
  }));
}

/** Halfway from a land's first stop to its last. */
export function middleOfLand(stops: { land: number }[], spots: Spot[], land: number): number {
  const own = spots.filter((_, index) => stops[index].land === land);
  return (own[0].longitude + own[own.length - 1].longitude) / 2;
}

/** The middle of the chosen stop's land, leaning a little towards that stop. */
export function spotToFace(stops: { land: number }[], spots: Spot[], chosen: number): Spot {
  const middle = middleOfLand(stops, spots, stops[chosen].land);
  return { latitude: FACING.latitude, longitude: middle + FACING.lean * (spots[chosen].longitude - middle) };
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
