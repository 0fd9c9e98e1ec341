import { transformPoint, turnByYaw, yawOf, yawRotation, type Head, type Pose } from '../../math/pose';
import { add, distance, subtract, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import type { Room } from '../../room/room';

/** Large enough for a scan to count as complete. */
const HALF_SIDE_M = 2.6;
const SAME_LENGTH_M = 0.01;

/** A square under the player, turned the way that they face. */
export function bareSquare({ position: [x, , z], yaw }: Head, floorY: number): Vec3[] {
  const side = HALF_SIDE_M;
  const offsets: Vec3[] = [
    [-side, 0, -side],
    [-side, 0, side],
    [side, 0, side],
    [side, 0, -side],
  ];
  return offsets.map((offset) => add([x, floorY, z], turnByYaw(offset, yaw)));
}

/** The middle of a room that is nothing but a bare floor, and the way that it is turned. */
function placeOf({ parts }: Room): Head | null {
  const [part] = parts;
  if (parts.length !== 1 || part.type !== 'plane' || part.polygon.length !== 4) return null;
  const { polygon } = part;
  const place = { position: meanPoint(polygon), yaw: yawOf(subtract(polygon[0], polygon[1])) };
  const square = bareSquare(place, place.position[1]);
  return square.every((corner, at) => distance(corner, polygon[at]) < SAME_LENGTH_M) ? place : null;
}

/** The pose that lays one bare floor on another. Null if either room is anything else. */
export function alignBareFloors(known: Room, seen: Room): Pose | null {
  const [from, to] = [placeOf(known), placeOf(seen)];
  if (!from || !to) return null;
  const rotation = yawRotation(to.yaw - from.yaw);
  return {
    position: subtract(to.position, transformPoint({ position: [0, 0, 0], rotation }, from.position)),
    rotation,
  };
}
