import { atan2Deg, cosDeg, sinDeg } from './trig';
import { add, addScaled, cross, scale, type Vec3 } from './vector';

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

export function turnByYaw([x, y, z]: Vec3, yaw: number): Vec3 {
  const [sin, cos] = [sinDeg(yaw), cosDeg(yaw)];
  return [x * cos + z * sin, y, z * cos - x * sin];
}

export function rotate(vector: Vec3, [x, y, z, w]: Quaternion): Vec3 {
  const twice = scale(cross([x, y, z], vector), 2);
  return add(addScaled(vector, twice, w), cross([x, y, z], twice));
}

/** The rotation that applies `inner` first. */
export function multiplyRotations(outer: Quaternion, inner: Quaternion): Quaternion {
  const [ax, ay, az, aw] = outer;
  const [bx, by, bz, bw] = inner;
  return [
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
    aw * bw - ax * bx - ay * by - az * bz,
  ];
}

export function transformPoint(pose: Pose, point: Vec3): Vec3 {
  return add(rotate(point, pose.rotation), pose.position);
}

/** The pose that applies `inner` first. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  return {
    position: transformPoint(outer, inner.position),
    rotation: multiplyRotations(outer.rotation, inner.rotation),
  };
}

export function invertPose({ position, rotation: [x, y, z, w] }: Pose): Pose {
  const rotation: Quaternion = [-x, -y, -z, w];
  return { position: rotate(scale(position, -1), rotation), rotation };
}

export function transformHead(pose: Pose, { position, yaw }: Head): Head {
  return { position: transformPoint(pose, position), yaw: yawOf(rotate(yawDirection(yaw), pose.rotation)) };
}
