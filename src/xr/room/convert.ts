import { rotate, transformPoint, type Pose } from '../../math/pose';
import { distance, lerp, subtract, type Vec3 } from '../../math/vector';
import { vertexAt } from '../../room/geometry';
import type { RoomBox, RoomMesh, RoomPart, RoomPlane } from '../../room/room';
import { inSlices, type Work } from '../work';
import { boundsAround, type Shape } from './detected';

const SAME_POINT_M = 0.001;
const BOX = { indices: 36, mostPoints: 36 };
/** A box this large in every direction is the room itself. */
const SMALLEST_ROOM_M = 1.9;

type Named = Pick<RoomPart, 'id' | 'label'>;

/** Null for a shape with nothing in it. */
export function* toPart(id: string, shape: Shape, inRoom: Pose): Work<RoomPart | null> {
  const named = shape.label ? { id, label: shape.label } : { id };
  if (!shape.indices) return toPlane(named, shape.points, inRoom);
  return toBox(named, shape, inRoom) ?? (yield* toMesh(named, shape.points, shape.indices, inRoom));
}

function listPoints(points: Float32Array): Vec3[] {
  return Array.from({ length: points.length / 3 }, (_, index) => vertexAt(points, index));
}

function toPlane(named: Named, points: Float32Array, inRoom: Pose): RoomPlane | null {
  const corners = listPoints(points).filter(([x, y, z]) => Number.isFinite(x + y + z));
  const polygon = corners
    .filter((corner, index) => distance(corner, corners[(index + 1) % corners.length]) > SAME_POINT_M)
    .map((corner) => transformPoint(inRoom, corner));
  return polygon.length < 3 ? null : { ...named, type: 'plane', polygon };
}

/** Headsets report furniture as meshes of 12 triangles. The shape tells, as labels cannot be trusted. */
function toBox(named: Named, { points, indices, label }: Shape, inRoom: Pose): RoomBox | null {
  if (indices?.length !== BOX.indices || points.length > 3 * BOX.mostPoints || label === 'global mesh')
    return null;
  const corners = listPoints(points);
  const { min, max } = boundsAround(corners);
  const size = subtract(max, min);
  const isCorner = (point: Vec3): boolean =>
    point.every((value, axis) => Math.min(value - min[axis], max[axis] - value) < SAME_POINT_M);
  if (corners.length < 8 || !corners.every(isCorner) || Math.min(...size) >= SMALLEST_ROOM_M) return null;
  const position = transformPoint(inRoom, lerp(min, max, 0.5));
  return { ...named, type: 'box', pose: { position, rotation: inRoom.rotation }, size };
}

function* toMesh(
  named: Named,
  points: Float32Array,
  indices: Uint32Array,
  inRoom: Pose,
): Work<RoomMesh | null> {
  const positions = new Float32Array(points.length - (points.length % 3));
  const usable = new Uint8Array(positions.length / 3);
  const axes = [
    rotate([1, 0, 0], inRoom.rotation),
    rotate([0, 1, 0], inRoom.rotation),
    rotate([0, 0, 1], inRoom.rotation),
  ];
  yield* inSlices(positions.length, (from, to) => {
    const [[right, up, back], origin] = [axes, inRoom.position];
    for (let at = from; at < to; at += 3) {
      if (!Number.isFinite(points[at] + points[at + 1] + points[at + 2])) continue;
      usable[at / 3] = 1;
      for (let axis = 0; axis < 3; axis++) {
        positions[at + axis] =
          origin[axis] + right[axis] * points[at] + up[axis] * points[at + 1] + back[axis] * points[at + 2];
      }
    }
  });

  const kept = new Uint32Array(indices.length);
  let count = 0;
  yield* inSlices(indices.length, (from, to) => {
    for (let at = from; at < to; at += 3) {
      if (!usable[indices[at]] || !usable[indices[at + 1]] || !usable[indices[at + 2]]) continue;
      for (let corner = 0; corner < 3; corner++) kept[count++] = indices[at + corner];
    }
  });
  if (count === 0) return null;
  return { ...named, type: 'mesh', positions, indices: count < kept.length ? kept.slice(0, count) : kept };
}
