import type { Quaternion } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import { RADIANS } from './ease';

/** Angles are degrees: roll about Z, then pitch about X, then yaw about Y. */
export interface Turn {
  yaw?: number;
  pitch?: number;
  roll?: number;
}

/** Where a brush puts its parts. It places hundreds in a frame, so each answer is an array that the next one reuses. */
export class PartFrame {
  readonly origin = new Float64Array(3);
  readonly rotation = new Float64Array([0, 0, 0, 1]);
  wide = 1;
  tall = 1;
  private readonly point = new Float64Array(3);
  private readonly turned = new Float64Array(4);

  start(origin: Vec3, turn: number | Quaternion, zoom: number): void {
    const { rotation } = this;
    for (let axis = 0; axis < 3; axis++) this.origin[axis] = origin[axis];
    this.wide = this.tall = zoom;
    if (typeof turn !== 'number') return rotation.set(turn);
    rotation[0] = rotation[2] = 0;
    rotation[1] = Math.sin((turn * RADIANS) / 2);
    rotation[3] = Math.cos((turn * RADIANS) / 2);
  }

  toRoom(local: Vec3): Float64Array {
    const { origin, rotation: q, point } = this;
    const x = local[0] * this.wide;
    const y = local[1] * this.tall;
    const z = local[2] * this.wide;
    const twiceX = 2 * (q[1] * z - q[2] * y);
    const twiceY = 2 * (q[2] * x - q[0] * z);
    const twiceZ = 2 * (q[0] * y - q[1] * x);
    point[0] = origin[0] + x + q[3] * twiceX + q[1] * twiceZ - q[2] * twiceY;
    point[1] = origin[1] + y + q[3] * twiceY + q[2] * twiceX - q[0] * twiceZ;
    point[2] = origin[2] + z + q[3] * twiceZ + q[0] * twiceY - q[1] * twiceX;
    return point;
  }

  /** The frame's rotation, with a further turn inside it. */
  turnedBy({ yaw = 0, pitch = 0, roll = 0 }: Turn): Float64Array {
    const { rotation: q, turned } = this;
    if (yaw === 0 && pitch === 0 && roll === 0) return q;
    const sinYaw = Math.sin((yaw * RADIANS) / 2);
    const cosYaw = Math.cos((yaw * RADIANS) / 2);
    const sinPitch = Math.sin((pitch * RADIANS) / 2);
    const cosPitch = Math.cos((pitch * RADIANS) / 2);
    const sinRoll = Math.sin((roll * RADIANS) / 2);
    const cosRoll = Math.cos((roll * RADIANS) / 2);
    const x = cosYaw * sinPitch * cosRoll + sinYaw * cosPitch * sinRoll;
    const y = sinYaw * cosPitch * cosRoll - cosYaw * sinPitch * sinRoll;
    const z = cosYaw * cosPitch * sinRoll - sinYaw * sinPitch * cosRoll;
    const w = cosYaw * cosPitch * cosRoll + sinYaw * sinPitch * sinRoll;
    turned[0] = q[3] * x + q[0] * w + q[1] * z - q[2] * y;
    turned[1] = q[3] * y - q[0] * z + q[1] * w + q[2] * x;
    turned[2] = q[3] * z + q[0] * y - q[1] * x + q[2] * w;
    turned[3] = q[3] * w - q[0] * x - q[1] * y - q[2] * z;
    return turned;
  }
}
