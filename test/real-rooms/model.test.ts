import { expect, test } from '@jest/globals';
import { surveyRoom } from '../../src/survey/survey';
import { modelRoom } from '../../src/view/room/model';
import { straysOf } from '../support/model-judge';
import { moreRooms, realRoom, realRooms } from '../support/real-rooms';

test.each([...realRooms('playable'), ...moreRooms('playable')].map(({ file }) => file))(
  'what is drawn of %s is within 2 cm of what is solid',
  async (file) => {
    const room = await realRoom(file);
    const survey = await surveyRoom(room);
    const model = await modelRoom(survey, room);
    expect(model.walls.length).toBeGreaterThan(1);
    expect(straysOf(room, survey, model)).toEqual([]);
  },
);
