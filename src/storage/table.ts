import type * as z from 'zod/mini';
import { InputError } from '../room/input-error';
import { PROBLEMS, type Report } from './problem';
import type { Entries, Shelf } from './shelf';

export const MAX_NAME_LENGTH = 100;

/** Takes an entry's data from one version to the next. It may throw if the data is damaged. */
export type Migration = (data: Record<string, unknown>) => unknown;

/** One kind of stored thing. Each entry is `{ version, data }`, under the key `name/id/id…`. */
export interface Table<Data> {
  name: string;
  /** Of the latest version. */
  schema: z.ZodMiniType<Data>;
  /** The first takes version 1 to version 2, and so on. Adding one raises the table's version. */
  migrations: Migration[];
  /** For data that has a version of its own inside, as a run has. */
  isTooNew?(data: unknown): boolean;
  /** For messages: `the room "Den"`. */
  describe(ids: string[]): string;
}

/** The place of one entry. */
export interface Slot<Data> {
  table: Table<Data>;
  key: string;
}

const escapeId = (id: string): string => id.replaceAll('%', '%25').replaceAll('/', '%2F');
export const idsOf = (key: string): string[] =>
  key
    .split('/')
    .slice(1)
    .map((id) => id.replaceAll('%2F', '/').replaceAll('%25', '%'));

export function slot<Data>(table: Table<Data>, ...ids: string[]): Slot<Data> {
  return { table, key: [table.name, ...ids.map(escapeId)].join('/') };
}

export const describe = ({ table, key }: Slot<unknown>): string => table.describe(idsOf(key));

export function cleanName(name: string): string {
  const trimmed = name.trim();
  if (trimmed === '') throw new InputError('The name is empty. Type at least one letter.');
  if (trimmed.length > MAX_NAME_LENGTH)
    throw new InputError(`The name is too long. Use at most ${MAX_NAME_LENGTH} characters.`);
  return trimmed;
}

export const versionOf = ({ migrations }: Table<unknown>): number => migrations.length + 1;

const fieldsOf = (entry: unknown): { version?: unknown; data?: unknown } => entry ?? {};

function isNewer(table: Table<unknown>, entry: unknown): boolean {
  const { version, data } = fieldsOf(entry);
  return (typeof version === 'number' && version > versionOf(table)) || !!table.isTooNew?.(data);
}

/**
 * An entry's data in the latest version, or why it has none. An old entry is migrated each time that it is
 * read, and stays as it is on disk until it is next saved, so a migration that is cut off has changed nothing.
 */
export function openEntry<Data>(table: Table<Data>, entry: unknown): { data: Data } | 'newer' | 'damaged' {
  if (isNewer(table, entry)) return 'newer';
  const { version, data } = fieldsOf(entry);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) return 'damaged';
  try {
    const latest = table.migrations
      .slice(version - 1)
      .reduce((older, migrate) => migrate(older as Record<string, unknown>), data);
    return { data: table.schema.parse(latest) };
  } catch {
    return 'damaged';
  }
}

export interface Edit {
  get<Data>(slot: Slot<Data>): Data | null;
  set<Data>(slot: Slot<Data>, data: Data): void;
  delete(slot: Slot<unknown>): void;
}

/** Reads and writes checked, versioned entries. One that cannot be read is reported and counts as absent. */
export class Tables {
  constructor(
    readonly shelf: Shelf,
    readonly report: Report,
  ) {}

  async read<Data>(slot: Slot<Data>): Promise<Data | null> {
    return this.open(slot, await this.shelf.get(slot.key));
  }

  /** The entries whose ids begin with these, one by one, so that a damaged one hides no other. */
  async list<Data>(table: Table<Data>, ...ids: string[]): Promise<{ ids: string[]; data: Data }[]> {
    const found = [];
    for (const key of await this.shelf.keys(`${slot(table, ...ids).key}/`)) {
      const data = await this.read({ table, key });
      if (data !== null) found.push({ ids: idsOf(key), data });
    }
    return found;
  }

  /** Changes these slots in one transaction. If a newer Roomhop wrote any of them, it changes none. */
  async edit<Result>(what: string, slots: Slot<unknown>[], work: (edit: Edit) => Result): Promise<Result> {
    const results: Result[] = [];
    await this.shelf.change({
      what,
      reads: slots.map(({ key }) => key),
      apply: (current) => {
        const written: Entries = new Map();
        results[0] = work({
          get: (slot) => this.open(slot, current.get(slot.key)),
          set: ({ table, key }, data) => written.set(key, { version: versionOf(table), data }),
          delete: ({ key }) => written.set(key, undefined),
        });
        const newer = slots.find(({ table, key }) => isNewer(table, current.get(key)));
        if (newer) this.report(PROBLEMS.newer(describe(newer)));
        return newer ? new Map<string, unknown>() : written;
      },
    });
    return results[0];
  }

  write<Data>(slot: Slot<Data>, data: Data): Promise<void> {
    return this.edit(describe(slot), [slot], (edit) => edit.set(slot, data));
  }

  private open<Data>(slot: Slot<Data>, entry: unknown): Data | null {
    if (entry === undefined) return null;
    const opened = openEntry(slot.table, entry);
    if (typeof opened === 'object') return opened.data;
    this.report(PROBLEMS[opened](describe(slot)));
    return null;
  }
}
