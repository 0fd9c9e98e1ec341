import * as z from 'zod/mini';
import type { Room } from '../room/room';

const point = z.tuple([z.number(), z.number(), z.number()]);
const part = { id: z.string(), label: z.optional(z.string()) };

// By tag, as `instanceof` is false for an array made in another realm.
const typedArray = <Type>(tag: string): z.ZodMiniType<Type> =>
  z.custom<Type>((value) => Object.prototype.toString.call(value) === `[object ${tag}]`);

function isWhole({ positions, indices }: { positions: Float32Array; indices: Uint32Array }): boolean {
  const vertices = positions.length / 3;
  if (!Number.isInteger(vertices) || indices.length % 3 !== 0) return false;
  for (let at = 0; at < indices.length; at++) if (indices[at] >= vertices) return false;
  for (let at = 0; at < positions.length; at++) if (!Number.isFinite(positions[at])) return false;
  return true;
}

const triangles = {
  positions: typedArray<Float32Array>('Float32Array'),
  indices: typedArray<Uint32Array>('Uint32Array'),
};

const skinImage = z.looseObject({
  type: z.enum(['image/jpeg', 'image/png', 'image/webp']),
  bytes: typedArray<Uint8Array>('Uint8Array'),
  width: z.number(),
  height: z.number(),
});

const skinPatch = z
  .looseObject({
    ...triangles,
    colors: typedArray<Uint8Array>('Uint8Array'),
    texture: z.optional(z.looseObject({ image: skinImage, uvs: typedArray<Float32Array>('Float32Array') })),
  })
  .check(
    z.refine(isWhole),
    z.refine(({ positions, colors, texture }) => {
      const vertices = positions.length / 3;
      return colors.length === 4 * vertices && (!texture || texture.uvs.length === 2 * vertices);
    }),
  );

export const roomSchema: z.ZodMiniType<Room> = z.looseObject({
  parts: z.array(
    z.discriminatedUnion('type', [
      z
        .looseObject({
          ...part,
          type: z.literal('mesh'),
          ...triangles,
        })
        .check(z.refine(isWhole)),
      z.looseObject({ ...part, type: z.literal('plane'), polygon: z.array(point) }),
      z.looseObject({
        ...part,
        type: z.literal('box'),
        pose: z.object({
          position: point,
          rotation: z.tuple([z.number(), z.number(), z.number(), z.number()]),
        }),
        size: point,
      }),
    ]),
  ),
  // Damaged colours must not cost the scan.
  skin: z.optional(z.catch(z.optional(z.array(skinPatch)), undefined)),
});
