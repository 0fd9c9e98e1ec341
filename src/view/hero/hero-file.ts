// Reads `assets/hero.glb`, and only as much of glTF as `assets/make-hero.ts` writes: floats, 16-bit indices, one
// primitive to a node and linear keys. A whole glTF loader would be a larger download than the hero.
import type { IGLTF } from 'babylonjs-gltf2interface';

const JSON_STARTS_AT = 20;
const CHUNK_HEADER_BYTES = 8;
const UNSIGNED_SHORT = 5123;
const SIZES: Record<string, number> = { SCALAR: 1, VEC3: 3, VEC4: 4 };

/**
 * Each limb also has fewer triangles, which keep within these metres of its shape. `afar` also keeps the face's
 * small parts apart, and `silhouette` is only for the glow of a hero that is hidden.
 */
export const ROUGH_ERRORS_M = { afar: 0.0022, silhouette: 0.005 };
export type Roughness = keyof typeof ROUGH_ERRORS_M;
export const ROUGHNESSES = Object.keys(ROUGH_ERRORS_M) as Roughness[];

/** The name of the accessor that holds those triangles. */
export const roughName = (limb: string, roughness: Roughness): string => `${limb}: ${roughness}`;

export interface HeroFile {
  gltf: Required<IGLTF>;
  /** An accessor's numbers, one element after another. */
  numbersOf(accessor: number): Float32Array | Uint16Array;
}

export function readHeroFile(bytes: ArrayBuffer): HeroFile {
  const jsonBytes = new DataView(bytes).getUint32(JSON_STARTS_AT - CHUNK_HEADER_BYTES, true);
  const gltf = JSON.parse(
    new TextDecoder().decode(new Uint8Array(bytes, JSON_STARTS_AT, jsonBytes)),
  ) as Required<IGLTF>;
  const binaryAt = JSON_STARTS_AT + jsonBytes + CHUNK_HEADER_BYTES;
  return {
    gltf,
    numbersOf(accessor) {
      const { bufferView, byteOffset = 0, componentType, count, type } = gltf.accessors[accessor];
      const at = binaryAt + (gltf.bufferViews[bufferView!].byteOffset ?? 0) + byteOffset;
      const Numbers = (componentType as number) === UNSIGNED_SHORT ? Uint16Array : Float32Array;
      return new Numbers(bytes, at, count * SIZES[type]);
    },
  };
}
