import { approach, RADIANS } from '../draw/ease';
import type { Viewpoint } from './viewpoint';

const LAG_S = 0.12;

/** Turns the camera a little from what it looks at, so that a panel does not cover that. The eye stays where it is. */
export class Aside {
  /** Where the subject should be: right of the screen's middle and above it, in halves of the shorter side. */
  wanted: [right: number, up: number] | null = null;
  private right = 0;
  private up = 0;

  turn(viewpoint: Viewpoint, elapsedS: number): Viewpoint {
    const share = approach(elapsedS, LAG_S);
    this.right += ((this.wanted?.[0] ?? 0) - this.right) * share;
    this.up += ((this.wanted?.[1] ?? 0) - this.up) * share;
    const half = Math.tan((viewpoint.fov / 2) * RADIANS);
    const [x, y, tilt] = [this.right * half, this.up * half, viewpoint.pitch * RADIANS];
    // The pitch at which the ray through that point of the screen has the subject's own pitch.
    const sine = (Math.sin(tilt) * Math.hypot(x, y, 1)) / Math.hypot(y, 1);
    const pitch = Math.asin(Math.max(-1, Math.min(1, sine))) - Math.atan(y);
    const turn = Math.atan2(x, Math.cos(pitch) - y * Math.sin(pitch));
    return { ...viewpoint, yaw: viewpoint.yaw + turn / RADIANS, pitch: pitch / RADIANS };
  }
}
