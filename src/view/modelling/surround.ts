// Glass under and round a scan, where its floor and its walls are missing.
import { transformPoint, yawRotation } from '../../math/pose';
import { cross, distance, dot, lerp, normalize, raise, subtract, type Vec3 } from '../../math/vector';
import { raycast, UP } from '../../survey/queries/raycast';
import type { Box, Survey } from '../../survey/types';
import { mixColors, rgbOf, type Rgb } from '../palette';
import type { Builder } from './drawable';
import { WHITE, type Scheme } from './tints';
import { offWall, pointOnWall, type Wall } from './walls';

const UNDER_FLOOR_M = 0.03;
/** Boards that bear nothing are this far bleached, so that the player can tell where the floor ends. */
const BLEACH = { color: rgbOf('#ffeeff'), share: 0.75 };
const CLEARNESS = { boards: 0.2, underlay: 0.12 };
/** A side of the room has its walls if those that are this parallel and this near to it cover this share of it. */
const SIDE = { alikeCos: 0.9, nearM: 0.5, seenShare: 0.75 };
const SKIRTING_M = 0.1 + UNDER_FLOOR_M;
const UNDERLAY_M = { wide: 0.5, shortestWall: 1, fromEnds: 0.25 };

/** `from` and `to` are the ends of a side, left to right as seen from the room. */
function buildSide(glass: Builder, from: Vec3, to: Vec3, heightM: number, walls: Wall[], color: Rgb): void {
  const [normal, middle] = [normalize(cross(subtract(to, from), UP)), lerp(from, to, 0.5)];
  const seenM = walls
    .filter(
      (wall) => dot(wall.normal, normal) > SIDE.alikeCos && Math.abs(offWall(wall, middle)) < SIDE.nearM,
    )
    .reduce((sum, wall) => sum + wall.to - wall.from, 0);
  if (seenM > SIDE.seenShare * distance(from, to)) return;
  const band = (lowM: number, highM: number): Vec3[] => [
    raise(from, lowM),
    raise(to, lowM),
    raise(to, highM),
    raise(from, highM),
  ];
  glass.face(band(0, SKIRTING_M), normal, WHITE).line();
  glass.face(band(SKIRTING_M, heightM), normal, color).line();
}

/**
 * Makes a room of a scan that has only a part of one: pale boards under its floor, out to a square plan, and a pane on
 * each side where few walls were seen. A pane faces inwards, so it shows only behind the room.
 */
export function buildSurround(
  glass: Builder,
  { center, size, yaw }: Box,
  walls: Wall[],
  colors: Scheme,
): void {
  const frame = { position: raise(center, -size[1] / 2 - UNDER_FLOOR_M), rotation: yawRotation(yaw) };
  const corners = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([x, z]) => transformPoint(frame, [(x * size[0]) / 2, 0, (z * size[2]) / 2]));
  glass.isFloor = true;
  glass.face(corners, UP, mixColors(colors.floor, BLEACH.color, BLEACH.share), CLEARNESS.boards).line();
  [glass.isFloor, glass.isWall] = [false, true];
  corners.forEach((to, at) => buildSide(glass, corners[(at + 1) % 4], to, size[1], walls, colors.wall));
  glass.isWall = false;
}

/** A scan has no floor under what bulges from a wall. When that wall is lowered, this shows there instead of the lawn. */
export function buildUnderlay(glass: Builder, survey: Survey, walls: Wall[], color: Rgb): void {
  const { wide, shortestWall, fromEnds } = UNDERLAY_M;
  glass.isFloor = true;
  for (const wall of walls) {
    const { from, to, floorY } = wall;
    const isRoofed = (along: number): boolean =>
      !!raycast(survey, pointOnWall(wall, along, floorY + 1, wide), UP);
    if (to - from < shortestWall || !isRoofed(from + fromEnds) || !isRoofed(to - fromEnds)) continue;
    const at = (along: number, offM: number): Vec3 => pointOnWall(wall, along, floorY - UNDER_FLOOR_M, offM);
    glass.face([at(from, 0), at(from, wide), at(to, wide), at(to, 0)], UP, color, CLEARNESS.underlay);
  }
  glass.isFloor = false;
}
