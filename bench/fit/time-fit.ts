// It runs both in Node and in a page.
import { fitLevel } from '../../src/level/fit-level';
import type { Level } from '../../src/level/format/schema';
import type { Head } from '../../src/math/pose';
import type { Havok } from '../../src/physics/havok';
import { World } from '../../src/physics/world';
import type { Room } from '../../src/room/room';
import { surveyRoom } from '../../src/survey/survey';
import { stopwatch } from '../stopwatch';

/** All that lies between a room and a proved course, in milliseconds. The room must not have been surveyed before. */
export async function timeFit(havok: Havok, room: Room, level: Level, head?: Head) {
  const surveying = stopwatch();
  const survey = await surveyRoom(room);
  const [surveyMs, building] = [surveying(), stopwatch()];
  // As the solver does it. Havok builds the chunks that the bot comes near during the fit.
  const world = new World(havok);
  world.room.setMeshes(survey.collision);
  world.room.finishOnDemand();
  const [colliders, fitting] = [building(), stopwatch()];
  const result = fitLevel(level, survey, world, { seed: 1, head });
  const fit = fitting();
  world.dispose();
  if (!result.ok) throw new Error(`${level.name} does not fit: ${result.reason}`);
  return { survey: surveyMs, colliders, fit, total: surveyMs + colliders + fit };
}
