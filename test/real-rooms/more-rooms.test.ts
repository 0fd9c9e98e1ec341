// The second set of real scans, each of which release 0.1.0 got wrong.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { matchRooms, readRoom, surveyRoom } from '../../src/cli/api';
import { CAMPAIGN } from '../../src/level/campaign';
import { transformPoint, yawRotation, rotate } from '../../src/math/pose';
import { dot, normalize, raise, subtract, type Vec3 } from '../../src/math/vector';
import { roomFingerprint } from '../../src/room/fingerprint';
import { writeGlb } from '../../src/room/formats/write-glb';
import { boundsOf } from '../../src/room/geometry';
import { meanPoint, polygonNormal } from '../../src/room/polygon';
import { boxesOf, planesOf } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { raycast } from '../../src/survey/queries/raycast';
import { matchRooms as matchKnownRooms } from '../../src/survey/recognise/match';
import { isPlayable, LOOK_AT_MORE } from '../../src/survey/scan';
import { defaultHead, findSpawn } from '../../src/survey/spawn';
import { loadLevel, stage } from '../level/fits';
import { faultsOf } from '../level/judge';
import { expectTrueModel } from '../support/model-judge';
import { moreRooms, realRoom, realRoomPath, realRooms } from '../support/real-rooms';
import { rawRays } from '../support/scans';

/** The aim for every scan. A label is the mean of all level faces there, hidden ones too, and so may be off what is stood on. */
const FLOOR_WITHIN_M = { ofLabel: 0.03, ofWhatIsStoodOn: 0.01 };
const pathOf = (name: string) =>
  [...moreRooms(), ...realRooms()].find(({ file }) => file.endsWith(name))!.file;

/** Works each answer out once. */
function remembered(work: (file: string) => Promise<unknown>) {
  const answers = new Map();
  return (name: string) => {
    if (!answers.has(pathOf(name))) answers.set(pathOf(name), work(pathOf(name)));
    return answers.get(pathOf(name));
  };
}
const roomOf = remembered(realRoom);
const surveyOf = remembered(async (file) => surveyRoom(await roomOf(file)));

/** The median height that rays meet within 6 cm of a level, in the raw triangles and with none of the survey's code. */
function heightMetFromAbove(room, y: number): number {
  const [cast, { min, max }] = [rawRays(solidMeshes(room)), boundsOf(solidMeshes(room))];
  const heights = [];
  for (let x = min[0]; x < max[0]; x += 0.21)
    for (let z = min[2]; z < max[2]; z += 0.21)
      heights.push(y + 0.06 - cast([x, y + 0.06, z], [0, -1, 0], 0.12));
  const met = heights.filter(Number.isFinite).sort((a, b) => a - b);
  return met[met.length >> 1];
}

test('every row has an answer that is checked here', () => {
  expect(moreRooms('playable', 'incomplete', 'doubtful', 'refused')).toEqual(moreRooms());
});

test.each(moreRooms('playable').map((row, index) => ({ ...row, index })))(
  '$file is playable, on the right floor, and drawn truly',
  async ({ file, floorY, index }) => {
    const room = await stage(await roomOf(file));
    const { survey } = room;
    expect([survey.scan.complete, survey.doubts]).toEqual([true, []]);
    expect(Math.abs(survey.floor.y - floorY)).toBeLessThan(FLOOR_WITHIN_M.ofLabel);
    expect(Math.abs(survey.floor.y - heightMetFromAbove(await roomOf(file), floorY))).toBeLessThan(
      FLOOR_WITHIN_M.ofWhatIsStoodOn,
    );
    await expectTrueModel(await roomOf(file), survey);

    const name = CAMPAIGN[(2 * index) % CAMPAIGN.length];
    expect([name, ...faultsOf(room, room.fit(loadLevel(name).level))]).toEqual([name]);
    room.world.dispose();
  },
);

test.each(['roomplan-flat-with-bounding-floor.json', 'binary-textured.usdz', 'roomplan-vaulted.usdz'])(
  'play starts within the walls of %s, whose floor is wider than they are',
  async (name) => {
    const survey = await surveyOf(name);
    const head = defaultHead(survey);
    for (const point of [head.position, raise(findSpawn(survey, head), 1.2)]) {
      const directions = Array.from({ length: 24 }, (_, step) => rotate([1, 0, 0], yawRotation(15 * step)));
      expect(directions.filter((direction) => raycast(survey, point, direction)).length).toBeGreaterThan(16);
    }
  },
);

test('the floor of the room with mixed winding is the whole room, not its corridor', async () => {
  expect((await surveyOf('blender-mixed-winding.ply')).floor.area).toBeCloseTo(36, -1);
});

test.each(moreRooms('incomplete'))('$file asks for more of the room', async ({ file }) => {
  const { scan } = await surveyOf(file);
  expect([scan.complete, isPlayable(scan), scan.missing]).toEqual([
    false,
    false,
    expect.arrayContaining([LOOK_AT_MORE]),
  ]);
});

test.each(moreRooms('doubtful'))('$file is doubted', async ({ file }) => {
  expect((await surveyOf(file)).doubts).not.toEqual([]);
});

test('the broken export is no complete scan', async () => {
  expect((await surveyOf('broken-export.obj')).scan.complete).toBe(false);
});

test('the model that is 1 m high is a room at the scale that is offered', async () => {
  const { suggestedScale: scale } = await surveyOf('model-1m-high.glb');
  const scaled = await surveyRoom(
    await readRoom(readFileSync(realRoomPath(pathOf('model-1m-high.glb'))), { scale }),
  );
  expect([scaled.doubts, scaled.scan.complete]).toEqual([[], true]);
});

test.each(moreRooms('refused'))('$file is refused, and not called damaged', async ({ file }) => {
  const { name, message } = await realRoom(file).catch((error) => error);
  expect([name, message]).toEqual(['InputError', expect.not.stringMatching(/damaged|again/)]);
  expect(message).toMatch(/summary.*USDZ/);
});

test("RoomPlan's USDZ has labels from its names", async () => {
  const room = await roomOf('roomplan-vaulted.usdz');
  const count = (parts, label) => parts.filter((part) => part.label === label).length;
  expect(['wall', 'door', 'window', 'floor'].map((label) => count(planesOf(room), label))).toEqual([
    11, 3, 1, 1,
  ]);
  expect(['couch', 'table', 'chair', 'shelf'].map((label) => count(boxesOf(room), label))).toEqual([
    2, 3, 3, 9,
  ]);
});

test.each(['binary-textured.usdz', 'polycam-empty-room.glb', 'model-1m-high.glb'])(
  '%s has its texture, which is saved and changes nothing else',
  async (name) => {
    const room = await roomOf(name);
    const plain = await readRoom(readFileSync(realRoomPath(pathOf(name))), { colors: false });
    const saved = (await readRoom(writeGlb(room))).room;
    const digests = ({ skin }) =>
      skin.flatMap(({ texture }) => (texture ? Buffer.from(texture.image.bytes).toString('base64') : []));
    expect(digests(room)).toHaveLength(1);
    expect(digests(saved)[0] === digests(room)[0]).toBe(true);
    expect([room, saved].map(roomFingerprint)).toEqual(Array(2).fill(roomFingerprint(plain.room)));
  },
);

describe('recognition', () => {
  /** The open-plan flat is a third scan of the same living room, with the rooms around it. */
  const SAME_ROOMS = [
    ['roomplan-rescan-a.json', 'roomplan-openplan.json'],
    ['roomplan-rescan-b.json', 'roomplan-openplan.json'],
    ['roomplan-rescan-a.json', 'roomplan-rescan-b.json'],
    ['roomplan-vaulted.json', 'roomplan-vaulted.usdz'],
  ];

  test.each(SAME_ROOMS)('%s is found in %s, wall on wall', async (one, other) => {
    const [known, seen] = await Promise.all([one, other].map(roomOf));
    const pose = matchRooms(known, seen);
    expect([pose, matchRooms(seen, known)]).not.toContain(null);
    const wallsOf = (room) =>
      planesOf(room).flatMap(({ label, polygon }) => (label === 'wall' ? [polygon] : []));
    const gaps = wallsOf(known).map((wall) => {
      const middle = transformPoint(pose, meanPoint(wall));
      const isAlong = (other: Vec3[]) =>
        Math.abs(
          dot(normalize(polygonNormal(other)), rotate(normalize(polygonNormal(wall)), pose.rotation)),
        ) > 0.98;
      return Math.min(
        ...wallsOf(seen)
          .filter(isAlong)
          .map((each) => Math.abs(dot(subtract(middle, each[0]), normalize(polygonNormal(each))))),
      );
    });
    expect(Math.max(...gaps)).toBeLessThan(0.15);
  });

  // The first set is compared with itself in formats.test.ts. The API would sample each room anew for each pair.
  const mine = moreRooms('playable', 'incomplete').map(({ file }) => file);
  test.each(mine)('%s is none of the other rooms', async (file) => {
    const others = [...realRooms('playable').map((row) => row.file), ...mine.slice(0, mine.indexOf(file))];
    const isSame = (other: string) =>
      SAME_ROOMS.some((pair) => [file, other].every((each) => pair.map(pathOf).includes(each)));
    const matched = [];
    for (const other of others.filter((each) => !isSame(each)))
      if (matchKnownRooms(await roomOf(file), await roomOf(other))) matched.push(other);
    expect(matched).toEqual([]);
  });
});
