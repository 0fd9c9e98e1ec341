import { transformPoint, type Pose, type Quaternion } from '../../../math/pose';
import { lerp, subtract, type Vec3 } from '../../../math/vector';
import type { RoomBox } from '../../room';

export type Vec2 = [u: number, v: number];

export function rectangle([left, bottom]: Vec2, [right, top]: Vec2): Vec2[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** An outline drawn in the XY plane of a pose. */
export const placeOutline = (outline: Vec2[], pose: Pose): Vec3[] =>
  outline.map(([u, v]) => transformPoint(pose, [u, v, 0]));

/** The box between two opposite corners, given in the axes of a pose. */
export function placeBox(from: Vec3, to: Vec3, pose: Pose): Pick<RoomBox, 'type' | 'pose' | 'size'> {
  return {
    type: 'box',
    pose: { position: transformPoint(pose, lerp(from, to, 0.5)), rotation: pose.rotation },
    size: subtract(to, from).map(Math.abs) as Vec3,
  };
}

export function unitRotation(rotation: Quaternion): Quaternion {
  const size = Math.sqrt(rotation.reduce((sum, part) => sum + part * part, 0));
  return size > 0 ? (rotation.map((part) => part / size) as Quaternion) : [0, 0, 0, 1];
}

/** From a rigid matrix given column by column. */
export function poseOfMatrix(m: readonly number[]): Pose {
  // Each row is the rotation times four of one of its own parts; the largest part divides most safely.
  const rows: Quaternion[] = [
    [1 + m[0] - m[5] - m[10], m[1] + m[4], m[2] + m[8], m[6] - m[9]],
    [m[1] + m[4], 1 - m[0] + m[5] - m[10], m[6] + m[9], m[8] - m[2]],
    [m[2] + m[8], m[6] + m[9], 1 - m[0] - m[5] + m[10], m[1] - m[4]],
    [m[6] - m[9], m[8] - m[2], m[1] - m[4], 1 + m[0] + m[5] + m[10]],
  ];
  const diagonal = rows.map((row, at) => row[at]);
  const largest = Math.max(0, diagonal.indexOf(Math.max(...diagonal)));
  return { position: m.slice(12, 15) as Vec3, rotation: unitRotation(rows[largest]) };
}
