import { beforeAll, describe, expect, test } from '@jest/globals';
import { yawRotation, transformPoint } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { transformRoom } from '../../src/room/transform';
import { collisionOf } from '../../src/survey/collision';
import { isOverDrop } from '../../src/survey/queries/drop';
import { floorUnder, isInside } from '../../src/survey/queries/floor';
import { defaultHead, findSpawn } from '../../src/survey/spawn';
import { surveyRoom } from '../../src/survey/survey';
import type { Survey } from '../../src/survey/types';
import { bed, placed, table } from '../support/furniture';
import { headAt, level, walls } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const coarse = { cell: 0.25 };

describe('in a home with two floor levels', () => {
  const upper = transformRoom(boxRoom(3, 3, placed(table(1, 0.75, 0.6), [0, 1])), {
    position: [3.7, 0.6, 0],
    rotation: [0, 0, 0, 1],
  });
  const lower = boxRoom(4, 3, [...placed(table(1, 0.75, 0.6), [-1, 1]), ...placed(bed(1, 0.6, 2), [1.4, 0])]);
  let survey: Survey;
  beforeAll(async () => {
    survey = await surveyRoom({ parts: [...lower.parts, ...upper.parts] });
  });

  test('the floor that counts is the one under the point', () => {
    expect(floorUnder(survey, [0, 1.5, 0]).y).toBeCloseTo(0);
    expect(floorUnder(survey, [3.7, 1.5, 0]).y).toBeCloseTo(0.6);
    for (const x of [0, 3.7]) expect(isOverDrop(survey, [x, 1.5, 0], 0.4)).toBe(false);
  });

  test("things are measured from their own floor, and a bed as high as the other room's floor is a bed", () => {
    expect(
      survey.things.map(({ kind, tops, floorY }) => `${kind} ${(tops[0].y - floorY).toFixed(2)}`).sort(),
    ).toEqual(['bed 0.60', 'table 0.75', 'table 0.75']);
  });

  test('the hero appears on the floor of the room that the player is in', () => {
    expect(findSpawn(survey, headAt(-1, 1.6, -1, -90))[1]).toBeCloseTo(0);
    expect(findSpawn(survey, headAt(2.6, 2.2, -1, -90))[1]).toBeCloseTo(0.6);
  });
});

test('a futon is a bed, and a step up is a floor', async () => {
  const futon = await surveyRoom(boxRoom(4, 4, [boxMesh([0, 0.12, 0], [1.5, 0.24, 2])]));
  expect([futon.floors.length, futon.things.map(({ kind }) => kind)]).toEqual([1, ['bed']]);
  const parts = [
    level([0, 3], 0, [0, 2], coarse),
    level([3, 4.5], 0.18, [0, 2], coarse),
    ...walls([0, 4.5], [0, 2.5], [0, 2]),
  ];
  expect((await surveyRoom({ parts })).floors).toHaveLength(2);
});

test('a run of the first rules keeps the floor that was added beside a futon', async () => {
  const room = {
    parts: [
      level([0, 2], 0, [0, 3], coarse),
      level([2, 3.5], 0.24, [0, 2], coarse),
      ...walls([0, 4.5], [0, 2.5], [0, 3]),
    ],
  };
  const highestAdded = async (rules: number) =>
    Math.max(...(await collisionOf(room, rules))[1].positions.filter((_, at) => at % 3 === 1));
  expect(await highestAdded(1)).toBeGreaterThan(0.2);
  expect(await highestAdded(2)).toBeLessThan(0.01);
});

describe('on a floor wider than the walls', () => {
  const slab = boxMesh([1.5, -0.05, 0], [7, 0.1, 4]);
  /** The walls stand round x from -1.5 to 1.5, so most of the open floor is outside. */
  const thickWalls = (lastHeight: number) => [
    ...[-1.5, 1.5].map((z) => boxMesh([0, 1.05, z], [3.12, 2.1, 0.12])),
    boxMesh([-1.5, 1.05, 0], [0.12, 2.1, 2.88]),
    boxMesh([1.5, lastHeight / 2, 0], [0.12, lastHeight, 2.88]),
  ];

  test.each([
    ['walls of no thickness', walls([-1.5, 1.5], [0, 2.5], [-1.5, 1.5]), 0],
    ['thick walls, turned', thickWalls(2.1), 30],
    ['a low wall under the eaves', thickWalls(0.8), 0],
  ])('play starts inside %s', async (_, parts, yaw) => {
    const pose = { position: [0, 0, 0] as Vec3, rotation: yawRotation(yaw) };
    const survey = await surveyRoom(transformRoom({ parts: [slab, ...parts] }, pose));
    const back = { ...pose, rotation: yawRotation(-yaw) };
    const head = defaultHead(survey);
    const places = [head.position, findSpawn(survey, head), ...survey.people].map((place) =>
      transformPoint(back, place),
    );
    expect(places.filter(([x, , z]) => Math.max(Math.abs(x), Math.abs(z)) > 1.5)).toEqual([]);
    expect([isInside(survey, [0, 1, 0]), isInside(survey, transformPoint(pose, [3.5, 1, 0]))]).toEqual([
      true,
      false,
    ]);
    expect(survey.things).toEqual([]);
  });

  test('a half-done scan with two walls is all inside', async () => {
    const survey = await surveyRoom({
      parts: [level([0, 4], 0, [0, 3], coarse), ...walls([0, 4], [0, 2.5], [0, 3]).slice(0, 2)],
    });
    expect(isInside(survey, [0.3, 1, 2.7])).toBe(true);
  });
});
