import { composePoses, transformPoint, type Pose } from '../math/pose';
import type { Room, RoomPart } from './room';

export function transformPositions(positions: Float32Array, pose: Pose): Float32Array {
  const moved = new Float32Array(positions.length);
  for (let at = 0; at < positions.length; at += 3) {
    moved.set(transformPoint(pose, [positions[at], positions[at + 1], positions[at + 2]]), at);
  }
  return moved;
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
  return { parts: room.parts.map((part) => transformPart(part, pose)) };
}
