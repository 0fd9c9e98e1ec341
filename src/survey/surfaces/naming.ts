import { addScaled, dot, normalize, raise, scale, subtract, type Vec3 } from '../../math/vector';
import { LEVEL_NORMAL_Y, UPRIGHT_NORMAL_Y } from '../mesh/triangles';
import { isInsideSolid } from '../queries/clearance';
import { DOWN, raycast, UP } from '../queries/raycast';
import type { Solid } from '../queries/triangle-index';
import type { Surface, SurfaceKind } from '../types';
import { gapBetween, pointOn, reachOf } from './rectangle';

// Sizes of ordinary furniture. Heights are above the floor.
const CEILING = { lowestM: 1.5, areaM2: 0.5 };
const WALL = {
  areaM2: 0.7,
  wideAreaM2: 2,
  sureAreaM2: 5,
  widthM: 0.3,
  tallM: 1,
  topM: 1.9,
  bottomM: 1.3,
  filled: 0.25,
};
const TOPS = { lowestM: 0.25, highestM: 2.3, depthM: 0.4, meanDepthM: 0.25 };
const TABLE = {
  highestM: 1.15,
  normalY: 0.98,
  usualHighestM: 0.85,
  highDepthM: 0.55,
  areaM2: 0.2,
  headroomM: 0.45,
  thickestM: 0.18,
};
const SEAT = {
  lowestM: 0.3,
  highestM: 0.58,
  depthM: 0.3,
  backM: 0.2,
  overBackM: 0.8,
  reachM: 0.25,
  thickestBackM: 0.5,
};
const BED = { highestM: 0.7, widthM: 0.85, lengthM: 1.5 };
const SIDEBOARD_PROPORTION = 3;
/** A cupboard is at least this deep, and a wall is thinner. */
const CUPBOARD_M = 0.2;
/** Rays start this far off a surface, clear of its noise. */
const OFF_M = 0.06;

/** Names surfaces by their facing, height, size and what is round them. */
export function nameSurfaces(surfaces: Surface[], solid: Solid): Surface[] {
  const named = surfaces.map((surface) => ({ ...surface, kind: kindOf(surface, solid) }));
  const seats = named.filter(({ kind }) => kind === 'seat');
  return named.map((surface) =>
    seats.some((seat) => isBackOf(surface, seat)) ? { ...surface, kind: 'other' } : surface,
  );
}

function kindOf(surface: Surface, solid: Solid): SurfaceKind {
  const { normal, height, area } = surface;
  if (normal[1] < -UPRIGHT_NORMAL_Y)
    return height >= CEILING.lowestM && area >= CEILING.areaM2 ? 'ceiling' : 'other';
  if (normal[1] <= UPRIGHT_NORMAL_Y) return isWall(surface, solid) ? 'wall' : 'other';
  const isTop = normal[1] >= LEVEL_NORMAL_Y && height >= TOPS.lowestM && height <= TOPS.highestM;
  return isTop ? kindOfTop(surface, solid) : 'other';
}

function isWall({ area, normal, center, height, rectangle }: Surface, solid: Solid): boolean {
  const [width, tall] = rectangle.size;
  if (area < WALL.areaM2 || width < WALL.widthM || tall < WALL.tallM) return false;
  if (area >= WALL.sureAreaM2) return true;
  const middle = height + rectangle.center[1] - center[1];
  const isHighEnough = middle + tall / 2 >= WALL.topM || area >= WALL.wideAreaM2;
  if (!isHighEnough || middle - tall / 2 > WALL.bottomM || area < WALL.filled * width * tall) return false;
  // Furniture has a top behind its upper edge.
  const overTop = raise(addScaled(pointOn(rectangle, 0, tall / 2), normal, -CUPBOARD_M), OFF_M);
  return !raycast(solid, overTop, DOWN, 3 * OFF_M)?.isFront;
}

function kindOfTop(surface: Surface, solid: Solid): SurfaceKind {
  const { normal, center, height, area, rectangle } = surface;
  const [length, depth] = rectangle.size;
  const isNarrow = area / length < TOPS.meanDepthM;
  const isCovered = raycast(solid, raise(center, OFF_M), UP, TABLE.headroomM) !== null;
  const isThick = hasSides(surface, solid);
  const isBedSized = height <= BED.highestM && depth >= BED.widthM && length >= BED.lengthM;

  const couldBeSeat = height >= SEAT.lowestM && height <= SEAT.highestM && depth >= SEAT.depthM && !isNarrow;
  // A chair is often pushed under a table, and a long thing under one is its shelf.
  if (couldBeSeat && isCovered) return isSquarish(surface) ? 'seat' : 'shelf';
  if (couldBeSeat && area / length < BED.widthM && (area < TABLE.areaM2 || hasBack(surface, solid)))
    return 'seat';
  if ((isBedSized && isThick) || normal[1] < TABLE.normalY) return 'other';

  const isSideboard = isThick && length > SIDEBOARD_PROPORTION * depth;
  const leastDepth = height > TABLE.usualHighestM ? TABLE.highDepthM : TOPS.depthM;
  return height > TABLE.highestM || depth < leastDepth || isNarrow || isCovered || isSideboard
    ? 'shelf'
    : 'table';
}

/** Just under a table's top there is open air, and under a bed's or a sideboard's there are sides all round. */
function hasSides(surface: Surface, solid: Solid): boolean {
  const { center, rectangle } = surface;
  const ways = rectangle.axes.flatMap((axis) => [axis, scale(axis, -1)]);
  const inside = raise(center, -TABLE.thickestM);
  return (
    isInsideSolid(solid, inside) ||
    ways.every((way) => raycast(solid, inside, way, toEdge(surface, way) + 2 * OFF_M))
  );
}

const toEdge = ({ center, rectangle }: Surface, direction: Vec3): number =>
  reachOf(rectangle, direction) + dot(subtract(rectangle.center, center), direction);

const isSquarish = ({ rectangle: { size } }: Surface): boolean => size[0] < 1.5 * size[1];

/** Something rises beside it, and unlike a wall ends below a sitter's head. */
function hasBack(surface: Surface, solid: Solid): boolean {
  const { center, rectangle } = surface;
  const isBack = (direction: Vec3): boolean => {
    const low = raycast(
      solid,
      raise(center, SEAT.backM),
      direction,
      toEdge(surface, direction) + SEAT.reachM,
    );
    return low !== null && !raycast(solid, raise(center, SEAT.overBackM), direction, low.distance + OFF_M);
  };
  // Only a chair, which is about square, can have its back at an end.
  const axes = isSquarish(surface) ? rectangle.axes : [rectangle.axes[1]];
  return axes.map(([x, , z]) => normalize([x, 0, z])).some((axis) => isBack(axis) || isBack(scale(axis, -1)));
}

/** The top of a couch's back or arm is as level and as high as a table. */
function isBackOf(surface: Surface, seat: Surface): boolean {
  const rise = surface.center[1] - seat.center[1];
  const [length, depth] = surface.rectangle.size;
  return (
    (surface.kind === 'table' || surface.kind === 'shelf') &&
    rise > OFF_M &&
    rise < SEAT.overBackM &&
    depth < SEAT.thickestBackM &&
    surface.area / length < TOPS.depthM &&
    gapBetween(surface.rectangle, seat.rectangle) <= SEAT.reachM
  );
}
