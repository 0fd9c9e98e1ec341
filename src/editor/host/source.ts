import { CAMPAIGN } from '../../level/campaign';
import type { LevelLibrary } from '../../shell/level-library';
import { ownLevelId, type LevelChoice } from '../../shell/levels';
import type { Store } from '../../storage/store';
import { NEW_LEVEL, rewrite } from '../document/text';
import { readWorkbench, type Workbench } from './workbench';

/** What to edit. With none of these, the last draft, or else a new level. */
export interface Source {
  level?: LevelChoice;
  text?: string;
  /** The name that a draft is stored under. */
  draft?: string;
  /** From a bookmark. */
  workbench?: string;
}

/** A level's text, and the names that it is kept under. */
export interface Found {
  text: string;
  draft?: string;
  /** Its name among the player's own levels, if it is one. */
  ownName?: string;
  left?: Workbench;
  /** The text has edits that no draft holds. */
  isUnsaved?: boolean;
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

/** The draft is carried on unless another tab has changed it since. It may lack the last edit before a reload. */
async function resumed(store: Store, left: Workbench): Promise<Found> {
  const { past, now, future } = left.session.history;
  const kept = left.draft === undefined ? null : await store.drafts.load(left.draft);
  const isOurs = [...past, now, ...future].some(({ text }) => text === kept);
  const isUnsaved = left.draft !== undefined && kept !== now.text;
  // A save replaces only a level that this tab has loaded.
  if (left.ownName !== undefined) await store.levels.load(left.ownName);
  return { text: now.text, draft: isOurs ? left.draft : undefined, ownName: left.ownName, left, isUnsaved };
}

export async function findSource(
  needs: SourceNeeds,
  { level, text, draft, workbench }: Source,
): Promise<Found> {
  if (text !== undefined) return { text };
  const store = await needs.store;
  const left = workbench === undefined ? undefined : readWorkbench(workbench);
  if (left) return resumed(store, left);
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
