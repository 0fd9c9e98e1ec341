import { expect, test } from '@jest/globals';
import { applyEdits } from '../../src/level/advice/edits';
import { readLevel } from '../../src/level/format/read';
import { pinTo } from '../../src/level/pinned/pin';
import { boxMesh, boxRoom } from '../support/shapes';
import { levelOf, stage } from './fits';

const empty = await stage(boxRoom(3, 3));
const toTop = (top, route = {}, more = {}) =>
  levelOf({ places: { top }, routes: [{ to: 'top', ...route }], ...more });
const withGroup = (...pieces) => levelOf({ groups: { mine: { pieces } }, routes: [{ to: 'mine' }] });
const platform = (x, more = {}) => ({ kind: 'platform', center: [x, 0, 0], ...more });
const giant = { kind: 'enemy', center: [0.1, 0.33, 0], size: [0.3, 0.6, 0.3] };
const landmarks = [[9, 9, 9]];
const onFloor = (name, position) => ({ name, at: 'floor', position, yaw: 0 });
const ambush = levelOf({
  format: 2,
  places: { far: [{ at: 'floor' }] },
  groups: { den: { where: [{ at: 'floor' }], pieces: [{ kind: 'chaser', center: [0, 0.07, -0.83] }] } },
  routes: [{ to: 'far' }, { to: 'den' }],
  pinned: pinTo('Hall', empty.survey, { start: [-1.1, 0, 0], eyeY: 1.6, seed: 1 }, [
    onFloor('far', [1.1, 0, 0]),
    onFloor('den', [0, 0, 1]),
  ]),
});
const walledOff = await stage(
  boxRoom(4, 2.4, [boxMesh([0.3, 1.25, 0], [0.1, 2.5, 2.4]), boxMesh([1.5, 0.72, -0.8], [0.8, 0.04, 0.6])]),
);

test.each([
  [
    'a place that the room lacks',
    toTop([{ at: 'table', prefer: 'highest' }, { at: 'seat' }]),
    [
      'place',
      'The place "top" needs the highest table, else a seat, and this room has none',
      'add the fallback { "at": "air" } to "top"',
    ],
  ],
  [
    'the floor, when that is lava',
    toTop([{ at: 'floor' }], {}, { rules: { lava: true } }),
    ['place', 'over the lava', 'add the fallback { "at": "air" }'],
  ],
  [
    'a group that is too large',
    withGroup(platform(0), platform(4)),
    ['place', 'The group "mine" fits nowhere', 'move piece 2 by [-3.4'],
  ],
  [
    'a group with nowhere to stand',
    levelOf({
      groups: { mine: { where: [{ at: 'bed' }], pieces: [platform(0), platform(0.55)] } },
      routes: [{ to: 'mine' }],
    }),
    ['place', 'it needs a bed', 'leave its "where" out'],
  ],
  [
    'pieces that cut each other',
    withGroup(platform(0), platform(0.1)),
    ['place', 'piece 1 (platform) and piece 2 (platform) cut each other', 'move piece 2 by [0.4'],
  ],
  [
    'a gap that is too wide',
    withGroup(platform(0), platform(1.4)),
    ['jump', 'from a platform to a platform, 1.40 m across', 'move piece 2 by [-0.8'],
  ],
  [
    'a step that is too high',
    withGroup(platform(0), { kind: 'platform', center: [0.5, 0.8, 0] }),
    [expect.stringMatching(/jump|place/), '"mine"', ', -0.65, 0]'],
  ],
  [
    'an enemy that is too large',
    withGroup(platform(0, { size: [1.3, 0.04, 0.6] }), giant),
    ['jump', 'getting past piece 2 (enemy). It is 0.60 m high', 'leave out the "size" of piece 2'],
  ],
  [
    'a coin off the way',
    withGroup(platform(0), { kind: 'coin', center: [0.25, 1, 0.6] }, platform(0.5)),
    [expect.stringMatching(/coin|place/), '"mine"', 'take piece 2 out'],
  ],
  [
    'a clock that is too short',
    toTop([{ at: 'air', height: 1, minHeight: 1 }], {}, { rules: { clock: { seconds: 1 } } }),
    ['clock', 'The clock allows 1 s', '"botTimes": 3'],
  ],
  [
    'a level that is pinned to another room',
    toTop(
      [{ at: 'floor' }],
      {},
      { pinned: { room: 'Attic', start: [0, 0, 0], eyeHeight: 1.6, seed: 1, landmarks } },
    ),
    ['place', 'Attic', 'unpin it'],
  ],
  [
    'a wall between the hero and its place',
    toTop([{ at: 'table' }]),
    ['route', 'Route 1, to "top", has no clear way', 'add the fallback { "at": "air" }', walledOff],
  ],
  [
    'an enemy that would attack an earlier route',
    ambush,
    ['route', 'Route 2, to "den", gets in the way of an earlier route', 'route 2'],
  ],
])(
  '%s is named as the cause, and the level fits once the advice is taken',
  (_, level, [type, cause, words, room = empty]) => {
    const { need, reason, advice } = room.misfit(level);
    expect([need.type, reason]).toEqual([type, expect.stringContaining(cause)]);
    expect(advice.words).toContain(words);
    expect(reason).toContain(`It fits here if you ${advice.words}.`);
    const changed = structuredClone(level);
    applyEdits(changed, advice.edits);
    expect(room.tryFit(readLevel(JSON.stringify(changed), 'changed.json')).ok).toBe(true);
  },
);

test('two faults, which no single change mends, get no advice that would not work', () => {
  const places = { first: [{ at: 'bed' }], second: [{ at: 'table' }], third: [{ at: 'seat' }] };
  const misfit = empty.misfit(levelOf({ places, routes: Object.keys(places).map((to) => ({ to })) }));
  expect(misfit.advice).toBeUndefined();
  expect(misfit.reason).toMatch(/"first" needs a bed.*No single change/);
});
