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

/** The way back from the id that a record is kept under. Each endless level has an id of its own. */
export function choiceOfRecord(recordId: string, seed = USUAL_SEED): LevelChoice {
  const number = new RegExp(`^${ENDLESS}-(\\d+)$`).exec(recordId)?.[1];
  return number ? { id: ENDLESS, seed: Number(number) } : { id: recordId, seed };
}

/** A record outlives its level, so this needs only the id. */
export function titleOfRecord(recordId: string): string {
  const { id, seed } = choiceOfRecord(recordId);
  if (id === ENDLESS) return `Endless ${seed}`;
  return campaign.find((entry) => entry.id === id)?.level.name ?? id.replace(/^\w+:/, '');
}
