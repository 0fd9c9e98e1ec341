import type { Vec3 } from '../../../math/vector';
import { hullFromAbove } from '../../polygon';
import type { RoomPlane } from '../../room';
import { lowestY } from '../../solid/facing';

const FEWEST_WALLS = 3;

/** A floor for a room that has only walls: their convex outline, at the height where most of them start. */
export function floorUnderWalls(walls: RoomPlane[]): { floors: RoomPlane[]; notes: string[] } {
  const feet = walls.map((wall) => lowestY(wall.polygon)).sort((a, b) => a - b);
  const y = feet[Math.floor((feet.length - 1) / 2)];
  const polygon = hullFromAbove(walls.flatMap((wall) => wall.polygon.map(([x, , z]): Vec3 => [x, y, z])));
  if (walls.length < FEWEST_WALLS || polygon.length < 3) return { floors: [], notes: [] };
  return {
    floors: [{ type: 'plane', id: 'floor', label: 'floor', polygon }],
    notes: ['The file has no floor, so one was laid between the feet of its walls.'],
  };
}
