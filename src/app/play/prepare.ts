import { proxy } from 'comlink';
import { haveSamePieces } from '../../game/placement';
import type { Fit } from '../../level/fit-result';
import type { Head } from '../../math/pose';
import { InputError } from '../../room/input-error';
import type { LevelLibrary } from '../../shell/level-library';
import { ENDLESS, type LevelChoice, type LevelEntry } from '../../shell/levels';
import type { Challenge } from '../../shell/play/challenge';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import type { Progress } from '../../shell/workers/solver.worker';
import type { Store } from '../../storage/store';

export interface PrepareNeeds {
  store: Promise<Store>;
  solver: Solver;
  levels: LevelLibrary;
}

interface Fitting {
  room: OpenRoom;
  /** The hero appears in front of it. */
  head?: Head;
  onProgress?: Progress;
}

/** A kept course is proved again, since the room may have changed, and fitted anew only if it cannot be mended. */
async function fitOrRecall(
  { store, solver }: PrepareNeeds,
  { id, level }: LevelEntry,
  seed: number,
  fitting: Fitting,
): Promise<Fit> {
  const { room, head, onProgress } = fitting;
  const { courses } = await store;
  const [key, text] = [{ room: room.id, level: id, seed }, JSON.stringify(level)];
  // Endless levels would fill the disk.
  const isKept = room.keepsCourses && !id.startsWith(ENDLESS);
  const kept = isKept ? await courses.load(key, text) : null;
  const fit = await solver.runIn(room.survey, async (tasks) => {
    const mended = kept && (await tasks.mend(kept, onProgress && proxy(onProgress)).catch(() => null));
    return mended?.ok ? mended : tasks.fit(level, { seed, head }, onProgress && proxy(onProgress));
  });
  if (!fit.ok) throw new InputError(`"${level.name}" does not fit ${room.name}. ${fit.reason}`);
  if (isKept && !(kept && haveSamePieces(kept.course, fit.course))) await courses.save(key, text, fit);
  return fit;
}

export async function prepareChallenge(
  needs: PrepareNeeds,
  choice: LevelChoice,
  fitting: Fitting,
): Promise<Challenge & { fit: Fit }> {
  const store = await needs.store;
  const entry = await needs.levels.find(choice);
  const [fit, best] = await Promise.all([
    fitOrRecall(needs, entry, choice.seed, fitting),
    store.records.ghost(fitting.room.id, entry.id),
  ]);
  const { name: title, description } = entry.level;
  const ghost = best && haveSamePieces(best.course, fit.course) ? best : undefined;
  return { title, description, course: fit.course, fit, level: { ...choice, recordId: entry.id }, ghost };
}
