import { roomFingerprint } from '../room/fingerprint';
import { readBackup, writeBackup } from './backup-file';
import { COURSES } from './courses';
import { copyName, DRAFTS, LEVELS, type LevelText } from './level-texts';
import { fileOldGhosts } from './old-ghosts';
import { PROBLEMS } from './problem';
import { mergeRecords } from './record';
import { fasterRun, GHOSTS, RECORDS } from './record-tables';
import { GEOMETRY, roomIdOf, ROOMS } from './rooms';
import { settingTable } from './settings';
import type { Entries } from './shelf';
import { describe, idsOf, openEntry, slot, type Edit, type Slot, type Table, type Tables } from './table';

export interface ImportSummary {
  /** The entries that were merged, whether or not they were new here. */
  merged: number;
  /** Those that were damaged, or made by a newer Roomhop. */
  skipped: number;
}

/** Gives false if the entry cannot be read. */
type Merge = (tables: Tables, ids: string[], entry: unknown) => Promise<boolean>;

function merging<Data>(
  table: Table<Data>,
  merge: (edit: Edit, at: Slot<Data>, offered: Data) => void,
): Merge {
  return async (tables, ids, entry) => {
    const opened = openEntry(table, entry);
    if (typeof opened === 'string') return false;
    const at = slot(table, ...ids);
    await tables.edit(describe(at), [at], (edit) => merge(edit, at, opened.data));
    return true;
  };
}

function addIfMissing<Data>(edit: Edit, at: Slot<Data>, offered: Data): void {
  if (edit.get(at) === null) edit.set(at, offered);
}

function keepBoth(edit: Edit, at: Slot<LevelText>, offered: LevelText): void {
  const here = edit.get(at);
  if (!here) edit.set(at, offered);
  else if (here.text !== offered.text) edit.set(slot(at.table, copyName(idsOf(at.key)[0], offered)), offered);
}

/** What the player has opened on either device stays open. */
function joinLists(edit: Edit, at: Slot<unknown>, offered: unknown): void {
  const lists = [edit.get(at), offered].filter((list): list is unknown[] => Array.isArray(list));
  if (lists.length > 0) edit.set(at, [...new Set(lists.flat())]);
}

const mergeSetting: Merge = async (tables, ids, entry) => {
  const table = settingTable(ids[0]);
  return table ? merging(table, ids[0] === 'opened' ? joinLists : addIfMissing)(tables, ids, entry) : false;
};

/** What goes into a backup. `ids` is how many a key may have. A room's anchor and location are not here. */
const MERGES = new Map<string, { ids: number[]; merge: Merge }>([
  [ROOMS.name, { ids: [1], merge: merging(ROOMS, addIfMissing) }],
  [GEOMETRY.name, { ids: [1], merge: merging(GEOMETRY, addIfMissing) }],
  [
    RECORDS.name,
    {
      ids: [2],
      merge: merging(RECORDS, (edit, at, offered) => edit.set(at, mergeRecords(edit.get(at), offered))),
    },
  ],
  [
    GHOSTS.name,
    {
      ids: [2, 3],
      merge: merging(GHOSTS, (edit, at, offered) => edit.set(at, fasterRun(edit.get(at), offered))),
    },
  ],
  [COURSES.name, { ids: [3], merge: merging(COURSES, addIfMissing) }],
  [LEVELS.name, { ids: [1], merge: merging(LEVELS, keepBoth) }],
  [DRAFTS.name, { ids: [1], merge: merging(DRAFTS, keepBoth) }],
  ['settings', { ids: [1], merge: mergeSetting }],
]);

/** Entries go in as they are, so one that only a newer Roomhop can read is backed up too. */
export async function exportBackup({ shelf }: Tables): Promise<Blob> {
  const entries: Entries = new Map();
  for (const name of MERGES.keys()) {
    for (const key of await shelf.keys(`${name}/`)) entries.set(key, await shelf.get(key));
  }
  return writeBackup(entries);
}

/** A room that has been scanned again since the backup comes in beside the one that is here. */
async function newRoomIds(tables: Tables, entries: Entries): Promise<Map<string, string>> {
  const renamed = new Map<string, string>();
  for (const [key, entry] of entries) {
    if (!key.startsWith(`${GEOMETRY.name}/`)) continue;
    const [id] = idsOf(key);
    const [here, offered] = [await tables.read(slot(GEOMETRY, id)), openEntry(GEOMETRY, entry)];
    if (!here || typeof offered === 'string') continue;
    const fingerprint = roomFingerprint(offered.data);
    if (fingerprint !== roomFingerprint(here)) renamed.set(id, `${id}+${fingerprint}`);
  }
  return renamed;
}

/** Adds what the backup has and takes nothing away. Importing it again changes nothing. */
export async function importBackup(tables: Tables, file: Blob): Promise<ImportSummary> {
  const { entries, unreadable } = await readBackup(file);
  // Before, so that the backup's old ghosts do not compete with this device's. After, to file the backup's.
  await fileOldGhosts(tables);
  const renamed = await newRoomIds(tables, entries);
  let merged = 0;
  for (const [key, entry] of entries) {
    const rule = MERGES.get(key.split('/')[0]);
    const ids = idsOf(key);
    if (!rule?.ids.includes(ids.length)) continue;
    if (roomIdOf(key) !== null) ids[0] = renamed.get(ids[0]) ?? ids[0];
    if (await rule.merge(tables, ids, entry)) merged++;
  }
  await fileOldGhosts(tables);
  const skipped = entries.size - merged + unreadable;
  if (skipped > 0) tables.report(PROBLEMS.partlyImported(skipped));
  return { merged, skipped };
}
