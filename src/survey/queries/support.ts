import { turnByYaw } from '../../math/pose';
import { add, addScaled, type Vec3 } from '../../math/vector';
import type { Box } from '../types';
import { DOWN, raycast } from './raycast';
import type { Solid } from './triangle-index';

/** How far the room may be from a supported face, either way. */
export const SUPPORT_REACH_M = 0.02;

const CENTRE_AND_CORNERS = [
  [0, 0],
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
];

/**
 * Whether the room is right behind the centre and four corners of one face of a box: its bottom on a level
 * surface, or its back (local +Z, so that its yaw looks into the room) on a wall.
 */
export function isSupported(solid: Solid, { center, size, yaw }: Box, on: 'level' | 'wall'): boolean {
  const outwards = on === 'level' ? DOWN : turnByYaw([0, 0, 1], yaw);
  const [x, y, z] = [size[0] / 2, size[1] / 2, size[2] / 2];
  return CENTRE_AND_CORNERS.every(([u, v]) => {
    const offset: Vec3 = on === 'level' ? [u * x, -y, v * z] : [u * x, v * y, z];
    const from = addScaled(add(center, turnByYaw(offset, yaw)), outwards, -SUPPORT_REACH_M);
    return raycast(solid, from, outwards, 2 * SUPPORT_REACH_M)?.isFront === true;
  });
}
