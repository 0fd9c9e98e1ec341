import type { Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import type { Glows } from '../draw/glows';
import type { Rgb } from '../palette';

/** The round spots of a right hand with its palm up: across, ahead and width, for a print one unit long. */
const SPOTS = [
  [0, -0.2, 0.6],
  ...[0, 1, 2].flatMap((joint) => [
    [0.24 + 0.09 * joint, -0.22 + 0.07 * joint, 0.2],
    [0.17 + 0.025 * joint, 0.08 + 0.12 * joint, 0.18],
    [0.03, 0.12 + 0.13 * joint, 0.18],
    [-0.1 - 0.025 * joint, 0.1 + 0.12 * joint, 0.18],
    [-0.2 - 0.055 * joint, 0.02 + 0.1 * joint, 0.17],
  ]),
];
const spot: Vec3 = [0, 0, 0];

/** A level handprint of light, with its fingers along a yaw. */
export function drawPrint(
  glows: Glows,
  color: Rgb,
  at: Vec3,
  yaw: number,
  lengthM: number,
  opacity: number,
): void {
  const sin = Math.sin(yaw * RADIANS) * lengthM;
  const cos = Math.cos(yaw * RADIANS) * lengthM;
  for (const each of SPOTS) {
    spot[0] = at[0] + each[0] * cos - each[1] * sin;
    spot[1] = at[1];
    spot[2] = at[2] - each[0] * sin - each[1] * cos;
    glows.add('pool', color, spot, each[2] * lengthM, opacity);
  }
}

const MOST_DOTS = 40;

/** A dotted line. With `flow` from 0 to 1 the dots run from its start towards its end. */
export function drawDots(
  glows: Glows,
  color: Rgb,
  from: Vec3,
  to: Vec3,
  { gapM, dotM }: { gapM: number; dotM: number },
  opacity: number,
  flow = 0.5,
): void {
  const lengthM = Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
  const dots = Math.min(MOST_DOTS, Math.round(lengthM / gapM));
  for (let dot = 0; dot < dots; dot++) {
    const share = (dot + flow) / dots;
    for (let axis = 0; axis < 3; axis++) spot[axis] = from[axis] + (to[axis] - from[axis]) * share;
    glows.add('dot', color, spot, dotM, opacity * Math.min(1, dots * Math.min(share, 1 - share) * 2));
  }
}
