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

/** Babylon would rewrite a shader line by line, in the frame that first needs it. One that names its version is left alone. */
const HEADERS: Shader = {
  vertex: '#version 300 es\n#define attribute in\n#define varying out\n',
  fragment: `#version 300 es
#define varying in
#define texture2D texture
#define gl_FragColor shownColor
layout(location = 0) out vec4 shownColor;
`,
};

const declared = ({ vertex, fragment }: Shader, pattern: RegExp): string[] => [
  ...new Set([...vertex.matchAll(pattern), ...fragment.matchAll(pattern)].map((match) => match[1])),
];

/** The vertex shader must not declare these uniforms itself. */
function handOn({ vertex, fragment }: Shader, names: string[]): Shader {
  let [declarations, copies] = ['', ''];
  const varied = fragment.replace(/uniform vec4 (\w+);/g, (uniform, name: string) => {
    if (!names.includes(name)) return uniform;
    const varying = `flat varying vec4 ${name}HandedOn;`;
    declarations += `${uniform}\n${varying}\n`;
    copies += `\n${name}HandedOn = ${name};`;
    return `${varying}\n#define ${name} ${name}HandedOn`;
  });
  return { vertex: declarations + vertex.replace('void main() {', `$&${copies}`), fragment: varied };
}

/** A material for one of our shaders, whose attributes and uniforms are read from its source. */
export function createMaterial(scene: Scene, shader: Shader, options: MaterialOptions = {}): ThriftyMaterial {
  const { defines = [], isOverlay = false, blended = isOverlay, showsThrough = false } = options;
  const world = shader.vertex.includes(PROJECT) ? RealWorld.of(scene) : null;
  const uniforms: Uniforms = { ...options.uniforms, ...world?.uniforms };
  const lit = world ? { ...shader, fragment: inRealWorld(shader.fragment) } : shader;
  const source = handOn(lit, options.handedOn ?? []);
  const names = declared(source, /uniform (?:vec|mat)\d (\w+)/g);
  const material = new ThriftyMaterial(
    'roomhop',
    scene,
    { vertexSource: HEADERS.vertex + source.vertex, fragmentSource: HEADERS.fragment + source.fragment },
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
