import { expect, test } from '@jest/globals';
import { FitAhead } from '../../src/app/play/fit-ahead';
import { loadLevel } from '../../src/cli/level-file';
import { fitLevel } from '../../src/level/fit-level';
import { surveyRoom } from '../../src/survey/survey';
import { worldOf } from '../support/havok';
import { boxRoom } from '../support/shapes';

const survey = await surveyRoom(boxRoom(5, 5));
const world = worldOf(survey.collision);
const { level } = loadLevel('first-steps');
const head = { position: [0, 1.6, 1.5], yaw: 0 };
const request = { survey, level, seed: 1, head };
const fit = fitLevel(level, survey, world, { seed: 1, head });

/** The worker's answer is the real fit above, whatever it is asked. */
function setUp(answer = async () => fit) {
  const asked = [];
  const tasks = { fit: (_, options) => (asked.push(options), answer()) };
  return { asked, ahead: new FitAhead({ runIn: (_, job) => job(tasks) }) };
}

test('a level that was fitted ahead is fitted once, however often it is begun', async () => {
  const { ahead, asked } = setUp();
  await Promise.all([ahead.begin(request), ahead.begin(request)]);
  await ahead.begin(request);
  expect(await ahead.find(request)).toBe(fit);
  expect(asked).toEqual([{ seed: 1, head }]);
});

test.each([
  ['level', { level: { ...level, name: 'Edited' } }],
  ['seed', { seed: 2 }],
  ['survey', { survey: { ...survey } }],
  ['posture', { seated: true }],
  ['device', { head: undefined }],
  [
    'play area',
    {
      bounds: [
        [8, 8],
        [9, 8],
        [9, 9],
      ],
    },
  ],
])('it does not answer for another %s', async (_, change) => {
  const { ahead } = setUp();
  await ahead.begin(request);
  expect(await ahead.find({ ...request, ...change })).toBeNull();
});

test('it serves a player who has moved only while the hero would appear in front of them', async () => {
  const { ahead, asked } = setUp();
  await ahead.begin(request);
  const [x, , z] = fit.course.start;
  const from = (position, yaw) => ({ ...request, head: { position, yaw } });
  expect(await ahead.find(from([x + 1.5, 1.6, z], 90))).toBe(fit);
  expect(await ahead.find(from([x, 1.6, z + 0.2], 0))).toBeNull();
  const turnedAway = from(head.position, 180);
  expect(await ahead.find(turnedAway)).toBeNull();
  await ahead.begin(turnedAway);
  expect(asked.map((options) => options.head.yaw)).toEqual([0, 180]);
});

test('a fit that fails is left for the player’s own choice to report', async () => {
  const { ahead } = setUp(() => Promise.reject(new Error('The worker has stopped.')));
  await ahead.begin(request);
  expect(await ahead.find(request)).toBeNull();
});
