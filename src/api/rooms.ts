// The exports that take a room, and the checks on rooms and surveys.
import * as z from 'zod/mini';
import { point } from '../game/run-fields';
import type { Pose } from '../math/pose';
import { checked, fieldOf } from '../room/checked';
import type { LoadedRoom } from '../room/formats/read';
import { boundsOf } from '../room/geometry';
import { InputError } from '../room/input-error';
import type { Room, RoomMesh } from '../room/room';
import { meshSchema, roomSchema, typedArray } from '../room/room-schema';
import { solidMeshes } from '../room/solid';
import { matchRooms as match } from '../survey/recognise/match';
import { surveyRoom as survey } from '../survey/survey';
import type { Survey as BareSurvey } from '../survey/types';
import { surveyOptions, type SurveyOptions } from './options';

/** It keeps the room's shape, so that a run of older rules can be played against the collision of its day. */
export interface Survey extends BareSurvey {
  room?: Room;
}

const WIDEST_ROOM_M = 10_000;

const isList = (value: unknown): value is ArrayLike<number> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** Other libraries keep their triangles in plain lists, or with shorter indices, and give them no id. */
function toOurPart(part: unknown, index: number): unknown {
  if (!part || typeof part !== 'object') return part;
  const ours: Record<string, unknown> = { id: `part-${index}`, ...part };
  for (const [field, Type] of [
    ['positions', Float32Array],
    ['indices', Uint32Array],
  ] as const) {
    const list = ours[field];
    const isNumbers = isList(list) && Array.prototype.every.call(list, (each) => typeof each === 'number');
    if (isNumbers && list.constructor.name !== Type.name) ours[field] = Type.from(list);
  }
  return ours;
}

/** Takes a room, or all that `readRoom` gave. `subject` begins the message if it is neither. */
export function roomArgument(given: unknown, subject = 'The room'): Room {
  const room = fieldOf(given, 'room') ?? given;
  const parts = fieldOf(room, 'parts');
  const sound = checked(subject, roomSchema, Array.isArray(parts) ? { parts: parts.map(toOurPart) } : room);
  const { min, max } = boundsOf(solidMeshes(sound));
  if (max.some((end, axis) => end - min[axis] > WIDEST_ROOM_M))
    throw new InputError(`${subject} is over ${WIDEST_ROOM_M / 1000} km across. Are its numbers in metres?`);
  return sound;
}

const FROM_SURVEY_ROOM = 'must be what surveyRoom gives';
const array = (tag: string): z.ZodMiniType =>
  typedArray(tag, `must be a ${tag} (copy a survey with structuredClone, not JSON)`);
const listOf = (fields: Record<string, z.ZodMiniType>): z.ZodMiniType => z.array(z.object(fields));
const number = z.number();
const numbers = z.array(number);
const floor = z.object({ y: number, area: number });
const grid = {
  minX: number,
  minZ: number,
  cellSize: number.check(z.positive()),
  width: z.uint32(),
  depth: z.uint32(),
};
const rectangle = z.object({ center: point, axes: z.array(point), size: numbers });

const playable = { collision: z.array(meshSchema), room: z.optional(roomSchema) };
const playableSchema = z.object(playable, FROM_SURVEY_ROOM);

const surveySchema = z.object(
  {
    collision: playable.collision,
    bounds: z.object({ min: z.array(z.any()), max: z.array(z.any()) }),
    floor: z.nullable(floor),
    floors: z.array(floor),
    scan: z.object({ missing: z.array(z.string()) }),
    floorPlan: z.object({
      ...grid,
      isUnder: z.array(array('Uint8Array')),
      isOutside: z.array(array('Uint8Array')),
    }),
    surfaces: listOf({ center: point, normal: point, area: number, height: number, rectangle }),
    ground: z.object({
      ...grid,
      firstSpot: array('Uint32Array'),
      column: array('Uint32Array'),
      y: array('Float32Array'),
      headroom: array('Float32Array'),
      margin: array('Float32Array'),
      links: array('Int32Array'),
      patch: array('Int32Array'),
      isAdded: array('Uint8Array'),
      patches: listOf({ middle: point, area: number, minY: number, maxY: number }),
    }),
    people: z.array(point),
    things: listOf({
      box: z.object({ center: point, size: point, yaw: number }),
      tops: listOf({ patches: numbers, middle: point, rectangle }),
      sides: listOf({ foot: point, normal: point }),
      edges: listOf({ from: point, to: point, outward: point }),
      gaps: listOf({ to: number, from: point, onto: point }),
    }),
    openings: listOf({ center: point, normal: point, size: numbers }),
  },
  FROM_SURVEY_ROOM,
);

/** The survey itself is handed on, not a copy, because what is worked out from it is remembered by it. */
export function surveyArgument(given: unknown): Survey {
  checked('The survey', surveySchema, given);
  return given as Survey;
}

/** A replay needs less of a survey than a fit does. */
export function playableArgument(given: unknown): { collision: RoomMesh[]; room?: Room } {
  checked('The survey', playableSchema, given);
  return given as Survey;
}

/** Understands a room. The head only chooses which floor is the player's. */
export async function surveyRoom(room: Room | LoadedRoom, options?: SurveyOptions): Promise<Survey> {
  const shape = roomArgument(room);
  return { ...(await survey(shape, surveyOptions(options))), room: shape };
}

/** The pose that takes the known room's coordinates to those of a new scan of it, or null for another room. */
export function matchRooms(known: Room | LoadedRoom, seen: Room | LoadedRoom): Pose | null {
  return match(roomArgument(known, 'The known room'), roomArgument(seen, 'The seen room'))?.pose ?? null;
}
