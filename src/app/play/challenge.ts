import { proxy } from 'comlink';
import type { Course } from '../../game/course';
import { haveSamePieces } from '../../game/placement';
import type { Run } from '../../game/run';
import type { Fit } from '../../level/fit-result';
import type { Head } from '../../math/pose';
import { InputError } from '../../room/input-error';
import type { App } from '../app';
import { ENDLESS, findLevel, type LevelChoice, type LevelEntry } from '../levels';
import type { OpenRoom } from '../rooms/open-room';
import type { Progress } from '../workers/solver.worker';

/** A course that is ready to play. */
export interface Challenge {
  title: string;
  description?: string;
  course: Course;
  /** A friend's course has no proof of ours, so no medals and no guide. */
  fit?: Fit;
  /** Left out where no record is to be set. */
  level?: LevelChoice & { recordId: string };
  /** The run to race. */
  ghost?: Run;
  /** The run that plays in the player's place. */
  pilot?: Run;
  /** Takes the place of "Levels" and "Next level", for a course that is played from somewhere else. */
  exit?: { label: string; choose(): void };
}

interface Fitting {
  room: OpenRoom;
  /** The hero appears in front of it. */
  head?: Head;
  onProgress?: Progress;
}

/** A kept course is proved again, since the room may have changed, and fitted anew only if it cannot be mended. */
async function fitOrRecall(
  app: App,
  { id, level }: LevelEntry,
  seed: number,
  fitting: Fitting,
): Promise<Fit> {
  const { room, head, onProgress } = fitting;
  const { courses } = await app.store;
  const [key, text] = [{ room: room.id, level: id, seed }, JSON.stringify(level)];
  // Endless levels would fill the disk.
  const isKept = room.keepsCourses && !id.startsWith(ENDLESS);
  const kept = isKept ? await courses.load(key, text) : null;
  const fit = await app.solver.runIn(room.survey, async (tasks) => {
    const mended = kept && (await tasks.mend(kept, onProgress && proxy(onProgress)).catch(() => null));
    return mended?.ok ? mended : tasks.fit(level, { seed, head }, onProgress && proxy(onProgress));
  });
  if (!fit.ok) throw new InputError(`"${level.name}" does not fit ${room.name}. ${fit.reason}`);
  if (isKept && !(kept && haveSamePieces(kept.course, fit.course))) await courses.save(key, text, fit);
  return fit;
}

export async function prepareChallenge(
  app: App,
  choice: LevelChoice,
  fitting: Fitting,
): Promise<Challenge & { fit: Fit }> {
  const store = await app.store;
  const entry = await findLevel(choice.id, choice.seed, app);
  const [fit, best] = await Promise.all([
    fitOrRecall(app, entry, choice.seed, fitting),
    store.records.ghost(fitting.room.id, entry.id),
  ]);
  const { name: title, description } = entry.level;
  const ghost = best && haveSamePieces(best.course, fit.course) ? best : undefined;
  return { title, description, course: fit.course, fit, level: { ...choice, recordId: entry.id }, ghost };
}
