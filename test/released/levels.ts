import { expect, test } from '@jest/globals';
import { checkProof, fitLevel, surveyRoom, type Survey } from '../../src/cli/api';
import type { SampleName } from '../../src/room/samples';
import { sampleRoom } from '../support/samples';
import { releasedJson } from './recordings';

/** By name, the text of each level file of release 0.1.0. */
export const RELEASED_LEVELS = releasedJson<Record<string, string>>('levels.json.gz');

/** A later release may fit another course, but it must be a proved one, under the level's own rules. */
export function testReleasedLevelsIn(room: SampleName, names: string[]) {
  let surveying: Promise<Survey>;
  test.each(names)(`%s, as released, still fits ${room}`, async (name) => {
    const text = RELEASED_LEVELS[name];
    const survey = await (surveying ??= sampleRoom(room).then((read) => surveyRoom(read)));
    const fit = await fitLevel(text, survey);
    expect(fit.reason).toBeUndefined();
    expect(await checkProof(fit.proof, survey)).toEqual({ ok: true });
    const [asked, { collectAll, lavaY, timeLimitS }] = [JSON.parse(text).rules ?? {}, fit.course.rules ?? {}];
    expect([!!collectAll, lavaY !== undefined, timeLimitS !== undefined]).toEqual(
      [asked.collectAll, asked.lava, asked.clock].map(Boolean),
    );
  });
}
