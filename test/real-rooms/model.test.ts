import { test } from '@jest/globals';
import { surveyRoom } from '../../src/survey/survey';
import { expectTrueModel } from '../support/model-judge';
import { sampleRoom } from '../support/samples';

// Its walls curve into the floor at the feet of its doors. The real scans are checked where they are surveyed.
test('what is drawn of office_large is within 2 cm of what is solid', async () => {
  const room = await sampleRoom('office_large');
  await expectTrueModel(room, await surveyRoom(room));
});
