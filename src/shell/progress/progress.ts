import type { CampaignWorld } from '../../level/campaign';
import { FIRST_RULES_VERSION } from '../../room/rules-version';
import type { Store } from '../../storage/store';
import { prizesOf, type Prize, type PrizeId } from './prizes';
import { winningsOf, type Winnings } from './winnings';

/** Release 0.1 had these levels, and locked none. They stay open to anyone who played it. */
const FIRST_LEVELS = {
  id: 'first-levels',
  levels: new Set([
    ...['first-steps', 'dust-bunnies', 'corkscrew', 'ferry-crossing', 'mind-your-toes'],
    ...['going-up', 'boing', 'wallflower', 'stomping-ground', 'biscuit-bridge'],
    ...['lock-and-key', 'merry-go-round', 'floor-is-lava', 'rush-hour', 'grand-tour'],
  ]),
};

/** This version notes what is open as soon as a room is entered. So things saved with no such note are older. */
async function playedFirstRelease(store: Store): Promise<boolean> {
  await store.opened;
  if ((await store.settings.load()).opened) return false;
  const saved = await Promise.all([store.rooms.list(), store.records.list(), store.levels.list()]);
  return saved.some((list) => list.length > 0);
}

/**
 * What the player has won over all their rooms, and what that has opened. What is open is also noted
 * by itself, so that deleting a room with its records locks nothing again.
 */
export class Progress {
  winnings: Winnings = new Map();
  prizes: Prize[];
  private opened = new Set<string>();
  private readonly isVeteran: Promise<boolean>;

  constructor(
    private readonly store: Promise<Store>,
    readonly worlds: readonly CampaignWorld[],
  ) {
    this.prizes = prizesOf(worlds, this.winnings);
    this.isVeteran = store.then(playedFirstRelease);
  }

  /** Reads the records again, and gives the prizes that were not open before. */
  async refresh(): Promise<Prize[]> {
    const store = await this.store;
    // The game does not wait for a slow database, and must not note anything over what that holds.
    const isVeteran = store.isSafe && (await this.isVeteran);
    const [records, { opened: noted }] = await Promise.all([store.records.list(), store.settings.load()]);
    const opened = new Set([...this.opened, ...(noted ?? [])]);
    // Such a time may also have come in a backup.
    const hasOldTime = records.some(({ times }) =>
      times.some((time) => time.rulesVersion === FIRST_RULES_VERSION),
    );
    if (isVeteran || hasOldTime) opened.add(FIRST_LEVELS.id);
    this.winnings = winningsOf(records);
    const prizes = prizesOf(this.worlds, this.winnings);
    const fresh = prizes.filter(({ id, isWon }) => isWon && !opened.has(id));
    for (const { id } of fresh) opened.add(id);
    this.opened = opened;
    this.prizes = prizes.map((prize) => ({ ...prize, isWon: opened.has(prize.id) }));
    if (store.isSafe && opened.size !== noted?.length) await store.settings.save({ opened: [...opened] });
    return fresh;
  }

  /** The prize, if it is still to be won. */
  lacking(id: PrizeId): Prize | undefined {
    return this.prizes.find((prize) => prize.id === id && !prize.isWon);
  }

  /** The prize that a level of the campaign waits for, if it is locked. An address opens any level. */
  lockOn(level: string): Prize | undefined {
    const world = this.worlds.find(({ levels }) => levels.includes(level));
    if (!world || this.winnings.has(level)) return undefined;
    if (this.opened.has(FIRST_LEVELS.id) && FIRST_LEVELS.levels.has(level)) return undefined;
    const isFinale = level === world.levels.at(-1);
    return (
      this.lacking(`world:${world.theme}`) ?? (isFinale ? this.lacking(`finale:${world.theme}`) : undefined)
    );
  }
}
