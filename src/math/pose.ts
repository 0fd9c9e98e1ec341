import { atan2Deg, cosDeg, sinDeg } from './trig';
import { scale, type Vec3 } from './vector';

export type Quaternion = [x: number, y: number, z: number, w: number];

/** A rigid transform: rotate, then move. */
export interface Pose {
  position: Vec3;
  rotation: Quaternion;
}

/** Where a person's eyes are. Yaw is in degrees: 0 looks along -Z and positive turns left. */
export interface Head {
  position: Vec3;
  yaw: number;
}

export const IDENTITY_POSE: Pose = { position: [0, 0, 0], rotation: [0, 0, 0, 1] };

export const yawRotation = (yaw: number): Quaternion => [0, sinDeg(yaw / 2), 0, cosDeg(yaw / 2)];
export const yawDirection = (yaw: number): Vec3 => [-sinDeg(yaw), 0, -cosDeg(yaw)];
export const yawOf = (direction: Vec3): number => atan2Deg(-direction[0], -direction[2]);

// These run thousands of times a second, and taking an array apart with `[x, y, z]` makes garbage. So they use indices.

export function turnByYaw(vector: Vec3, yaw: number): Vec3 {
  const sin = sinDeg(yaw);
  const cos = cosDeg(yaw);
  return [vector[0] * cos + vector[2] * sin, vector[1], vector[2] * cos - vector[0] * sin];
}

export function rotate(v: Vec3, q: Quaternion): Vec3 {
  const twiceX = (q[1] * v[2] - q[2] * v[1]) * 2;
  const twiceY = (q[2] * v[0] - q[0] * v[2]) * 2;
  const twiceZ = (q[0] * v[1] - q[1] * v[0]) * 2;
  return [
    v[0] + twiceX * q[3] + (q[1] * twiceZ - q[2] * twiceY),
    v[1] + twiceY * q[3] + (q[2] * twiceX - q[0] * twiceZ),
    v[2] + twiceZ * q[3] + (q[0] * twiceY - q[1] * twiceX),
  ];
}

/** The rotation that applies `b` first, and then `a`. */
export function multiplyRotations(a: Quaternion, b: Quaternion): Quaternion {
  return [
    a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
    a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0],
    a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3],
    a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2],
  ];
}

export function transformPoint({ position, rotation }: Pose, point: Vec3): Vec3 {
  const moved = rotate(point, rotation);
  for (let axis = 0; axis < 3; axis++) moved[axis] += position[axis];
  return moved;
}

/** The pose that applies `inner` first. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  return {
    position: transformPoint(outer, inner.position),
    rotation: multiplyRotations(outer.rotation, inner.rotation),
  };
}

export function invertPose({ position, rotation: q }: Pose): Pose {
  const rotation: Quaternion = [-q[0], -q[1], -q[2], q[3]];
  return { position: rotate(scale(position, -1), rotation), rotation };
}

export function transformHead(pose: Pose, { position, yaw }: Head): Head {
  return { position: transformPoint(pose, position), yaw: yawOf(rotate(yawDirection(yaw), pose.rotation)) };
}
