/** A point or direction in metres: right-handed, Y up. */
export type Vec3 = [x: number, y: number, z: number];

export interface Bounds {
  min: Vec3;
  max: Vec3;
}

export const copy = (a: Vec3): Vec3 => [a[0], a[1], a[2]];
export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const raise = (a: Vec3, height: number): Vec3 => [a[0], a[1] + height, a[2]];

export function distance(a: Vec3, b: Vec3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

/** The length of a vector in the ground plane. */
export const flatLength = (x: number, z: number): number => Math.sqrt(x * x + z * z);
export const flatDistance = (a: Vec3, b: Vec3): number => flatLength(a[0] - b[0], a[2] - b[2]);

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export function addScaled(a: Vec3, b: Vec3, factor: number): Vec3 {
  return [a[0] + b[0] * factor, a[1] + b[1] * factor, a[2] + b[2] * factor];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays zero. */
export function normalize(a: Vec3): Vec3 {
  return scale(a, 1 / (length(a) || 1));
}

export function lerp(from: Vec3, to: Vec3, fraction: number): Vec3 {
  return [
    from[0] + (to[0] - from[0]) * fraction,
    from[1] + (to[1] - from[1]) * fraction,
    from[2] + (to[2] - from[2]) * fraction,
  ];
}

export const isInside = (point: Vec3, { min, max }: Bounds): boolean =>
  point[0] >= min[0] &&
  point[0] <= max[0] &&
  point[1] >= min[1] &&
  point[1] <= max[1] &&
  point[2] >= min[2] &&
  point[2] <= max[2];

export function isInsideAny(point: Vec3, boxes: readonly Bounds[] | undefined): boolean {
  for (let at = 0; boxes && at < boxes.length; at++) if (isInside(point, boxes[at])) return true;
  return false;
}
