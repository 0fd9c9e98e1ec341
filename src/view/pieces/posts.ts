import type { Vec3 } from '../../math/vector';
import { xyz } from '../draw/scratch';
import { SIDES } from './layout';
import type { Sitting } from './look';

export const POST_M = 0.022;
/** Feet go this far into the ground, which is never as level as one height says. */
const BURIED_M = 0.02;
const BRACE_GAP_M = 0.22;

interface Gantry {
  z: number;
  /** From the middle to each post. */
  spreadM: number;
  groundY: number;
  topY: number;
  /** Braces cross between the posts from the ground up to here. */
  bracedToY: number;
}

/** Two posts side by side, on the real ground, for one end of something slung across a gap. */
export function drawPosts(sitting: Sitting, { z, spreadM, groundY, topY, bracedToY }: Gantry): void {
  const { brush, style } = sitting;
  const bracedM = bracedToY - groundY;
  const bays = Math.round(bracedM / BRACE_GAP_M);
  for (const side of SIDES) {
    const at = (y: number, across = side): Vec3 => xyz(across * spreadM, y, z);
    brush
      .rod(style.post, at(groundY - BURIED_M), at(topY), POST_M)
      .add('ball', style.post, at(groundY), [2 * POST_M, POST_M, 2 * POST_M])
      .ball(style.rope, at(topY + 0.006), 1.4 * POST_M);
    for (let bay = 0; bay < bays; bay++) {
      const low = groundY + (bracedM * (bay + 0.15)) / bays;
      const high = low + (0.8 * bracedM) / bays;
      brush.rod(style.wood, at(low), at(high, side === 1 ? -1 : 1), 0.6 * POST_M);
    }
  }
}
