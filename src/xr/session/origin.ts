import { composePoses, invertPose, yawRotation, type Pose } from '../../math/pose';
import { gazeOf, readTransform } from '../poses';

function onFloor(head: Pose): Pose {
  return { position: [head.position[0], 0, head.position[2]], rotation: yawRotation(gazeOf(head).yaw) };
}

/** Notices when the player recentres, which is all that keeps a bare floor in its place. */
export class OriginWatch {
  private resets: (Pose | null)[] = [];
  private lastHead: Pose | null = null;

  constructor(space: XRReferenceSpace) {
    space.addEventListener('reset', ({ transform }) =>
      this.resets.push(transform ? readTransform(transform) : null),
    );
  }

  /** The transform from the old coordinates to the new, if the origin has moved since the last call. */
  takeJump(head: Pose): Pose | null {
    const { resets, lastHead } = this;
    this.lastHead = head;
    if (resets.length === 0) return null;
    this.resets = [];
    if (resets.every((reset) => reset !== null)) return invertPose(resets.reduce(composePoses));
    // The event may not say how far. The player's head hardly moves in one frame, so it shows the jump.
    return composePoses(onFloor(head), invertPose(onFloor(lastHead ?? head)));
  }
}
