import { expect, test } from '@jest/globals';
import { transformPoint, yawDirection } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { flatDistance, raise, type Vec3 } from '../../src/math/vector';
import { InputError } from '../../src/room/input-error';
import { meshesOf } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { transformRoom } from '../../src/room/transform';
import { isOverDrop } from '../../src/survey/queries/drop';
import { groundAt } from '../../src/survey/queries/ground';
import { measureScan } from '../../src/survey/scan';
import { defaultHead, findSpawn } from '../../src/survey/spawn';
import { surveyRoom } from '../../src/survey/survey';
import { expectTrueModel } from '../support/model-judge';
import { realRoom, realRooms } from '../support/real-rooms';
import { randomPose, rawRays } from '../support/scans';

/** Its two floors are equal in area, so either is right. */
const OTHER_FLOOR_Y = { 'mruk-meta-multifloor.json': 0.1 };

test.each(realRooms('playable'))(
  '$file is playable, and drawn truly',
  async ({ file, floorY, triangles }) => {
    const room = await realRoom(file);
    const survey = await surveyRoom(room);
    const errorOf = (y: number) =>
      Math.min(Math.abs(y - floorY), Math.abs(y - (OTHER_FLOOR_Y[file] ?? floorY)));
    expect([survey.scan.complete, survey.doubts]).toEqual([true, []]);
    expect(errorOf(survey.floor.y)).toBeLessThan(0.01);
    await expectTrueModel(room, survey);
    if (triangles !== undefined) expect(survey.triangles).toBe(triangles);

    const head = defaultHead(survey);
    const feet = findSpawn(survey, head);
    expect(errorOf(feet[1])).toBeLessThan(0.03);
    expect(flatDistance(feet, head.position)).toBeGreaterThan(1);
    expect(errorOf(measureScan(room, { head }).floor.y)).toBeLessThan(0.01);

    const pose = randomPose(seededRandom(file.length));
    expect(errorOf(measureScan(transformRoom(room, pose)).floor.y - pose.position[1])).toBeLessThan(0.01);
  },
);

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

test.each([
  ['hololens-bedroom.obj', ['bed', 'table']],
  ['mruk-unity-bedroom-mesh.json', ['bed', 'shelf', 'seat']],
  ['../more-rooms/holotoolkit-scan.fbx', ['seat']],
])('in the bare mesh of %s, the largest things are %j', async (file, kinds) => {
  const { things } = await surveyRoom({ parts: meshesOf(await realRoom(file)) });
  expect(things.slice(0, kinds.length).map(({ kind }) => kind)).toEqual(kinds);
  expect(things[0].soft).toBe(true);
});

test('in the flat with one floor round it all, nobody stands in the unscanned corner', async () => {
  const room = await realRoom('../more-rooms/roomplan-flat-with-bounding-floor.json');
  const survey = await surveyRoom(room);
  const ways = Array.from({ length: 8 }, (_, at) => yawDirection(45 * at + 10));
  const cast = rawRays(solidMeshes(room));
  const wallsRound = (feet: Vec3) => ways.filter((way) => cast(raise(feet, 2.15), way, 9) < Infinity).length;
  const head = defaultHead(survey);
  expect([survey.people[0], findSpawn(survey, head)].map(wallsRound).every((walls) => walls >= 7)).toBe(true);
  expect(survey.people.filter((feet) => wallsRound(feet) < 5)).toEqual([]);
});

test('in the split-level home, no air where a person stands is over a drop', async () => {
  const survey = await surveyRoom(await realRoom('../more-rooms/mruk-split-level.json'));
  expect(new Set(survey.people.map(([, y]) => Math.round(10 * y) + 0))).toEqual(new Set([0, 6]));
  expect(survey.people.filter((feet) => isOverDrop(survey, raise(feet, 1.2)))).toEqual([]);
});
