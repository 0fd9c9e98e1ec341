import * as z from 'zod/mini';
import { countSteps, secondsOf, type Run } from '../game/run';
import { runSchema } from '../game/run-schema';
import type { Medal } from '../level/medals';
import { describe, slot, type Table, type Tables } from './table';

/** The best that a player has done on one level in one room. Coins and medal may be from other runs than the time. */
export interface LevelRecord {
  seconds: number;
  coins: { got: number; total: number };
  medal: Medal | null;
  /** Whether the fastest run had an assist on. */
  assisted: boolean;
  /** When the fastest run was made, in milliseconds since 1970. */
  setAt: number;
}

/** A run that reached the goal. */
export interface Finish {
  run: Run;
  coins: LevelRecord['coins'];
  medal: Medal | null;
}

const MEDALS_WORST_FIRST = [null, 'bronze', 'silver', 'gold'] as const;

export const RECORDS: Table<LevelRecord> = {
  name: 'records',
  schema: z.object({
    seconds: z.number().check(z.positive()),
    coins: z.object({ got: z.int(), total: z.int() }),
    medal: z.literal(MEDALS_WORST_FIRST),
    assisted: z.boolean(),
    setAt: z.number(),
  }),
  describe: ([, level]) => `your record for "${level}"`,
};

export const GHOSTS: Table<Run> = {
  name: 'ghosts',
  schema: runSchema,
  describe: ([, level]) => `the ghost of your best run of "${level}"`,
};

export function bestOfRecords(old: LevelRecord | null, offered: LevelRecord): LevelRecord {
  if (!old) return offered;
  const share = ({ coins }: LevelRecord): number => (coins.total > 0 ? coins.got / coins.total : 0);
  const rank = ({ medal }: LevelRecord): number => MEDALS_WORST_FIRST.indexOf(medal);
  return {
    ...(offered.seconds < old.seconds ? offered : old),
    coins: (share(offered) > share(old) ? offered : old).coins,
    medal: (rank(offered) > rank(old) ? offered : old).medal,
  };
}

export const fasterRun = (old: Run | null, offered: Run): Run =>
  old && countSteps(old) <= countSteps(offered) ? old : offered;

/** `room` is a saved room's id, or a sample's name. */
export class Records {
  constructor(private readonly tables: Tables) {}

  get(room: string, level: string): Promise<LevelRecord | null> {
    return this.tables.read(slot(RECORDS, room, level));
  }

  /** Of one room, or of all. It loads no ghosts. */
  async list(room?: string): Promise<(LevelRecord & { room: string; level: string })[]> {
    const found = await this.tables.list(RECORDS, ...(room === undefined ? [] : [room]));
    return found.map(({ ids, data }) => ({ room: ids[0], level: ids[1], ...data }));
  }

  ghost(room: string, level: string): Promise<Run | null> {
    return this.tables.read(slot(GHOSTS, room, level));
  }

  /** Keeps whatever is better than before. It compares inside the transaction, so tabs cannot undo each other. */
  submit(
    room: string,
    level: string,
    { run, coins, medal }: Finish,
  ): Promise<{ record: LevelRecord; previous: LevelRecord | null; isFastest: boolean }> {
    const { noHazards = false, timeScale = 1 } = run.assists ?? {};
    const seconds = secondsOf(countSteps(run));
    const offered = { seconds, coins, medal, assisted: noHazards || timeScale < 1, setAt: Date.now() };
    const [recordSlot, ghostSlot] = [slot(RECORDS, room, level), slot(GHOSTS, room, level)];
    return this.tables.edit(describe(recordSlot), [recordSlot, ghostSlot], (edit) => {
      const previous = edit.get(recordSlot);
      const record = bestOfRecords(previous, offered);
      edit.set(recordSlot, record);
      if (fasterRun(edit.get(ghostSlot), run) === run) edit.set(ghostSlot, run);
      return { record, previous, isFastest: !previous || seconds < previous.seconds };
    });
  }
}
