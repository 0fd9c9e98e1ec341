import { expect, test } from '@jest/globals';
import { flatDistance, type Vec3 } from '../../src/math/vector';
import type { RoomPart } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { groundAt } from '../../src/survey/queries/ground';
import { defaultHead, findSpawn } from '../../src/survey/spawn';
import { surveyRoom } from '../../src/survey/survey';
import { headAt, level } from '../support/scans';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';

const plane = (label: string, ...polygon: Vec3[]): RoomPart => ({
  type: 'plane',
  id: String(polygon),
  label,
  polygon,
});
const CORNERS: Vec3[] = [
  [-2, 0, -2],
  [2, 0, -2],
  [2, 0, 2],
  [-2, 0, 2],
];

test('in an open room the hero appears 2 m ahead', async () => {
  const survey = await surveyRoom(boxRoom(6, 6));
  expect(flatDistance(findSpawn(survey, headAt(0, 1.6, 0, 0)), [0, 0, -2])).toBeLessThan(0.03);
  expect(flatDistance(findSpawn(survey, headAt(0, 1.6, 0, 90)), [-2, 0, 0])).toBeLessThan(0.03);
});

test('a player who faces a wall 20 cm away gets the hero beside them', async () => {
  const head = headAt(0, 1.6, -1.05);
  const feet = findSpawn(await surveyRoom(boxRoom(2.5, 2.5)), head);
  expect(flatDistance(feet, head.position)).toBeGreaterThanOrEqual(0.5);
  expect(flatDistance(feet, head.position)).toBeLessThan(0.6);
  expect(feet[2]).toBeGreaterThan(-1.2);
  expect(feet[1]).toBeCloseTo(0);
});

test('the hero is not put under a table or behind a screen', async () => {
  const survey = await surveyRoom(
    boxRoom(6, 6, [boxMesh([0, 0.73, -2], [2, 0.04, 1]), boxMesh([-1.5, 0.9, 0], [0.05, 1.8, 2])]),
  );
  expect(findSpawn(survey, headAt(0, 1.6, 0, 0))[2]).toBeGreaterThan(-1.5);
  expect(findSpawn(survey, headAt(0, 1.6, 0, 90))[0]).toBeGreaterThan(-1.45);
});

test('a head outside the room has no spawn', async () => {
  expect(findSpawn(await surveyRoom(boxRoom(3, 3)), headAt(2.5, 1.6, 0, 90))).toBeNull();
});

test('with an empty mesh and a second floor, the room that holds the head is played', async () => {
  const head = headAt(0, 1.6, 0, -90);
  for (const y of [-0.2, 0, -2.8, 2.8]) {
    const survey = await surveyRoom(boxRoom(3, 3, [quadMesh([]), level([1.7, 8], y, [-3, 3], { cell: 1 })]), {
      head,
    });
    expect(survey.floor.y).toBe(0);
    expect(findSpawn(survey, head)[0]).toBeLessThan(1.5);
  }
});

test('a room of planes and boxes is surveyed like a mesh', async () => {
  const planeWalls = CORNERS.map(([x, , z], at) => {
    const [nextX, , nextZ] = CORNERS[(at + 1) % 4];
    return plane('wall', [x, 0, z], [nextX, 0, nextZ], [nextX, 2.5, nextZ], [x, 2.5, z]);
  });
  const couch: RoomPart = {
    type: 'box',
    id: 'couch',
    label: 'couch',
    pose: { position: [0, 0.4, 1.5], rotation: [0, 0, 0, 1] },
    size: [2, 0.8, 0.9],
  };
  const survey = await surveyRoom({ parts: [plane('floor', ...CORNERS), ...planeWalls, couch] });
  expect(survey.scan.complete).toBe(true);
  expect(survey.collision).toHaveLength(1);
  expect(groundAt(survey, [0, 1, 1.5]).patch.kind).toBe('seat');
  expect(groundAt(survey, [0, 0, 1.5])).toBeNull();
  expect(findSpawn(survey, defaultHead(survey))).not.toBeNull();
});

test('a bare floor has ground, people and a spawn', async () => {
  const survey = await surveyRoom({ parts: [plane('floor', ...CORNERS)] });
  const head = defaultHead(survey);
  expect(flatDistance(head.position, [0, 0, 0])).toBeLessThan(0.2);
  expect(flatDistance(findSpawn(survey, head), head.position)).toBeGreaterThan(1.5);
});

test('each storey of a house has its floor and its spawns', async () => {
  const storey = (y: number, side: number) =>
    transformRoom(boxRoom(side, side), { position: [0, y, 0], rotation: [0, 0, 0, 1] }).parts;
  const house = { parts: [...storey(-2.8, 2), ...storey(0, 3), ...storey(2.8, 2)] };
  const survey = await surveyRoom(house);
  expect([survey.floor.y, survey.floors.length]).toEqual([0, 3]);
  for (const y of [-2.8, 0, 2.8]) expect(findSpawn(survey, headAt(0, y + 1.6, 0))[1]).toBeCloseTo(y);
  expect((await surveyRoom(house, { head: headAt(0, 4.4, 0) })).floor.y).toBeCloseTo(2.8);
});

test.each([
  ['nothing', []],
  [
    'one wall',
    [
      quadMesh([
        [
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0],
          [0, 1, 0],
        ],
      ]),
    ],
  ],
  [
    'a triangle with no area',
    [
      quadMesh([
        [
          [0, 0, 0],
          [1, 0, 0],
          [2, 0, 0],
          [2, 0, 0],
        ],
      ]),
    ],
  ],
])('a room of %s has a survey with no floor and no spawn', async (_, parts) => {
  const survey = await surveyRoom({ parts });
  expect([survey.floor, survey.scan.complete, findSpawn(survey, defaultHead(survey))]).toEqual([
    null,
    false,
    null,
  ]);
});

test('a survey is plain data, and the same every time', async () => {
  const room = boxRoom(2.5, 2.5, [boxMesh([0.5, 0.3, 0.5], [0.6, 0.6, 0.6], 20)]);
  const [first, second] = [await surveyRoom(room), structuredClone(await surveyRoom(room))];
  expect(JSON.stringify(second)).toBe(JSON.stringify(first));
  expect(findSpawn(second, defaultHead(second))).toEqual(findSpawn(first, defaultHead(first)));
});
