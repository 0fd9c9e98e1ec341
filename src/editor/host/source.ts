import { CAMPAIGN } from '../../level/campaign';
import type { LevelLibrary } from '../../shell/level-library';
import { ownLevelId, type LevelChoice } from '../../shell/levels';
import type { Store } from '../../storage/store';
import { NEW_LEVEL, rewrite } from '../document/text';

/** What to edit. With none of these, the last draft, or else a new level. */
export interface Source {
  level?: LevelChoice;
  text?: string;
  /** The name that a draft is stored under. */
  draft?: string;
}

/** A level's text, and the names that it is kept under. */
export interface Found {
  text: string;
  draft?: string;
  /** Its name among the player's own levels, if it is one. */
  ownName?: string;
}

export interface SourceNeeds {
  store: Promise<Store>;
  levels: LevelLibrary;
}

/** As it was written, which the parsed level that the game plays no longer is. */
async function campaignText(id: string): Promise<string> {
  const file = (await import(`../../../levels/${id}.json`, { with: { type: 'text' } })) as {
    default: string;
  };
  return file.default;
}

export async function findSource(needs: SourceNeeds, { level, text, draft }: Source): Promise<Found> {
  if (text !== undefined) return { text };
  const store = await needs.store;
  if (!level) {
    const name = draft ?? (await store.drafts.list()).at(0)?.name;
    const kept = name === undefined ? null : await store.drafts.load(name);
    return kept === null ? { text: NEW_LEVEL } : { text: kept, draft: name };
  }
  if (CAMPAIGN.includes(level.id)) return { text: await campaignText(level.id) };
  const ownName = (await store.levels.list()).find(({ name }) => ownLevelId(name) === level.id)?.name;
  const own = ownName === undefined ? null : await store.levels.load(ownName);
  if (own !== null) return { text: own, ownName };
  const entry = await needs.levels.find(level);
  return { text: rewrite(NEW_LEVEL, (blank) => void Object.assign(blank, entry.level)) };
}
