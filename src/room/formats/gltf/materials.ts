// What a glTF file says about the colours of its surfaces. A fault in one material loses only that material.
import * as z from 'zod';
import type { Vec3 } from '../../../math/vector';
import { uvPlacer, type TextureSource, type Uv } from '../colors/paint';
import { vec2 } from '../json/schema';

const DEGREES = 180 / Math.PI;

const index = z.int().nonnegative();
const listOf = <Item extends z.ZodType>(item: Item): z.ZodType<(z.output<Item> | undefined)[]> =>
  z.array(item.optional().catch(undefined)).catch([]);
const factor = z.array(z.number()).min(3).optional();
const textureUse = z
  .object({
    index,
    texCoord: index.default(0),
    extensions: z
      .object({
        KHR_texture_transform: z
          .object({
            offset: vec2.default([0, 0]),
            scale: vec2.default([1, 1]),
            rotation: z.number().default(0),
            texCoord: index.optional(),
          })
          .optional(),
      })
      .optional(),
  })
  .optional();

const looksSchema = z.object({
  materials: listOf(
    z.object({
      pbrMetallicRoughness: z.object({ baseColorFactor: factor, baseColorTexture: textureUse }).optional(),
      emissiveTexture: textureUse,
      extensions: z
        .object({
          KHR_materials_pbrSpecularGlossiness: z
            .object({ diffuseFactor: factor, diffuseTexture: textureUse })
            .optional(),
        })
        .optional(),
    }),
  ),
  textures: listOf(
    z.object({
      source: index.optional(),
      extensions: z.record(z.string(), z.object({ source: index.optional() })).optional(),
    }),
  ),
  images: listOf(
    z.object({ name: z.string().optional(), uri: z.string().optional(), bufferView: index.optional() }),
  ),
});

export interface GltfImage {
  uri?: string;
  bufferView?: number;
}

export interface GltfMaterial {
  /** Linear. */
  color: Vec3;
  texture?: { source: TextureSource; uvSet: number; place: (uv: Uv) => Uv };
}

export function materialsOf(
  json: unknown,
  load: (image: GltfImage) => Promise<Uint8Array | undefined>,
): (GltfMaterial | undefined)[] {
  const { materials, textures, images } = looksSchema.parse(json);
  const sources = images.map((image, at): TextureSource | undefined => {
    const name = image?.uri?.startsWith('data:') === false ? image.uri : image?.name || `image ${at}`;
    return image && { name, load: () => load(image) };
  });
  return materials.map((material) => {
    if (!material) return undefined;
    const { pbrMetallicRoughness: metal, emissiveTexture, extensions } = material;
    const gloss = extensions?.KHR_materials_pbrSpecularGlossiness;
    const [red, green, blue] = gloss?.diffuseFactor ?? metal?.baseColorFactor ?? [1, 1, 1];
    // A photographed room is often saved as a black surface that glows.
    const glows = red + green + blue === 0 && emissiveTexture;
    const use = glows || (gloss?.diffuseTexture ?? metal?.baseColorTexture);
    const color: Vec3 = glows ? [1, 1, 1] : [red, green, blue];
    const texture = use && textures[use.index];
    const source = sources[texture?.source ?? Object.values(texture?.extensions ?? {})[0]?.source ?? -1];
    if (!use || !source) return { color };
    const transform = use.extensions?.KHR_texture_transform;
    const place = transform
      ? uvPlacer(transform.scale, -transform.rotation * DEGREES, transform.offset)
      : (uv: Uv) => uv;
    return { color, texture: { source, uvSet: transform?.texCoord ?? use.texCoord, place } };
  });
}
