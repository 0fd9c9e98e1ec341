import { subtract } from '../../math/vector';
import { boundsOf, triangleCount } from '../geometry';
import { InputError } from '../input-error';
import { meshesOf, type Room, type RoomPart } from '../room';
import { cleanRoom } from './clean';
import type { PaintedMesh } from './colors/paint';
import type { Reading, ReadOptions } from './format';
import { toOurConvention, type Convention, type Unit } from './convention';
import { guessConvention } from './guess/guess';
import { reverseWinding } from './guess/winding';
import { checkCount } from './limits';

const UNIT_NAMES: Record<Unit, string> = { m: 'metres', cm: 'centimetres', mm: 'millimetres', in: 'inches' };
/** From a cupboard to a large building. */
const LONGEST_SIDE_M = { least: 1, most: 150 };

/** Turns what a reader found into a sound room in our convention, and says what that took. */
export async function settle(
  reading: Reading,
  options: ReadOptions,
): Promise<{ room: Room; assumed: string[] }> {
  const { room, convention, assumed } = settleShape(reading, options);
  const toOurs = (given: Room): Room => toOurConvention(given, convention);
  const settled = toOurs(room);
  const apart = reading.painted && cleaned({ parts: reading.painted }, reading).room;
  const painted: PaintedMesh[] = meshesOf(apart ? toOurs(apart) : settled);
  const parts = settled.parts.map(withoutPaint);
  if (options.colors === false || !painted.some(({ paint }) => paint)) return { room: { parts }, assumed };
  const { buildSkin } = await import('./colors/build-skin');
  const { skin, notes } = await buildSkin(painted);
  return { room: { parts, ...(skin && { skin }) }, assumed: [...assumed, ...notes] };
}

const cleaned = (room: Room, { certainty }: Reading): ReturnType<typeof cleanRoom> =>
  certainty === 'saved' ? { room, notes: [] } : cleanRoom(room);

function withoutPaint(part: RoomPart): RoomPart {
  const { paint, ...plain } = part as PaintedMesh;
  return plain;
}

function settleShape(
  reading: Reading,
  chosen: Partial<Convention>,
): { room: Room; convention: Convention; assumed: string[] } {
  const [{ certainty }, { scale = 1 }] = [reading, chosen];
  const meshes = meshesOf(reading.room);
  checkCount(triangleCount(meshes), 'triangles');
  checkCount(reading.room.parts.length - meshes.length, 'planes and boxes');
  const sound = cleaned(reading.room, reading);
  if (sound.room.parts.length === 0) {
    throw new InputError(
      'The scan is empty: it holds no surfaces. Scan the room again, and export it as a mesh.',
    );
  }

  let room: Room = { parts: withUniqueIds(sound.room.parts) };
  const assumed = [...(reading.notes ?? []), ...sound.notes];
  if (certainty === 'device' || certainty === 'saved')
    return { room, convention: { up: chosen.up ?? 'y', unit: chosen.unit ?? 'm', scale }, assumed };

  const { known, metres } =
    certainty === 'open' ? { known: chosen, metres: 1 } : believed(reading, room, chosen);
  const guess = guessConvention(meshesOf(room), known);
  if (!known.up) assumed.push(`Assumed that ${guess.up.toUpperCase()} is up.`);
  if (!known.unit) {
    const why =
      certainty === 'open' ? '' : ', because in the unit that the file states it is not the size of a room';
    assumed.push(`Assumed that the unit is ${UNIT_NAMES[guess.unit]}${why}.`);
  }
  if (guess.insideOut) {
    room = {
      parts: [...reverseWinding(meshesOf(room)), ...room.parts.filter(({ type }) => type !== 'mesh')],
    };
    assumed.push('Reversed the winding, because the triangles faced away from the room.');
  }
  return { room, convention: { ...guess, scale: scale * metres }, assumed };
}

/** Exporters often state their usual unit whatever the numbers mean, so it is believed only if it makes a room. */
function believed(
  { stated }: Reading,
  room: Room,
  chosen: Partial<Convention>,
): { known: Partial<Convention>; metres: number } {
  const up = chosen.up ?? stated?.up ?? 'y';
  if (!stated || chosen.unit) return { known: { up, unit: chosen.unit ?? 'm' }, metres: 1 };
  const { min, max } = boundsOf(meshesOf(room));
  const longest = Math.max(...subtract(max, min)) * stated.metres;
  const isRoomSized = longest >= LONGEST_SIDE_M.least && longest <= LONGEST_SIDE_M.most;
  return isRoomSized ? { known: { up, unit: 'm' }, metres: stated.metres } : { known: { up }, metres: 1 };
}

function withUniqueIds(parts: RoomPart[]): RoomPart[] {
  const nextNumber = new Map<string, number>();
  return parts.map((part) => {
    let { id } = part;
    while (nextNumber.has(id)) {
      const number = nextNumber.get(part.id) ?? 2;
      nextNumber.set(part.id, number + 1);
      id = `${part.id}-${number}`;
    }
    nextNumber.set(id, 2);
    return id === part.id ? part : { ...part, id };
  });
}
