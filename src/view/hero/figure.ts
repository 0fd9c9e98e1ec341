import { Constants } from '@babylonjs/core/Engines/constants';
import { Matrix, Quaternion, Vector3 } from '@babylonjs/core/Maths/math.vector';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode';
import type { Vec3 } from '../../math/vector';
import type { Brush } from '../draw/brush';
import { RADIANS } from '../draw/ease';
import { createMesh } from '../draw/layer';
import { createMaterial } from '../draw/material';
import type { Acting } from './acting';
import type { Attention } from './attention';
import { HERO_SHADER, MOST_LIMBS } from './hero-shader';
import { POSE, type Puppet } from './puppet';

const PASSES = {
  hero: { defines: [], forceDepthWrite: true },
  ghost: { defines: ['GHOST'], forceDepthWrite: true },
  outline: { defines: ['HIDDEN'], depthFunction: Constants.GREATER },
};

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

/** Babylon's `fromArray` is given every kind of array, and so makes garbage of each number that it reads. */
function readLimb(pose: Float32Array, limb: number): void {
  const place = limb * POSE.floats + POSE.position;
  const turned = limb * POSE.floats + POSE.rotationQuaternion;
  const size = limb * POSE.floats + POSE.scaling;
  position.set(pose[place], pose[place + 1], pose[place + 2]);
  rotation.set(pose[turned], pose[turned + 1], pose[turned + 2], pose[turned + 3]).normalize();
  scaling.set(pose[size], pose[size + 1], pose[size + 2]);
}

/** The puppet on stage, in one call for each pass. */
export class Figure {
  private readonly meshes: Mesh[];
  private readonly limbs = new Array<number>(16 * MOST_LIMBS).fill(0);
  private readonly matrices: Matrix[];
  private readonly pose: Float32Array;

  constructor(
    root: TransformNode,
    private readonly puppet: Puppet,
    passes: (keyof typeof PASSES)[],
  ) {
    this.matrices = puppet.limbs.map(() => new Matrix());
    this.pose = new Float32Array(puppet.limbs.length * POSE.floats);
    this.meshes = passes.map((pass) => {
      const { defines, ...depth } = PASSES[pass];
      const material = createMaterial(root.getScene(), HERO_SHADER, {
        uniforms: { limbs: this.limbs },
        defines,
        blended: true,
        showsThrough: pass === 'outline',
      });
      return createMesh(root, pass, Object.assign(material, depth), puppet.geometry);
    });
    this.hide();
  }

  hide(): void {
    for (const mesh of this.meshes) mesh.isVisible = false;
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
    for (let limb = 0; limb < this.matrices.length; limb++) {
      const { name, parent } = this.puppet.limbs[limb];
      readLimb(this.pose, limb);
      if (name === 'eyes') scaling.y *= acting.eyesOpen;
      if (name === 'head') {
        Quaternion.RotationYawPitchRollToRef(gaze.yaw * RADIANS, gaze.pitch * RADIANS, 0, turn);
        turn.multiplyToRef(rotation, rotation);
      }
      if (name === 'armLeft' && isCarrying) {
        Quaternion.SlerpToRef(rotation, ARM_HELD_OUT, 0.9 * acting.freeHand, rotation);
        scaling.y += (1.6 - scaling.y) * acting.freeHand;
      }
      Matrix.ComposeToRef(scaling, rotation, position, local);
      local.multiplyToRef(parent < 0 ? stance : this.matrices[parent], this.matrices[limb]);
      const { m } = this.matrices[limb];
      for (let at = 0; at < 16; at++) this.limbs[16 * limb + at] = m[at];
    }
    for (const mesh of this.meshes) mesh.isVisible = size > 0;
  }

  private matrixOf(limb: string): Matrix {
    return this.matrices[this.puppet.limbs.findIndex(({ name }) => name === limb)];
  }
}
