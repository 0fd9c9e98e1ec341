import * as z from 'zod/mini';
import { LIST_LIMITS, PHONE_BUTTONS, TRANSFER } from './limits';
import { between, count, listOf, name, point, roomId } from './schema-parts';
import { watchedFrameSchema } from './watch/frame-schema';

const axis = between(-1, 1);
const degrees = between(-720, 720);

const input = z.object({
  type: z.literal('input'),
  /** By the phone's own clock. */
  sentMs: z.number(),
  move: z.tuple([axis, axis]),
  look: z.tuple([degrees, degrees]),
  held: listOf(z.enum(PHONE_BUTTONS), PHONE_BUTTONS.length),
  /** Where the phone's top edge points. `recentres` goes up with each press of that button. */
  wand: z.optional(z.object({ yaw: degrees, pitch: degrees, recentres: count })),
  /** How the hand button is pushed, while it is held. */
  hand: z.optional(z.tuple([axis, axis])),
});

/** From a desktop that has joined in, in the room's coordinates. */
const play = z.object({
  type: z.literal('play'),
  sentMs: z.number(),
  move: z.tuple([axis, axis]),
  held: listOf(z.enum(PHONE_BUTTONS), PHONE_BUTTONS.length),
  hand: z.optional(z.object({ side: z.enum(['left', 'right']), at: point, isClosed: z.boolean() })),
  shot: z.optional(z.object({ from: point, direction: point })),
});

const location = z.object({ latitude: between(-90, 90), longitude: between(-180, 180) });

const cargo = z.discriminatedUnion('kind', [
  /** A room that comes only to be watched in is not kept. */
  z.object({ kind: z.literal('room'), id: roomId, name, isToKeep: z.boolean() }),
  z.object({ kind: z.literal('scene') }),
  z.object({ kind: z.literal('draft') }),
]);

const bytes = z.custom<ArrayBuffer | Uint8Array<ArrayBuffer>>(
  (value) => ArrayBuffer.isView(value) && value.byteLength > 0 && value.byteLength <= TRANSFER.chunkBytes,
);

/** All that one device can say to another. The server passes on nothing else. */
export const messageSchema = z.discriminatedUnion('type', [
  input,
  play,
  z.object({ type: z.literal('buzz'), strength: between(0, 1), ms: between(0, 2000) }),
  z.object({ type: z.literal('list-rooms') }),
  z.object({
    type: z.literal('rooms'),
    rooms: listOf(z.object({ id: roomId, name, isTagged: z.boolean() }), LIST_LIMITS.rooms),
  }),
  z.object({ type: z.literal('tag'), room: roomId, location: z.nullable(location) }),
  /** `has` is the fingerprint of a room that need not be sent. One that `plays` is shown the game more often. */
  z.object({
    type: z.literal('watch'),
    isOn: z.boolean(),
    has: z.optional(name),
    plays: z.optional(z.boolean()),
  }),
  watchedFrameSchema,
  z.object({ type: z.literal('draft-closed') }),
  z
    .object({ type: z.literal('begin'), id: count, cargo, size: count })
    .check(z.refine(({ cargo, size }) => size > 0 && size <= TRANSFER.mostBytes[cargo.kind])),
  z.object({ type: z.literal('chunk'), id: count, offset: count, bytes }),
  z.object({ type: z.literal('got'), id: count, size: count }),
  z.object({ type: z.literal('done'), id: count, problem: z.optional(z.string().check(z.maxLength(500))) }),
]);

export type Message = z.infer<typeof messageSchema>;
export type MessageOf<Type extends Message['type']> = Extract<Message, { type: Type }>;
export type Cargo = z.infer<typeof cargo>;
