import { yawOf } from '../../math/pose';
import { addScaled, flatDistance, normalize, scale, type Vec3 } from '../../math/vector';
import { LEVEL_NORMAL_Y, UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import { pointOn } from '../surfaces/rectangle';
import type { Box, Surface, SurfaceKind, Survey } from '../types';
import { isBoxClear } from './clearance';
import { isOverDrop } from './drop';
import { floorUnder } from './floor';
import { raycast } from './raycast';
import { isSupported, SUPPORT_REACH_M } from './support';

export interface PlaceQuery {
  /** Width, height and depth. On a wall, the depth sticks out. */
  size: Vec3;
  /** By default: floor, table, seat and shelf. */
  on?: SurfaceKind[];
  /** Above the floor. */
  minHeight?: number;
  maxHeight?: number;
  /** Distances are from here, along the ground, and the nearest places come first. */
  near?: Vec3;
  minDistance?: number;
  maxDistance?: number;
  /** Between the places that are tried. */
  spacing?: number;
  limit?: number;
}

export interface Place {
  /** On the surface, under or behind the middle of the box. */
  position: Vec3;
  box: Box;
  surface: Surface;
}

const DEFAULT_KINDS: SurfaceKind[] = ['floor', 'table', 'seat', 'shelf'];
const DEFAULT_SPACING_M = 0.15;
const FINEST_SPACING_M = 0.02;
/** How far the room may be from the plane of its surface. */
const PROBE_M = 0.07;

/** Places where a box is supported, clear of the room and not over a drop. Without `near`, largest surface first. */
export function findPlaces(survey: Survey, query: PlaceQuery): Place[] {
  const { on = DEFAULT_KINDS, near, limit = Infinity } = query;
  const { minHeight = -Infinity, maxHeight = Infinity, minDistance = 0, maxDistance = Infinity } = query;
  const heightOf = (point: Vec3): number => point[1] - (floorUnder(survey, point)?.y ?? 0);
  const candidates = survey.surfaces
    .filter(
      ({ kind, normal }) =>
        on.includes(kind) && (normal[1] >= LEVEL_NORMAL_Y || Math.abs(normal[1]) <= UPRIGHT_NORMAL_Y),
    )
    .flatMap((surface) =>
      latticeOn(surface, query).map((point) => ({
        surface,
        point,
        distance: near ? flatDistance(near, point) : minDistance,
      })),
    )
    .filter(
      ({ point, distance }) =>
        distance >= minDistance &&
        distance <= maxDistance &&
        heightOf(point) >= minHeight &&
        heightOf(point) <= maxHeight,
    )
    .sort((a, b) => a.distance - b.distance);

  const places: Place[] = [];
  for (const { surface, point } of candidates) {
    if (places.length >= limit) break;
    const place = placeAt(survey, surface, point, query.size);
    if (place) places.push(place);
  }
  return places;
}

/** Centred on the surface, so that its middle is always tried. */
function latticeOn(
  { rectangle, normal }: Surface,
  { size, spacing = DEFAULT_SPACING_M }: PlaceQuery,
): Vec3[] {
  const step = Math.max(spacing, FINEST_SPACING_M);
  const footprint = [size[0], normal[1] >= LEVEL_NORMAL_Y ? size[2] : size[1]];
  const [us, vs] = footprint.map((side, axis) => Math.floor((rectangle.size[axis] - side) / 2 / step));
  const points: Vec3[] = [];
  for (let u = -us; u <= us; u++)
    for (let v = -vs; v <= vs; v++) points.push(pointOn(rectangle, u * step, v * step));
  return points;
}

function placeAt(survey: Survey, surface: Surface, point: Vec3, size: Vec3): Place | null {
  const { normal, rectangle } = surface;
  const hit = raycast(survey, addScaled(point, normal, PROBE_M), scale(normal, -1), 2 * PROBE_M);
  if (!hit?.isFront) return null;
  const isLevel = normal[1] >= LEVEL_NORMAL_Y;
  const outwards: Vec3 = isLevel ? [0, 1, 0] : normalize([normal[0], 0, normal[2]]);
  const depthAxis = isLevel ? 1 : 2;
  const yaw = isLevel ? yawOf(rectangle.axes[0]) + 90 : yawOf(outwards);
  const box = { center: addScaled(hit.point, outwards, size[depthAxis] / 2), size, yaw };
  // The bumps that support allows must not count against clearance.
  const trim = Math.min(SUPPORT_REACH_M, size[depthAxis]);
  const trimmed = {
    center: addScaled(hit.point, outwards, SUPPORT_REACH_M + (size[depthAxis] - trim) / 2),
    size: size.map((side, axis) => (axis === depthAxis ? side - trim : side)) as Vec3,
    yaw,
  };
  const fits = isSupported(survey, box, isLevel ? 'level' : 'wall') && isBoxClear(survey, trimmed);
  return fits && !isOverDrop(survey, trimmed.center) ? { position: hit.point, box, surface } : null;
}
