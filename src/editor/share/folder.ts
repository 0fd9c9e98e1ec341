import { readLevel } from '../../level/format/read';
import { InputError } from '../../room/input-error';
import type { Director } from '../../shell/director';
import type { Go } from '../../shell/go';
import type { LevelFolder } from '../../shell/level-library';
import type { LevelChoice, LevelEntry } from '../../shell/levels';
import type { Notices } from '../../shell/notices';
import { FOLDER_PATH, type FolderFile, type FolderListing } from './folder-listing';

const FOLDER = 'folder:';
const ASK_MS = { usual: 500, serverGone: 5000 };

export interface FolderNeeds {
  director: Director;
  go: Go;
  notices: Notices;
}

type Files = Map<string, FolderFile & { entry?: LevelEntry }>;

const errorsOf = (files: Files): string[] => [...files.values()].flatMap(({ error }) => error ?? []);

/** The folder of `roomhop serve --levels`, kept up to date by asking the server. */
class FollowedFolder implements LevelFolder {
  private files: Files = new Map();
  private version = '';
  /** The folder's level that was last chosen, as it was then. */
  private chosen: { name: string; seed: number; text?: string; hasBegun: boolean } | undefined;

  constructor(private readonly needs: FolderNeeds) {}

  /** Each at its last good version. */
  list(): LevelEntry[] {
    return [...this.files.values()].flatMap(({ entry }) => entry ?? []);
  }

  /** By its id or by its file's name, which thus stands in for a built-in level's. */
  find({ id, seed }: LevelChoice): LevelEntry | undefined {
    const name = id.startsWith(FOLDER) ? id.slice(FOLDER.length) : id;
    const file = this.files.get(name);
    this.chosen = file && { name, seed, text: file.text, hasBegun: false };
    if (file && !file.entry) throw new InputError(file.error);
    return file?.entry;
  }

  async keepAsking(): Promise<void> {
    const listing = await fetch(`${FOLDER_PATH}?after=${this.version}`)
      .then((response) => response.json() as Promise<FolderListing | null>)
      .catch(() => undefined);
    setTimeout(() => void this.keepAsking(), listing === undefined ? ASK_MS.serverGone : ASK_MS.usual);
    try {
      this.version = listing?.version ?? this.version;
      if (listing) this.take(listing);
      this.reload();
    } catch (error) {
      this.needs.notices.report(error);
    }
  }

  private take(listing: FolderListing): void {
    const [{ notices }, before] = [this.needs, this.files];
    this.files = new Map(
      listing.files.map((file) => {
        const { name, text } = file;
        const kept = before.get(name)?.text === text ? before.get(name)?.entry : undefined;
        const entry = kept ?? (text ? { id: FOLDER + name, level: readLevel(text, name) } : undefined);
        return [name, { ...file, entry }];
      }),
    );
    const [old, now] = [errorsOf(before), errorsOf(this.files)];
    for (const notice of notices.shown.value)
      if (old.includes(notice.text) && !now.includes(notice.text)) notices.dismiss(notice);
    for (const error of now) if (!old.includes(error)) notices.warn(error);
  }

  /** Starts the chosen level anew if it has been saved since: while it is played, or if it could not begin. */
  private reload(): void {
    const [{ director, go, notices }, { chosen }] = [this.needs, this];
    if (!chosen) return;
    const { name, seed } = chosen;
    const { game, givesWayToEdits } = director.activity;
    const isPlayed = game?.challenge.level?.recordId === FOLDER + name;
    chosen.hasBegun ||= isPlayed;
    const isAwaited = givesWayToEdits && !game && !chosen.hasBegun;
    const text = this.files.get(name)?.text;
    if (!text || text === chosen.text || !(isPlayed || isAwaited)) return;
    chosen.text = text;
    notices.tell(`Reloading ${name}.`);
    go.level({ id: FOLDER + name, seed });
  }
}

/** Follows the folder from now on. Resolves once its levels are known. */
export async function followFolder(needs: FolderNeeds): Promise<LevelFolder> {
  const folder = new FollowedFolder(needs);
  await folder.keepAsking();
  return folder;
}
