import { invertPose, rotate, transformPoint, type Pose } from '../../math/pose';
import { cross, normalize, subtract, type Vec3 } from '../../math/vector';
import type { Touch } from './touch';

/** Depth from a moving camera is too rough to build on beyond this. */
const RANGE_M = { least: 0.25, most: 4.5 };
const GRID = 15;
/** A surface's slope is taken over this angle to each side, in radians. Less would measure only the noise. */
const SLOPE_ANGLE = 0.035;
/** How far the middle of three samples may lie off the line between the others, as a share of its depth. */
const MOST_BEND = 0.03;
const RADIUS_M = 0.1;
/** Steps by which a grid can be shifted again and again without falling on the same places. */
const SHIFTS = [0.7548777, 0.5698403];

/** One view's depth as the CPU can read it. It must not be kept beyond its frame. */
export interface DepthView {
  /** In `local-floor` space. */
  pose: Pose;
  projection: ArrayLike<number>;
  /** Along the view's axis, at a place from (0, 0) at the top left to (1, 1). 0 is unknown. */
  metresAt: (x: number, y: number) => number;
}

/** In the view's own space. */
function pointAt({ projection, metresAt }: DepthView, x: number, y: number): Vec3 | null {
  const depth = x >= 0 && x < 1 && y >= 0 && y < 1 ? metresAt(x, y) : 0;
  if (!(depth >= RANGE_M.least && depth <= RANGE_M.most)) return null;
  const right = (2 * x - 1 + projection[8]) / projection[0];
  const up = (1 - 2 * y + projection[9]) / projection[5];
  return [right * depth, up * depth, -depth];
}

/** Over a flat surface, one over the depth changes evenly. Where it does not, the samples span an edge. */
const isStraight = (one: Vec3, middle: Vec3, other: Vec3): boolean =>
  Math.abs((middle[2] / one[2] + middle[2] / other[2]) / 2 - 1) < MOST_BEND;

/** Feels the room at a grid of places in the view. The grid lies differently for each `round`. */
export function feelDepth(view: DepthView, round: number): Touch[] {
  const { pose, projection } = view;
  const [dx, dy] = [(SLOPE_ANGLE * projection[0]) / 2, (SLOPE_ANGLE * projection[5]) / 2];
  const touches: Touch[] = [];
  for (let cell = 0; cell < GRID * GRID; cell++) {
    const x = ((cell % GRID) + ((round * SHIFTS[0]) % 1)) / GRID;
    const y = (Math.floor(cell / GRID) + ((round * SHIFTS[1]) % 1)) / GRID;
    const middle = pointAt(view, x, y);
    if (!middle) continue;
    const [left, right] = [pointAt(view, x - dx, y), pointAt(view, x + dx, y)];
    const [above, below] = [pointAt(view, x, y - dy), pointAt(view, x, y + dy)];
    if (!left || !right || !above || !below) continue;
    if (!isStraight(left, middle, right) || !isStraight(above, middle, below)) continue;
    const normal = normalize(cross(subtract(right, left), subtract(above, below)));
    touches.push({
      point: transformPoint(pose, middle),
      normal: rotate(normal, pose.rotation),
      radiusM: RADIUS_M,
    });
  }
  return touches;
}

/** The real surface that is seen in the direction of a point, if that is in view. */
export function feelTowards(view: DepthView, target: Vec3): Vec3 | null {
  const { pose, projection } = view;
  const [right, up, back] = transformPoint(invertPose(pose), target);
  if (back >= 0) return null;
  const x = 0.5 + ((projection[0] * right) / -back - projection[8]) / 2;
  const y = 0.5 - ((projection[5] * up) / -back - projection[9]) / 2;
  const point = pointAt(view, x, y);
  return point && transformPoint(pose, point);
}
