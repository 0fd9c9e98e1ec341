import { InputError } from '../room/input-error';
import type { Store } from '../storage/store';
import {
  campaign,
  isEndless,
  ownLevelId,
  ownLevelName,
  themeOfEndless,
  type LevelChoice,
  type LevelEntry,
} from './levels';

/** The levels of `roomhop serve --levels`. */
export interface LevelFolder {
  list(): LevelEntry[];
  find(choice: LevelChoice): LevelEntry | undefined;
}

/** Finds a level wherever it is: in a designer's folder, on this device, in the campaign, or made from a seed. */
export class LevelLibrary {
  folder: Promise<LevelFolder | undefined> | undefined;

  constructor(private readonly store: Promise<Store>) {}

  /** Those that the player made or was sent, after those of the folder. */
  async own(): Promise<{ id: string; name: string }[]> {
    const [folder, stored] = await Promise.all([this.folder, this.store.then(({ levels }) => levels.list())]);
    return [
      ...(folder?.list() ?? []).map(({ id, level }) => ({ id, name: level.name })),
      ...stored.map(({ name }) => ({ id: ownLevelId(name), name })),
    ];
  }

  async find({ id, seed }: LevelChoice): Promise<LevelEntry> {
    const inFolder = (await this.folder)?.find({ id, seed });
    if (inFolder) return inFolder;
    if (isEndless(id)) {
      const { endlessLevel } = await import('../level/endless');
      return { id: `${id}-${seed}`, level: endlessLevel(seed, themeOfEndless(id)) };
    }
    const name = ownLevelName(id);
    if (name !== undefined) {
      const { levels, opened } = await this.store;
      const text = (await levels.load(name)) ?? (await opened.then(() => levels.load(name)));
      if (text !== null) return { id, level: (await import('../level/format/read')).readLevel(text, name) };
    }
    const found = campaign.find((entry) => entry.id === id);
    if (!found) throw new InputError(`There is no level "${id}". Choose one from the globe.`);
    return found;
  }
}
