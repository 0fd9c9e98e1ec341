import { CAMPAIGN } from '../level/campaign';
import type { Level } from '../level/format/schema';
import { InputError } from '../room/input-error';
import type { App } from './app';
import { serverOffers } from './server-offers';

export const ENDLESS = 'endless';
export const USUAL_SEED = 1;
/** Before the name of a level that the player made or was sent, so that it cannot pass for one of ours. */
const OWN = 'own:';

/** A level, with the name that records and addresses know it by. */
export interface LevelEntry {
  id: string;
  level: Level;
}

// The tests check every file in that folder against the schema.
const campaignFiles = import.meta.webpackContext('../../levels', { regExp: /^\.\/[\w-]+\.json$/ });

export const campaign: LevelEntry[] = CAMPAIGN.map((id) => ({
  id,
  level: campaignFiles(`./${id}.json`) as Level,
}));

export const ownLevelId = (name: string): string => OWN + name;

/** The levels of `roomhop serve --levels`, which are followed from the first call on. */
export async function levelFolder(app: App): Promise<typeof import('./editing/folder') | undefined> {
  if (!serverOffers('levels')) return undefined;
  const folder = await import('./editing/folder');
  await folder.watchLevelFolder(app);
  return folder;
}

export async function ownLevels(app: App): Promise<{ id: string; name: string }[]> {
  const [folder, stored] = await Promise.all([
    levelFolder(app),
    app.store.then(({ levels }) => levels.list()),
  ]);
  return [
    ...(folder?.folderLevels() ?? []).map(({ id, level }) => ({ id, name: level.name })),
    ...stored.map(({ name }) => ({ id: ownLevelId(name), name })),
  ];
}

export async function findLevel(id: string, seed: number, app: App): Promise<LevelEntry> {
  const inFolder = await (await levelFolder(app))?.findFolderLevel({ id, seed });
  if (inFolder) return inFolder;
  if (id === ENDLESS)
    return { id: `${id}-${seed}`, level: (await import('../level/endless')).endlessLevel(seed) };
  const name = id.slice(OWN.length);
  const text = id.startsWith(OWN) ? await (await app.store).levels.load(name) : null;
  if (text !== null) return { id, level: (await import('../level/format/read')).readLevel(text, name) };
  const found = campaign.find((entry) => entry.id === id);
  if (!found) throw new InputError(`There is no level "${id}". Choose one from the globe.`);
  return found;
}

/** A level, and the seed that lays it out. */
export interface LevelChoice {
  id: string;
  seed: number;
}

/** The campaign in order, and then endless levels. `finished` holds the ids of entries. */
export function firstUnfinished(finished: ReadonlySet<string>): LevelChoice {
  const id = CAMPAIGN.find((each) => !finished.has(each));
  return id ? { id, seed: USUAL_SEED } : nextEndless(finished);
}

export function nextEndless(finished: ReadonlySet<string>): LevelChoice {
  let seed = USUAL_SEED;
  while (finished.has(`${ENDLESS}-${seed}`)) seed++;
  return { id: ENDLESS, seed };
}

export function levelAfter({ id, seed }: LevelChoice, finished: ReadonlySet<string>): LevelChoice {
  if (id === ENDLESS) return { id, seed: seed + 1 };
  const next = CAMPAIGN.includes(id) ? CAMPAIGN.at(CAMPAIGN.indexOf(id) + 1) : undefined;
  return next ? { id: next, seed: USUAL_SEED } : firstUnfinished(finished);
}
