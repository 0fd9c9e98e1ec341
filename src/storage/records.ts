import type { Run } from '../game/run';
import type { Medal, Medals } from '../level/medals';
import { fileOldGhost, fileOldGhosts } from './old-ghosts';
import { mergeRecords, type BestTime, type CoinCount, type LevelRecord } from './record';
import { fasterRun, GHOSTS, RECORDS, timeOfRun } from './record-tables';
import { describe, slot, type Tables } from './table';

export type { BestTime, LevelRecord };

/** A go that reached the goal. */
export interface Finish {
  /** Null if it would not replay, as when the course was mended on the way. All but the time still counts. */
  run: Run | null;
  coins: CoinCount;
  medal: Medal | null;
  /** The numbers of the gems found, from 0. */
  gems?: number[];
  /** The times that win a medal on its course. */
  medals?: Medals;
  /** The id of the time that it raced, which may have been set in an earlier scan of the room. */
  against?: string;
}

export interface Submitted {
  record: LevelRecord;
  /** The best time on this course, before the finish and after it. */
  previous: BestTime | null;
  best: BestTime | null;
  isFastest: boolean;
}

/** `room` is a saved room's id, or a sample's name. */
export class Records {
  constructor(private readonly tables: Tables) {}

  async get(room: string, level: string): Promise<LevelRecord | null> {
    await fileOldGhost(this.tables, room, level);
    return this.tables.read(slot(RECORDS, room, level));
  }

  /** Of one room, or of all. */
  async list(room?: string): Promise<(LevelRecord & { room: string; level: string })[]> {
    const within = room === undefined ? [] : [room];
    await fileOldGhosts(this.tables, ...within);
    const found = await this.tables.list(RECORDS, ...within);
    return found.map(({ ids, data }) => ({ room: ids[0], level: ids[1], ...data }));
  }

  /** The run that set a time. It holds the course too. */
  ghost(room: string, level: string, timeId: string): Promise<Run | null> {
    return this.tables.read(slot(GHOSTS, room, level, timeId));
  }

  /** Keeps whatever is better than before. It compares inside the transaction, so tabs cannot undo each other. */
  submit(room: string, level: string, finish: Finish): Promise<Submitted> {
    const { run, coins, medal, gems = [], medals, against } = finish;
    const now = Date.now();
    const time = run && {
      ...timeOfRun(run),
      coins,
      medal,
      ...(medals && { medals }),
      setAt: now,
      finishedAt: now,
    };
    // A time's id begins with its course, so this cannot file a run under another course.
    if (time && against?.startsWith(`${time.course}-`)) time.id = against;
    const offered = { coins, medal, gems: [...gems].sort((a, b) => a - b), times: time ? [time] : [] };
    const [recordSlot, ghostSlot] = [slot(RECORDS, room, level), slot(GHOSTS, room, level, time?.id ?? '')];
    const timeIn = (record: LevelRecord | null): BestTime | null =>
      record?.times.find(({ id }) => id === time?.id) ?? null;
    return this.tables.edit(describe(recordSlot), [recordSlot, ghostSlot], (edit) => {
      const before = edit.get(recordSlot);
      const record = mergeRecords(before, offered);
      edit.set(recordSlot, record);
      if (run && fasterRun(edit.get(ghostSlot), run) === run) edit.set(ghostSlot, run);
      const previous = timeIn(before);
      const isFastest = !!time && time.seconds < (previous?.seconds ?? Infinity);
      return { record, previous, best: timeIn(record), isFastest };
    });
  }

  /** Takes a time and its ghost out of the history. The level's medal, coins and gems stay. */
  forget(room: string, level: string, timeId: string): Promise<LevelRecord | null> {
    const [recordSlot, ghostSlot] = [slot(RECORDS, room, level), slot(GHOSTS, room, level, timeId)];
    return this.tables.edit(describe(recordSlot), [recordSlot, ghostSlot], (edit) => {
      const before = edit.get(recordSlot);
      const record = before && { ...before, times: before.times.filter(({ id }) => id !== timeId) };
      if (record) edit.set(recordSlot, record);
      edit.delete(ghostSlot);
      return record;
    });
  }
}
