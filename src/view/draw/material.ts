import { Constants } from '@babylonjs/core/Engines/constants';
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
  /** It is blended over all that was drawn before, however near that is, and both its sides show. */
  isOverlay?: boolean;
  /**
   * These `vec4` uniforms reach the pixels by way of the vertices. A software renderer fetches a uniform afresh for
   * every four pixels, which is a quarter of the cost of a shader that fills the picture.
   */
  handedOn?: string[];
}

const declared = (source: string, pattern: RegExp): string[] => [
  ...new Set([...source.matchAll(pattern)].map((match) => match[1])),
];

/** The vertex shader must not declare the uniform itself. */
function handOn({ vertex, fragment }: Shader, name: string): Shader {
  const [uniform, varying] = [`uniform vec4 ${name};`, `flat varying vec4 ${name}HandedOn;`];
  if (!fragment.includes(uniform)) return { vertex, fragment };
  return {
    vertex: `${uniform}\n${varying}\n${vertex.replace('void main() {', `$&\n${name}HandedOn = ${name};`)}`,
    fragment: fragment.replace(uniform, `${varying}\n#define ${name} ${name}HandedOn`),
  };
}

/** A material for one of our shaders, whose attributes and uniforms are read from its source. */
export function createMaterial(scene: Scene, shader: Shader, options: MaterialOptions = {}): ThriftyMaterial {
  const { defines = [], isOverlay = false, blended = isOverlay, showsThrough = false } = options;
  const world = shader.vertex.includes(PROJECT) ? RealWorld.of(scene) : null;
  const uniforms: Uniforms = { ...options.uniforms, ...world?.uniforms };
  const lit = world ? { ...shader, fragment: inRealWorld(shader.fragment) } : shader;
  const { vertex, fragment } = (options.handedOn ?? []).reduce(handOn, lit);
  const source = vertex + fragment;
  const names = declared(source, /uniform (?:vec|mat)\d (\w+)/g);
  const material = new ThriftyMaterial(
    'roomhop',
    scene,
    { vertexSource: vertex, fragmentSource: fragment },
    {
      attributes: declared(source, /attribute \w+ (\w+)/g),
      uniforms: names,
      samplers: declared(source, /sampler\dD (\w+);/g),
      defines: defines.map((name) => `#define ${name}`),
      useClipPlane: false,
    },
    // One program for the material, and not one for each mesh.
    false,
  );
  material.isBlended = blended;
  material.alphaMode = Constants.ALPHA_PREMULTIPLIED_PORTERDUFF;
  if (isOverlay) Object.assign(material, { depthFunction: Constants.ALWAYS, backFaceCulling: false });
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
