import { expect, test } from '@jest/globals';
import { transformPoint } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { flatDistance, type Vec3 } from '../../src/math/vector';
import { InputError } from '../../src/room/input-error';
import { transformRoom } from '../../src/room/transform';
import { isOverDrop } from '../../src/survey/queries/drop';
import { groundAt } from '../../src/survey/queries/ground';
import { measureScan } from '../../src/survey/scan';
import { defaultHead, findSpawn } from '../../src/survey/spawn';
import { surveyRoom } from '../../src/survey/survey';
import { realRoom, realRooms } from '../support/real-rooms';
import { randomPose } from '../support/scans';

/** Its two floors are equal in area, so either is right. */
const OTHER_FLOOR_Y = { 'mruk-meta-multifloor.json': 0.1 };

test.each(realRooms('playable'))('$file is playable', async ({ file, floorY, triangles }) => {
  const room = await realRoom(file);
  const survey = await surveyRoom(room);
  const errorOf = (y: number) =>
    Math.min(Math.abs(y - floorY), Math.abs(y - (OTHER_FLOOR_Y[file] ?? floorY)));
  expect(survey.scan.complete).toBe(true);
  expect(errorOf(survey.floor.y)).toBeLessThan(0.01);
  if (triangles !== undefined) expect(survey.triangles).toBe(triangles);

  const head = defaultHead(survey);
  const feet = findSpawn(survey, head);
  expect(errorOf(feet[1])).toBeLessThan(0.03);
  expect(flatDistance(feet, head.position)).toBeGreaterThan(1);
  expect(errorOf(measureScan(room, { head }).floor.y)).toBeLessThan(0.01);

  const pose = randomPose(seededRandom(file.length));
  expect(errorOf(measureScan(transformRoom(room, pose)).floor.y - pose.position[1])).toBeLessThan(0.01);
});

test.each(realRooms('incomplete'))('$file is incomplete', async ({ file }) => {
  expect((await surveyRoom(await realRoom(file))).scan.missing).toContain('look at the floor');
});

test.each(realRooms('refused'))('$file is refused', async ({ file }) => {
  await expect(realRoom(file)).rejects.toThrow(InputError);
});

test.each([1, 2])('the drop beyond the ledge stays a drop (move %d)', async (seed) => {
  const pose = randomPose(seededRandom(seed));
  const survey = await surveyRoom(transformRoom(await realRoom('hololens-ledge.obj'), pose));
  for (let x = -0.7; x < 1; x += 0.1) {
    for (let z = -2.8; z < -1.2; z += 0.1)
      expect(isOverDrop(survey, transformPoint(pose, [x, -1.157, z]))).toBe(true);
  }
});

test('the bedroom is floored over under the bed', async () => {
  const survey = await surveyRoom(await realRoom('hololens-bedroom.obj'));
  const underBed: Vec3 = [1.2, -1.022, -0.4];
  expect(survey.ground.isAdded[groundAt(survey, underBed, 0.03).spot]).toBe(1);
});
