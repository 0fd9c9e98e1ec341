import { rulesVersionOf, type Run } from '../../game/run';
import type { Verdict } from '../../game/verify';
import { RULES_VERSION } from '../../room/rules-version';
import type { Survey } from '../../survey/types';
import type { Solver } from '../workers/solver';
import type { SurveyedRoom } from '../workers/solver.worker';

const olderSurveys = new WeakMap<Survey, Map<number, Promise<Survey>>>();

/** The room's survey, with the collision that runs of this rules version were played against. */
export function surveyUnder(
  solver: Solver,
  { room, survey }: SurveyedRoom,
  rulesVersion = RULES_VERSION,
): Promise<Survey> {
  if (rulesVersion === RULES_VERSION) return Promise.resolve(survey);
  const known = olderSurveys.get(survey) ?? new Map<number, Promise<Survey>>();
  const older =
    known.get(rulesVersion) ??
    solver
      .run((tasks) => tasks.collision({ parts: room.parts }, rulesVersion))
      .then((collision) => ({ ...survey, collision }));
  olderSurveys.set(survey, known.set(rulesVersion, older));
  return older;
}

/** Replays a run in the room, by the rules that it was made with. */
export async function verifyIn(solver: Solver, room: SurveyedRoom, run: Run): Promise<Verdict> {
  const survey = await surveyUnder(solver, room, rulesVersionOf(run));
  return solver.runIn(survey, (tasks) => tasks.verify(run, room.fingerprint));
}
