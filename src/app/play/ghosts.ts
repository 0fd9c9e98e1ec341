import type { Run } from '../../game/run';
import { clockFace } from '../../shell/clock-face';
import type { Challenge } from '../../shell/play/challenge';
import { verifyIn } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import { timesOn, type BestTime } from '../../storage/record';
import type { Store } from '../../storage/store';

export interface GhostNeeds {
  store: Promise<Store>;
  solver: Solver;
}

/** The run that set a time, if it is still there, and why it cannot be raced, if that is so. */
export interface CheckedGhost {
  run: Run | null;
  trouble?: string;
}

const isOfAnotherScan = (run: Run | null, { fingerprint }: OpenRoom): boolean =>
  (run?.room?.fingerprint ?? fingerprint) !== fingerprint;

/** Loads a time's ghost, and replays it in the room as it is now. */
export async function checkGhost(
  { store, solver }: GhostNeeds,
  room: OpenRoom,
  level: string,
  time: BestTime,
): Promise<CheckedGhost> {
  const run = await (await store).records.ghost(room.id, level, time.id);
  if (!run) return { run, trouble: 'Its ghost is missing or damaged. Importing a backup can bring it back.' };
  if ((await verifyIn(solver, room, run)).ok) return { run };
  const cause = isOfAnotherScan(run, room)
    ? 'the room has changed since that run'
    : 'the course or the room changed while that run was being played';
  return { run, trouble: `Its ghost no longer runs as it did, because ${cause}.` };
}

/** The time to beat on a course and its ghost, and what the player should be told if either is wanting. */
export async function findRival(
  needs: GhostNeeds,
  room: OpenRoom,
  level: string,
  course: string,
): Promise<Pick<Challenge, 'best' | 'ghost'> & { note?: string }> {
  const record = await (await needs.store).records.get(room.id, level);
  let note: string | undefined;
  for (const best of timesOn(record, course)) {
    const { run, trouble } = await checkGhost(needs, room, level, best);
    if (run && !trouble) return { best, ghost: run };
    note ??= `Your time of ${clockFace(best.seconds, 2)} is kept in History. ${trouble}`;
    // A time from a room that has since changed may be out of reach now, so it is not the one to beat.
    if (!isOfAnotherScan(run, room)) return { best, note };
  }
  const last = record?.times.at(0);
  if (last)
    note ??= `This course is new to you. Your ${clockFace(last.seconds, 2)} on the earlier one is kept in History, under Levels.`;
  return { note };
}
