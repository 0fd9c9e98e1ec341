import { transformPoint } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { orNull, orNullLater } from '../or-null';
import { poseIn } from '../poses';
import { mayHave } from './request';

/** Bounds may come late, be drawn again by the player, or move with a recentre, and no event is sure to say so. */
const READ_EVERY_MS = 500;

/** The part of the floor that the player has marked as safe to walk on. */
export class Boundary {
  /** In `local-floor` space. Null where the device gives none. */
  corners: Vec3[] | null = null;
  private bounded: XRBoundedReferenceSpace | null = null;
  private readAtMs = -Infinity;

  constructor(
    session: XRSession,
    private readonly space: XRReferenceSpace,
  ) {
    if (!mayHave(session, 'bounded-floor')) return;
    void orNullLater(() => session.requestReferenceSpace('bounded-floor')).then((bounded) => {
      this.bounded = bounded as XRBoundedReferenceSpace | null;
    });
    space.addEventListener('reset', () => (this.readAtMs = -Infinity));
  }

  update(frame: XRFrame, nowMs: number): void {
    const { bounded } = this;
    if (!bounded || nowMs - this.readAtMs < READ_EVERY_MS) return;
    this.readAtMs = nowMs;
    const pose = poseIn(frame, bounded, this.space);
    if (!pose) return;
    const points = (orNull(() => [...bounded.boundsGeometry]) ?? []).filter(({ x, z }) =>
      Number.isFinite(x + z),
    );
    this.corners = points.length < 3 ? null : points.map(({ x, z }) => transformPoint(pose, [x, 0, z]));
  }
}
