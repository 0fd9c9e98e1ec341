import { Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Quaternion as Rotation } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Rgb } from '../palette';
import { Batch } from './batch';
import { RADIANS } from './ease';
import { createMesh } from './layer';
import { createMaterial, type Uniforms } from './material';
import { COARSE, SHAPES, type ShapeName } from './shapes';
import { Sight } from './sight';
import { TOY_SHADER } from './toy-shader';

/** Angles are degrees: roll about Z, then pitch about X, then yaw about Y. */
export interface Turn {
  yaw?: number;
  pitch?: number;
  roll?: number;
}

export interface Finish extends Turn {
  /** The radius of its edges. It never exceeds half the thinnest side. */
  bevel?: number;
  /** The radius of its corners, seen from above. */
  corner?: number;
  /** How far it ignores the light, 0 to 1. */
  glow?: number;
  /** A paler panel painted on its top. */
  inlay?: keyof typeof INLAYS;
}

/** They travel in place of the glow, as negative numbers. */
const INLAYS = { plain: 1, spotted: 2, knitted: 3, planked: 4, starry: 5 };
const COARSE_BELOW_PIXELS = 15;
const BEVEL_M = 0.008;
const DEFAULT_BEVEL: Record<ShapeName, number> = {
  box: BEVEL_M,
  slab: BEVEL_M,
  wedge: BEVEL_M / 2,
  ring: Infinity,
  ball: 0,
  cone: 0,
  star: 0,
  leaf: 0,
  rod: 0,
  jewel: 0,
};
const PLAIN: Finish = {};
const ROD = { at: [0, 0, 0] as Vec3, size: [0, 0, 0] as Vec3, finish: { yaw: 0, pitch: 0, glow: 0 } };

/** Draws every solid toy, in one call for each shape. Parts are given in a frame that `place` sets. */
export class Brush {
  readonly sight = new Sight();
  /** Scales every frame that is placed from now on. */
  zoom = 1;
  private readonly batches: Record<keyof typeof SHAPES, Batch>;
  private readonly origin = new Vector3();
  private readonly rotation = new Quaternion();
  private readonly stretching = new Vector3();
  private readonly point = new Vector3();
  private readonly turning = new Quaternion();

  constructor(root: TransformNode, uniforms: Uniforms) {
    const material = createMaterial(root.getScene(), TOY_SHADER, { uniforms });
    const batches = Object.entries(SHAPES).map(([name, shape]) => {
      const mesh = createMesh(root, 'toys', material, {
        attributes: {
          position: [new Float32Array(shape.core), 3],
          normal: [new Float32Array(shape.normals), 3],
          corner: [new Float32Array(shape.corners), 2],
        },
        indices: new Uint16Array(shape.indices),
      });
      return [name, new Batch(mesh)];
    });
    this.batches = Object.fromEntries(batches) as Record<keyof typeof SHAPES, Batch>;
  }

  /** Starts a frame in room coordinates, turned by a yaw or by a whole rotation. */
  place(origin: Vec3, turn: number | Rotation = 0): this {
    this.origin.fromArray(origin);
    if (typeof turn === 'number') Quaternion.RotationYawPitchRollToRef(turn * RADIANS, 0, 0, this.rotation);
    else this.rotation.fromArray(turn);
    this.stretching.setAll(this.zoom);
    return this;
  }

  /** A point of the frame, by default its origin, in room coordinates. */
  here(local?: Vec3): Vec3 {
    return (local ? this.toRoom(local) : this.origin).asArray();
  }

  move(by: Vec3): this {
    this.origin.copyFrom(this.toRoom(by));
    return this;
  }

  turn(turn: Turn): this {
    this.rotation.copyFrom(this.turnedBy(turn));
    return this;
  }

  scale(wide: number, tall = wide): this {
    const { x, y, z } = this.stretching;
    this.stretching.set(x * wide, y * tall, z * wide);
    return this;
  }

  add(shape: ShapeName, color: Rgb, at: Vec3, size: Vec3, finish = PLAIN): this {
    const { x: wide, y: tall } = this.stretching;
    const halfX = (size[0] * wide) / 2;
    const halfY = (size[1] * tall) / 2;
    const halfZ = (size[2] * wide) / 2;
    if (halfX <= 0 || halfY <= 0 || halfZ <= 0) return this;
    const bevel = Math.min((finish.bevel ?? DEFAULT_BEVEL[shape]) * wide, halfX, halfY, halfZ);
    const corner = Math.max(bevel, Math.min((finish.corner ?? 0) * wide, halfX, halfZ));
    const point = this.toRoom(at);
    const pixels = this.sight.pixelsPerMetre(
      point.x,
      point.y,
      point.z,
      Math.sqrt(halfX * halfX + halfY * halfY + halfZ * halfZ),
    );
    if (pixels === 0) return this;
    const curveM = shape === 'slab' ? corner : Math.max(halfX, halfY, halfZ);
    const turn = this.turnedBy(finish);
    this.batches[curveM * pixels < COARSE_BELOW_PIXELS ? COARSE[shape] : shape]
      .write(point.x, point.y, point.z, bevel)
      .write(turn.x, turn.y, turn.z, turn.w)
      .write(halfX, halfY, halfZ, corner)
      .write(color[0], color[1], color[2], finish.inlay ? -INLAYS[finish.inlay] : (finish.glow ?? 0));
    return this;
  }

  disc(color: Rgb, at: Vec3, across: number, thick: number, finish = PLAIN): this {
    return this.add('slab', color, at, [across, thick, across], { ...finish, corner: across });
  }

  ball(color: Rgb, at: Vec3, across: number, finish = PLAIN): this {
    return this.add('ball', color, at, [across, across, across], finish);
  }

  rod(color: Rgb, from: Vec3, to: Vec3, thick: number, glow = 0): this {
    const { at, size, finish } = ROD;
    const x = to[0] - from[0];
    const y = to[1] - from[1];
    const z = to[2] - from[2];
    for (let axis = 0; axis < 3; axis++) at[axis] = (from[axis] + to[axis]) / 2;
    size[0] = size[2] = thick;
    // A little longer, so that rods laid end to end leave no gap at a bend.
    size[1] = Math.sqrt(x * x + y * y + z * z) + thick / 3;
    finish.yaw = Math.atan2(x, z) / RADIANS;
    finish.pitch = Math.atan2(Math.sqrt(x * x + z * z), y) / RADIANS;
    finish.glow = glow;
    return this.add('rod', color, at, size, finish);
  }

  flush(): void {
    for (const batch of Object.values(this.batches)) batch.flush();
  }

  private toRoom(local: Vec3): Vector3 {
    const point = this.point.fromArray(local).multiplyInPlace(this.stretching);
    return point.applyRotationQuaternionInPlace(this.rotation).addInPlace(this.origin);
  }

  private turnedBy({ yaw = 0, pitch = 0, roll = 0 }: Turn): Quaternion {
    if (yaw === 0 && pitch === 0 && roll === 0) return this.rotation;
    Quaternion.RotationYawPitchRollToRef(yaw * RADIANS, pitch * RADIANS, roll * RADIANS, this.turning);
    return this.rotation.multiplyToRef(this.turning, this.turning);
  }
}
