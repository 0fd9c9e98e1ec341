import { dot, scale, type Vec3 } from '../../math/vector';
import { LEVEL_NORMAL_Y, vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { surfaceKindAt } from '../../survey/queries/surface-kind';
import { distanceOutside } from '../../survey/surfaces/rectangle';
import type { Surface, SurfaceKind, Survey } from '../../survey/types';
import { COLORS, rgbOf, type Rgb } from '../palette';

/** Clay is paler than any toy, so the course stands out. Lines are bright, to show over passthrough. */
export const TINTS: Record<SurfaceKind, { clay: Rgb; line: Rgb }> = {
  floor: { clay: rgbOf('#c8cdfa'), line: COLORS.mint },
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

const FURTHEST_AROUND_M = Math.max(...Object.values(FURNITURE).map(({ aroundM }) => aroundM));
const ON_WALL_M = 0.1;
const CELL_M = 0.4;
const CELLS_A_SIDE = 2 ** 16;

const distanceThrough = ({ center, normal }: Surface, point: Vec3): number =>
  Math.abs(dot(point, normal) - dot(center, normal));

function isPartOf(top: Surface, point: Vec3): boolean {
  const { aroundM, aboveM } = FURNITURE[top.kind]!;
  const above = point[1] - top.center[1];
  return above < aboveM && above > -top.height && distanceOutside(top.rectangle, point) < aroundM;
}

/** Pictures, frames and the lumps of a scan take the colour of the wall that they are on. */
function isOnWall(wall: Surface, point: Vec3): boolean {
  return distanceThrough(wall, point) < ON_WALL_M && distanceOutside(wall.rectangle, point) < ON_WALL_M;
}

/** The named surfaces that can matter to the points of one cell. */
interface Nearby extends Pick<Survey, 'floors' | 'floorPlan' | 'surfaces'> {
  walls: Surface[];
  /** Seats first, because the survey often takes a couch's front for a shelf. */
  tops: Surface[];
}

function nearCell({ floors, floorPlan, surfaces }: Survey, middle: Vec3): Nearby {
  const near = surfaces.filter(
    ({ kind, rectangle }) =>
      kind !== 'other' && distanceOutside(rectangle, middle) < CELL_M + FURTHEST_AROUND_M,
  );
  const touching = near.filter((surface) => distanceThrough(surface, middle) < CELL_M + ON_WALL_M);
  const tops = near.filter(({ kind, normal }) => kind in FURNITURE && normal[1] > LEVEL_NORMAL_Y);
  return {
    floors,
    floorPlan,
    surfaces: touching,
    walls: touching.filter(({ kind }) => kind === 'wall'),
    tops: tops.sort((a, b) => Number(b.kind === 'seat') - Number(a.kind === 'seat')),
  };
}

function kindAt(nearby: Nearby, point: Vec3, normal: Vec3): SurfaceKind {
  const kind = surfaceKindAt(nearby, point, normal);
  if (kind !== 'other' && kind !== 'shelf') return kind;
  const owner = nearby.tops.find((top) => isPartOf(top, point))?.kind;
  if (owner === 'seat' || kind === 'shelf') return owner ?? kind;
  return nearby.walls.some((wall) => isOnWall(wall, point)) ? 'wall' : (owner ?? kind);
}

/** The survey names only a couch's seat or a table's top. Here their arms, backs and legs take the same kind. */
export function kindsOf(survey: Survey, { count, centers, normals }: Triangles): SurfaceKind[] {
  const cells = new Map<number, Nearby>();
  return Array.from({ length: count }, (_, triangle) => {
    const center = vectorAt(centers, triangle);
    const cell = center.map((value) => Math.round(value / CELL_M)) as Vec3;
    const key = cell[0] + CELLS_A_SIDE * (cell[1] + CELLS_A_SIDE * cell[2]);
    if (!cells.has(key)) cells.set(key, nearCell(survey, scale(cell, CELL_M)));
    return kindAt(cells.get(key)!, center, vectorAt(normals, triangle));
  });
}
