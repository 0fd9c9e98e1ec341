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
import { HERO_SHADER, MOST_LIMBS } from './hero-shader';
import { POSE, type Puppet } from './puppet';

const PASSES = {
  hero: { defines: [], forceDepthWrite: true },
  ghost: { defines: ['GHOST'], forceDepthWrite: true },
  outline: { defines: ['HIDDEN'], depthFunction: Constants.GREATER },
};

/** The top of the head, from the pivot of the neck. */
const CROWN: Vec3 = [0, 0.105, 0];

const [position, scaling, rotation] = [new Vector3(), new Vector3(), new Quaternion()];
const [stance, local] = [new Matrix(), new Matrix()];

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
    const head = this.matrices[this.puppet.limbs.findIndex(({ name }) => name === 'head')];
    if (!this.meshes[0].isVisible || !head.decompose(scaling, rotation, position)) return false;
    brush.place(position.asArray(), rotation.asArray()).scale(scaling.x, scaling.y).move(CROWN);
    return true;
  }

  show(acting: Acting, feet: Vec3, facing: number, size: number): void {
    const wide = size / Math.sqrt(acting.stretch);
    // A glTF model faces +Z, and a yaw of 0 looks along -Z.
    Quaternion.RotationYawPitchRollToRef((facing + 180) * RADIANS, 0, 0, rotation);
    Matrix.ComposeToRef(
      scaling.set(wide, size * acting.stretch, wide),
      rotation,
      position.fromArray(feet),
      stance,
    );
    acting.writePose(this.puppet, this.pose);
    this.puppet.limbs.forEach(({ name, parent }, limb) => {
      const at = limb * POSE.floats;
      position.fromArray(this.pose, at + POSE.position);
      rotation.fromArray(this.pose, at + POSE.rotationQuaternion).normalize();
      scaling.fromArray(this.pose, at + POSE.scaling);
      if (name === 'eyes') scaling.y *= acting.eyesOpen;
      Matrix.ComposeToRef(scaling, rotation, position, local);
      local.multiplyToRef(this.matrices[parent] ?? stance, this.matrices[limb]);
      this.matrices[limb].copyToArray(this.limbs, 16 * limb);
    });
    for (const mesh of this.meshes) mesh.isVisible = size > 0;
  }
}
