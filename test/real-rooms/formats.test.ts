import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { readRoom } from '../../src/room/formats/read';
import { writeGlb } from '../../src/room/formats/write-glb';
import { roomFingerprint } from '../../src/room/fingerprint';
import { triangleCount } from '../../src/room/geometry';
import type { Room } from '../../src/room/room';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { solidMeshes } from '../../src/room/solid';
import { matchRooms } from '../../src/survey/recognise/match';
import { greatestError, inConvention, MESH_WRITERS, meshOf, type Convention } from '../room/support/exports';
import { poseError, randomPose, rescan } from '../room/support/rescan';
import { realRoom, realRoomPath, realRooms } from '../support/real-rooms';
import { sampleRoom } from '../support/samples';

const rooms = new Map<string, Room>();
for (const name of SAMPLE_NAMES) rooms.set(name, await sampleRoom(name));
for (const { file } of realRooms('playable', 'incomplete')) rooms.set(file, await realRoom(file));
const playable = [...SAMPLE_NAMES, ...realRooms('playable').map(({ file }) => file)];

test.each(realRooms().filter(({ triangles }) => triangles))(
  '$file has $triangles triangles',
  ({ file, triangles }) => {
    expect(triangleCount(solidMeshes(rooms.get(file)!))).toBe(triangles);
  },
);

test.each(realRooms('refused'))('$file is refused with what to do', async ({ file }) => {
  await expect(realRoom(file)).rejects.toThrow(/point cloud.*Export the scan as/);
});

test.each(realRooms('playable', 'incomplete'))(
  '$file is read as it stands, and saved with nothing lost',
  async ({ file }) => {
    const { room, assumed } = await readRoom(readFileSync(realRoomPath(file)));
    expect(
      assumed.filter((note) => !/Y is up|metres\.$/.test(note) || /(centi|milli)metres/.test(note)),
    ).toEqual([]);
    expect(roomFingerprint((await readRoom(writeGlb(room))).room)).toBe(roomFingerprint(room));
  },
);

const EXPORTS: [format: string, Convention][] = [
  ['binary STL', { up: 'z', unit: 'mm' }],
  ['binary PLY', { up: 'z', unit: 'in', flipped: true }],
  ['OBJ', { up: 'z', unit: 'cm' }],
];

describe.each(playable.map((name, index) => ({ name, index })))('$name', ({ name, index }) => {
  const room = rooms.get(name)!;

  test.each([EXPORTS[index % EXPORTS.length]])('comes back from %s %j', async (format, convention) => {
    const mesh = meshOf(room);
    const loaded = await readRoom(MESH_WRITERS[format](inConvention(mesh, convention)));
    expect(greatestError(meshOf(loaded.room), mesh)).toBeLessThan(1e-5);
  });

  test('is recognised in a noisy rescan of 70% of it', () => {
    const match = matchRooms(room, rescan(room, index, { cover: 0.7, cellM: 0.12 }));
    expect(match).not.toBeNull();
    const { metres, degrees } = poseError(room, match!.pose, randomPose(index));
    expect(metres).toBeLessThan(0.03);
    expect(degrees).toBeLessThan(1);
  });

  test('is none of the other rooms', () => {
    const others = [...rooms.keys()].filter((other) => other !== name && playable.indexOf(other) < index);
    expect(others.filter((other) => matchRooms(rooms.get(other)!, room))).toEqual([]);
  });
});
