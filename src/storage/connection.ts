import { openDB, type IDBPDatabase } from 'idb';
import { PROBLEMS, type Report } from './problem';

export const ENTRIES = 'entries';
const DATABASE_VERSION = 1;
/** Some browsers answer late or never, and the game must still start. */
const OPEN_WAIT_MS = 4000;

export const errorName = (error: unknown): string => (error as Partial<Error> | null)?.name ?? '';

/** The way to IndexedDB, which may be shut from the start or be shut on us later. */
export class Connection {
  private database: IDBPDatabase | null = null;
  private attempt: Promise<void> | null = null;
  private opening: Promise<void> | null = null;
  private closed = false;

  constructor(
    private readonly name: string,
    private readonly report: Report,
    /** The database has opened after the game went on without it. */
    private readonly onLateOpen: () => void,
  ) {}

  get isOpening(): boolean {
    return this.opening !== null;
  }

  /** Resolves when the browser has answered, either way, however long that takes. */
  get answered(): Promise<void> {
    return this.opening ?? Promise.resolve();
  }

  get isOpen(): boolean {
    return this.database !== null;
  }

  /** False once it is known that this page will never save. */
  get mayOpen(): boolean {
    return !this.closed;
  }

  /** Null when there is none to be had. */
  async get(): Promise<IDBPDatabase | null> {
    if (!this.closed) await (this.attempt ??= this.openInTime());
    return this.database;
  }

  /** The next `get` opens it afresh. Browsers drop connections when site data is cleared or a tab sleeps. */
  reset(): void {
    this.database?.close();
    this.database = this.attempt = null;
  }

  close(): void {
    this.closed = true;
    this.reset();
  }

  private openInTime(): Promise<void> {
    return new Promise((resolve) => {
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        this.report(PROBLEMS.slow());
        resolve();
      }, OPEN_WAIT_MS);
      this.opening = this.open().then(() => {
        this.opening = null;
        clearTimeout(timer);
        resolve();
        if (isLate && this.isOpen) this.onLateOpen();
      });
    });
  }

  private async open(): Promise<void> {
    try {
      this.database = await openDB(this.name, DATABASE_VERSION, {
        upgrade: (database) => database.createObjectStore(ENTRIES),
        terminated: () => this.reset(),
        blocking: (_, newVersion) => {
          if (newVersion === null) return this.reset();
          this.close();
          this.report(PROBLEMS.newerDatabase());
        },
      });
      if (this.closed) this.reset();
    } catch (error) {
      this.close();
      this.report(errorName(error) === 'VersionError' ? PROBLEMS.newerDatabase() : PROBLEMS.unavailable());
    }
  }
}
