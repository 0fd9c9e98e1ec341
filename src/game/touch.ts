import type { Hero } from '../hero/hero';
import { turnByYaw } from '../math/pose';
import { subtract, type Vec3 } from '../math/vector';
import { BODY } from '../survey/body-size';
import type { PiecePose } from './motion';

/** Wider than the gap that the hero keeps from solid things, so that those can be touched too. */
export const TOUCH_M = 0.006;

/** Whether an upright cylinder, given by its middle, meets a turned box. */
export function touchesBox(
  middle: Vec3,
  radius: number,
  halfHeight: number,
  box: PiecePose,
  size: Vec3,
): boolean {
  const offset = subtract(middle, box.center);
  if (Math.abs(offset[1]) > halfHeight + size[1] / 2) return false;
  const local = box.yaw === 0 ? offset : turnByYaw(offset, -box.yaw);
  const outX = Math.max(0, Math.abs(local[0]) - size[0] / 2);
  const outZ = Math.max(0, Math.abs(local[2]) - size[2] / 2);
  return outX * outX + outZ * outZ <= radius * radius;
}

/** Whether the hero's body, grown by `marginM`, meets a piece's box. */
export function touchesHero(
  { feet, crouching }: Pick<Hero, 'feet' | 'crouching'>,
  box: PiecePose,
  size: Vec3,
  marginM = TOUCH_M,
): boolean {
  const half = (crouching ? BODY.crouchedHeightM : BODY.heightM) / 2;
  return touchesBox([feet[0], feet[1] + half, feet[2]], BODY.radiusM + marginM, half + marginM, box, size);
}
