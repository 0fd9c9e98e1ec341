import { addScaled, dot, normalize, type Vec3 } from '../../math/vector';
import { UPRIGHT_NORMAL_Y } from '../../survey/mesh/triangles';
import { floorUnder, isInside } from '../../survey/queries/floor';
import { DOWN, raycast } from '../../survey/queries/raycast';
import { reachOf } from '../../survey/surfaces/rectangle';
import type { Surface, Survey } from '../../survey/types';

/** A wall that the doll's house can lower by itself. Its number is its index plus one. */
export interface Wall {
  /** Level, into the room. Its plane is where `dot(point, normal)` is `offset`. */
  normal: Vec3;
  offset: number;
  /** Its ends, as `alongWall` measures them. */
  from: number;
  to: number;
  floorY: number;
  topY: number;
  /** The share of it that the scanner saw. */
  seen: number;
  /** Most of it has no room behind it. */
  isOuter: boolean;
}

/** The shader has a height for this many. In a home with more, the smallest stay up. */
export const MOST_WALLS = 127;
/** A lowered wall still stands this high. */
export const KERB_M = 0.07;
/** Pictures, switches and the lumps of a scan are part of their wall, and so is a shallow recess. */
const REACH_M = { before: 0.085, behind: 0.35, beyond: 0.15 };
const BEHIND_M = 0.3;
/** An unnamed upright surface that is this tall, and ends this near the top of the walls, is a strip of wall. */
const STRIP = { tallM: 1.5, belowTopM: 0.25 };

export const alongWall = ({ normal }: Pick<Wall, 'normal'>, point: Vec3): number =>
  point[0] * normal[2] - point[2] * normal[0];

export const offWall = ({ normal, offset }: Wall, point: Vec3): number => dot(point, normal) - offset;

export function pointOnWall({ normal, offset }: Wall, along: number, y: number, off = 0): Vec3 {
  return addScaled([along * normal[2], y, -along * normal[0]], normal, offset + off);
}

/** Whether more of the home lies behind a point of a wall. */
export function hasRoomBehind(survey: Survey, { normal }: Wall, point: Vec3): boolean {
  const behind = addScaled(point, normal, -BEHIND_M);
  return isInside(survey, behind) && raycast(survey, behind, DOWN, 3)?.isFront === true;
}

const topOf = ({ rectangle }: Surface): number => rectangle.center[1] + reachOf(rectangle, [0, 1, 0]);

function wallOf(survey: Survey, surface: Surface): Wall {
  const { center, rectangle, area } = surface;
  const normal = normalize([surface.normal[0], 0, surface.normal[2]]);
  const [middle, half] = [alongWall({ normal }, rectangle.center), rectangle.size[0] / 2];
  const floorY = floorUnder(survey, addScaled(center, normal, BEHIND_M))?.y ?? survey.bounds.min[1];
  const topY = topOf(surface);
  const wall = {
    normal,
    offset: dot(center, normal),
    from: middle - half,
    to: middle + half,
    floorY,
    topY,
    seen: area / (2 * half * (topY - floorY)),
    isOuter: false,
  };
  const shared = [-0.7, 0, 0.7].filter((share) =>
    hasRoomBehind(survey, wall, pointOnWall(wall, middle + share * half, floorY + 1)),
  );
  return { ...wall, isOuter: shared.length < 2 };
}

/** Tells the survey's walls, and the strips of wall that are too narrow for it to name. */
export function isWallSurface({ surfaces }: Survey): (surface: Surface) => boolean {
  const named = surfaces.filter(({ kind }) => kind === 'wall');
  const isStrip = (surface: Surface): boolean =>
    Math.abs(surface.normal[1]) < UPRIGHT_NORMAL_Y &&
    surface.rectangle.size[1] > STRIP.tallM &&
    named.some((wall) => Math.abs(topOf(wall) - topOf(surface)) < STRIP.belowTopM);
  return (surface) => surface.kind === 'wall' || isStrip(surface);
}

/** Largest first. */
export function findWalls(survey: Survey): Wall[] {
  return survey.surfaces
    .filter(isWallSurface(survey))
    .slice(0, MOST_WALLS)
    .map((surface) => wallOf(survey, surface));
}

/** The number of the wall that a triangle is part of, or 0. Of several, the one that it faces with. */
export function wallAt(walls: Wall[], center: Vec3, normal: Vec3): number {
  let [found, best] = [0, -0.5];
  for (let at = 0; at < walls.length; at++) {
    const wall = walls[at];
    const off = offWall(wall, center);
    if (off > REACH_M.before || off < -(wall.isOuter ? REACH_M.behind : REACH_M.before)) continue;
    const along = alongWall(wall, center);
    const beyond = Math.max(
      wall.from - along,
      along - wall.to,
      wall.floorY - center[1],
      center[1] - wall.topY,
      0,
    );
    const fit = dot(normal, wall.normal) - Math.abs(off) - beyond;
    if (beyond < REACH_M.beyond && fit > best) [found, best] = [at + 1, fit];
  }
  return found;
}
