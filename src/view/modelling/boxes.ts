import {
  invertPose,
  rotate,
  transformPoint,
  turnByYaw,
  yawOf,
  yawRotation,
  type Pose,
} from '../../math/pose';
import { add, dot, flatDistance, normalize, raise, subtract, type Vec3 } from '../../math/vector';
import { boxesOf, meshesOf, type Room, type RoomBox } from '../../room/room';
import { vectorAt, type Triangles } from '../../survey/mesh/triangles';
import { raycast } from '../../survey/queries/raycast';
import type { Solid } from '../../survey/queries/triangle-index';

/** A furniture box stood upright. The frame is under its middle, and its front is towards +Z. */
export interface Standing {
  frame: Pose;
  size: Vec3;
  label: string;
}

const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const ON_BOX_M = 0.008;
const LEVEL = 0.9999;
const CHAIR_TO_TABLE_M = 1.3;
const FURTHEST_WALL_M = 3;

/** The boxes that are solid: a room with a mesh uses its boxes only for their labels. */
export const solidBoxes = (room: Room): RoomBox[] =>
  meshesOf(room).some(({ indices }) => indices.length > 0) ? [] : boxesOf(room);

/** Gives a test for whether a triangle is a face of one of the boxes. */
export function boxFaceTest(
  boxes: RoomBox[],
  { positions, indices, normals }: Triangles,
): (triangle: number) => boolean {
  const frames = boxes.map(({ pose, size }) => ({ inverse: invertPose(pose), size }));
  return (triangle) =>
    frames.some(({ inverse, size }) => {
      const normal = rotate(vectorAt(normals, triangle), inverse.rotation);
      return [0, 1, 2].every((corner) => {
        const local = transformPoint(inverse, vectorAt(positions, indices[3 * triangle + corner]));
        const isAtCorner = local.every(
          (value, axis) => Math.abs(Math.abs(value) - size[axis] / 2) < ON_BOX_M,
        );
        return isAtCorner && dot(local, normal) >= 0;
      });
    });
}

/** Devices do not agree on which side is the front, so it is taken to be the one with open space before it. */
export function standUp(solid: Solid, box: RoomBox, all: RoomBox[]): Standing {
  const { pose, label = 'other' } = box;
  const axes = AXES.map((axis) => rotate(axis, pose.rotation));
  const up = axes.findIndex((axis) => Math.abs(axis[1]) > LEVEL);
  if (up < 0) {
    const position = transformPoint(pose, [0, -box.size[1] / 2, 0]);
    return { frame: { ...pose, position }, size: box.size, label: 'other' };
  }
  const table = all
    .filter(
      (other) =>
        other.label === 'table' && flatDistance(other.pose.position, pose.position) < CHAIR_TO_TABLE_M,
    )
    .map((other) => normalize(subtract(other.pose.position, pose.position)))[0];
  const choices = [1, 2].flatMap((step) => {
    const [deep, wide] = [(up + step) % 3, (up + 3 - step) % 3];
    const size: Vec3 = [box.size[wide], box.size[up], box.size[deep]];
    return [0, 180].map((turn) => {
      const front = turnByYaw(axes[deep], turn);
      const space = (way: number): number => {
        const from = add(pose.position, front.map((part) => way * part * (size[2] / 2 - 0.1)) as Vec3);
        const hit = raycast(
          solid,
          raise(from, size[1] / 2 + 0.02),
          turnByYaw(front, 90 - 90 * way),
          FURTHEST_WALL_M,
        );
        return Math.sqrt(hit?.distance ?? FURTHEST_WALL_M);
      };
      // A bed's head is a short side. Other furniture is wider than it is deep.
      const shape = (label === 'bed' ? -3 : 3) * Math.log(size[0] / size[2]);
      const score = label === 'chair' && table ? dot(front, table) : space(1) - 2 * space(-1) + shape;
      return { front, size, score };
    });
  });
  const { front, size } = choices.sort((a, b) => b.score - a.score)[0];
  return {
    frame: { position: raise(pose.position, -size[1] / 2), rotation: yawRotation(yawOf(front) + 180) },
    size,
    label,
  };
}
