import { rotate, type Pose } from '../../math/pose';
import type { Vec3 } from '../../math/vector';

/** Half the width and half the height of the view, one metre ahead of the eye. */
export type ViewSpan = [halfWidth: number, halfHeight: number];

/** Says how large things look from the eye, so that what is small can be drawn coarsely and what is unseen not at all. */
export class Sight {
  private eye: Vec3 = [0, 0, 0];
  /** The inward normals of the four sides of the view. */
  private sides: Vec3[] = [];
  private pixelsPerRadian = Infinity;

  /** With no span, everything counts as in view. */
  look({ position, rotation }: Pose, span: ViewSpan | null, pixelsPerRadian: number): void {
    this.eye = position;
    this.pixelsPerRadian = pixelsPerRadian;
    this.sides = (span ?? []).flatMap((half, axis) =>
      [-1, 1].map((way) => {
        const share = 1 / Math.hypot(1, half);
        return rotate([axis === 0 ? way * share : 0, axis === 1 ? way * share : 0, -half * share], rotation);
      }),
    );
  }

  /** The pixels that a metre takes at a ball, or 0 if the ball is out of view. */
  pixelsPerMetre(centerX: number, centerY: number, centerZ: number, radius: number): number {
    const x = centerX - this.eye[0];
    const y = centerY - this.eye[1];
    const z = centerZ - this.eye[2];
    for (const side of this.sides) if (side[0] * x + side[1] * y + side[2] * z < -radius) return 0;
    return this.pixelsPerRadian / Math.max(0.01, Math.sqrt(x * x + y * y + z * z) - radius);
  }
}
