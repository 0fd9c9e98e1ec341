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

  /** Starts at a point of another frame, turned as that is, and `size` times as large. */
  startWithin(outer: PartFrame, at: Vec3, size: number): this {
    this.origin.set(outer.toRoom(at));
    this.rotation.set(outer.rotation);
    this.wide = outer.wide * size;
    this.tall = outer.tall * size;
    return this;
  }

  /** Turns the frame about one of its own axes. */
  turnAbout(axis: 0 | 1 | 2, degrees: number): void {
    const { turned } = this;
    turned[0] = turned[1] = turned[2] = 0;
    turned[axis] = Math.sin((degrees * RADIANS) / 2);
    turned[3] = Math.cos((degrees * RADIANS) / 2);
    this.carryRotation(turned, 0);
    this.rotation.set(turned);
  }

  toRoom(local: Vec3): Float64Array {
    const { point } = this;
    for (let axis = 0; axis < 3; axis++) point[axis] = local[axis];
    this.carry(point);
    return point;
  }

  /** Turns the first three numbers from a point of the frame into a point of the room. */
  carry(point: Float32Array | Float64Array): void {
    const { origin, rotation: q } = this;
    const x = point[0] * this.wide;
    const y = point[1] * this.tall;
    const z = point[2] * this.wide;
    const twiceX = 2 * (q[1] * z - q[2] * y);
    const twiceY = 2 * (q[2] * x - q[0] * z);
    const twiceZ = 2 * (q[0] * y - q[1] * x);
    point[0] = origin[0] + x + q[3] * twiceX + q[1] * twiceZ - q[2] * twiceY;
    point[1] = origin[1] + y + q[3] * twiceY + q[2] * twiceX - q[0] * twiceZ;
    point[2] = origin[2] + z + q[3] * twiceZ + q[0] * twiceY - q[1] * twiceX;
  }

  /** The same for the rotation that begins at `first`. It comes out with a length of 1, which a blended one lacks. */
  carryRotation(numbers: Float32Array | Float64Array, first: number): void {
    const q = this.rotation;
    const x = numbers[first];
    const y = numbers[first + 1];
    const z = numbers[first + 2];
    const w = numbers[first + 3];
    const length = Math.sqrt(x * x + y * y + z * z + w * w) || 1;
    numbers[first] = (q[3] * x + q[0] * w + q[1] * z - q[2] * y) / length;
    numbers[first + 1] = (q[3] * y - q[0] * z + q[1] * w + q[2] * x) / length;
    numbers[first + 2] = (q[3] * z + q[0] * y - q[1] * x + q[2] * w) / length;
    numbers[first + 3] = (q[3] * w - q[0] * x - q[1] * y - q[2] * z) / length;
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
    turned[0] = cosYaw * sinPitch * cosRoll + sinYaw * cosPitch * sinRoll;
    turned[1] = sinYaw * cosPitch * cosRoll - cosYaw * sinPitch * sinRoll;
    turned[2] = cosYaw * cosPitch * sinRoll - sinYaw * sinPitch * cosRoll;
    turned[3] = cosYaw * cosPitch * cosRoll + sinYaw * sinPitch * sinRoll;
    this.carryRotation(turned, 0);
    return turned;
  }
}
