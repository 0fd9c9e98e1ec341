import { Constants } from '@babylonjs/core/Engines/constants';
import type { ShaderMaterial } from '@babylonjs/core/Materials/shaderMaterial';
import type { Scene } from '@babylonjs/core/scene';
import { PROJECT } from './glsl';
import { inRealWorld, RealWorld } from './real-world';
import { ThriftyMaterial } from './thrifty-material';

export interface Shader {
  vertex: string;
  fragment: string;
}

/** Four numbers for each `vec4` uniform. Materials keep the arrays, so change them in place. */
export type Uniforms = Record<string, number[]>;

export interface MaterialOptions {
  uniforms?: Uniforms;
  defines?: string[];
  /** The shader's output is premultiplied and goes over what is behind it, passthrough included. */
  blended?: boolean;
  /** Real things do not hide it, as they do all else that is placed with `PROJECT`. */
  showsThrough?: boolean;
}

const declared = (source: string, pattern: RegExp): string[] => [
  ...new Set([...source.matchAll(pattern)].map((match) => match[1])),
];

/** A material for one of our shaders, whose attributes and uniforms are read from its source. */
export function createMaterial(scene: Scene, shader: Shader, options: MaterialOptions = {}): ShaderMaterial {
  const { blended = false, showsThrough = false } = options;
  const world = shader.vertex.includes(PROJECT) ? RealWorld.of(scene) : null;
  const uniforms: Uniforms = { ...options.uniforms, ...world?.uniforms };
  const defines = [...(options.defines ?? []), ...(showsThrough ? ['SHOWS_THROUGH'] : [])];
  const fragment = world ? inRealWorld(shader.fragment) : shader.fragment;
  const source = shader.vertex + fragment;
  const names = declared(source, /uniform (?:vec|mat)\d (\w+)/g);
  const material = new ThriftyMaterial(
    'roomhop',
    scene,
    { vertexSource: shader.vertex, fragmentSource: fragment },
    {
      // Babylon adds the thin instances' attributes, `world0` to `world3`, itself.
      attributes: declared(source, /attribute \w+ (?!world\d)(\w+)/g),
      uniforms: names,
      // A sampler with no texture stays on unit 0, so the real depth, which the fragment shader starts with, must be first.
      samplers: declared(fragment + shader.vertex, /sampler\dD (\w+);/g),
      defines: defines.map((name) => `#define ${name}`),
      needAlphaBlending: blended,
      useClipPlane: false,
    },
  );
  material.sideOrientation = Constants.MATERIAL_CounterClockWiseSideOrientation;
  // Its defines never change, so Babylon need not work them out again for every call.
  material.checkReadyOnlyOnce = true;
  if (blended) material.alphaMode = Constants.ALPHA_PREMULTIPLIED_PORTERDUFF;
  for (const name of names) if (name in uniforms) material.follow(name, uniforms[name]);
  if (!showsThrough) world?.serve(material);
  return material;
}

/** In a uniform that is an array of vectors, `first` is the place of the first number to set. */
export function setUniform(uniform: number[], xyz: readonly number[], w: number, first = 0): void {
  uniform[first] = xyz[0];
  uniform[first + 1] = xyz[1];
  uniform[first + 2] = xyz[2];
  uniform[first + 3] = w;
}
