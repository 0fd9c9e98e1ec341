import { turnByYaw, type Head } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { add, clamp, type Vec3 } from '../../math/vector';
import { isLineClear } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Viewpoint } from './viewpoint';

const FOV = 66;
const PITCH = { usual: -18, most: 85 };
const PERSONAL_SPACE_M = 0.25;

/** A person's eyes, for walking round a saved room while it is scanned. */
export class WalkCamera {
  head: Head = { position: [0, 1.6, 0], yaw: 0 };
  /** In degrees. Positive looks up. */
  pitch = PITCH.usual;
  /** Its walls stop the walker, once there is one. */
  survey: Survey | null = null;

  place(head: Head): void {
    this.head = head;
    this.pitch = PITCH.usual;
  }

  turn(left: number, up: number): void {
    this.head = { ...this.head, yaw: wrapDegrees(this.head.yaw + left) };
    this.pitch = clamp(this.pitch + up, -PITCH.most, PITCH.most);
  }

  /** In metres. Each axis is tried alone, so the walker slides along a wall. */
  move(right: number, forward: number): void {
    const [x, , z] = turnByYaw([right, 0, -forward], this.head.yaw);
    for (const step of [
      [x, 0, 0],
      [0, 0, z],
    ] as Vec3[]) {
      const { position } = this.head;
      const ahead = add(position, step.map((part) => part + Math.sign(part) * PERSONAL_SPACE_M) as Vec3);
      if (step[0] + step[2] === 0 || (this.survey && !isLineClear(this.survey, position, ahead))) continue;
      this.head = { ...this.head, position: add(position, step) };
    }
  }

  update(): Viewpoint {
    return { eye: this.head.position, yaw: this.head.yaw, pitch: this.pitch, fov: FOV };
  }
}
