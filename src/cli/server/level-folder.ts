import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, realpathSync, statSync, type Stats } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { FOLDER_PATH, type FolderFile, type FolderListing } from '../../editor/share/folder-listing';
import { checkLevelSize, readLevel } from '../../level/format/read';
import { InputError } from '../../room/input-error';
import { decodeText } from '../../room/text';
import { fileError } from '../room-file';

const MOST_FILES = 200;
/** While an editor saves a file it may be empty, half written or gone, so trouble must last this long to count. */
const SETTLE_MS = 300;
const LEVEL_FILE = /^(?![.#~])(?!.*\.schema\.json$).+\.jsonc?$/i;
/** Every level has some of these. A folder may well hold other JSON, which is none of the page's business. */
const LEVEL_KEY = /"(routes|places|groups)"/;

interface Known extends Omit<FolderFile, 'name'> {
  stamp: string;
  troubledSinceMs?: number;
}

const stampOf = ({ ino, size, mtimeMs, ctimeMs }: Stats): string => [ino, size, mtimeMs, ctimeMs].join();

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/**
 * A designer's folder of levels. It is looked at when the page asks, rather than watched, because
 * watchers lose files that are saved by renaming, and hear nothing on network drives.
 * No request names a file, and only text that is a sound level is ever sent.
 */
export class LevelFolder {
  private readonly known = new Map<string, Known>();
  private listing: FolderListing = { version: '', files: [] };

  constructor(private readonly folder: string) {
    try {
      readdirSync(folder);
    } catch (error) {
      throw fileError(folder, error, {
        ENOENT: 'There is no such folder. Give --levels a folder of level files.',
        ENOTDIR: 'This is a file. Give --levels the folder that it is in.',
      });
    }
    this.look();
  }

  /** Gives false for a request that is not for the folder. */
  answer(request: IncomingMessage, response: ServerResponse): boolean {
    const [pathname, query] = (request.url ?? '').split('?');
    if (pathname !== `/${FOLDER_PATH}`) return false;
    this.look();
    const isNews = new URLSearchParams(query).get('after') !== this.listing.version;
    response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    response.end(JSON.stringify(isNews ? this.listing : null));
    return true;
  }

  private look(): void {
    const present = (attempt(() => readdirSync(this.folder)) ?? []).filter((file) => LEVEL_FILE.test(file));
    const files = new Set([...present.sort().slice(0, MOST_FILES), ...this.known.keys()]);
    const changes = [...files].filter((file) => this.update(file));
    if (changes.length === 0 && this.listing.version) return;
    const listed = [...this.known]
      .filter(([, { text, error }]) => text ?? error)
      .map(([file, { text, error }]) => ({ name: path.parse(file).name, text, error }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
    this.listing = {
      version: createHash('sha256').update(JSON.stringify(listed)).digest('hex'),
      files: listed,
    };
  }

  /** A link counts only if it stays in the folder. */
  private statInside(file: string): Stats | undefined {
    const at = path.join(this.folder, file);
    const isInside =
      !lstatSync(at).isSymbolicLink() || realpathSync(at).startsWith(realpathSync(this.folder) + path.sep);
    const stats = isInside ? statSync(at) : undefined;
    return stats?.isFile() ? stats : undefined;
  }

  /** Gives whether the file has changed. */
  private update(file: string): boolean {
    const [before, stats] = [this.known.get(file), attempt(() => this.statInside(file))];
    if (stats && stampOf(stats) === before?.stamp) return false;
    const now = stats && { text: before?.text, ...this.read(file, stats, before), stamp: stampOf(stats) };
    if (before && (!now || now.error) && Date.now() - (before.troubledSinceMs ??= Date.now()) < SETTLE_MS)
      return false;
    if (!now) return this.known.delete(file);
    this.known.set(file, now);
    return true;
  }

  private read(file: string, { size }: Stats, before: Known | undefined): Omit<FolderFile, 'name'> {
    let text = '';
    try {
      checkLevelSize(size, file);
      text = decodeText(readFileSync(path.join(this.folder, file)));
      readLevel(text, file);
      return { text };
    } catch (error) {
      const isOtherJson = !LEVEL_KEY.test(text) && attempt((): unknown => JSON.parse(text)) !== undefined;
      if (isOtherJson && !before?.text) return {};
      return { error: (error instanceof InputError ? error : fileError(file, error)).message };
    }
  }
}
