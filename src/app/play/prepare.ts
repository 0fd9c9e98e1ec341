import { proxy } from 'comlink';
import { haveSamePieces } from '../../game/placement';
import { rulesVersionOf } from '../../game/run';
import type { Fit } from '../../level/fit-result';
import { InputError } from '../../room/input-error';
import type { LevelLibrary } from '../../shell/level-library';
import { ENDLESS, type LevelChoice, type LevelEntry } from '../../shell/levels';
import type { Challenge } from '../../shell/play/challenge';
import { surveyUnder } from '../../shell/rooms/older-rules';
import type { OpenRoom } from '../../shell/rooms/open-room';
import type { Solver } from '../../shell/workers/solver';
import type { Progress } from '../../shell/workers/solver.worker';
import { isMendable, type OldFit } from '../../storage/courses';
import { courseId } from '../../storage/record';
import type { Store } from '../../storage/store';
import type { FitAhead } from './fit-ahead';
import { findRival } from './ghosts';
import { suitsPlayer, type RealPlayer } from './suits-player';

export interface PrepareNeeds {
  store: Promise<Store>;
  solver: Solver;
  fitAhead: FitAhead;
  levels: LevelLibrary;
}

interface Fitting extends RealPlayer {
  room: OpenRoom;
  onProgress?: Progress;
}

async function stillHolds(solver: Solver, room: OpenRoom, { proof }: OldFit): Promise<boolean> {
  const survey = await surveyUnder(solver, room, rulesVersionOf(proof));
  return solver.runIn(survey, (tasks) => tasks.stillProves(proof));
}

/** A kept course is proved again, since the room may have changed, and fitted anew only if it cannot be mended. */
export async function fitOrRecall(
  { store, solver, fitAhead }: PrepareNeeds,
  { id, level }: LevelEntry,
  seed: number,
  fitting: Fitting,
): Promise<Fit | OldFit> {
  const { room, onProgress, ...player } = fitting;
  const { courses } = await store;
  // A seated course is kept apart, so that sitting down for an evening does not cost the standing one.
  const key = { room: room.id, level: player.seated ? `${id} (seated)` : id, seed };
  const text = JSON.stringify(level);
  // Endless levels would fill the disk.
  const isKept = room.keepsCourses && !id.startsWith(ENDLESS);
  const stored = isKept ? await courses.load(key, text) : null;
  const kept = stored && suitsPlayer(stored.course, player) ? stored : null;
  if (kept && !isMendable(kept) && (await stillHolds(solver, room, kept))) return kept;
  const mendable = kept && isMendable(kept) ? kept : null;
  const early = mendable
    ? null
    : await fitAhead.find({ survey: room.survey, level, seed, ...player }, onProgress);
  const fit =
    early ??
    (await solver.runIn(room.survey, async (tasks) => {
      const mended =
        mendable && (await tasks.mend(mendable, onProgress && proxy(onProgress)).catch(() => null));
      return mended?.ok ? mended : tasks.fit(level, { seed, ...player }, onProgress && proxy(onProgress));
    }));
  if (!fit.ok) throw new InputError(`"${level.name}" does not fit ${room.name}. ${fit.reason}`);
  if (isKept && !(mendable && haveSamePieces(mendable.course, fit.course)))
    await courses.save(key, text, fit);
  return fit;
}

/** `onFound` hears of the level before it is fitted. `note` is for the player, if they have a time on it that cannot be raced here. */
export async function prepareChallenge(
  needs: PrepareNeeds,
  choice: LevelChoice,
  { onFound, ...fitting }: Fitting & { onFound?: (entry: LevelEntry) => void },
): Promise<Challenge & { fit: Fit | OldFit; note?: string }> {
  const entry = await needs.levels.find(choice);
  onFound?.(entry);
  const fit = await fitOrRecall(needs, entry, choice.seed, fitting);
  const [{ course }, rulesVersion] = [fit, rulesVersionOf(fit.proof)];
  const rival = await findRival(needs, fitting.room, entry.id, courseId(course, rulesVersion));
  const { name: title, description } = entry.level;
  return {
    title,
    description,
    course,
    rulesVersion,
    fit,
    level: { ...choice, recordId: entry.id },
    ...rival,
  };
}
