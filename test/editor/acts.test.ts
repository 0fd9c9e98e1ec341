import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fromAct, onlyAct } from '../../src/editor/act-view';
import { readCount } from '../../src/editor/choices';
import { changeAct, insertAct, joinActs, moveAct, removeAct } from '../../src/editor/document/act-changes';
import { actCount, placesIn, wishesOf } from '../../src/editor/document/acts';
import type { Change } from '../../src/editor/document/change';
import { LevelDocument } from '../../src/editor/document/document';
import { withHazard } from '../../src/editor/document/hazards';
import { changeRoute, moveRoute, removeRoute } from '../../src/editor/document/route-changes';
import { makePiece } from '../../src/game/pieces/kinds';
import type { Level } from '../../src/level/format/schema';

const THREE_ACTS = `{
  "format": 2,
  "name": "Three",
  "places": {
    "a": [{ "at": "floor" }],
    "b": [{ "at": "seat", "near": "a" }],
    "secret": [{ "at": "hiding-place" }],
    "c": [{ "at": "floor", "farFrom": "b" }],
    "d": [{ "at": "table" }],
    "e": [{ "at": "shelf" }]
  },
  "routes": [
    { "act": { "name": "One" }, "to": "a", "switch": "red", "timed": true },
    // The cage.
    { "to": "b", "gate": "red" },
    { "from": "a", "to": "secret", "optional": true },
    { "act": { "name": "Two", "ice": true }, "to": "c" },
    { "to": "d", "coins": [2, 4] },
    { "act": { "name": "Three" }, "to": "e" }
  ]
}
`;

const actsIn = (level: Level) =>
  Array.from(
    { length: actCount(level) },
    (_, act) => `${wishesOf(level, act).name}: ${placesIn(level, act)}`,
  );

function after(change: (level: Level) => Change, text = THREE_ACTS) {
  const document = new LevelDocument(text);
  expect(document.apply(change(document.level.value))).toBeNull();
  return { level: document.level.value, text: document.text.value };
}

test('an act moves with its name, its routes and their comments', () => {
  const { level, text } = after((level) => moveAct(level, 0, 1));
  expect(actsIn(level)).toEqual(['Two: start,c,d', 'One: d,a,b,secret', 'Three: b,e']);
  expect(text).toContain('// The cage.\n    { "to": "b", "gate": "red" }');
  expect(level.places.c).toEqual([{ at: 'floor' }]);
});

test('an act outlasts its first route, and goes with its last', () => {
  expect(actsIn(after((level) => removeRoute(level, 3)).level)[1]).toBe('Two: b,d');
  expect(actCount(after((level) => removeRoute(level, 5)).level)).toBe(2);
});

test('a deleted act takes its places, and joined acts keep theirs', () => {
  const { level } = after((level) => removeAct(level, 0));
  expect([actsIn(level), Object.keys(level.places)]).toEqual([
    ['Two: start,c,d', 'Three: d,e'],
    ['c', 'd', 'e'],
  ]);
  expect(actsIn(after(() => joinActs(2)).level)).toEqual(['One: start,a,b,secret', 'Two: b,c,d,e']);
});

test('a route at the edge of its act passes into the next', () => {
  const { level } = after(() => ({ mutate: (draft) => moveRoute(draft, 4, 1) }));
  expect(actsIn(level).slice(1)).toEqual(['Two: b,c', 'Three: c,d,e']);
});

test('any rearranging of acts and routes leaves a level that reads, and undoes to the same text', () => {
  const edits: ((level: Level, pick: number) => Change | null)[] = [
    (level, pick) => moveAct(level, pick % actCount(level), pick % 2 ? 1 : -1),
    (level, pick) => removeAct(level, pick % actCount(level)),
    (level, pick) => (pick % actCount(level) > 0 ? joinActs(pick % actCount(level)) : null),
    (level, pick) => changeAct(pick % actCount(level), { flood: pick % 2 === 0 || undefined }),
    (level, pick) => removeRoute(level, pick % level.routes.length),
    ({ routes }, pick) => changeRoute(pick % routes.length, { optional: pick % 3 === 0 || undefined }),
    ({ routes }, pick) => changeRoute(pick % routes.length, { act: {} }),
    ({ routes }, pick) =>
      changeRoute(pick % routes.length, pick % 2 ? { shape: 'arc' } : { use: 'up', by: ['vine'] }),
    ({ routes }, pick) => {
      const [index, by] = [pick % routes.length, pick % 5 < 2 ? 1 : -1];
      return routes[index + by] ? { mutate: (draft) => moveRoute(draft, index, by) } : null;
    },
    (level, pick) => ({
      mutate: (draft) => {
        const to = `new ${pick} ${Object.keys(level.places).length}`;
        if (draft.places[to]) return;
        draft.places[to] = [{ at: 'floor' }];
        insertAct(draft, pick % actCount(level), { to });
      },
    }),
  ];
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), fc.nat(59)), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(steps, (steps) => {
      const document = new LevelDocument(THREE_ACTS);
      for (const [edit, pick] of steps) {
        const level = document.level.value;
        const change = level.routes.length > 0 && edits[edit](level, pick);
        if (change) expect(document.apply(change)).toBeNull();
      }
      while (document.canUndo.value) document.undo();
      expect(document.text.value).toBe(THREE_ACTS);
    }),
    { seed: 14, numRuns: 150 },
  );
});

test('a format 1 level stays one until it says something that only format 2 can', () => {
  const old =
    '{ "format": 1, "name": "Old", "places": { "a": [{ "at": "floor" }] }, "routes": [{ "to": "a" }] }';
  const counted = (kind) => after(({ routes }) => changeRoute(0, withHazard(routes[0], kind, 2)), old).level;
  expect(counted('enemy')).toMatchObject({ format: 1, routes: [{ enemies: 2 }] });
  expect(counted('chaser')).toMatchObject({ format: 2, routes: [{ hazards: { chaser: 2 } }] });
});

test('a count is read as a number or a range, within its limits', () => {
  const read = ['4', ' 3 - 5', '5 to 3', '2–99', '4-4', '', 'many'].map((text) => readCount(text, 0, 8));
  expect(read).toEqual([4, [3, 5], [3, 5], [2, 8], 4, undefined, null]);
});

test('a course is shown one act at a time, and played from any act', () => {
  const stand = (yaw: number) => ({ stand: [0, 0, 0] as const, yaw });
  const course = {
    start: [0, 0, 0],
    acts: [stand(0), stand(90), stand(180)],
    pieces: [
      makePiece('platform', [1, 0.2, 0], { acts: [0] }),
      makePiece('flag', [2, 0.6, 0], { acts: [0, 1], size: [0.1, 0.2, 0.1] }),
      makePiece('lift', [3, 0.2, 0], { acts: [1] }),
      makePiece('goal', [4, 0.2, 0], { acts: [2] }),
    ],
  };
  expect(onlyAct(course, 1)).toMatchObject({
    acts: [{ yaw: 90 }],
    pieces: [{ kind: 'flag' }, { kind: 'lift' }],
  });
  expect(fromAct(course, 1)).toMatchObject({
    start: [2, 0.5, 0],
    acts: [{ yaw: 90 }, { yaw: 180 }],
    pieces: [
      { kind: 'lift', acts: [0] },
      { kind: 'goal', acts: [1] },
    ],
  });
});
