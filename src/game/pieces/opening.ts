import { BODY } from '../../hero/tuning';
import { turnByYaw } from '../../math/pose';
import { add, clamp, subtract, type Vec3 } from '../../math/vector';
import type { Behaviour } from './behaviour';

/** Its box starts this far in front of the wall, so that the wall's bumps are inside it. */
export const OPENING_LIP_M = 0.06;

/** The hero is kept this far inside the other world's walls. */
const INSET_M = BODY.radiusM + 0.02;
const MOST_PUSH_M = 0.04;
/** A hero whose middle is nearer than this to the wall's face is on its way in. */
const THRESHOLD_M = 0.03;

/**
 * A hole in a real wall, with a small other world in its box. Its front, the -Z side, is open to the room.
 * It has walls and a sky of its own, and other pieces are its ground.
 */
export const opening: Behaviour = {
  role: 'portal',
  size: [0.9, 0.8, 1],
  solid: false,
  touch({ course, state: { hero } }, index) {
    const { center, size, yaw } = course.pieces[index];
    const [x, y, z] = turnByYaw(subtract(hero.feet, center), -yaw);
    if (z < OPENING_LIP_M - THRESHOLD_M - size[2] / 2 || y < -size[1] / 2) return;
    const excess: Vec3 = [
      clamp(x, INSET_M - size[0] / 2, size[0] / 2 - INSET_M) - x,
      Math.min(0, size[1] / 2 - BODY.heightM - BODY.radiusM - y),
      Math.min(0, size[2] / 2 - INSET_M - z),
    ];
    if (excess.every((metres) => metres === 0)) return;
    const push = excess.map((metres) => clamp(metres, -MOST_PUSH_M, MOST_PUSH_M)) as Vec3;
    hero.feet = add(hero.feet, turnByYaw(push, yaw));
    if (excess[1] < 0) hero.velocity[1] = Math.min(0, hero.velocity[1]);
  },
};
