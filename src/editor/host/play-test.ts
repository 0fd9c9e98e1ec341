import { raise, type Vec3 } from '../../math/vector';
import { InputError } from '../../room/input-error';
import type { Challenge, Exit } from '../../shell/play/challenge';
import { BODY } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import { fromAct } from '../act-view';
import type { EditSession } from '../session';

const DROP_M = 0.03;

/** Where a play test begins. With neither of these, at the level's start. */
export interface TestStart {
  act?: number;
  /** On the ground. */
  point?: Vec3;
}

/** The level as it stands. One that is not proved plays only the act on show. It sets no record. */
export async function testChallenge(
  session: EditSession,
  exit: Exit,
  { act = 0, point: from }: TestStart,
): Promise<Challenge> {
  const { result } = await session.settled();
  const [fit, { name: title, description }] = [result?.ok ? result : undefined, session.level.value];
  const course = fit ? fromAct(fit.course, act) : session.layout.value.course;
  // The guide and the medals are about the whole course.
  const test = { title, description, course, fit: act === 0 ? fit : undefined, exit };
  if (!from) return test;
  const start = raise(from, DROP_M);
  const size: Vec3 = [2 * BODY.radiusM, BODY.heightM, 2 * BODY.radiusM];
  if (!isBoxClear(session.room.value.survey, { center: raise(start, BODY.heightM / 2), size, yaw: 0 }))
    throw new InputError('The hero has no room to stand there. Point somewhere more open.');
  return { ...test, course: { ...course, start } };
}
