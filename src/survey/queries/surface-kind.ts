import { dot, type Vec3 } from '../../math/vector';
import { distanceOutside } from '../surfaces/rectangle';
import type { SurfaceKind, Survey } from '../types';
import { floorAt, type Floored } from './floor';

/** The cosine of 45°. */
const SAME_FACING = 0.707;
const THROUGH_M = 0.06;
const BEYOND_M = 0.04;

/** The kind of surface that a point of the room belongs to. `normal` faces free space. */
export function surfaceKindAt(
  survey: Floored & Pick<Survey, 'surfaces'>,
  point: Vec3,
  normal: Vec3,
): SurfaceKind {
  if (normal[1] >= SAME_FACING && floorAt(survey, point)) return 'floor';
  for (const surface of survey.surfaces) {
    if (surface.kind === 'other' || dot(surface.normal, normal) < SAME_FACING) continue;
    const through = dot(point, surface.normal) - dot(surface.center, surface.normal);
    if (Math.abs(through) <= THROUGH_M && distanceOutside(surface.rectangle, point) <= BEYOND_M)
      return surface.kind;
  }
  return 'other';
}
