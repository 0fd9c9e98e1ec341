import * as z from 'zod/mini';
import type { Room, RoomMesh } from './room';

/** No scan is this large in any unit, and squares of larger numbers would overflow a Float32. */
const LARGEST_NUMBER = 1e12;

const number = z.number('must be a number').check(z.gte(-LARGEST_NUMBER), z.lte(LARGEST_NUMBER));
const point = z.tuple([number, number, number], 'must be three numbers, [x, y, z]');
const part = { id: z.string(), label: z.optional(z.string()) };

// By tag, as `instanceof` is false for an array made in another realm.
export const typedArray = <Type>(tag: string, message = `must be a ${tag}`): z.ZodMiniType<Type> =>
  z.custom<Type>((value) => Object.prototype.toString.call(value) === `[object ${tag}]`, message);

function isWhole({ positions, indices }: { positions: Float32Array; indices: Uint32Array }): boolean {
  const vertices = positions.length / 3;
  if (!Number.isInteger(vertices) || indices.length % 3 !== 0) return false;
  for (let at = 0; at < indices.length; at++) if (indices[at] >= vertices) return false;
  for (let at = 0; at < positions.length; at++)
    if (!(Math.abs(positions[at]) <= LARGEST_NUMBER)) return false;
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

export const meshSchema = z
  .looseObject({ ...part, type: z.literal('mesh'), ...triangles })
  .check(
    z.refine(
      isWhole,
      'must have three numbers for each vertex, and three of those vertices for each triangle',
    ),
  ) satisfies z.ZodMiniType<RoomMesh>;

export const roomSchema: z.ZodMiniType<Room> = z.looseObject(
  {
    parts: z.array(
      z.discriminatedUnion(
        'type',
        [
          meshSchema,
          z.looseObject({ ...part, type: z.literal('plane'), polygon: z.array(point) }),
          z.looseObject({
            ...part,
            type: z.literal('box'),
            pose: z.object({
              position: point,
              rotation: z.tuple([number, number, number, number], 'must be four numbers, [x, y, z, w]'),
            }),
            size: point,
          }),
        ],
        'must be a "mesh", a "plane" or a "box"',
      ),
    ),
    // Damaged colours must not cost the scan.
    skin: z.optional(z.catch(z.optional(z.array(skinPatch)), undefined)),
  },
  'must be what readRoom gives',
);
