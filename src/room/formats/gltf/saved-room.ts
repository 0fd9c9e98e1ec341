// What a saved room holds beyond plain glTF. The file's `extras.roomhop` lists every part in order, and a
// node's `extras.roomhop.part` says which of them it draws. In version 2, the scene that is shown is the skin,
// and those nodes are in a second scene.
import * as z from 'zod';
import { InputError } from '../../input-error';
import type { RoomMesh, RoomPart } from '../../room';
import type { PaintedMesh } from '../colors/paint';
import { damaged } from '../errors';
import type { Reading } from '../format';
import { isJsonObject, parseAs, polygonOf, vec3 } from '../json/schema';

/** A room with no skin is still written as version 1, which every Roomhop opens. */
export const SAVED_ROOM_VERSION = 2;
export const SKIN_EXTRAS = { roomhop: { skin: true } };
export const SOLID_EXTRAS = { roomhop: { solid: true } };

const named = z.object({ id: z.string(), label: z.string().optional() });
const rotation = z.tuple([z.number(), z.number(), z.number(), z.number()]);
const partSchema = z.discriminatedUnion('type', [
  named.extend({ type: z.literal('mesh') }),
  named.extend({ type: z.literal('plane'), polygon: polygonOf(vec3) }),
  named.extend({ type: z.literal('box'), pose: z.object({ position: vec3, rotation }), size: vec3 }),
]);
export type SavedPart = z.infer<typeof partSchema>;

const nodeExtrasSchema = z.object({ roomhop: z.object({ part: z.int() }) });

const isMarked = (extras: unknown, mark: string): boolean =>
  isJsonObject(extras) && isJsonObject(extras.roomhop) && extras.roomhop[mark] === true;

export const isSolidScene = (extras: unknown): boolean => isMarked(extras, 'solid');

export interface SceneMesh {
  mesh: PaintedMesh;
  extras: unknown;
}

/** Nothing, if another tool wrote the file. */
export function readSavedParts(extras: unknown): SavedPart[] | undefined {
  if (!isJsonObject(extras) || extras.roomhop === undefined) return undefined;
  const { version } = parseAs(z.object({ version: z.int().positive() }), extras.roomhop);
  if (version > SAVED_ROOM_VERSION) {
    throw new InputError(
      `This room was saved by a newer Roomhop: its format is version ${version}, and this one reads up to ${SAVED_ROOM_VERSION}. Update Roomhop.`,
    );
  }
  return parseAs(z.object({ parts: z.array(partSchema) }), extras.roomhop).parts;
}

/** Meshes that another tool has added to the scene since are kept, after the saved parts. */
export function restoreRoom(saved: SavedPart[], scene: SceneMesh[]): Pick<Reading, 'room' | 'painted'> {
  const drawn = new Map<number, RoomMesh>();
  const [added, skin]: RoomMesh[][] = [[], []];
  for (const { mesh, extras } of scene) {
    if (!mesh.positions.every(Number.isFinite)) throw damaged('a vertex is not a number');
    const part = nodeExtrasSchema.safeParse(extras).data?.roomhop.part;
    if (isMarked(extras, 'skin')) skin.push(mesh);
    else if (part === undefined || drawn.has(part)) added.push(mesh);
    else drawn.set(part, mesh);
  }
  const parts = saved.map((part, at): RoomPart => {
    if (part.type !== 'mesh') return part;
    const { positions = new Float32Array(), indices = new Uint32Array() } = drawn.get(at) ?? {};
    return { ...part, positions, indices };
  });
  return { room: { parts: [...parts, ...added] }, painted: skin.length > 0 ? [...skin, ...added] : [] };
}
