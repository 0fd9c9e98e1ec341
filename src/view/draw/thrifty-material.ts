import type { Effect } from '@babylonjs/core/Materials/effect';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import { Matrix } from '@babylonjs/core/Maths/math.vector';
import type { AbstractMesh } from '@babylonjs/core/Meshes/abstractMesh';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { SubMesh } from '@babylonjs/core/Meshes/subMesh';

/** What each compiled program holds, by the uniform's name. Materials with the same source share a program. */
const heldBy = new WeakMap<object, Map<string, Float32Array>>();

/** Says whether that changed anything. */
function copyInto(held: Float32Array, values: number[]): boolean {
  let isChanged = false;
  for (let at = 0; at < held.length; at++) {
    const value = Math.fround(values[at]);
    isChanged ||= held[at] !== value;
    held[at] = value;
  }
  return isChanged;
}

/** A program keeps its uniforms from one draw to the next, so this material sends only those that have changed. */
export class ThriftyMaterial extends ShaderMaterial {
  private readonly vectors: { name: string; values: number[] }[] = [];
  private lastWorld = Matrix.Identity();
  private hasWorld = false;
  private lastEffect: Effect | null = null;

  /** Four numbers for each `vec4`. They are read afresh whenever the material is bound. */
  follow(name: string, values: number[]): void {
    this.vectors.push({ name, values });
  }

  /** Babylon remembers the answer only for `true` and `false`, and works it out again for `undefined`. */
  override isReady(mesh?: AbstractMesh, useInstances = false, subMesh?: SubMesh): boolean {
    return super.isReady(mesh, useInstances, subMesh);
  }

  override bind(world: Matrix, mesh?: Mesh, effectOverride?: Effect | null, subMesh?: SubMesh): void {
    const isBound = this.getScene().getCachedMaterial() === this;
    this.hasWorld = isBound && this.getEffect() === this.lastEffect && world.equals(this.lastWorld);
    super.bind(world, mesh, effectOverride, subMesh);
    this.hasWorld = false;
    this.lastWorld = world;
    const effect = this.getEffect();
    if (effect && (!isBound || effect !== this.lastEffect)) this.sendVectors(effect);
    this.lastEffect = effect;
  }

  /** The toys are ten meshes in one place, drawn one after another. Only the first need say where that is. */
  override bindOnlyWorldMatrix(world: Matrix, effectOverride?: Effect | null): void {
    if (!this.hasWorld) super.bindOnlyWorldMatrix(world, effectOverride);
  }

  private sendVectors(effect: Effect): void {
    // A program that is compiled again, as after a lost context, has a new pipeline and holds nothing.
    const pipeline = effect.getPipelineContext()!;
    let program = heldBy.get(pipeline);
    if (!program) heldBy.set(pipeline, (program = new Map<string, Float32Array>()));
    for (const { name, values } of this.vectors) {
      let held = program.get(name);
      if (held?.length !== values.length) program.set(name, (held = new Float32Array(values.length)));
      if (copyInto(held, values)) effect.setFloatArray4(name, held);
    }
  }
}
