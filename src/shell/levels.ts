import { THEMES, type Theme } from '../game/theme';
import { CAMPAIGN } from '../level/campaign';
import type { Level } from '../level/format/schema';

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
export const ownLevelName = (id: string): string | undefined =>
  id.startsWith(OWN) ? id.slice(OWN.length) : undefined;

/** A level, and the seed that lays it out. */
export interface LevelChoice {
  id: string;
  seed: number;
}

/** Endless levels keep to one theme under an id of its own. */
export const endlessId = (theme?: Theme): string => (theme ? `${ENDLESS}-${theme}` : ENDLESS);
export const themeOfEndless = (id: string): Theme | undefined =>
  THEMES.find((theme) => endlessId(theme) === id);
export const isEndless = (id: string): boolean => id === ENDLESS || !!themeOfEndless(id);

export const titleOfEndless = ({ id, seed }: LevelChoice): string =>
  ['Endless', themeOfEndless(id), seed].filter((word) => word !== undefined).join(' ');

/** Says which levels of the campaign the player cannot choose yet. */
interface Locks {
  lockOn(level: string): unknown;
}

/** The open levels of the campaign in order, and then endless levels. `finished` holds the ids of entries. */
export function firstUnfinished(finished: ReadonlySet<string>, locks?: Locks): LevelChoice {
  const id = CAMPAIGN.find((each) => !finished.has(each) && !locks?.lockOn(each));
  return id ? { id, seed: USUAL_SEED } : nextEndless(finished);
}

export function nextEndless(finished: ReadonlySet<string>, id = ENDLESS): LevelChoice {
  let seed = USUAL_SEED;
  while (finished.has(`${id}-${seed}`)) seed++;
  return { id, seed };
}

export function levelAfter(
  { id, seed }: LevelChoice,
  finished: ReadonlySet<string>,
  locks: Locks,
): LevelChoice {
  if (isEndless(id)) return { id, seed: seed + 1 };
  const next = CAMPAIGN.includes(id) ? CAMPAIGN.at(CAMPAIGN.indexOf(id) + 1) : undefined;
  return next && !locks.lockOn(next) ? { id: next, seed: USUAL_SEED } : firstUnfinished(finished, locks);
}

/** The way back from the id that a record is kept under. Each endless level has an id of its own. */
export function choiceOfRecord(recordId: string, seed = USUAL_SEED): LevelChoice {
  const [, id = '', number] = /^(.*)-(\d+)$/.exec(recordId) ?? [];
  return isEndless(id) ? { id, seed: Number(number) } : { id: recordId, seed };
}

/** A record outlives its level, so this needs only the id. */
export function titleOfRecord(recordId: string): string {
  const choice = choiceOfRecord(recordId);
  if (isEndless(choice.id)) return titleOfEndless(choice);
  return campaign.find(({ id }) => id === choice.id)?.level.name ?? choice.id.replace(/^\w+:/, '');
}
