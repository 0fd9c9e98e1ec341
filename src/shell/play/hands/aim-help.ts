import { BUBBLE } from '../../../game/blaster';
import type { Shot } from '../../../game/state';
import { distance, dot, normalize, raise, subtract, type Vec3 } from '../../../math/vector';
import { targetUnder, type Target } from './targets';

/** A device that cannot point hits a bull's-eye that the hero has not turned its back on. */
const LEAST_COSINE = -0.2;

function lobAt(from: Vec3, to: Vec3): Shot {
  const flightS = distance(from, to) / BUBBLE.speedMps;
  return {
    from,
    direction: normalize(subtract(raise(to, (BUBBLE.gravityMps2 * flightS * flightS) / 2), from)),
  };
}

/**
 * Turns a shot onto the bull's-eye that it was meant for. `pointing` is the ray that the player aimed along, if any.
 * Where the room is in the way, the shot comes from where the proof's does.
 */
export function helpAim(
  shot: Shot,
  pointing: Shot | null,
  targets: readonly Target[],
  isClear: (from: Vec3, to: Vec3) => boolean,
): Shot {
  const eyes = targets.filter(({ use }) => use === 'shoot');
  const eye = pointing
    ? targetUnder(eyes, pointing)
    : eyes.find(({ at }) => dot(normalize(subtract(at, shot.from)), shot.direction) > LEAST_COSINE);
  if (!eye) return shot;
  return lobAt(isClear(shot.from, eye.at) ? shot.from : eye.to, eye.at);
}
