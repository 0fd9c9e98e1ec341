import type { ImportSummary } from './backup';
import { Connection } from './connection';
import { Courses } from './courses';
import { DRAFTS, LEVELS, LevelTexts } from './level-texts';
import { reportingOnce, type Report } from './problem';
import { Records } from './records';
import { Rooms } from './rooms';
import { SettingsStore } from './settings';
import { Shelf } from './shelf';
import { Tables } from './table';
import { joinTabs, reportCutOffSave } from './tabs';

export interface StoreOptions {
  /** Hears of each problem once. No call fails because of one: the store carries on as well as it can. */
  onProblem: Report;
  /** Another tab has saved something. */
  onChange?: () => void;
  /** A slow database has opened at last, so what was read until now should be read again. */
  onLateOpen?: () => void;
  /** Of the database. */
  name?: string;
}

/** All that Roomhop keeps on this device. */
export interface Store {
  rooms: Rooms;
  courses: Courses;
  records: Records;
  levels: LevelTexts;
  drafts: LevelTexts;
  settings: SettingsStore;
  /** False while anything is kept only in memory. */
  readonly isSafe: boolean;
  /** Resolves once a slow database has opened, or failed to. Wait for it before saying that something is not there. */
  readonly opened: Promise<void>;
  exportBackup(): Promise<Blob>;
  importBackup(file: Blob): Promise<ImportSummary>;
  close(): Promise<void>;
}

export async function openStore(options: StoreOptions): Promise<Store> {
  const { onProblem, onChange, onLateOpen, name = 'roomhop' } = options;
  const report = reportingOnce(onProblem);
  reportCutOffSave(report);
  const connection = new Connection(name, report, () => void shelf.catchUp().then(onLateOpen));
  const shelf: Shelf = new Shelf(connection, report, () => tabs.tellOfChange());
  await connection.get();
  const tabs = joinTabs(name, report, onChange);
  const tables = new Tables(shelf, report);
  return {
    rooms: new Rooms(tables),
    courses: new Courses(tables),
    records: new Records(tables),
    levels: new LevelTexts(tables, LEVELS),
    drafts: new LevelTexts(tables, DRAFTS),
    settings: new SettingsStore(tables),
    get isSafe() {
      return shelf.isSafe;
    },
    get opened() {
      return connection.answered;
    },
    exportBackup: async () => (await import('./backup')).exportBackup(tables),
    importBackup: async (file) => (await import('./backup')).importBackup(tables, file),
    close: () => shelf.close().then(() => tabs.close()),
  };
}
