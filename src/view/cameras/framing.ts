import { dot, subtract, type Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import { lookDirection } from './viewpoint';

/** The follow camera's field of view, across the screen's shorter side. */
export const FOLLOW_FOV = 46;

/** What matters is kept within these shares of the picture's half width and half height, clear of the HUD. */
const KEPT_WITHIN = { across: 0.78, up: 0.5 };

export interface Angle {
  yaw: number;
  pitch: number;
}

/** The shortest boom from which every point is well inside the picture. */
export function boomToShow(
  points: readonly Vec3[],
  focus: Vec3,
  { yaw, pitch }: Angle,
  aspect: number,
): number {
  const shorter = Math.tan((FOLLOW_FOV / 2) * RADIANS);
  const [halfWidth, halfHeight] = [shorter * Math.max(1, aspect), shorter / Math.min(1, aspect)];
  const [forward, right, up] = [
    lookDirection(yaw, pitch),
    lookDirection(yaw - 90, 0),
    lookDirection(yaw, pitch + 90),
  ];
  let boom = 0;
  for (const point of points) {
    const offset = subtract(point, focus);
    const across = Math.abs(dot(offset, right)) / (KEPT_WITHIN.across * halfWidth);
    const above = Math.abs(dot(offset, up)) / (KEPT_WITHIN.up * halfHeight);
    boom = Math.max(boom, Math.max(across, above) - dot(offset, forward));
  }
  return boom;
}
