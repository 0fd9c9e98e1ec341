/** A picture as it is kept in a file. It is decoded only to be drawn. */
export interface SkinImage {
  type: 'image/jpeg' | 'image/png' | 'image/webp';
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** Triangles that one draw call shows. Their colour is the vertex colour times the texture, and is opaque. */
export interface SkinPatch {
  /** In the room's coordinates. (b - a) × (c - a) faces free space. */
  positions: Float32Array;
  indices: Uint32Array;
  /** Four bytes for each vertex: sRGB, and 255. A material's base colour is multiplied in. */
  colors: Uint8Array;
  texture?: {
    image: SkinImage;
    /** Two for each vertex. As in glTF, (0, 0) is the picture's top left, and it repeats beyond 1. */
    uvs: Float32Array;
  };
}

/**
 * How a scan looks: a coloured copy of all its meshes, with one patch for each texture and one for the rest.
 * It is only ever drawn, so it has no say in the collision or the fingerprint.
 */
export type Skin = SkinPatch[];

/** What a headset can draw beside the game. A file with more is scaled down as it is read. */
export const SKIN_BUDGET = {
  /** Of all textures together. With mipmaps, that is 90 MB on the GPU. */
  pixels: 4096 * 4096,
  longestSide: 4096,
  textures: 256,
  /** Thinning stops short of this rather than move the surface or tear its textures. */
  triangles: 500_000,
  /** Of a texture that was scaled down. */
  jpegQuality: 0.88,
} as const;
