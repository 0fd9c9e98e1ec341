import type { Vec3 } from '../../math/vector';
import { dotAt, type Mesh } from '../mesh/triangles';

export type Point = [u: number, v: number];

const STRIP_M = 0.03;
const MOST_STRIPS = 500;
/** A scan has thousands of small planes, which share these. */
const [fewCorners, ends] = [new Float64Array(8192), new Int32Array(2 * MOST_STRIPS + 2)];

/** The lowest and highest point of each narrow strip of some triangles: nearly the same hull from far fewer points. */
export function outermostPoints(mesh: Mesh, triangles: number[], across: Vec3, along: Vec3): Point[] {
  const length = 6 * triangles.length;
  const corners = length > fewCorners.length ? new Float64Array(length) : fewCorners;
  project(mesh, triangles, across, corners, 0);
  project(mesh, triangles, along, corners, 1);
  const [first, last] = [extremeOf(corners, length, -1), extremeOf(corners, length, 1)];
  const strips = Math.min(MOST_STRIPS, Math.ceil((corners[last] - corners[first]) / STRIP_M));
  findEnds(corners, length, strips, first, last);
  const points: Point[] = [[corners[first], corners[first + 1]]];
  for (let at = 0; at < 2 * strips + 2; at++)
    if (ends[at] >= 0) points.push([corners[ends[at]], corners[ends[at] + 1]]);
  return points;
}

/** Sets the first or the second of each corner's two numbers. */
function project(
  { positions, indices }: Mesh,
  triangles: number[],
  axis: Vec3,
  corners: Float64Array,
  which: number,
): void {
  for (let at = 0; at < triangles.length; at++)
    for (let corner = 0; corner < 3; corner++)
      corners[6 * at + 2 * corner + which] = dotAt(positions, indices[3 * triangles[at] + corner], axis);
}

function extremeOf(corners: Float64Array, length: number, sign: number): number {
  let best = 0;
  for (let at = 2; at < length; at += 2) if (sign * corners[at] > sign * corners[best]) best = at;
  return best;
}

function findEnds(corners: Float64Array, length: number, strips: number, first: number, last: number): void {
  ends.fill(-1, 0, 2 * strips + 2);
  const from = corners[first];
  const span = corners[last] - from;
  for (let at = 0; at < length; at += 2) {
    const low = 2 * (((strips * (corners[at] - from)) / span) | 0);
    if (ends[low] < 0 || corners[at + 1] < corners[ends[low] + 1]) ends[low] = at;
    if (ends[low + 1] < 0 || corners[at + 1] > corners[ends[low + 1] + 1]) ends[low + 1] = at;
  }
}
