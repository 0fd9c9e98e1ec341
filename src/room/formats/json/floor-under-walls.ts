import type { Vec3 } from '../../../math/vector';
import { areaNormal } from '../../geometry';
import type { RoomPlane } from '../../room';
import { lowestY } from '../../solid/facing';

const FEWEST_WALLS = 3;

/** A floor for a room that has only walls: their convex outline, at the height where most of them start. */
export function floorUnderWalls(walls: RoomPlane[]): RoomPlane[] {
  if (walls.length < FEWEST_WALLS) return [];
  const feet = walls.map((wall) => lowestY(wall.polygon)).sort((a, b) => a - b);
  const y = feet[Math.floor((feet.length - 1) / 2)];
  const points = walls
    .flatMap((wall) => wall.polygon.map(([x, , z]): Vec3 => [x, y, z]))
    .sort((a, b) => a[0] - b[0] || a[2] - b[2]);
  const polygon = [...halfHull(points), ...halfHull([...points].reverse())];
  return polygon.length >= 3 ? [{ type: 'plane', id: 'floor', label: 'floor', polygon }] : [];
}

function halfHull(sorted: Vec3[]): Vec3[] {
  const hull: Vec3[] = [];
  for (const point of sorted) {
    while (hull.length >= 2 && areaNormal(hull[hull.length - 2], hull[hull.length - 1], point)[1] <= 0)
      hull.pop();
    hull.push(point);
  }
  return hull.slice(0, -1);
}
