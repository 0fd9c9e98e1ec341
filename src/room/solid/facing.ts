import { addScaled, dot, normalize, subtract, type Vec3 } from '../../math/vector';
import { coversFromAbove, meanPoint, polygonNormal } from '../polygon';
import type { RoomPlane } from '../room';

/** A plane whose normal is at least this vertical is walked on, or is overhead. */
const LEVEL_NORMAL_Y = 0.5;
/** A level plane with no label is a ceiling when it is this far above the lowest point. */
const OVERHEAD_M = 1.9;
/** A wall or a door belongs to the floors this near to its foot. */
const SAME_STOREY_M = 0.5;
/** How far from a wall its floor is looked for. The first is less than a wall between two rooms is thick. */
const BESIDE_WALL_M = [0.04, 0.15, 0.4];

/** What the planes of a room say together about where its free space is. */
export interface Layout {
  floors: RoomPlane[];
  center: Vec3;
  lowestY: number;
}

export const lowestY = (points: readonly Vec3[]): number =>
  points.reduce((lowest, point) => Math.min(lowest, point[1]), Infinity);

export function layoutOf(planes: RoomPlane[]): Layout {
  const corners = planes.flatMap((plane) => plane.polygon);
  return {
    floors: planes.filter((plane) => plane.label === 'floor'),
    center: meanPoint(corners),
    lowestY: lowestY(corners),
  };
}

export function floorAt({ floors }: Layout, point: Vec3): RoomPlane | undefined {
  return floors.find(
    ({ polygon }) => Math.abs(polygon[0][1] - point[1]) < SAME_STOREY_M && coversFromAbove(polygon, point),
  );
}

/** The middle of an upright polygon's lower edge. */
export function footOf(polygon: readonly Vec3[]): Vec3 {
  const [x, , z] = meanPoint(polygon);
  return [x, lowestY(polygon), z];
}

/** The plane's polygon, wound to face free space: twice for a wall with floor on both sides. */
export function facesOf(plane: RoomPlane, layout: Layout): Vec3[][] {
  const normal = normalize(polygonNormal(plane.polygon));
  const sides =
    Math.abs(normal[1]) >= LEVEL_NORMAL_Y || plane.label === 'ceiling'
      ? [Math.sign(normal[1]) * (isOverhead(plane, layout) ? -1 : 1)]
      : freeSides(footOf(plane.polygon), normal, layout);
  return sides.map((side) => (side < 0 ? [...plane.polygon].reverse() : plane.polygon));
}

function isOverhead({ label, polygon }: RoomPlane, layout: Layout): boolean {
  if (label && label !== 'other') return label === 'ceiling';
  return lowestY(polygon) - layout.lowestY > OVERHEAD_M;
}

function freeSides(foot: Vec3, normal: Vec3, layout: Layout): number[] {
  for (const reach of BESIDE_WALL_M) {
    const sides = [1, -1].filter((side) => floorAt(layout, addScaled(foot, normal, side * reach)));
    if (sides.length > 0) return sides;
  }
  return [dot(subtract(layout.center, foot), normal) < 0 ? -1 : 1];
}
