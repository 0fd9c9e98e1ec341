import { fitLevel, type FitOptions } from '../../src/level/fit-level';
import type { Fit, Misfit } from '../../src/level/fit-result';
import { readLevel } from '../../src/level/format/read';
import type { Level } from '../../src/level/format/schema';
import type { Head } from '../../src/math/pose';
import type { Room } from '../../src/room/room';
import { surveyRoom } from '../../src/survey/survey';
import { worldOf } from '../support/havok';
import { boxMesh, boxRoom } from '../support/shapes';

export { loadLevel } from '../../src/cli/level-file';

/** A room, surveyed and ready to fit levels to. */
export async function stage(room: Room, head?: Head) {
  const survey = await surveyRoom(room, { head });
  const world = worldOf(survey.collision);
  const tryFit = (level: Level, options: Partial<FitOptions> = {}) =>
    fitLevel(level, survey, world, { seed: 1, head, ...options });
  return {
    room,
    survey,
    world,
    tryFit,
    fit(level: Level, options: Partial<FitOptions> = {}): Fit {
      const result = tryFit(level, options);
      if (!result.ok) throw new Error(`${level.name}: ${result.reason}`);
      return result;
    },
    misfit(level: Level): Misfit {
      const result = tryFit(level);
      if (result.ok) throw new Error(`${level.name} fits, and should not.`);
      return result;
    },
  };
}

export type Stage = Awaited<ReturnType<typeof stage>>;

/** Goes through the reader, so that a test cannot use a level that a designer could not write. */
export const levelOf = (parts: Partial<Level>): Level =>
  readLevel(JSON.stringify({ format: 1, name: 'Test', ...parts }), 'test.json');

export const TABLE = { top: 0.74, mesh: () => boxMesh([1.3, 0.72, -1], [1.2, 0.04, 0.8]) };
export const SEAT = { top: 0.42, mesh: () => boxMesh([-1.4, 0.21, 1.1], [1, 0.42, 0.6]) };

export const furnishedRoom = (...more: ReturnType<typeof boxMesh>[]) =>
  boxRoom(4.4, 3.6, [TABLE.mesh(), SEAT.mesh(), ...more]);

export const count = ({ course }: Fit, kind: string) =>
  course.pieces.filter((piece) => piece.kind === kind).length;
