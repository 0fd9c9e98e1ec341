import * as z from 'zod/mini';
import { roomFingerprint } from '../room/fingerprint';
import { triangleCount } from '../room/geometry';
import { InputError } from '../room/input-error';
import { meshesOf, type Room } from '../room/room';
import { COURSES } from './courses';
import { roughLocation, type Location } from './location';
import { GHOSTS, RECORDS } from './record-tables';
import { roomSchema } from '../room/room-schema';
import { cleanName, idsOf, MAX_NAME_LENGTH, slot, type Table, type Tables } from './table';

/** What is known of a room without loading its geometry. */
export interface RoomSummary {
  name: string;
  fingerprint: string;
  triangles: number;
  /** In milliseconds since 1970. */
  savedAt: number;
}

/** What only means something on this device. It is in no backup and no exported file. */
export interface RoomTags {
  anchorId?: string;
  location?: Location;
}

export interface KnownRoom extends RoomSummary, RoomTags {
  id: string;
}

export const ROOMS: Table<RoomSummary> = {
  name: 'rooms',
  schema: z.object({
    name: z.string(),
    fingerprint: z.string(),
    triangles: z.number(),
    savedAt: z.number(),
  }),
  migrations: [],
  describe: () => 'the name of a room',
};

export const GEOMETRY: Table<Room> = {
  name: 'geometry',
  schema: roomSchema,
  migrations: [],
  describe: () => 'the scan of a room',
};

export const TAGS: Table<RoomTags> = {
  name: 'tags',
  schema: z.object({
    anchorId: z.optional(z.string()),
    location: z.optional(z.object({ latitude: z.number(), longitude: z.number() })),
  }),
  migrations: [],
  describe: () => "a room's anchor and location",
};

const TABLES_BY_ROOM = [ROOMS, GEOMETRY, TAGS, COURSES, RECORDS, GHOSTS].map(({ name }) => name);

/** The room that a stored entry belongs to, if any. */
export const roomIdOf = (key: string): string | null =>
  TABLES_BY_ROOM.includes(key.split('/')[0]) ? idsOf(key)[0] : null;

const RECOVERED_NAME = 'Recovered room';

const summarise = (room: Room, name: string, fingerprint = roomFingerprint(room)): RoomSummary => ({
  name,
  fingerprint,
  triangles: triangleCount(meshesOf(room)),
  savedAt: Date.now(),
});

export class Rooms {
  constructor(private readonly tables: Tables) {}

  /** The last saved first. */
  async list(): Promise<KnownRoom[]> {
    const known: KnownRoom[] = [];
    for (const key of await this.tables.shelf.keys(`${GEOMETRY.name}/`)) {
      const [id] = idsOf(key);
      const summary = (await this.tables.read(slot(ROOMS, id))) ?? (await this.recover(id));
      if (summary) known.push({ id, ...summary, ...(await this.tables.read(slot(TAGS, id))) });
    }
    return known.sort((a, b) => b.savedAt - a.savedAt);
  }

  load(id: string): Promise<Room | null> {
    return this.tables.read(slot(GEOMETRY, id));
  }

  /**
   * A room that is already known keeps its id, name, courses and records. Give `id` to replace a known
   * room's geometry with a new scan in the same coordinates.
   */
  async save(room: Room, details: { name: string; id?: string; fingerprint?: string }): Promise<KnownRoom> {
    // The name may be a file's, and no name is a reason to lose a scan.
    const name = details.name.trim().slice(0, MAX_NAME_LENGTH) || 'Room';
    const fresh = summarise(room, name, details.fingerprint);
    const id = details.id ?? fresh.fingerprint;
    const [summarySlot, geometrySlot] = [slot(ROOMS, id), slot(GEOMETRY, id)];
    const summary = await this.tables.edit(
      `the room "${fresh.name}"`,
      [summarySlot, geometrySlot],
      (edit) => {
        const known = edit.get(summarySlot);
        const named = { ...fresh, name: known?.name ?? fresh.name };
        // The same triangles may come again without their colours, over the link or from another format.
        const isSame = known?.fingerprint === fresh.fingerprint;
        const skin = room.skin ?? (isSame ? edit.get(geometrySlot)?.skin : undefined);
        edit.set(geometrySlot, { ...room, ...(skin && { skin }) });
        edit.set(summarySlot, named);
        return named;
      },
    );
    return { id, ...summary, ...(await this.tables.read(slot(TAGS, id))) };
  }

  async rename(id: string, newName: string): Promise<void> {
    const name = cleanName(newName);
    const at = slot(ROOMS, id);
    await this.tables.edit(`the name "${name}"`, [at], (edit) => {
      const summary = edit.get(at);
      if (summary) edit.set(at, { ...summary, name });
    });
  }

  /** A tag given as `undefined` is taken off. A location is kept to about a kilometre. */
  async tag(id: string, tags: RoomTags): Promise<void> {
    const { location } = tags;
    if (location && !(Math.abs(location.latitude) <= 90 && Math.abs(location.longitude) <= 180)) {
      throw new InputError('The location is not on Earth: latitude runs to ±90 and longitude to ±180.');
    }
    const rough = location && { location: roughLocation(location) };
    const at = slot(TAGS, id);
    await this.tables.edit(TAGS.describe([id]), [at], (edit) =>
      edit.set(at, { ...edit.get(at), ...tags, ...rough }),
    );
  }

  /** Its courses, records and ghosts go with it. */
  delete(id: string): Promise<void> {
    return this.tables.shelf.remove('a room', (key) => roomIdOf(key) === id);
  }

  /** As a `.glb` file. The glTF writer is fetched only now. */
  async export(id: string): Promise<Uint8Array<ArrayBuffer>> {
    const room = await this.load(id);
    if (!room) throw new InputError('That room is no longer saved on this device, so it cannot be exported.');
    const { writeGlb } = await import('../room/formats/write-glb');
    return writeGlb(room);
  }

  /** A scan is worth more than its name, so a lost summary is made again. */
  private async recover(id: string): Promise<RoomSummary | null> {
    const room = await this.load(id);
    if (!room) return null;
    const summary = summarise(room, RECOVERED_NAME);
    await this.tables.write(slot(ROOMS, id), summary);
    return summary;
  }
}
