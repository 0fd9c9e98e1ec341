import type { Convention } from '../../room/formats/convention';
import { InputError } from '../../room/input-error';
import { LiveRoom } from '../../room/live-room';
import type { Room } from '../../room/room';
import { isSampleName, SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import type { LevelRecord } from '../../storage/records';
import { LOOK_AT_THE_FLOOR } from '../../survey/scan';
import { SavedRoom } from '../../xr/saved-room';
import type { App } from '../app';
import { readRoomFiles, readSample } from '../workers/reader';
import type { Progress, SurveyedRoom } from '../workers/solver.worker';
import type { OpenRoom, RoomName } from './open-room';

/** What comes with a room but is not one. */
const COMPANION_FILE = /\.(bin|mtl|png|jpe?g|webp|ktx2)$/i;

export async function recordsOf(app: App, id: string): Promise<Map<string, LevelRecord>> {
  const records = await (await app.store).records.list(id);
  return new Map(records.map((record) => [record.level, record]));
}

/** A sample by its name, or a saved room by its id. */
export async function loadRoom(app: App, id: string): Promise<RoomName & { room: Room }> {
  if (isSampleName(id)) return { id, name: SAMPLE_TITLES[id], room: (await readSample(id)).room };
  const { rooms } = await app.store;
  const [room, known] = await Promise.all([rooms.load(id), rooms.list()]);
  if (room) return { id, name: known.find((each) => each.id === id)?.name ?? 'Room', room };
  throw new InputError(
    `There is no room "${id}" on this device. The samples are ${SAMPLE_NAMES.join(', ')}.`,
  );
}

function surveySaved(app: App, room: Room): Promise<SurveyedRoom> {
  const live = new LiveRoom();
  live.apply(new SavedRoom(room).poll());
  return app.solver.survey(live.snapshot(), { settings: app.preferences.now.scan });
}

export async function openKnownRoom(app: App, id: string): Promise<OpenRoom> {
  // The title page's demo has often opened it already.
  if (app.room?.id === id && isSampleName(id) && !app.room.feed) return app.room;
  const { name, room } = await loadRoom(app, id);
  const [surveyed, records] = await Promise.all([surveySaved(app, room), recordsOf(app, id)]);
  return { id, name, ...surveyed, records, keepsCourses: !isSampleName(id) };
}

/** Adds a room to this device's own, or replaces the scan of the one with `id`. */
export async function keepRoom(
  app: App,
  surveyed: SurveyedRoom,
  name: string,
  id?: string,
): Promise<OpenRoom> {
  const known = await (
    await app.store
  ).rooms.save(surveyed.room, { name, id, fingerprint: surveyed.fingerprint });
  return {
    id: known.id,
    name: known.name,
    ...surveyed,
    records: await recordsOf(app, known.id),
    keepsCourses: true,
  };
}

export async function openRoomFiles(
  app: App,
  chosen: File[],
  overrides: Partial<Convention>,
  onProgress: Progress,
): Promise<{ room: OpenRoom; assumed: string[] }> {
  const files = chosen.toSorted(
    (a, b) => Number(COMPANION_FILE.test(a.name)) - Number(COMPANION_FILE.test(b.name)),
  );
  const { name } = files[0];
  const { room, assumed } = await readRoomFiles(files, overrides, onProgress);
  const surveyed = await surveySaved(app, room);
  const { floor, scan } = surveyed.survey;
  if (!floor || scan.missing.includes(LOOK_AT_THE_FLOOR)) {
    const found = floor ? `only ${floor.area.toFixed(1)} m² of floor` : 'no floor';
    throw new InputError(
      `${name}: this scan has ${found}. Scan the room again, and ${scan.missing.join(' and ')}.`,
    );
  }
  return { room: await keepRoom(app, surveyed, name.replace(/\.\w+$/, '')), assumed };
}
