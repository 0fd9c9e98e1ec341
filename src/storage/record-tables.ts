import * as z from 'zod/mini';
import { countSteps, rulesVersionOf, secondsOf, type Run } from '../game/run';
import { tooNewReason } from '../game/run-file';
import { runSchema } from '../game/run-schema';
import { FIRST_RULES_VERSION } from '../room/rules-version';
import { courseId, MEDALS_WORST_FIRST, type BestTime, type LevelRecord } from './record';
import type { Migration, Table } from './table';

export const medalsSchema = z.object({ gold: z.number(), silver: z.number(), bronze: z.number() });

const winnings = { coins: z.object({ got: z.int(), total: z.int() }), medal: z.literal(MEDALS_WORST_FIRST) };

const bestTime = z.object({
  id: z.string(),
  course: z.nullable(z.string()),
  rulesVersion: z.int(),
  seed: z.optional(z.number()),
  seconds: z.number().check(z.positive()),
  ...winnings,
  medals: z.optional(medalsSchema),
  assisted: z.boolean(),
  setAt: z.number(),
  finishedAt: z.number(),
});

/** Version 1 had one time for a level, and did not say on which course. `fileOldGhosts` finds that out. */
const giveTimeAHistory: Migration = ({ seconds, coins, medal, assisted, setAt }) => {
  const place = { id: `at-${String(setAt)}`, course: null, rulesVersion: FIRST_RULES_VERSION };
  const time = { ...place, seconds, coins, medal, assisted, setAt, finishedAt: setAt };
  return { medal, coins, gems: [], times: [time] };
};

/** Under the room and the level. */
export const RECORDS: Table<LevelRecord> = {
  name: 'records',
  schema: z.object({ ...winnings, gems: z.array(z.int()), times: z.array(bestTime) }),
  migrations: [giveTimeAHistory],
  describe: ([, level]) => `your record for "${level}"`,
};

/** Under the room, the level and the id of its time. A run has a `format` of its own, and every one is read. */
export const GHOSTS: Table<Run> = {
  name: 'ghosts',
  schema: runSchema,
  migrations: [],
  isTooNew: (run) => tooNewReason(run) !== undefined,
  describe: ([, level]) => `the ghost of your best run of "${level}"`,
};

export const fasterRun = (old: Run | null, offered: Run): Run =>
  old && countSteps(old) <= countSteps(offered) ? old : offered;

/** What a run tells of its own time. The id tells courses apart, and scans of the room too. */
export function timeOfRun(
  run: Run,
): Pick<BestTime, 'id' | 'course' | 'rulesVersion' | 'seed' | 'seconds' | 'assisted'> {
  const { noHazards = false, timeScale = 1 } = run.assists ?? {};
  const rulesVersion = rulesVersionOf(run);
  const course = courseId(run.course, rulesVersion);
  return {
    id: `${course}-${run.room?.fingerprint ?? ''}`,
    course,
    rulesVersion,
    ...(run.seed !== undefined && { seed: run.seed }),
    seconds: secondsOf(countSteps(run)),
    assisted: noHazards || timeScale < 1,
  };
}
