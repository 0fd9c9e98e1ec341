import { yawDirection } from '../../math/pose';
import { raise, scale, type Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';

/** Where a rig puts the desktop's camera, in room coordinates. Angles are degrees, and positive pitch looks up. */
export interface Viewpoint {
  eye: Vec3;
  yaw: number;
  pitch: number;
  /** Across the screen's shorter side. */
  fov: number;
}

export function lookDirection(yaw: number, pitch: number): Vec3 {
  return raise(scale(yawDirection(yaw), Math.cos(pitch * RADIANS)), Math.sin(pitch * RADIANS));
}
