import type { Pose } from '../../math/pose';
import { PartFrame } from './part-frame';

/** Half the width and half the height of the view, one metre ahead of the eye. */
export type ViewSpan = [halfWidth: number, halfHeight: number];

/** Either eye may be this far from the point between them. */
const EYES_APART_M = 0.04;
const NOWHERE: Pose['position'] = [0, 0, 0];

/** Says how large things look from the eye, so that what is small can be drawn coarsely and what is unseen not at all. */
export class Sight {
  private readonly eye = new Float64Array(3);
  /** The inward normals of the four sides of the view, one after another. All zeros hide nothing. */
  private readonly sides = new Float64Array(12);
  private readonly turn = new PartFrame();
  private readonly normal = new Float64Array(3);
  private pixelsPerRadian = Infinity;

  /** With no span, everything counts as in view. */
  look({ position, rotation }: Pose, span: ViewSpan | null, pixelsPerRadian: number): void {
    this.eye.set(position);
    this.pixelsPerRadian = pixelsPerRadian;
    if (!span) return void this.sides.fill(0);
    const { turn, normal } = this;
    turn.start(NOWHERE, rotation, 1);
    for (let side = 0; side < 4; side++) {
      const axis = side >> 1;
      const share = 1 / Math.sqrt(1 + span[axis] * span[axis]);
      const across = side % 2 ? share : -share;
      normal[axis] = across;
      normal[1 - axis] = 0;
      normal[2] = -span[axis] * share;
      turn.carry(normal);
      this.sides.set(normal, 3 * side);
    }
  }

  /** The whole pixels that a metre takes at one of the brush's parts, or 0 if that is out of view. */
  pixelsPerMetre(part: Float32Array): number {
    const { eye, sides } = this;
    const x = part[0] - eye[0];
    const y = part[1] - eye[1];
    const z = part[2] - eye[2];
    const radius = Math.sqrt(part[8] * part[8] + part[9] * part[9] + part[10] * part[10]);
    for (let at = 0; at < 12; at += 3)
      if (sides[at] * x + sides[at + 1] * y + sides[at + 2] * z < -radius - EYES_APART_M) return 0;
    return Math.ceil(this.pixelsPerRadian / Math.max(0.01, Math.sqrt(x * x + y * y + z * z) - radius));
  }
}
