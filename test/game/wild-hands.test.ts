import { expect, test } from '@jest/globals';
import { solidMeshes } from '../../src/room/solid';
import { surveyRoom } from '../../src/survey/survey';
import { sampleRoom } from '../support/samples';
import { soakHands } from './wild-hands';

test('two minutes of wild hands never put the hero through the room, crush it or fling it', async () => {
  const room = await sampleRoom('office_small');
  const { faults, seen, secondsAboard } = soakHands(await surveyRoom(room), solidMeshes(room), 120);
  expect(faults).toEqual([]);
  expect(secondsAboard).toBeGreaterThan(10);
  expect([...seen]).toEqual(expect.arrayContaining(['grip', 'drop', 'latch', 'launch']));
});
