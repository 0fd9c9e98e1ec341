import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Quaternion as Rotation } from '../../math/pose';
import type { Vec3 } from '../../math/vector';
import type { Rgb } from '../palette';
import { Batch } from './batch';
import { RADIANS } from './ease';
import { FLOATS_PER_INSTANCE } from './instances';
import { addStandIn, createMesh } from './layer';
import { createMaterial, type Uniforms } from './material';
import { COARSE, SHAPES, type ShapeName } from './shapes';
import { PartFrame, type Turn } from './part-frame';
import { Sight } from './sight';
import type { ThriftyMaterial } from './thrifty-material';
import { TOY_SHADER } from './toy-shader';
import type { Tracing } from './tracing';

export interface Finish extends Turn {
  /** The radius of its edges. It never exceeds half the thinnest side. */
  bevel?: number;
  /** The radius of its corners, seen from above. */
  corner?: number;
  /** How far it ignores the light, 0 to 1. */
  glow?: number;
  /** A paler panel painted on its top. Only a box or a slab takes one. */
  inlay?: keyof typeof INLAYS;
}

/** They travel in place of the glow, as negative numbers. */
const INLAYS = { plain: 1, spotted: 2, knitted: 3, planked: 4, starry: 5 };
const COARSE_BELOW_PIXELS = 15;
/** A draw call costs a headset about as much as this many triangles. */
const CALL_TRIANGLES = 4000;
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
const SHAPE_NAMES = Object.keys(COARSE) as ShapeName[];
const USUAL_BEVELS = Float64Array.from(SHAPE_NAMES, (shape) => DEFAULT_BEVEL[shape]);
const SLAB = SHAPE_NAMES.indexOf('slab');
/** They are stood on, so they have the dearer shader, with inlays. */
const DECKS = ['box', 'slab'];
const PLAIN: Finish = {};
const ROUND_SIZE: Vec3 = [0, 0, 0];
const ROD = { at: [0, 0, 0] as Vec3, size: [0, 0, 0] as Vec3, finish: { yaw: 0, pitch: 0, glow: 0 } };

/** Draws every solid toy, in one call for each shape. Parts are given in a frame that `place` sets. */
export class Brush {
  readonly sight = new Sight();
  /** Scales every frame that is placed from now on. */
  zoom = 1;
  /** While there is one, parts go onto it and are not drawn. */
  tracing: Tracing | null = null;
  /** By the number of the shape. */
  private readonly batches: { fine: Batch; coarse: Batch }[];
  private readonly all: { batch: Batch; plain: ThriftyMaterial; withWorlds: ThriftyMaterial }[];
  /** Each batch of coarse shapes, with how many of them are cheaper to draw as fine ones than in a call of their own. */
  private readonly standIns: { coarse: Batch; fine: Batch; fewerThan: number }[];
  private hasWorlds = false;
  private readonly roomFrame = new PartFrame();
  private readonly innerFrame = new PartFrame();
  /** The part in hand: its place and bevel, its rotation, its half size and corner, and its colour and glow. */
  private readonly instance = new Float32Array(FLOATS_PER_INSTANCE);

  constructor(root: TransformNode, uniforms: Uniforms) {
    const [decks, others] = [['DECK'], []].map((defines) => {
      const [plain, withWorlds] = [defines, 'worlds' in uniforms ? [...defines, 'WORLDS'] : defines].map(
        (defines) => createMaterial(root.getScene(), TOY_SHADER, { uniforms, defines }),
      );
      addStandIn(root, withWorlds);
      return { plain, withWorlds };
    });
    const materialsOf = (name: string): typeof decks => (DECKS.includes(name) ? decks : others);
    const batches = Object.entries(SHAPES).map(([name, shape]) => {
      const mesh = createMesh(root, 'toys', materialsOf(name).plain, {
        attributes: {
          position: [new Float32Array(shape.core), 3],
          normal: [new Float32Array(shape.normals), 3],
          corner: [new Float32Array(shape.corners), 2],
        },
        indices: new Uint16Array(shape.indices),
      });
      return [name, new Batch(mesh)];
    });
    const named = Object.fromEntries(batches) as Record<keyof typeof SHAPES, Batch>;
    this.batches = SHAPE_NAMES.map((shape) => ({ fine: named[shape], coarse: named[COARSE[shape]] }));
    this.all = Object.entries(named).map(([name, batch]) => ({ batch, ...materialsOf(name) }));
    this.standIns = (['ball', 'ring', 'star'] as const).map((shape) => ({
      coarse: named[COARSE[shape]],
      fine: named[shape],
      fewerThan: (3 * CALL_TRIANGLES) / (SHAPES[shape].indices.length - SHAPES[COARSE[shape]].indices.length),
    }));
  }

  get frame(): PartFrame {
    return this.tracing?.frame ?? this.roomFrame;
  }

  /** Starts a frame in room coordinates, turned by a yaw or by a whole rotation. */
  place(origin: Vec3, turn: number | Rotation = 0): this {
    this.frame.start(origin, turn, this.zoom);
    return this;
  }

  /** A point of the frame, by default its origin, in room coordinates. */
  here(local?: Vec3): Vec3 {
    const point = local ? this.frame.toRoom(local) : this.frame.origin;
    return [point[0], point[1], point[2]];
  }

  move(by: Vec3): this {
    this.frame.origin.set(this.frame.toRoom(by));
    return this;
  }

  turn(turn: Turn): this {
    this.frame.rotation.set(this.frame.turnedBy(turn));
    return this;
  }

  /** As `turn({ yaw })`, with less garbage. */
  spin(yaw: number): this {
    this.frame.turnAbout(1, yaw);
    return this;
  }

  /** As `turn({ pitch })`. */
  tip(pitch: number): this {
    this.frame.turnAbout(0, pitch);
    return this;
  }

  /** As `turn({ roll })`. */
  lean(roll: number): this {
    this.frame.turnAbout(2, roll);
    return this;
  }

  scale(wide: number, tall = wide): this {
    this.frame.wide *= wide;
    this.frame.tall *= tall;
    return this;
  }

  add(shape: ShapeName, color: Rgb, at: Vec3, size: Vec3, finish = PLAIN, isDisc = false): this {
    const { frame, instance } = this;
    const { wide, tall } = frame;
    const halfX = Math.max(0, (size[0] * wide) / 2);
    const halfY = Math.max(0, (size[1] * tall) / 2);
    const halfZ = Math.max(0, (size[2] * wide) / 2);
    const number = SHAPE_NAMES.indexOf(shape);
    const point = frame.toRoom(at);
    // A ring's bevel is infinite, and no size times that is not a number.
    const wanted = (finish.bevel === undefined ? USUAL_BEVELS[number] * wide : finish.bevel * wide) || 0;
    const bevel = Math.min(wanted, halfX, halfY, halfZ);
    const corner = Math.max(bevel, isDisc ? halfX : Math.min((finish.corner ?? 0) * wide, halfX, halfZ));
    const turn = frame.turnedBy(finish);
    for (let axis = 0; axis < 3; axis++) {
      instance[axis] = point[axis];
      instance[4 + axis] = turn[axis];
      instance[12 + axis] = color[axis];
    }
    instance[3] = bevel;
    instance[7] = turn[3];
    instance[8] = halfX;
    instance[9] = halfY;
    instance[10] = halfZ;
    instance[11] = corner;
    instance[15] = finish.inlay ? -INLAYS[finish.inlay] : (finish.glow ?? 0);
    this.put(number);
    return this;
  }

  /** Adds the solids of a tracing, as if they were described again in the present frame, or at a point of it and scaled. */
  addTracing(tracing: Tracing, at?: Vec3, size = 1): this {
    const { instance } = this;
    const frame = at ? this.innerFrame.startWithin(this.frame, at, size) : this.frame;
    for (let index = 0; index < tracing.solids.count; index++) {
      tracing.readSolid(index, instance);
      frame.carry(instance);
      frame.carryRotation(instance, 4);
      instance[8] *= frame.wide;
      instance[9] *= frame.tall;
      instance[10] *= frame.wide;
      instance[11] *= frame.wide;
      instance[3] = Math.min(instance[3] * frame.wide, instance[9]);
      this.put(tracing.shapes[index]);
    }
    return this;
  }

  disc(color: Rgb, at: Vec3, across: number, thick: number, finish = PLAIN): this {
    ROUND_SIZE[0] = ROUND_SIZE[2] = across;
    ROUND_SIZE[1] = thick;
    return this.add('slab', color, at, ROUND_SIZE, finish, true);
  }

  ball(color: Rgb, at: Vec3, across: number, finish = PLAIN): this {
    ROUND_SIZE[0] = ROUND_SIZE[1] = ROUND_SIZE[2] = across;
    return this.add('ball', color, at, ROUND_SIZE, finish);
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

  /** Hiding what lies in an opening's world costs every pixel of every piece, so only a frame with one pays for it. */
  flush(hasWorlds = false): void {
    const { standIns, all } = this;
    for (let at = 0; at < standIns.length; at++) {
      const { coarse, fine, fewerThan } = standIns[at];
      if (fine.count > 0 && coarse.count > 0 && coarse.count < fewerThan) coarse.moveInto(fine);
    }
    for (let at = 0; at < all.length; at++) {
      const { batch, plain, withWorlds } = all[at];
      batch.flush();
      if (hasWorlds !== this.hasWorlds) batch.mesh.material = hasWorlds ? withWorlds : plain;
    }
    this.hasWorlds = hasWorlds;
  }

  private put(shape: number): void {
    const { instance, tracing } = this;
    // A tracing keeps the parts that have no size, so that it can be blended with one in which they have grown.
    if (tracing) {
      tracing.shapes[tracing.solids.count] = shape;
      return tracing.solids.writeAll(instance);
    }
    if (instance[8] <= 0 || instance[9] <= 0 || instance[10] <= 0) return;
    const pixels = this.sight.pixelsPerMetre(instance);
    if (pixels === 0) return;
    const curveM = shape === SLAB ? instance[11] : Math.max(instance[8], instance[9], instance[10]);
    const { fine, coarse } = this.batches[shape];
    (curveM * pixels < COARSE_BELOW_PIXELS ? coarse : fine).writeAll(instance);
  }
}
