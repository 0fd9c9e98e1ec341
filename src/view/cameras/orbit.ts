import { turnByYaw } from '../../math/pose';
import { add, addScaled, type Vec3 } from '../../math/vector';
import { RADIANS } from '../draw/ease';
import { lookDirection, type Viewpoint } from './viewpoint';

const FOV = 32;
const PITCH = -34;
const DEGREES_PER_S = 4;

/** An upright cylinder round what is to be seen. */
export interface Subject {
  center: Vec3;
  radius: number;
  height: number;
}

/** Circles slowly, keeping a whole room or course in the picture. */
export class OrbitCamera {
  subject: 'room' | 'course' = 'room';
  yaw = 35;
  /** Slides the subject sideways, to clear a panel: -1 is the left edge of the screen and 1 the right. */
  shift = 0;

  frame(subject: 'room' | 'course'): void {
    this.subject = subject;
  }

  update({ center, radius, height }: Subject, aspect: number, elapsedS: number): Viewpoint {
    this.yaw += DEGREES_PER_S * elapsedS;
    const tilt = -PITCH * RADIANS;
    const shorter = Math.tan((FOV / 2) * RADIANS);
    const [halfWidth, halfHeight] = [shorter * Math.max(1, aspect), shorter / Math.min(1, aspect)];
    const toFitWidth = radius / (halfWidth * Math.max(0.3, 1 - Math.abs(this.shift)));
    const toFitHeight = (radius * Math.sin(tilt) + (height / 2) * Math.cos(tilt)) / halfHeight;
    const away = Math.max(toFitWidth, toFitHeight) + 0.4 * radius + 0.45 * height;
    const focus = add(center, turnByYaw([-this.shift * halfWidth * away, -0.2 * radius, 0], this.yaw));
    return {
      eye: addScaled(focus, lookDirection(this.yaw, PITCH), -away),
      yaw: this.yaw,
      pitch: PITCH,
      fov: FOV,
    };
  }
}
