import { beforeAll, describe, expect, test } from '@jest/globals';
import { seededRandom } from '../../src/math/random';
import { dot, flatDistance } from '../../src/math/vector';
import { meshesOf, type RoomPart } from '../../src/room/room';
import { thingAt } from '../../src/survey/queries/things';
import { surveyRoom } from '../../src/survey/survey';
import type { Survey } from '../../src/survey/types';
import { bed, chair, couch, cupboard, placed, SORTS, table } from '../support/furniture';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';

const ROUNDS = 3;
const kindsOf = ({ things }: Survey) => things.map(({ kind }) => kind).sort();

test.each(Object.keys(SORTS))(
  'each %s, of any size, turned any way, is one thing with its name',
  async (sort) => {
    const { kind, soft, make } = SORTS[sort];
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = seededRandom(sort.length, seed);
      const { things } = await surveyRoom(boxRoom(3.2, 3.2, placed(make(random), [0, 0], 360 * random())));
      expect({ seed, things: things.map((thing) => [thing.kind, thing.soft]) }).toEqual({
        seed,
        things: [[kind, soft]],
      });
    }
  },
);

test.each([
  ['a bench is no table', [placed(table(1.3, 0.45, 0.42), [0, 0])], ['shelf']],
  ['a washing machine is no table', [placed(cupboard(0.65, 0.83, 0.65), [0, 0.85])], ['shelf']],
  ['a counter on a wall is no table', [placed(table(1.2, 0.95, 0.62), [0.6, 0.89])], ['shelf']],
  ['a chest against a wall is no table', [placed(cupboard(1, 0.45, 0.6), [0, 0.9])], ['shelf']],
  ['a solid block in the open is a coffee table', [placed(cupboard(1, 0.45, 0.6), [0, 0])], ['table']],
  [
    'a desk whose knee hole was filled in is a table',
    [placed(cupboard(1.3, 0.74, 0.7), [0, 0.85])],
    ['table'],
  ],
  [
    'both legs of a corner couch are seats',
    [placed(couch(2.2, 0.42, 0.9), [0, 0.7]), placed(cupboard(0.5, 0.42, 1), [0.6, -0.25])],
    ['seat', 'seat'],
  ],
])('%s', async (_, pieces, kinds) => {
  expect(kindsOf(await surveyRoom(boxRoom(2.4, 2.4, pieces.flat())))).toEqual(kinds);
});

describe('a table and a cupboard', () => {
  let survey: Survey;
  beforeAll(async () => {
    survey = await surveyRoom(
      boxRoom(4, 3, [
        ...placed(table(1.2, 0.75, 0.8), [-0.5, 0]),
        ...placed(cupboard(1, 0.9, 0.4), [1.8, 0], 90),
      ]),
    );
  });

  test('have a box and a top each', () => {
    const [{ box, tops }] = survey.things;
    expect(kindsOf(survey)).toEqual(['shelf', 'table']);
    [1.2, 0.75, 0.8].forEach((side, axis) => expect(box.size[axis]).toBeCloseTo(side, 1));
    expect(flatDistance(tops[0].middle, [-0.5, 0, 0])).toBeLessThan(0.05);
    expect(thingAt(survey, [-0.9, 0.75, 0.3])).toBe(survey.things[0]);
    expect(thingAt(survey, [-0.9, 0, 0.3])).toBeUndefined();
  });

  test('the table has four edges over open sides, and room under it', () => {
    const [{ edges, sides, under }] = survey.things;
    expect(edges.map(({ from, to }) => flatDistance(from, to))).toEqual(
      [1.2, 1.2, 0.8, 0.8].map((side) => expect.closeTo(side, 0.7)),
    );
    expect(edges.map(({ dropM }) => dropM)).toEqual(Array(4).fill(expect.closeTo(0.75)));
    expect(sides.map(({ closed }) => closed)).toEqual([false, false, false, false]);
    expect(under.headroomM).toBeCloseTo(0.71, 1);
  });

  test('the cupboard has closed sides, but none against the wall, and nothing under it', () => {
    const { sides, under } = survey.things[1];
    expect(sides.map(({ closed }) => closed)).toEqual([true, true, true]);
    expect(sides[0].normal[0]).toBeCloseTo(-1);
    expect(sides[0].foot[0]).toBeCloseTo(1.6, 1);
    expect(under).toBeNull();
  });

  test('each has the gap to the other', () => {
    const [[there], [back]] = survey.things.map(({ gaps }) => gaps);
    expect(there.widthM).toBeCloseTo(1.5, 1);
    expect(back).toEqual({ to: 0, from: there.onto, onto: there.from, widthM: there.widthM });
  });
});

test('there is no gap through a wall', async () => {
  const tables = [-0.8, 0.8].flatMap((x) => placed(table(0.8, 0.75, 0.8), [x, 0]));
  const { things } = await surveyRoom(boxRoom(3, 2, [...tables, boxMesh([0, 1.25, 0], [0.1, 2.5, 2])]));
  expect(things.map(({ gaps }) => gaps)).toEqual([[], []]);
});

describe('furniture that touches is told apart', () => {
  test.each([
    [
      'a desk and a sideboard of one height',
      [placed(table(1.4, 0.75, 0.7), [-0.35, 0], 90), placed(cupboard(1.6, 0.75, 0.4), [0.8, 0.5])],
      ['shelf', 'table'],
    ],
    [
      'a bed and a chest of one height',
      [placed(bed(1.4, 0.5, 2), [-0.5, 0]), placed(cupboard(1, 0.5, 0.35), [0.7, 0.3])],
      ['bed', 'shelf'],
    ],
    [
      'a couch and the table at its arm',
      [placed(couch(2, 0.42, 0.9), [-0.4, 0]), placed(table(0.6, 0.58, 0.6), [0.9, 0])],
      ['seat', 'table'],
    ],
    [
      'a table and the chair under it',
      [placed(table(1.4, 0.75, 0.8), [0, 0]), placed(chair(0.45, 0.45), [0, 0.3])],
      ['seat', 'table'],
    ],
  ])('%s', async (_, pieces, kinds) => {
    expect(kindsOf(await surveyRoom(boxRoom(3.6, 3, pieces.flat())))).toEqual(kinds);
  });

  test('but a desk stays one behind the screen that cuts it in two', async () => {
    const survey = await surveyRoom(
      boxRoom(3, 3, [...placed(table(1.8, 0.75, 0.7), [0, 0]), boxMesh([0, 0.95, 0], [0.05, 0.4, 0.7])]),
    );
    expect(survey.things.map(({ kind, tops }) => [kind, tops[0].patches.length])).toEqual([['table', 2]]);
  });

  test("and a device's boxes part what geometry cannot", async () => {
    const boxes = [-0.5, 0.5].map((x, at): RoomPart => ({
      type: 'box',
      id: `box-${at}`,
      label: ['table', 'shelf'][at],
      pose: { position: [x, 0.375, 0], rotation: [0, 0, 0, 1] },
      size: [1, 0.75, 0.7],
    }));
    const { parts } = boxRoom(3, 3, placed(table(2, 0.75, 0.7), [0, 0]));
    const survey = await surveyRoom({ parts: [...parts, ...boxes] });
    expect([-0.5, 0.5].map((x) => thingAt(survey, [x, 0.75, 0]).kind)).toEqual(['table', 'shelf']);
    expect(survey.things.map(({ gaps }) => gaps[0].widthM < 0.1)).toEqual([true, true]);
  });
});

test('in the bare mesh of a real office, the things are named and their edges can be walked', async () => {
  const survey = await surveyRoom({ parts: meshesOf(await sampleRoom('office_large')) });
  expect(
    survey.things
      .slice(0, 4)
      .map(({ kind, soft }) => [kind, soft])
      .sort(),
  ).toEqual([
    ['seat', true],
    ['shelf', false],
    ['table', false],
    ['table', false],
  ]);
  for (const thing of survey.things) {
    for (const { from, to, outward } of thing.edges) {
      expect([thingAt(survey, from), thingAt(survey, to)].every((under) => under === thing)).toBe(true);
      expect(dot(outward, outward)).toBeCloseTo(1);
    }
    for (const { from, onto, to } of thing.gaps.filter(({ widthM }) => widthM > 0.15))
      expect([thingAt(survey, from), thingAt(survey, onto)].map((end) => survey.things.indexOf(end))).toEqual(
        [survey.things.indexOf(thing), to],
      );
  }
});
