// A pointer has two degrees of freedom and a hand has three, so a hand is kept to a track, which gives it its depth.
import type { Track } from '../../../game/course';
import { shareAlong } from '../../../game/hands/handle';
import type { Shot } from '../../../game/state';
import type { Stick } from '../../../input/frame';
import { turnByYaw } from '../../../math/pose';
import { addScaled, clamp, distance, dot, length, lerp, subtract, type Vec3 } from '../../../math/vector';

/** A track that is seen end on counts as seen from this angle's sine squared, or a twitch would cross all of it. */
const LEAST_SLANT = 0.05;

export const pointAlong = ({ from, to }: Track, share: number): Vec3 => lerp(from, to, clamp(share, 0, 1));

export const distanceToTrack = (track: Track, point: Vec3): number =>
  distance(point, pointAlong(track, shareAlong(track, point)));

/** The share of the way along a track's line, which may be beyond its ends, at which a ray passes nearest. */
export function shareUnder({ from, to }: Track, ray: Shot): number {
  const [way, offset] = [subtract(to, from), subtract(ray.from, from)];
  const [squared, along] = [dot(way, way), dot(way, ray.direction)];
  const across = Math.max(squared - along * along, LEAST_SLANT * squared);
  return across > 0 ? (dot(way, offset) - along * dot(ray.direction, offset)) / across : 0;
}

/** How far a ray misses a point by, and how far along it that is. */
export function missOf(ray: Shot, point: Vec3): { missM: number; awayM: number } {
  const awayM = Math.max(0, dot(subtract(point, ray.from), ray.direction));
  return { missM: distance(point, addScaled(ray.from, ray.direction, awayM)), awayM };
}

/** How much of a stick's push goes the way that a track runs in the picture, where both further off and higher are up. */
export function pushAlong({ from, to }: Track, [right, up]: Stick, viewYaw: number): number {
  const [x, y, z] = turnByYaw(subtract(to, from), -viewYaw);
  const seen: Vec3 = [x, y - 0.6 * z, 0];
  return (right * seen[0] + up * seen[1]) / (length(seen) || 1);
}
