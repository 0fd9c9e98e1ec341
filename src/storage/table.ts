import type * as z from 'zod/mini';
import { InputError } from '../room/input-error';
import { PROBLEMS, type Report } from './problem';
import type { Entries, Shelf } from './shelf';

const ENTRY_VERSION = 1;
export const MAX_NAME_LENGTH = 100;

/** One kind of stored thing. Each entry is `{ version, data }`, under the key `name/id/id…`. */
export interface Table<Data> {
  name: string;
  schema: z.ZodMiniType<Data>;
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

const versionOf = (entry: unknown): unknown => (entry as { version?: unknown } | null)?.version;
const isNewer = (entry: unknown): boolean => Number(versionOf(entry)) > ENTRY_VERSION;

/** An entry's data, or why it has none. */
export function openEntry<Data>(table: Table<Data>, entry: unknown): { data: Data } | 'newer' | 'damaged' {
  if (isNewer(entry)) return 'newer';
  if (versionOf(entry) !== ENTRY_VERSION) return 'damaged';
  const parsed = table.schema.safeParse((entry as { data: unknown }).data);
  return parsed.success ? { data: parsed.data } : 'damaged';
}

export interface Edit {
  get<Data>(slot: Slot<Data>): Data | null;
  set<Data>(slot: Slot<Data>, data: Data): void;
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
          set: ({ key }, data) => written.set(key, { version: ENTRY_VERSION, data }),
        });
        const newer = slots.find(({ key }) => isNewer(current.get(key)));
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
