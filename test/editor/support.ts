import type { Ray } from '../../src/editor/placing/scene';
import type { EditRoom } from '../../src/editor/prover';
import { EditSession } from '../../src/editor/session';
import type { ToolName } from '../../src/editor/tools';
import { fitLevel } from '../../src/level/fit-level';
import { raise, type Vec3 } from '../../src/math/vector';
import type { SampleName } from '../../src/room/samples';
import { surveyRoom } from '../../src/survey/survey';
import { worldOf } from '../support/havok';
import { sampleRoom } from '../support/samples';

/** A sample room with the real fitter. */
export async function editRoom(name: SampleName): Promise<EditRoom> {
  const survey = await surveyRoom(await sampleRoom(name));
  const world = worldOf(survey.collision);
  return { survey, fit: async (level, options) => fitLevel(level, survey, world, options) };
}

export const onto = (point: Vec3, fromM = 0.6): Ray => ({ from: raise(point, fromM), direction: [0, -1, 0] });

/** Clicks with a tool, and gives the ghost that was shown. */
export function put(session: EditSession, tool: ToolName, ray: Ray) {
  session.pointer.useTool(tool);
  session.pointer.point(ray);
  const ghost = session.pointer.ghost.value;
  session.pointer.press(ray);
  session.pointer.release();
  session.pointer.useTool('select');
  return ghost;
}
