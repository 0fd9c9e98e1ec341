import { yawOf } from '../math/pose';
import { wrapDegrees } from '../math/trig';
import { clamp, flatLength, type Vec3 } from '../math/vector';
import { isGrounded, type Hero } from './hero';
import type { Intent } from './intent';
import { RUN, STEP_S } from './tuning';

/** The stick as a level vector no longer than 1, whatever numbers came in. */
export function stickOf({ x, z }: Intent): Vec3 {
  const tilt = flatLength(x, z);
  if (!Number.isFinite(tilt)) return [0, 0, 0];
  return tilt > 1 ? [x / tilt, 0, z / tilt] : [x, 0, z];
}

export function turnTowards(hero: Hero, direction: Vec3): void {
  if (direction[0] === 0 && direction[2] === 0) return;
  const most = RUN.turnDegPerS * STEP_S;
  hero.facing = wrapDegrees(hero.facing + clamp(wrapDegrees(yawOf(direction) - hero.facing), -most, most));
}

/** Brings the level velocity towards the stick's, in a straight line. */
export function steer(hero: Hero, stick: Vec3, groundGrip: number): void {
  const { velocity } = hero;
  const onGround = isGrounded(hero);
  const speed = onGround && hero.crouching ? RUN.crawlMPerS : RUN.speedMPerS;
  const x = stick[0] * speed - velocity[0];
  const z = stick[2] * speed - velocity[2];
  const isBraking = x * velocity[0] + z * velocity[2] < 0;
  const grip =
    (RUN.speedMPerS / (isBraking ? RUN.stopS : RUN.startS)) * (onGround ? groundGrip : RUN.airControl);
  const part = (grip * STEP_S) / flatLength(x, z);
  velocity[0] = part < 1 ? velocity[0] + x * part : stick[0] * speed;
  velocity[2] = part < 1 ? velocity[2] + z * part : stick[2] * speed;
  turnTowards(hero, stick);
}
