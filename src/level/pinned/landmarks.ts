// A pinned level knows its room by a few points on it. A room's id would hold on one device only, and its
// fingerprint for one scan only.
import { addScaled, distance, scale, type Vec3 } from '../../math/vector';
import { raycast } from '../../survey/queries/raycast';
import { pointOn } from '../../survey/surfaces/rectangle';
import type { Surface, Survey } from '../../survey/types';
import { LIMITS } from '../format/limits';

/** The rest may have been moved, or left out of a scan. */
const LEAST_SHARE_FOUND = 0.6;
/** Two aligned scans of a room agree to well within this. */
const REACH_M = 0.06;
const APART_M = 0.5;
/** As shares of a surface's rectangle, from its centre. */
const SPREAD = [
  [0, 0],
  [0.3, 0.2],
  [-0.3, -0.2],
  [-0.3, 0.2],
  [0.3, -0.2],
];
const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const toMillimetres = (point: Vec3): Vec3 =>
  point.map((value) => Math.round(value * 1000) / 1000 + 0) as Vec3;

const hitAcross = (survey: Survey, point: Vec3, direction: Vec3): Vec3 | undefined =>
  raycast(survey, addScaled(point, direction, -REACH_M), direction, 2 * REACH_M)?.point;

const isOnRoom = (survey: Survey, point: Vec3): boolean =>
  AXES.some((axis) => hitAcross(survey, point, axis));

/** One on each surface, largest first, before any surface gets a second. */
function spreadOver(survey: Survey, surfaces: Surface[]): Vec3[] {
  const marks: Vec3[] = [];
  for (const [u, v] of SPREAD) {
    for (const { rectangle, normal } of surfaces.slice(0, LIMITS.landmarks / 2)) {
      const point = pointOn(rectangle, u * rectangle.size[0], v * rectangle.size[1]);
      const mark = hitAcross(survey, point, scale(normal, -1));
      if (mark && marks.every((other) => distance(other, mark) >= APART_M)) marks.push(toMillimetres(mark));
    }
  }
  return marks.slice(0, LIMITS.landmarks);
}

/** Floors and ceilings are at much the same height in every room, so they serve only where there is nothing else. */
export function landmarksOf(survey: Survey): Vec3[] {
  const telling = survey.surfaces.filter(({ kind }) => kind !== 'floor' && kind !== 'ceiling');
  return spreadOver(survey, telling.length > 0 ? telling : survey.surfaces);
}

export function hasLandmarks(survey: Survey, marks: Vec3[]): boolean {
  return marks.filter((mark) => isOnRoom(survey, mark)).length >= LEAST_SHARE_FOUND * marks.length;
}
