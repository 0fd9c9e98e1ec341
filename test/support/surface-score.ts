import { invertPose, transformPoint } from '../../src/math/pose';
import { cross, dot, normalize, subtract, type Vec3 } from '../../src/math/vector';
import { boxFaces } from '../../src/room/geometry';
import { meanPoint, polygonNormal } from '../../src/room/polygon';
import { boxesOf, planesOf, type Room, type RoomBox } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { distanceOutside, reachOf } from '../../src/survey/surfaces/rectangle';
import { surveyRoom } from '../../src/survey/survey';
import type { Surface } from '../../src/survey/types';

const SMALLEST_M2 = 0.2;
/** Labels are drawn by hand, on the wall behind the curtain. */
const WALL_SLACK_M = 0.2;
const BOX_SLACK_M = 0.1;

export const SCORED_KINDS = ['wall', 'table', 'seat'] as const;

export interface Scored {
  kind: (typeof SCORED_KINDS)[number];
  /** A surface that we named counts towards precision, and a device's label towards recall. */
  side: 'found' | 'labelled';
  isRight: boolean;
  area: number;
  center: Vec3;
}

interface Label {
  kind: Scored['kind'];
  area: number;
  center: Vec3;
  matches: (surface: Surface) => boolean;
}

/** Surveys the bare mesh, and holds what it names against the labels that the device gave. */
export async function scoreSurfaces(room: Room): Promise<Scored[]> {
  const { surfaces } = await surveyRoom({ parts: solidMeshes(room).map(({ label, ...mesh }) => mesh) });
  const labels = labelsOf(room);
  return SCORED_KINDS.flatMap((kind): Scored[] => {
    const [found, labelled] = [
      surfaces.filter((each) => each.kind === kind),
      labels.filter((each) => each.kind === kind),
    ];
    return [
      ...found.map((surface) => ({
        ...surface,
        kind,
        side: 'found' as const,
        isRight: labelled.some((label) => label.matches(surface)),
      })),
      ...labelled.map((label) => ({
        ...label,
        side: 'labelled' as const,
        isRight: found.some(label.matches),
      })),
    ].filter(({ area }) => area > SMALLEST_M2);
  });
}

export function shareRight(rows: Scored[], kind: Scored['kind'], side: Scored['side']) {
  const all = rows.filter((row) => row.kind === kind && row.side === side);
  const right = all.filter((row) => row.isRight);
  const areaOf = (some: Scored[]) => some.reduce((sum, row) => sum + row.area, 0);
  return {
    right: right.length,
    of: all.length,
    byCount: right.length / all.length,
    byArea: areaOf(right) / areaOf(all),
  };
}

function labelsOf(room: Room): Label[] {
  const walls = planesOf(room).filter(({ label }) => label === 'wall');
  const furniture = boxesOf(room).filter(({ label }) => label === 'table' || label === 'couch');
  return [...walls.map(({ polygon }) => wallLabel(polygon)), ...furniture.map(furnitureLabel)];
}

function wallLabel(polygon: Vec3[]): Label {
  const [center, normal] = [meanPoint(polygon), normalize(polygonNormal(polygon))];
  const along = normalize(cross(normal, [0, 1, 0]));
  const extent = (axis: Vec3) =>
    Math.max(...polygon.map((point) => dot(point, axis))) -
    Math.min(...polygon.map((point) => dot(point, axis)));
  const matches = ({ normal: facing, rectangle }: Surface) => {
    const offset = subtract(center, rectangle.center);
    const overlaps = Math.abs(dot(offset, along)) < extent(along) / 2 + reachOf(rectangle, along);
    return overlaps && Math.abs(dot(facing, normal)) > 0.95 && Math.abs(dot(offset, facing)) <= WALL_SLACK_M;
  };
  return { kind: 'wall', area: extent(along) * extent([0, 1, 0]), center, matches };
}

function furnitureLabel(box: RoomBox): Label {
  const heights = boxFaces(box).flatMap((face) => face.map((corner) => corner[1]));
  const [bottom, top] = [Math.min(...heights), Math.max(...heights)];
  const holds = (point: Vec3) =>
    transformPoint(invertPose(box.pose), point).every(
      (value, axis) => Math.abs(value) <= box.size[axis] / 2 + BOX_SLACK_M,
    );
  const kind = box.label === 'table' ? 'table' : 'seat';
  return {
    kind,
    area: (box.size[0] * box.size[1] * box.size[2]) / (top - bottom),
    center: box.pose.position.with(1, top) as Vec3,
    // Two desks side by side are one surface, whose middle may be in neither box.
    matches: ({ center, rectangle }) =>
      (holds(center) ||
        (holds(box.pose.position.with(1, center[1]) as Vec3) &&
          distanceOutside(rectangle, box.pose.position) === 0)) &&
      (kind === 'seat' || top - center[1] <= 1.5 * BOX_SLACK_M),
  };
}
