import { add, distance, length, subtract, type Vec3 } from '../../math/vector';
import { turnByYaw } from '../../math/pose';
import { boxFaces } from '../../room/geometry';
import { meanPoint } from '../../room/polygon';
import type { Room } from '../../room/room';
import type { Move } from './cloud';

const OPENINGS = ['door', 'open door', 'opening', 'window'];
/** Chairs and lamps are many, and move. */
const LEAST_DIAGONAL_M = 1.3;
/** Two scans draw the box of one sofa about this differently. */
const SAME_M = { place: 0.25, diagonal: 0.3 };

interface Landmark {
  /** Doors, windows and openings are one kind, since a scan may take any for another. */
  kind: string;
  center: Vec3;
  diagonal: number;
}

function landmarksOf({ parts }: Room): Landmark[] {
  return parts.flatMap((part): Landmark[] => {
    const isOpening = OPENINGS.includes(part.label ?? '');
    if (part.type === 'mesh' || (part.type === 'plane' && !isOpening)) return [];
    const corners = part.type === 'plane' ? part.polygon : boxFaces(part).flat();
    if (corners.length === 0) return [];
    const center = meanPoint(corners);
    const diagonal = 2 * length(subtract(corners[0], center));
    return isOpening || diagonal >= LEAST_DIAGONAL_M
      ? [{ kind: isOpening ? 'opening' : 'furniture', center, diagonal }]
      : [];
  });
}

/** How many of the doors, windows and large furniture that a device has marked stand alike in both rooms. */
export function sharedLandmarks(from: Room, onto: Room, { yaw, shift }: Move): number {
  const unmet = new Set(landmarksOf(onto));
  const count = unmet.size;
  for (const { kind, center, diagonal } of landmarksOf(from)) {
    const place = add(turnByYaw(center, yaw), shift);
    const twin = [...unmet].find(
      (other) =>
        other.kind === kind &&
        distance(other.center, place) < SAME_M.place &&
        Math.abs(other.diagonal - diagonal) < SAME_M.diagonal,
    );
    if (twin) unmet.delete(twin);
  }
  return count - unmet.size;
}
