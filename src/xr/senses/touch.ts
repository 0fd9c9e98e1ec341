import type { Vec3 } from '../../math/vector';

/** A small patch of a real surface, felt by depth or by a hit test. */
export interface Touch {
  point: Vec3;
  /** Faces the viewer. */
  normal: Vec3;
  /** How far round the point the surface can be taken to go on. */
  radiusM: number;
}
