import * as z from 'zod/mini';
import { InputError } from '../room/input-error';
import { PROBLEMS } from './problem';
import { cleanName, describe, slot, type Table, type Tables } from './table';

/** A level exactly as its designer wrote it, comments and mistakes included. */
export interface LevelText {
  text: string;
  /** In milliseconds since 1970. */
  savedAt: number;
}

const MAX_TEXT_LENGTH = 1_000_000;
const LATEST_DATE_MS = 8.64e15;

const schema = z.object({
  text: z.string().check(z.maxLength(MAX_TEXT_LENGTH)),
  savedAt: z.number().check(z.gte(0), z.lte(LATEST_DATE_MS)),
});

export const LEVELS: Table<LevelText> = {
  name: 'levels',
  schema,
  migrations: [],
  describe: ([name]) => `the level "${name}"`,
};
export const DRAFTS: Table<LevelText> = {
  name: 'drafts',
  schema,
  migrations: [],
  describe: ([name]) => `the draft "${name}"`,
};

/** The name under which a second version of a level is kept beside the first. */
export function copyName(name: string, { savedAt }: LevelText): string {
  return `${name} (${new Date(savedAt).toISOString().replace('T', ' ').slice(0, -1)})`;
}

export class LevelTexts {
  /** By name, the text that this tab last loaded or saved. */
  private readonly seen = new Map<string, string>();

  constructor(
    private readonly tables: Tables,
    private readonly table: Table<LevelText>,
  ) {}

  /** The last saved first. */
  async list(): Promise<(LevelText & { name: string })[]> {
    const found = await this.tables.list(this.table);
    return found.map(({ ids, data }) => ({ name: ids[0], ...data })).sort((a, b) => b.savedAt - a.savedAt);
  }

  async load(name: string): Promise<string | null> {
    const stored = await this.tables.read(slot(this.table, name.trim()));
    if (stored) this.seen.set(name.trim(), stored.text);
    return stored?.text ?? null;
  }

  /** A stored version that this tab has never seen is not overwritten, but kept under another name. */
  async save(wantedName: string, text: string): Promise<void> {
    const name = this.seen.has(wantedName) ? wantedName : cleanName(wantedName);
    if (text.length > MAX_TEXT_LENGTH) {
      throw new InputError(
        `"${name}" is over ${MAX_TEXT_LENGTH} characters, the limit for a level. Shorten it.`,
      );
    }
    const at = slot(this.table, name);
    const seen = this.seen.get(name);
    const savedAt = Date.now();
    this.seen.set(name, text);
    await this.tables.edit(describe(at), [at], (edit) => {
      const stored = edit.get(at);
      if (stored && stored.text !== seen && stored.text !== text) {
        edit.set(slot(this.table, copyName(name, stored)), stored);
        this.tables.report(PROBLEMS.editedElsewhere(name, copyName(name, stored)));
      }
      edit.set(at, { text, savedAt });
    });
  }

  delete(name: string): Promise<void> {
    const at = slot(this.table, name.trim());
    return this.tables.shelf.remove(describe(at), (key) => key === at.key);
  }
}
