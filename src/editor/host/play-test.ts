import { raise, type Vec3 } from '../../math/vector';
import { InputError } from '../../room/input-error';
import type { Challenge, Exit } from '../../shell/play/challenge';
import { BODY } from '../../survey/body-size';
import { isBoxClear } from '../../survey/queries/clearance';
import type { EditSession } from '../session';

const DROP_M = 0.03;

/** The level as it stands, proved or not, from the start or from a point on the ground. It sets no record. */
export async function testChallenge(session: EditSession, exit: Exit, from?: Vec3): Promise<Challenge> {
  const { result } = await session.settled();
  const [fit, { name: title, description }] = [result?.ok ? result : undefined, session.level.value];
  const course = fit?.course ?? session.layout.value.course;
  if (!from) return { title, description, course, fit, exit };
  const start = raise(from, DROP_M);
  const size: Vec3 = [2 * BODY.radiusM, BODY.heightM, 2 * BODY.radiusM];
  if (!isBoxClear(session.room.value.survey, { center: raise(start, BODY.heightM / 2), size, yaw: 0 }))
    throw new InputError('The hero has no room to stand there. Point somewhere more open.');
  return { title, description, course: { ...course, start }, fit, exit };
}
