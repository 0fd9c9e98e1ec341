import { FOLDER_PATH, type FolderFile, type FolderListing } from '../../editor/share/folder-listing';
import { readLevel } from '../../level/format/read';
import { InputError } from '../../room/input-error';
import { Lobby } from '../activities/lobby';
import { Playing } from '../activities/playing';
import type { App } from '../app';
import type { LevelChoice, LevelEntry } from '../levels';

const FOLDER = 'folder:';
const ASK_MS = { usual: 500, serverGone: 5000 };

let files = new Map<string, FolderFile & { entry?: LevelEntry }>();
let version = '';
let watching: Promise<void> | undefined;
/** The folder's level that was last chosen, as it was then. */
let chosen: { name: string; seed: number; text?: string; hasBegun: boolean } | undefined;

/** Each at its last good version. */
export const folderLevels = (): LevelEntry[] => [...files.values()].flatMap(({ entry }) => entry ?? []);

/** By its id or by its file's name, which thus stands in for a built-in level's. Call `watchLevelFolder` first. */
export async function findFolderLevel({ id, seed }: LevelChoice): Promise<LevelEntry | undefined> {
  await watching;
  const name = id.startsWith(FOLDER) ? id.slice(FOLDER.length) : id;
  const file = files.get(name);
  chosen = file && { name, seed, text: file.text, hasBegun: false };
  if (file && !file.entry) throw new InputError(file.error);
  return file?.entry;
}

function take({ notices }: App, listing: FolderListing): void {
  const before = files;
  files = new Map(
    listing.files.map((file) => {
      const { name, text } = file;
      const kept = before.get(name)?.text === text ? before.get(name)?.entry : undefined;
      return [
        name,
        { ...file, entry: kept ?? (text ? { id: FOLDER + name, level: readLevel(text, name) } : undefined) },
      ];
    }),
  );
  const errorsOf = (some: typeof files): string[] => [...some.values()].flatMap(({ error }) => error ?? []);
  const [old, now] = [errorsOf(before), errorsOf(files)];
  for (const notice of notices.shown.value)
    if (old.includes(notice.text) && !now.includes(notice.text)) notices.dismiss(notice);
  for (const error of now) if (!old.includes(error)) notices.warn(error);
}

/** Starts the chosen level anew if it has been saved since: while it is played, or if it could not begin. */
function reload({ activity, go, notices }: App): void {
  if (!chosen) return;
  const { name, seed } = chosen;
  const isPlayed = activity instanceof Playing && activity.challenge.level?.recordId === FOLDER + name;
  chosen.hasBegun ||= isPlayed;
  const text = files.get(name)?.text;
  if (!text || text === chosen.text || !(isPlayed || (activity instanceof Lobby && !chosen.hasBegun))) return;
  chosen.text = text;
  notices.tell(`Reloading ${name}.`);
  go.level({ id: FOLDER + name, seed });
}

async function ask(app: App): Promise<void> {
  const listing = await fetch(`${FOLDER_PATH}?after=${version}`)
    .then((response) => response.json() as Promise<FolderListing | null>)
    .catch(() => undefined);
  setTimeout(() => void ask(app), listing === undefined ? ASK_MS.serverGone : ASK_MS.usual);
  try {
    version = listing?.version ?? version;
    if (listing) take(app, listing);
    reload(app);
  } catch (error) {
    app.notices.report(error);
  }
}

/** Follows the folder of `roomhop serve --levels` from now on. Resolves once its levels are known. */
export const watchLevelFolder = (app: App): Promise<void> => (watching ??= ask(app));
