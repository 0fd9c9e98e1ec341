import { loadLevel } from '../../src/cli/level-file';
import { fitLevel } from '../../src/level/fit-level';
import type { Head } from '../../src/math/pose';
import { World } from '../../src/physics/world';
import type { Room } from '../../src/room/room';
import { surveyRoom } from '../../src/survey/survey';
import { havok } from '../../test/support/havok';
import { stopwatch } from '../measure';

/** All that lies between a room and a proved course, in milliseconds. The room must not have been surveyed before. */
export async function timeFit(room: Room, name: string, head?: Head) {
  const { level } = loadLevel(name);
  gc!();
  const surveying = stopwatch();
  const survey = await surveyRoom(room);
  const [surveyMs, building] = [surveying(), stopwatch()];
  // As the solver does it. So Havok builds the chunks that the bot comes near during the fit.
  const world = new World(havok);
  world.room.setMeshes(survey.collision);
  world.room.finishOnDemand();
  const [colliders, fitting] = [building(), stopwatch()];
  const result = fitLevel(level, survey, world, { seed: 1, head });
  const fit = fitting();
  world.dispose();
  if (!result.ok) throw new Error(`${name} does not fit: ${result.reason}`);
  return { survey: surveyMs, colliders, fit, total: surveyMs + colliders + fit };
}
