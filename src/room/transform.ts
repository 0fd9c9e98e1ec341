import { composePoses, transformPoint, type Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';
import type { Room, RoomPart } from './room';

export function mapPositions(positions: Float32Array, map: (point: Vec3) => Vec3): Float32Array {
  const mapped = new Float32Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    const point = map([positions[at], positions[at + 1], positions[at + 2]]);
    for (let axis = 0; axis < 3; axis++) mapped[at + axis] = point[axis];
  }
  return mapped;
}

export function transformPositions(positions: Float32Array, pose: Pose): Float32Array {
  return mapPositions(positions, (point) => transformPoint(pose, point));
}

export function transformPart(part: RoomPart, pose: Pose): RoomPart {
  switch (part.type) {
    case 'mesh':
      return { ...part, positions: transformPositions(part.positions, pose) };
    case 'plane':
      return { ...part, polygon: part.polygon.map((point) => transformPoint(pose, point)) };
    case 'box':
      return { ...part, pose: composePoses(pose, part.pose) };
  }
}

export function transformRoom(room: Room, pose: Pose): Room {
  const skin = room.skin?.map((patch) => ({
    ...patch,
    positions: transformPositions(patch.positions, pose),
  }));
  return { parts: room.parts.map((part) => transformPart(part, pose)), ...(skin && { skin }) };
}
