import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { IDENTITY_POSE, type Pose } from '../../src/math/pose';
import type { Room } from '../../src/room/room';
import { transformRoom } from '../../src/room/transform';
import { matchRooms } from '../../src/survey/recognise/match';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';
import { furnishedRoom } from './support/furnished';
import { homeScan, RECTANGLE } from './support/home-scan';
import { poseError, randomPose, rescan } from './support/rescan';

function expectFound(known: Room, seen: Room, truth: Pose) {
  const match = matchRooms(known, seen);
  expect(match).not.toBeNull();
  const { metres, degrees } = poseError(known, match!.pose, truth);
  expect(metres).toBeLessThan(0.03);
  expect(degrees).toBeLessThan(1);
}

const RUNS = Number(process.env.ROOMHOP_MATCH_RUNS ?? 6);
const office = await sampleRoom('office_small');
const chair = (x: number, z: number) => boxMesh([x, 0.4, z], [0.45, 0.8, 0.45]);
const desk = boxMesh([1, 0.37, -1.1], [1.4, 0.74, 0.7]);

test('a room is found again after any rigid move and a noisy rescan of most of it', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) =>
      expectFound(office, rescan(office, seed, { cover: 0.7 }), randomPose(seed)),
    ),
    { seed: 4, numRuns: 4 },
  );
});

test('a room that was only partly scanned before is found in a whole scan', () => {
  const part = rescan(office, 1, { cover: 0.6 });
  expectFound(part, transformRoom(transformRoom(office, randomPose(1)), randomPose(2)), randomPose(2));
});

test('a moved chair does not hide a room, and one desk tells a square room which way round it is', () => {
  const [before, after] = [chair(1, -0.4), chair(-1, 0.9)].map((moved) => boxRoom(3.5, 3.5, [desk, moved]));
  for (const seed of [1, 2, 3]) expectFound(before, rescan(after, seed), randomPose(seed));
});

test('a bare symmetric room is turned as little as will do', () => {
  expectFound(boxRoom(3, 4), boxRoom(3, 4), IDENTITY_POSE);
});

test.each<[string, Room, Room]>([
  ['bare rooms half a metre apart in length', boxRoom(3, 4), boxRoom(3, 4.5)],
  ['bare rooms of different heights', boxRoom(3, 4), boxRoom(3, 4, [], 2.7)],
  ['a room and the corner of a larger one', boxRoom(3, 3, [desk]), boxRoom(6, 5)],
  [
    'the same walls around other furniture',
    boxRoom(4, 3, [desk, boxMesh([-1.7, 1, 0.5], [0.6, 2, 1.5])]),
    boxRoom(4, 3, [boxMesh([0, 0.25, 0.5], [1.6, 0.5, 2]), chair(1.5, -1)]),
  ],
  ['a room and nothing', office, { parts: [] }],
])('%s do not match', (_, one, other) => {
  expect([matchRooms(one, other), matchRooms(other, one)]).toEqual([null, null]);
});

test('the right room is picked from several, and none for a new room', async () => {
  const known = [await sampleRoom('meeting_room'), office, furnishedRoom(2)];
  const matches = (seen: Room) => known.map((room) => matchRooms(room, seen) !== null);
  expect(matches(rescan(office, 9))).toEqual([false, true, false]);
  expect(matches(furnishedRoom(3))).toEqual([false, false, false]);
});

test('separate scans of one home match, although its walls drift and its furniture differs', () => {
  fc.assert(
    fc.property(fc.nat(), (home) => {
      const [known, seen] = [homeScan(home, 1), transformRoom(homeScan(home, 2), randomPose(home))];
      const match = matchRooms(known, seen);
      expect(match).not.toBeNull();
      expect(poseError(known, match!.pose, randomPose(home)).metres).toBeLessThan(0.12);
    }),
    { seed: 6, numRuns: RUNS },
  );
});

test('scans of different homes do not match', () => {
  fc.assert(
    fc.property(fc.nat(), (home) => matchRooms(homeScan(home, 1), homeScan(home + 1, 2)) === null),
    { seed: 7, numRuns: RUNS },
  );
});

test('a rectangle with other furniture is known by its door and window, and turned by them', () => {
  const known = homeScan(1, 1, RECTANGLE);
  for (const seed of [1, 2]) {
    const match = matchRooms(known, transformRoom(homeScan(1, 2, RECTANGLE), randomPose(seed)));
    expect(poseError(known, match!.pose, randomPose(seed)).metres).toBeLessThan(0.12);
  }
  expect(matchRooms(known, homeScan(2, 2, RECTANGLE))).toBeNull();
});

test('a bare corner matches no room, though it would fit any', () => {
  const bare = homeScan(1, 1, RECTANGLE).parts.filter(({ label }) => label === 'floor' || label === 'wall');
  expect(matchRooms({ parts: bare }, { parts: bare })).not.toBeNull();
  expect(matchRooms({ parts: bare }, { parts: bare.slice(0, 3) })).toBeNull();
});
