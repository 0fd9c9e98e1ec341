import { composePoses, IDENTITY_POSE, invertPose, yawRotation, type Head, type Pose } from '../math/pose';
import type { Vec3 } from '../math/vector';

/** The picture fades out, the player is moved unseen, and it fades in. Gliding there would make people sick. */
const BLINK_S = { out: 0.15, in: 0.25 };

/** A point on the floor of a saved room, and the way to face from it. */
export interface Stand {
  stand: Vec3;
  yaw: number;
}

const underfoot = ({ position: [x, , z], yaw }: Head): Pose => ({
  position: [x, 0, z],
  rotation: yawRotation(yaw),
});

/** Places a saved room round a player whose headset does not show the real one. Heads are in `local-floor` space. */
export class Visit {
  /** From the saved room's coordinates to `local-floor`. */
  pose = IDENTITY_POSE;
  /** From 0 to 1, which is black. */
  darkness = 0;
  private next: Stand | null = null;

  /** The player cannot see the game just now. */
  get isMoving(): boolean {
    return this.next !== null;
  }

  /** Moves the player in a blink. */
  moveTo(stand: Stand): void {
    this.next = stand;
  }

  /** For a room that has not been seen yet, and so need not fade out first. */
  arriveAt(stand: Stand): void {
    [this.next, this.darkness] = [stand, 1];
  }

  /** Turns the player on the spot, at once. Positive is to the left. */
  turn(degrees: number, head: Head): void {
    const turned = underfoot({ ...head, yaw: head.yaw - degrees });
    this.pose = composePoses(composePoses(turned, invertPose(underfoot(head))), this.pose);
  }

  originMoved(jump: Pose): void {
    this.pose = composePoses(jump, this.pose);
  }

  update(head: Head, seconds: number): void {
    const { next } = this;
    if (!next) return void (this.darkness = Math.max(0, this.darkness - seconds / BLINK_S.in));
    this.darkness = Math.min(1, this.darkness + seconds / BLINK_S.out);
    if (this.darkness < 1) return;
    this.pose = composePoses(
      underfoot(head),
      invertPose({ position: next.stand, rotation: yawRotation(next.yaw) }),
    );
    this.next = null;
  }
}
