import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { Effect } from '@babylonjs/core/Materials/effect';
import { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { ThinTexture } from '@babylonjs/core/Materials/Textures/thinTexture';
import type { Mesh } from '@babylonjs/core/Meshes/mesh';
import type { Lens } from './lens';

/** Null leaves the sampler as it is, for a shader that will not read it. */
export type TextureSource = (mesh: Mesh, lens: Lens) => ThinTexture | null;

interface Slot {
  place: WebGLUniformLocation;
  /** What the program holds there. */
  held: Float32Array;
  fresh: Float32Array;
}

/** By the uniform's name, for each compiled program. Materials with the same source share a program. */
const slotsOf = new WeakMap<object, Map<string, Slot>>();

/**
 * Each sampler's name has a texture unit to itself, so that a texture stays bound from frame to frame. One that has
 * never been given a texture reads unit 0, which only the real world's depth may do.
 */
const UNITS = new Map([['realDepth', 0]]);

/** Says whether that changed what the slot holds. Read one by one, numbers from several kinds of array would become garbage. */
function copyInto(slot: Slot, values: ArrayLike<number>): boolean {
  if (slot.held.length !== values.length) Object.assign(slot, arraysFor(values));
  const { held, fresh } = slot;
  fresh.set(values);
  for (let at = 0; at < held.length; at++) {
    if (held[at] === fresh[at]) continue;
    slot.held = fresh;
    slot.fresh = held;
    return true;
  }
  return false;
}

const arraysFor = ({ length }: ArrayLike<number>): Omit<Slot, 'place'> => ({
  held: new Float32Array(length),
  fresh: new Float32Array(length),
});

/** A material for the `Painter`. A program keeps its uniforms from one draw to the next, so it sends only those that have changed. */
export class ThriftyMaterial extends ShaderMaterial {
  isBlended = false;
  private readonly engine = this.getScene().getEngine() as Engine;
  private readonly vectors = new Map<string, ArrayLike<number>>();
  private readonly sources = new Map<string, TextureSource>();
  private hasCompiled = false;
  /** Of all that it follows, what the compiled program reads. */
  private compiled: {
    effect: Effect;
    pipeline: object;
    lens: WebGLUniformLocation | null;
    vectors: { slot: Slot; values: ArrayLike<number> }[];
    textures: { name: string; unit: number; place: WebGLUniformLocation; source: TextureSource }[];
  } | null = null;

  /** Four numbers for each `vec4`. They are read afresh whenever the material is used. */
  follow(name: string, values: ArrayLike<number>): this {
    this.vectors.set(name, values);
    this.compiled = null;
    return this;
  }

  followTexture(name: string, source: TextureSource): this {
    if (!UNITS.has(name)) UNITS.set(name, UNITS.size);
    this.sources.set(name, source);
    this.compiled = null;
    return this;
  }

  /** It goes on drawing as it did until the new shader has compiled. */
  addDefine(name: string): void {
    this.options.defines.push(`#define ${name}`);
    this.hasCompiled = false;
  }

  /** Asking starts its compiling. The shader is the same on any mesh. */
  override isReady(): boolean {
    return (this.hasCompiled ||= super.isReady(undefined, false));
  }

  /** Says whether it can be used. A program that is compiled again, as after a lost context, has a new pipeline. */
  prepare(): boolean {
    const effect = this.isReady() ? this.getEffect() : this.compiled?.effect;
    if (effect && this.compiled?.pipeline === effect.getPipelineContext()) return true;
    if (!effect?.isReady()) return false;
    this.findUniforms(effect);
    return true;
  }

  use(): void {
    const { engine } = this;
    const { effect, vectors } = this.compiled!;
    engine.enableEffect(effect);
    engine.setState(this.backFaceCulling, 0, false, false, this.cullBackFaces);
    engine.setAlphaMode(this.isBlended ? this.alphaMode : Constants.ALPHA_DISABLE, true);
    engine.setDepthWrite(this.forceDepthWrite || !this.isBlended);
    engine.setDepthFunction(this.depthFunction || Constants.LEQUAL);
    engine.setColorWrite(!this.disableColorWrite);
    for (let at = 0; at < vectors.length; at++) {
      const { slot, values } = vectors[at];
      if (copyInto(slot, values)) engine._gl.uniform4fv(slot.place, slot.held);
    }
  }

  setLens({ numbers }: Lens): void {
    const { lens } = this.compiled!;
    if (lens) this.engine._gl.uniform4fv(lens, numbers);
  }

  /** Binds the mesh's vertices and its textures. */
  bindMesh(mesh: Mesh, lens: Lens): void {
    const { effect, textures } = this.compiled!;
    mesh.geometry!._bind(effect);
    for (let at = 0; at < textures.length; at++) {
      const { name, unit, place, source } = textures[at];
      const texture = source(mesh, lens);
      if (texture) this.engine.setTexture(unit, place, texture, name);
    }
  }

  private findUniforms(effect: Effect): void {
    const pipeline = effect.getPipelineContext()!;
    const slots = slotsOf.get(pipeline) ?? new Map<string, Slot>();
    slotsOf.set(pipeline, slots);
    this.compiled = { effect, pipeline, lens: effect.getUniform('lens'), vectors: [], textures: [] };
    for (const [name, values] of this.vectors) {
      const place = effect.getUniform(name);
      if (!place) continue;
      if (!slots.has(name)) slots.set(name, { place, ...arraysFor(values) });
      this.compiled.vectors.push({ slot: slots.get(name)!, values });
    }
    for (const [name, source] of this.sources) {
      const place = effect.getUniform(name);
      if (place) this.compiled.textures.push({ name, unit: UNITS.get(name)!, place, source });
    }
  }
}
