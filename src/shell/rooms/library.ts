import type { Head, Pose } from '../../math/pose';
import type { Convention } from '../../room/formats/convention';
import { fileNameOf } from '../../room/formats/siblings';
import { InputError } from '../../room/input-error';
import { LiveRoom } from '../../room/live-room';
import type { Room } from '../../room/room';
import { isSampleName, SAMPLE_NAMES, SAMPLE_TITLES } from '../../room/samples';
import type { LevelRecord } from '../../storage/records';
import type { KnownRoom } from '../../storage/rooms';
import type { Store } from '../../storage/store';
import { adviceFor, isPlayable, LOOK_AT_THE_FLOOR } from '../../survey/scan';
import { SavedRoom } from '../../xr/saved-room';
import type { Preferences } from '../preferences';
import { readRoomFiles, readSample } from '../workers/reader';
import type { Solver } from '../workers/solver';
import type { Progress, SurveyedRoom } from '../workers/solver.worker';
import type { ActiveRoom } from './active-room';
import type { OpenRoom, RoomName } from './open-room';

/** A scan that has been read from a file. `assumed` has a sentence for each thing that was guessed or left out. */
export interface RoomFile {
  name: string;
  surveyed: SurveyedRoom;
  assumed: string[];
}

export interface RoomLibraryNeeds {
  store: Promise<Store>;
  solver: Solver;
  preferences: Preferences;
  activeRoom: ActiveRoom;
}

/** Opens and keeps rooms: the samples, those saved on this device, and those in files. */
export class RoomLibrary {
  constructor(private readonly needs: RoomLibraryNeeds) {}

  /** The player's own, without the samples. */
  async saved(): Promise<KnownRoom[]> {
    return (await this.needs.store).rooms.list();
  }

  async recordsOf(id: string): Promise<Map<string, LevelRecord>> {
    const records = await (await this.needs.store).records.list(id);
    return new Map(records.map((record) => [record.level, record]));
  }

  /** Reads the open room's records again, after a backup has been imported or a slow database has opened. */
  async refreshRecords(): Promise<void> {
    const room = this.needs.activeRoom.now;
    if (!room) return;
    for (const [level, record] of await this.recordsOf(room.id)) room.records.set(level, record);
  }

  /** A sample by its name, or a saved room by its id. */
  async open(id: string): Promise<OpenRoom> {
    const { now } = this.needs.activeRoom;
    // The title page's demo has often opened it already.
    if (now?.id === id && isSampleName(id) && !now.feed) return this.refreshRecords().then(() => now);
    const { name, room } = await this.load(id);
    const [surveyed, records] = await Promise.all([this.surveySaved(room), this.recordsOf(id)]);
    return { id, name, ...surveyed, records, keepsCourses: !isSampleName(id) };
  }

  /** Reads and surveys the scan among some files. Nothing is kept yet. */
  async readFiles(files: File[], overrides: Partial<Convention>, onProgress: Progress): Promise<RoomFile> {
    const { room, assumed, path } = await readRoomFiles(files, overrides, onProgress);
    return { name: fileNameOf(path), surveyed: await this.surveySaved(room), assumed };
  }

  /** Refuses a scan in which nothing could be played. */
  async keepFile({ name, surveyed }: RoomFile): Promise<OpenRoom> {
    const { floor, scan, doubts } = surveyed.survey;
    if (isPlayable(scan)) return this.keep(surveyed, name.replace(/\.\w+$/, ''));
    const found = floor ? `only ${floor.area.toFixed(1)} m² of floor` : 'no floor';
    const fault = scan.missing.includes(LOOK_AT_THE_FLOOR)
      ? `has ${found}`
      : 'has no floor wide enough to play on';
    const why = doubts.length > 0 ? doubts.join(' ') : `this scan ${fault}. Please ${adviceFor(scan)}.`;
    throw new InputError(`${name}: ${why}`);
  }

  /** Adds a room to this device's own, or replaces the scan of the one with `id`. */
  async keep(surveyed: SurveyedRoom, name: string, id?: string): Promise<OpenRoom> {
    const { rooms } = await this.needs.store;
    const known = await rooms.save(surveyed.room, { name, id, fingerprint: surveyed.fingerprint });
    const records = await this.recordsOf(known.id);
    return { id: known.id, name: known.name, ...surveyed, records, keepsCourses: true };
  }

  /** With the player's scan settings. `pose` takes the coordinates wanted to those of `room`. */
  survey(room: Room, head?: Head, pose?: Pose): Promise<SurveyedRoom> {
    const { solver, preferences } = this.needs;
    return solver.survey(room, { head, settings: preferences.now.scan }, pose);
  }

  private async load(id: string): Promise<RoomName & { room: Room }> {
    if (isSampleName(id)) return { id, name: SAMPLE_TITLES[id], room: (await readSample(id)).room };
    const { rooms, opened } = await this.needs.store;
    if (!(await rooms.list()).some((known) => known.id === id)) await opened;
    const [room, known] = await Promise.all([rooms.load(id), rooms.list()]);
    if (room) return { id, name: known.find((each) => each.id === id)?.name ?? 'Room', room };
    throw new InputError(
      `There is no room "${id}" on this device. The samples are ${SAMPLE_NAMES.join(', ')}.`,
    );
  }

  private surveySaved(room: Room): Promise<SurveyedRoom> {
    const live = new LiveRoom();
    live.apply(new SavedRoom(room).poll());
    // A live room holds only the parts, so the rest of the room is carried over.
    return this.survey({ ...room, ...live.snapshot() });
  }
}
