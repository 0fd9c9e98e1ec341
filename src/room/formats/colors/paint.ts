import { cosDeg, sinDeg } from '../../../math/trig';
import { clamp, type Vec3 } from '../../../math/vector';
import { flipWinding } from '../../geometry';
import type { RoomMesh } from '../../room';

export type Uv = [u: number, v: number];

/** A picture that a file names. A reader makes one of these for each, and it is loaded only if a face shows it. */
export interface TextureSource {
  name: string;
  load: () => Promise<Uint8Array | undefined>;
}

/** How a reader tells the colours of a mesh. The numbers in `corners` mean something only to its own functions. */
export interface Paint {
  /** One for each of the mesh's indices. */
  corners: Uint32Array;
  /** sRGB, from 0 to 1. */
  colorAt: (corner: number) => Vec3 | undefined;
  textureAt?: (corner: number) => TextureSource | undefined;
  /** From the picture's top left. */
  uvAt?: (corner: number) => Uv | undefined;
  /** Only glTF says that colours tint a texture. Elsewhere exporters give them as a stand-in for it. */
  tintsTextures?: boolean;
}

export interface PaintedMesh extends RoomMesh {
  paint?: Paint;
}

export function flipMesh(mesh: PaintedMesh): PaintedMesh {
  const { indices, paint } = mesh;
  return {
    ...mesh,
    indices: flipWinding(indices),
    ...(paint && { paint: { ...paint, corners: flipWinding(paint.corners) } }),
  };
}

/** Most formats measure from the picture's bottom left. */
export const uvFromBelow = (u: number, v: number): Uv => [u, 1 - v];

export function linearToSrgb(linear: number): number {
  const value = clamp(linear, 0, 1);
  return value <= 0.0031308 ? 12.92 * value : 1.055 * value ** (1 / 2.4) - 0.055;
}

export const srgbToLinear = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

/** Gives the same source each time that it is asked for a name. */
export function textureSources(
  load: (name: string) => Promise<Uint8Array | undefined>,
): (name: string) => TextureSource {
  const sources = new Map<string, TextureSource>();
  return (name) => {
    let source = sources.get(name);
    if (!source) sources.set(name, (source = { name, load: () => load(name) }));
    return source;
  };
}

/** Scales a texture's coordinates, turns them anticlockwise and then shifts them. */
export function uvPlacer([wide, tall]: Uv, degrees: number, [right, up]: Uv): (uv: Uv) => Uv {
  const [sin, cos] = [sinDeg(degrees), cosDeg(degrees)];
  return ([u, v]) => [cos * wide * u - sin * tall * v + right, sin * wide * u + cos * tall * v + up];
}
