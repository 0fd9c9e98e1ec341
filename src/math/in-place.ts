// Arithmetic that changes a vector instead of making a new one, for code that runs on every frame.
import type { Pose, Quaternion } from './pose';
import type { Vec3 } from './vector';

/** A vector to be written over. V8 keeps an array of whole numbers in another form, which would slow the code that reads it. */
export const blankPoint = (): Vec3 => [NaN, NaN, NaN];

export const blankPose = (): Pose => ({ position: blankPoint(), rotation: [NaN, NaN, NaN, NaN] });

export function copyPoint(into: Vec3, from: Readonly<Vec3>): Vec3 {
  into[0] = from[0];
  into[1] = from[1];
  into[2] = from[2];
  return into;
}

/** With a `way` of -1, it turns back by the rotation. */
export function rotateInPlace(v: Vec3, q: Quaternion, way: 1 | -1 = 1): Vec3 {
  const w = way * q[3];
  const twiceX = (q[1] * v[2] - q[2] * v[1]) * 2;
  const twiceY = (q[2] * v[0] - q[0] * v[2]) * 2;
  const twiceZ = (q[0] * v[1] - q[1] * v[0]) * 2;
  v[0] += twiceX * w + (q[1] * twiceZ - q[2] * twiceY);
  v[1] += twiceY * w + (q[2] * twiceX - q[0] * twiceZ);
  v[2] += twiceZ * w + (q[0] * twiceY - q[1] * twiceX);
  return v;
}

/** Takes a point out of a pose's own frame. */
export function transformInPlace({ position, rotation }: Pose, point: Vec3): Vec3 {
  rotateInPlace(point, rotation);
  for (let axis = 0; axis < 3; axis++) point[axis] += position[axis];
  return point;
}

/** Brings a point into a pose's own frame. */
export function untransformInPlace({ position, rotation }: Pose, point: Vec3): Vec3 {
  for (let axis = 0; axis < 3; axis++) point[axis] -= position[axis];
  return rotateInPlace(point, rotation, -1);
}
