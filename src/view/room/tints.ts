import { dot, type Vec3 } from '../../math/vector';
import { LEVEL_NORMAL_Y, vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { distanceOutside } from '../../survey/surfaces/rectangle';
import type { Surface, SurfaceKind, Survey } from '../../survey/types';
import { COLORS, rgbOf, type Rgb } from '../palette';

/** Clay is paler than any toy, so the course stands out. Lines are bright, to show over passthrough. */
export const TINTS: Record<SurfaceKind, { clay: Rgb; line: Rgb }> = {
  floor: { clay: rgbOf('#d3d6fa'), line: COLORS.mint },
  wall: { clay: rgbOf('#fff6ea'), line: COLORS.sky },
  ceiling: { clay: rgbOf('#fff6ea'), line: COLORS.haze },
  table: { clay: rgbOf('#ffcf9f'), line: COLORS.sun },
  seat: { clay: rgbOf('#ffb0bd'), line: COLORS.berry },
  shelf: { clay: rgbOf('#ffe6b0'), line: COLORS.tangerine },
  other: { clay: rgbOf('#fbe9dd'), line: COLORS.grape },
};

/** How far a piece of furniture reaches round its top, and above it. */
const FURNITURE: Partial<Record<SurfaceKind, { aroundM: number; aboveM: number }>> = {
  seat: { aroundM: 0.32, aboveM: 0.6 },
  table: { aroundM: 0.12, aboveM: 0.05 },
  shelf: { aroundM: 0.1, aboveM: 0.05 },
};

const ON_WALL_M = 0.1;

function isPartOf(top: Surface, point: Vec3): boolean {
  const { aroundM, aboveM } = FURNITURE[top.kind]!;
  const above = point[1] - top.center[1];
  return above < aboveM && above > -top.height && distanceOutside(top.rectangle, point) < aroundM;
}

/** Pictures, frames and the lumps of a scan take the colour of the wall that they are on. */
function isOnWall({ center, normal, rectangle }: Surface, point: Vec3): boolean {
  return (
    Math.abs(dot(point, normal) - dot(center, normal)) < ON_WALL_M &&
    distanceOutside(rectangle, point) < ON_WALL_M
  );
}

/** The survey names only a couch's seat or a table's top. Here their arms, backs and legs take the same kind. */
export function kindsOf(survey: Survey, { count, centers, normals }: Triangles): SurfaceKind[] {
  const tops = survey.surfaces.filter(({ kind, normal }) => kind in FURNITURE && normal[1] > LEVEL_NORMAL_Y);
  const seats = tops.filter(({ kind }) => kind === 'seat');
  const walls = survey.surfaces.filter(({ kind }) => kind === 'wall');
  return Array.from({ length: count }, (_, triangle) => {
    const center = vectorAt(centers, triangle);
    const kind = surfaceKindAt(survey, center, vectorAt(normals, triangle));
    if (kind !== 'other' && kind !== 'shelf') return kind;
    if (seats.some((seat) => isPartOf(seat, center))) return 'seat';
    if (kind === 'shelf') return kind;
    if (walls.some((wall) => isOnWall(wall, center))) return 'wall';
    return tops.find((top) => isPartOf(top, center))?.kind ?? kind;
  });
}
