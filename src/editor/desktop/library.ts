import { USUAL_SEED, ownLevelId, campaign } from '../../shell/levels';
import type { Store } from '../../storage/store';
import { readDraft } from '../document/text';
import type { Source } from '../host/source';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export interface Openable {
  title: string;
  note: string;
  open(): void;
  remove?(): Promise<void>;
}

export interface Shelf {
  heading: string;
  levels: Openable[];
}

/** What "Open" offers. */
export async function library(store: Store, edit: (source: Source) => void): Promise<Shelf[]> {
  const [drafts, own] = await Promise.all([store.drafts.list(), store.levels.list()]);
  const level = (id: string) => (): void => edit({ level: { id, seed: USUAL_SEED } });
  return [
    {
      heading: 'Drafts',
      levels: drafts.map(({ name, text, savedAt }): Openable => ({
        title: readDraft(text).level?.name ?? name,
        note: WHEN.format(savedAt),
        open: () => edit({ draft: name }),
        remove: () => store.drafts.delete(name),
      })),
    },
    {
      heading: 'My levels',
      levels: own.map(({ name, savedAt }) => ({
        title: name,
        note: WHEN.format(savedAt),
        open: level(ownLevelId(name)),
        remove: () => store.levels.delete(name),
      })),
    },
    {
      heading: 'Campaign',
      levels: campaign.map(({ id, level: { name, difficulty = 2 } }) => ({
        title: name,
        note: `difficulty ${difficulty}`,
        open: level(id),
      })),
    },
  ];
}
