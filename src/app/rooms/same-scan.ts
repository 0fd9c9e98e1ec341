import { distance, type Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import type { Room, RoomPart } from '../../room/room';

/** As close as two scans of a room are aligned. */
const SAME_PLACE_M = 0.03;

function landmarksOf(part: RoomPart): Vec3[] {
  if (part.type === 'plane') return part.polygon;
  if (part.type === 'box') return [part.pose.position];
  return [0, part.positions.length / 3 - 1].map((vertex) => vertexAt(part.positions, vertex));
}

function isSamePart(a: RoomPart, b: RoomPart): boolean {
  if (a.type !== b.type) return false;
  if (a.type === 'mesh' && b.type === 'mesh' && a.indices.length !== b.indices.length) return false;
  const theirs = landmarksOf(b);
  return landmarksOf(a).every((point) => theirs.some((other) => distance(point, other) < SAME_PLACE_M));
}

/** Whether two aligned rooms are one scan, as a headset that stores its scan gives on every visit. */
export function isSameScan(a: Room, b: Room): boolean {
  return (
    a.parts.length === b.parts.length &&
    a.parts.every((part) => b.parts.some((other) => isSamePart(part, other)))
  );
}
