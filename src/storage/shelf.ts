import type { IDBPDatabase } from 'idb';
import { ENTRIES, errorName, type Connection } from './connection';
import { PROBLEMS, type Report } from './problem';
import { noteSaving } from './tabs';

/** Stands for an entry that the browser itself cannot read back. */
const UNREADABLE = { version: 0 };

export type Entries = Map<string, unknown>;

/** One change, made whole or not at all. */
export interface Change {
  /** For messages: `the room "Den"`. */
  what: string;
  reads: string[];
  /** Gives what to write, with `undefined` for an entry to delete. It is run again if the change has to wait. */
  apply(current: Entries): Entries;
}

async function commit(database: IDBPDatabase, change: Change, skipped = new Set<string>()): Promise<void> {
  const transaction = database.transaction(ENTRIES, 'readwrite');
  const done = transaction.done.then(
    () => null,
    (error: unknown) => error as Error,
  );
  const current: Entries = new Map();
  for (const key of change.reads) {
    try {
      current.set(key, skipped.has(key) ? UNREADABLE : await transaction.store.get(key));
    } catch {
      // A failed read ends the transaction, and must not keep a damaged entry from being replaced.
      return commit(database, change, skipped.add(key));
    }
  }
  try {
    const { store } = transaction;
    for (const [key, value] of change.apply(current))
      (value === undefined ? store.delete(key) : store.put(value, key)).catch(() => null);
  } catch (error) {
    transaction.abort();
    throw error;
  }
  const failure = await done;
  if (failure) throw failure;
}

/**
 * Keys and values in IndexedDB. A change that cannot be saved is kept in memory, where reads and
 * backups see it, and is tried again later. Calls take effect in the order made.
 */
export class Shelf {
  private readonly unsaved: Entries = new Map();
  private waiting: { change: Change; keys: string[] }[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly report: Report,
    private readonly onSaved: () => void,
  ) {}

  /** Whether all that was saved will outlive the page. */
  get isSafe(): boolean {
    return this.connection.isOpen && this.waiting.length === 0;
  }

  /** While this is so, reads see only what was changed on this page. */
  get isOpening(): boolean {
    return this.connection.isOpening;
  }

  get(key: string): Promise<unknown> {
    return this.inTurn(() => this.read(key));
  }

  keys(prefix: string): Promise<string[]> {
    return this.inTurn(async () => {
      const saved = await this.use((database) => database.getAllKeys(ENTRIES)).catch(() => []);
      const all = new Set([...(saved ?? []), ...this.unsaved.keys()]);
      for (const [key, value] of this.unsaved) if (value === undefined) all.delete(key);
      return [...all]
        .filter((key): key is string => typeof key === 'string' && key.startsWith(prefix))
        .sort();
    });
  }

  change(change: Change): Promise<void> {
    const endNote = noteSaving(change.what);
    return this.inTurn(async () => {
      const isBehindOthers = (): boolean => change.reads.some((key) => this.unsaved.has(key));
      if (isBehindOthers()) await this.retry();
      if (isBehindOthers() || !(await this.save(change))) await this.keepInMemory(change);
    }).finally(endNote);
  }

  /** Removes every entry whose key passes the test, all at once. */
  remove(what: string, test: (key: string) => boolean): Promise<void> {
    return this.inTurn(async () => {
      this.waiting = this.waiting.filter(({ keys }) => !keys.some(test));
      for (const key of this.unsaved.keys()) if (test(key)) this.unsaved.delete(key);
      await this.use(async (database) => {
        const { store, done } = database.transaction(ENTRIES, 'readwrite');
        const keys = (await store.getAllKeys()).filter((key) => typeof key === 'string' && test(key));
        await Promise.all([...keys.map((key) => store.delete(key)), done]);
        this.onSaved();
      }).catch(() => this.report(PROBLEMS.notDeleted(what)));
      await this.retry();
    });
  }

  /** Saves the changes that are waiting, if that can now be done. */
  catchUp(): Promise<void> {
    return this.inTurn(() => this.retry());
  }

  close(): Promise<void> {
    return this.inTurn(() => Promise.resolve(this.connection.close()));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => null);
    return result;
  }

  /** Gives undefined when there is no database. A dropped connection is opened again, once. */
  private async use<Result>(work: (database: IDBPDatabase) => Promise<Result>): Promise<Result | undefined> {
    const attempt = async (): Promise<Result | undefined> => {
      const database = await this.connection.get();
      return database ? work(database) : undefined;
    };
    return attempt().catch((error: unknown) => {
      if (!['InvalidStateError', 'UnknownError'].includes(errorName(error))) throw error;
      this.connection.reset();
      return attempt();
    });
  }

  private async read(key: string): Promise<unknown> {
    if (this.unsaved.has(key)) return this.unsaved.get(key);
    return this.use((database): Promise<unknown> => database.get(ENTRIES, key)).catch(() => UNREADABLE);
  }

  private async save(change: Change): Promise<boolean> {
    try {
      const saved = await this.use((database) => commit(database, change).then(() => true));
      if (saved) this.onSaved();
      return saved ?? false;
    } catch (error) {
      this.report(
        errorName(error) === 'QuotaExceededError' ? PROBLEMS.full(change.what) : PROBLEMS.failed(change.what),
      );
      return false;
    }
  }

  private async keepInMemory(change: Change): Promise<void> {
    const current: Entries = new Map();
    for (const key of change.reads) current.set(key, await this.read(key));
    const written = change.apply(current);
    for (const [key, value] of written) this.unsaved.set(key, structuredClone(value));
    if (written.size > 0 && this.connection.mayOpen) this.waiting.push({ change, keys: [...written.keys()] });
  }

  /** Runs the waiting changes again rather than copying their results, as another tab may have saved since. */
  private async retry(): Promise<void> {
    const held = new Set<string>();
    const stillWaiting = [];
    for (const item of this.waiting) {
      if (!item.keys.some((key) => held.has(key)) && (await this.save(item.change))) continue;
      stillWaiting.push(item);
      for (const key of item.keys) held.add(key);
    }
    const saved = this.waiting.flatMap(({ keys }) => keys).filter((key) => !held.has(key));
    for (const key of saved) this.unsaved.delete(key);
    this.waiting = stillWaiting;
  }
}
