import { Constants } from '@babylonjs/core/Engines/constants';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { RADIANS } from '../draw/ease';
import { createMesh, type ShaderMesh } from '../draw/layer';
import type { Lens } from '../draw/lens';
import { createMaterial } from '../draw/material';
import type { Acting } from './acting';
import type { Attention } from './attention';
import { ROUGH_ERRORS_M } from './hero-file';
import { HERO_SHADER, MOST_LIMBS } from './hero-shader';
import { placeLimbs, POSE, type Puppet } from './puppet';

const PASSES = {
  hero: { defines: [], forceDepthWrite: true },
  ghost: { defines: ['GHOST'], forceDepthWrite: true },
  outline: { defines: ['HIDDEN'], depthFunction: Constants.GREATER },
};

/** A pass has the fewer triangles when they would stray by less than this many pixels. A glow has no sharp shape. */
const FAR_BELOW_PIXELS = { hero: 0.9, ghost: 1.5, outline: 2.5 };

/** The top of the head, from the pivot of the neck. */
const CROWN: Vec3 = [0, 0.105, 0];

/** The left hand from its shoulder, and the bottom of the pack from the hips. */
const [HAND, PACK] = [new Vector3(0.022, -0.04, 0.001), new Vector3(-0.026, 0.045, -0.072)];
const ARM_HELD_OUT = Quaternion.RotationYawPitchRoll(-30 * RADIANS, 0, 104 * RADIANS);
/** A flip turns about this height. */
const MIDDLE_M = 0.12;
const FROM_MIDDLE = Matrix.Translation(0, -MIDDLE_M, 0);

const turn = new Quaternion();
const [position, scaling, rotation] = [new Vector3(), new Vector3(), new Quaternion()];
const [stance, local] = [new Matrix(), new Matrix()];

/** The puppet on stage, in one call for each pass. */
export class Figure {
  private readonly meshes: ShaderMesh[];
  private readonly limbs = new Float32Array(16 * MOST_LIMBS);
  /** The numbers of the limbs that are posed or read by name. */
  private readonly named: Record<'body' | 'head' | 'eyes' | 'armLeft', number>;
  private readonly pose: Float32Array;

  constructor(
    root: TransformNode,
    private readonly puppet: Puppet,
    passes: (keyof typeof PASSES)[],
  ) {
    const limb = (wanted: string): number => puppet.limbs.findIndex(({ name }) => name === wanted);
    this.named = { body: limb('body'), head: limb('head'), eyes: limb('eyes'), armLeft: limb('armLeft') };
    this.pose = new Float32Array(puppet.limbs.length * POSE.floats);
    this.meshes = passes.map((pass) => {
      const { defines, ...depth } = PASSES[pass];
      const material = createMaterial(root.getScene(), HERO_SHADER, {
        defines,
        blended: true,
        showsThrough: pass === 'outline',
      }).follow('limbs', this.limbs);
      const mesh = createMesh(root, pass, Object.assign(material, depth), puppet.geometry);
      mesh.beforeDraw = (lenses) => this.chooseTriangles(mesh, pass, lenses[0]);
      return mesh;
    });
    this.hide();
  }

  hide(): void {
    this.setVisible(false);
  }

  /** Starts the brush's frame on top of the head as it was last shown. False if the figure is hidden. */
  placeOnHead(brush: Brush): boolean {
    const head = this.matrixOf('head');
    if (!this.meshes[0].isVisible || !head.decompose(scaling, rotation, position)) return false;
    brush.place(position.asArray(), rotation.asArray()).scale(scaling.x, scaling.y).move(CROWN);
    return true;
  }

  /** Where what it carries hangs from, as it was last shown: its hand, or its pack while both hands are busy. */
  hook(freeHand: number): Vec3 {
    Vector3.TransformCoordinatesToRef(PACK, this.matrixOf('body'), position);
    Vector3.TransformCoordinatesToRef(HAND, this.matrixOf('armLeft'), scaling);
    return Vector3.LerpToRef(position, scaling, freeHand, position).asArray();
  }

  show(acting: Acting, { facing, gaze }: Attention, feet: Vec3, size: number, isCarrying: boolean): void {
    const wide = size / Math.sqrt(acting.stretch);
    const tall = size * acting.stretch;
    const { hopM, sideM, spin, flip } = acting.stunt;
    // A glTF model faces +Z, and a yaw of 0 looks along -Z.
    const yaw = (facing + 180) * RADIANS;
    Quaternion.RotationYawPitchRollToRef(yaw + spin * RADIANS, flip * RADIANS, 0, rotation);
    position
      .fromArray(feet)
      .addInPlaceFromFloats(sideM * Math.cos(yaw), hopM + MIDDLE_M * tall, -sideM * Math.sin(yaw));
    Matrix.ComposeToRef(scaling.set(wide, tall, wide), rotation, position, local);
    FROM_MIDDLE.multiplyToRef(local, stance);
    acting.writePose(this.puppet, this.pose);
    this.adjust(acting, gaze, isCarrying);
    placeLimbs(this.puppet, this.pose, stance.m, this.limbs);
    this.setVisible(size > 0);
  }

  private setVisible(isVisible: boolean): void {
    for (let pass = 0; pass < this.meshes.length; pass++) this.meshes[pass].isVisible = isVisible;
  }

  private chooseTriangles(
    { ranges }: ShaderMesh,
    pass: keyof typeof PASSES,
    { numbers, pixelsPerRadian }: Lens,
  ): void {
    const { spans } = this.puppet;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) squared += (this.limbs[12 + axis] - numbers[16 + axis]) ** 2;
    const allowedM = (FAR_BELOW_PIXELS[pass] * Math.sqrt(squared)) / pixelsPerRadian;
    let span = ROUGH_ERRORS_M.afar < allowedM ? spans.afar : spans.whole;
    if (pass === 'outline' && ROUGH_ERRORS_M.silhouette < allowedM) span = spans.silhouette;
    const { first, count } = span;
    // The first half is the ink line, which a ghost does without.
    const skipped = pass === 'ghost' ? count / 2 : 0;
    ranges[0] = first + skipped;
    ranges[1] = count - skipped;
  }

  /** Adds to the clips' pose a blink, a turn of the head, and an arm that holds the lantern out. */
  private adjust({ eyesOpen, freeHand }: Acting, gaze: Attention['gaze'], isCarrying: boolean): void {
    const { pose, named } = this;
    pose[named.eyes * POSE.floats + POSE.scaling + 1] *= eyesOpen;
    const head = named.head * POSE.floats + POSE.rotationQuaternion;
    Quaternion.RotationYawPitchRollToRef(gaze.yaw * RADIANS, gaze.pitch * RADIANS, 0, turn);
    turn.multiplyToRef(rotation.fromArray(pose, head), rotation).toArray(pose, head);
    if (!isCarrying) return;
    const arm = named.armLeft * POSE.floats;
    rotation.fromArray(pose, arm + POSE.rotationQuaternion).normalize();
    Quaternion.SlerpToRef(rotation, ARM_HELD_OUT, 0.9 * freeHand, rotation).toArray(
      pose,
      arm + POSE.rotationQuaternion,
    );
    pose[arm + POSE.scaling + 1] += (1.6 - pose[arm + POSE.scaling + 1]) * freeHand;
  }

  /** The next call reuses it. */
  private matrixOf(limb: keyof Figure['named']): Matrix {
    return Matrix.FromArrayToRef(this.limbs, 16 * this.named[limb], local);
  }
}
