import * as z from 'zod/mini';
import { courseSchema } from '../../game/course-schema';
import { LIMITS } from '../../level/format/limits';
import { picture as writtenPicture, pin } from '../../level/format/schema';
import { checkImage } from '../../level/pictures/image';
import { InputError } from '../../room/input-error';
import { count, listOf, measure, name, point, roomId } from '../schema-parts';

const picture = z.object({
  center: point,
  size: point,
  yaw: measure,
  image: z.string().check(z.refine((uri) => checkImage(uri).ok)),
  stereo: writtenPicture.shape.stereo,
  index: count,
  isOnWall: z.boolean(),
  unwrapAt: z.optional(z.union([point, z.literal('goal')])),
});

const laidOut = { title: name, course: courseSchema, pictures: listOf(picture, LIMITS.pictures) };

/** The course of a game that is being watched. */
export const sceneSchema = z.object({ ...laidOut, id: count });

/** The level in an editor: as it is laid out in the editor's room, and all that is needed to fit it again. */
export const draftSchema = z.object({
  ...laidOut,
  room: roomId,
  /** It is checked as any level is, when it is fitted. */
  level: z.looseObject({}),
  seed: z.number(),
  /** The act on show, which is all that `course` holds. */
  act: z.optional(count),
  head: z.object({ position: point, yaw: measure }),
  pins: listOf(z.tuple([name, pin]), LIMITS.places + LIMITS.groups),
  status: z.enum(['empty', 'proving', 'proved', 'failed']),
  reason: z.optional(z.string().check(z.maxLength(2000))),
});

export type Scene = z.infer<typeof sceneSchema>;
export type Draft = z.infer<typeof draftSchema>;

/** One end of a series of JSON documents. An image that was in the last one goes as its number there. */
export class Series {
  private images: string[] = [];

  pack(document: object): Uint8Array<ArrayBuffer> {
    const before = this.images.splice(0);
    const text = JSON.stringify(document, (key, value: unknown) => {
      if (key !== 'image' || typeof value !== 'string') return value;
      this.images.push(value);
      return before.includes(value) ? before.indexOf(value) : value;
    });
    return new TextEncoder().encode(text);
  }

  /** For the sender, when the last one may not have arrived. */
  restart(): void {
    this.images = [];
  }

  unpack<Document>(text: string, schema: z.ZodMiniType<Document>): Document {
    const before = this.images.splice(0);
    const value: unknown = JSON.parse(text, (key, value: unknown) => {
      const image = key === 'image' && (typeof value === 'number' ? before[value] : value);
      return typeof image === 'string' ? this.images[this.images.push(image) - 1] : value;
    });
    const { data, error } = schema.safeParse(value);
    if (error)
      throw new InputError(
        `It has a bad "${error.issues[0].path.join('.')}". Reload the page on both devices.`,
      );
    return data;
  }
}
