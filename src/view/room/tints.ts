import type { Vec3 } from '../../math/vector';
import { vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { distanceOutside } from '../../survey/surfaces/rectangle';
import type { Surface, SurfaceKind, Survey } from '../../survey/types';
import { COLORS, rgbOf, type Rgb } from '../palette';

/** Clay is paler than any toy, so the course stands out. Lines are bright, to show over passthrough. */
export const TINTS: Record<SurfaceKind, { clay: Rgb; line: Rgb }> = {
  floor: { clay: rgbOf('#ffe3bd'), line: COLORS.mint },
  wall: { clay: rgbOf('#fff1ea'), line: COLORS.sky },
  ceiling: { clay: rgbOf('#fff1ea'), line: COLORS.haze },
  table: { clay: rgbOf('#ffbfa3'), line: COLORS.sun },
  seat: { clay: rgbOf('#a9ccff'), line: COLORS.berry },
  shelf: { clay: rgbOf('#b7e8c6'), line: COLORS.tangerine },
  other: { clay: rgbOf('#e6d6fb'), line: COLORS.grape },
};

/** How far a piece of furniture reaches round its top, and above it. */
const FURNITURE: Partial<Record<SurfaceKind, { aroundM: number; aboveM: number }>> = {
  seat: { aroundM: 0.32, aboveM: 0.6 },
  table: { aroundM: 0.12, aboveM: 0.05 },
  shelf: { aroundM: 0.1, aboveM: 0.05 },
};

function isPartOf(top: Surface, point: Vec3): boolean {
  const { aroundM, aboveM } = FURNITURE[top.kind]!;
  const above = point[1] - top.center[1];
  return above < aboveM && above > -top.height && distanceOutside(top.rectangle, point) < aroundM;
}

/** The survey names only a couch's seat or a table's top. Here their arms, backs and legs take the same kind. */
export function kindsOf(survey: Survey, { count, centers, normals }: Triangles): SurfaceKind[] {
  const tops = survey.surfaces.filter(({ kind }) => kind in FURNITURE);
  return Array.from({ length: count }, (_, triangle) => {
    const center = vectorAt(centers, triangle);
    const kind = surfaceKindAt(survey, center, vectorAt(normals, triangle));
    return kind === 'other' ? (tops.find((top) => isPartOf(top, center))?.kind ?? kind) : kind;
  });
}
