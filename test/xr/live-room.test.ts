import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { transformPoint, type Pose } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import { meshesOf, type SurfaceEvent } from '../../src/room/room';
import { FakeHeadset, poseAt, xrMesh, xrPlane } from '../support/fake-headset';
import { near } from '../support/near';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom, quadMesh } from '../support/shapes';

const types = (events: SurfaceEvent[]) => events.map((event) => event.type);
const rectangle = (x: number, z: number) => [
  [-x, -z],
  [-x, z],
  [x, z],
  [x, -z],
];

/** A square metre of rough floor. */
function chunk(x: number, z: number, seed = 0) {
  const random = seededRandom(x, z, seed);
  const quads = Array.from({ length: 100 }, (_, index) =>
    rectangle(0.05, 0.05).map(([dx, dz]): Vec3 => [
      (index % 10) / 10 - 0.45 + dx,
      random() * 0.005,
      Math.floor(index / 10) / 10 - 0.45 + dz,
    ]),
  );
  return xrMesh(quadMesh(quads), poseAt([x, 0, z]));
}

const floorOfChunks = (side: number, seed = 0) =>
  Array.from({ length: side * side }, (_, index) =>
    chunk((index % side) - side / 2, Math.floor(index / side) - side / 2, seed),
  );

/** Its opposite walls are alike, and so are its two chairs. */
function furnishedRoom() {
  const onEdge = (position: Vec3, side: number): Pose => ({
    position,
    rotation: [side * Math.SQRT1_2, 0, 0, Math.SQRT1_2],
  });
  return [
    xrMesh(meshesOf(boxRoom(4, 5))[0], poseAt([0, 0, 0]), 'global mesh'),
    ...[-1, 1].map((side) =>
      xrMesh(boxMesh([0, 0.4, 0], [0.5, 0.8, 0.5]), poseAt([side, 0, side], 90 * side)),
    ),
    ...[-1, 1].map((side) => xrPlane(rectangle(2, 1.2), onEdge([0, 1.2, 2.5 * side], side))),
    xrPlane(rectangle(0.6, 0.4), poseAt([1, 0.7, -1], 20)),
  ];
}

function scanned(detected: FakeHeadset['detected']) {
  const headset = new FakeHeadset(detected);
  headset.run(1);
  expect(headset.parts).toHaveLength(detected.length);
  return headset;
}

function expectRoomAt({ room }: FakeHeadset, pose: Pose) {
  expect(transformPoint(room.pose, [1, 2, 3])).toEqual(near(transformPoint(pose, [1, 2, 3])));
}

test('the headset comes off; the set is empty, then returns as new objects with the same geometry', () => {
  const metres = fc.integer({ min: -5, max: 5 });
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  fc.assert(
    fc.property(metres, metres, fc.integer({ min: -180, max: 180 }), order, (x, z, yaw, order) => {
      const headset = scanned(furnishedRoom());
      headset.detected = [];
      expect(headset.run(3)).toEqual([]);
      expect(headset.room.located).toBe(false);

      headset.origin = poseAt([x, 0, z], yaw);
      headset.room.originMoved();
      for (const index of order) {
        headset.detected.push(furnishedRoom()[index]);
        expect(headset.run(0.2)).toEqual([]);
      }
      expect(headset.run(3)).toEqual([]);
      expect(headset.room.located).toBe(true);
      expectRoomAt(headset, headset.origin);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('in mid-jump every pose moves 1 m and turns 90°, with lastChangedTime unchanged', () => {
  const headset = scanned(furnishedRoom());
  headset.origin = poseAt([1, 0, 0], 90);
  expect(headset.frame()).toEqual([]);
  expectRoomAt(headset, headset.origin);
  expect(headset.run(2)).toEqual([]);
});

test('a surface that moves by itself is updated, and does not drag the room along', () => {
  const headset = scanned(furnishedRoom());
  Object.assign(headset.detected[1], { meshSpace: poseAt([0, 0, 1.5]) });
  expect(headset.run(1)).toMatchObject([
    { type: 'updated', part: { pose: { position: near([0, 0.4, 1.5]) } } },
  ]);
  expectRoomAt(headset, poseAt([0, 0, 0]));
});

test('a lone plane that grows and gets a new centre does not move the room', () => {
  const headset = scanned([xrPlane(rectangle(1, 1))]);
  Object.assign(headset.detected[0], xrPlane(rectangle(2, 1), poseAt([1, 0, 0])), { lastChangedTime: 1 });
  expect(types(headset.run(1))).toEqual(['updated']);
  expectRoomAt(headset, poseAt([0, 0, 0]));
});

test('a hundred chunks change every frame: each frame does a little, and every chunk has its turn', () => {
  const versions = [floorOfChunks(10, 1), floorOfChunks(10, 2), floorOfChunks(10, 3)];
  const headset = scanned(floorOfChunks(10));
  const updated = new Set<string>();
  for (let frame = 0; frame < 72; frame++) {
    headset.detected.forEach((mesh, index) =>
      Object.assign(mesh, versions[frame % 3][index], { lastChangedTime: frame + 1 }),
    );
    const events = headset.frame();
    expect(events.length).toBeLessThanOrEqual(10);
    for (const event of events) updated.add(event.type === 'updated' && event.part.id);
  }
  expect([...updated].sort()).toEqual(headset.parts.map((part) => part.id).sort());
});

test('nothing is dropped because the player looked away, but what is missing in plain sight goes', () => {
  const headset = scanned([chunk(0, 2), chunk(0, -2)]);
  headset.head = poseAt([0, 0.8, 0]);
  headset.detected.shift();
  expect(headset.run(10)).toEqual([]);
  headset.head = poseAt([0, 0.8, 0], 180);
  expect(headset.run(1)).toEqual([]);
  expect(types(headset.run(2))).toEqual(['removed']);
});

test('a device that reports only the chunks in view adds to the room as the player turns', () => {
  const headset = scanned([chunk(0, 2), chunk(1, 2)]);
  headset.detected = [chunk(0, -2), chunk(1, -2)];
  expect(types(headset.run(5))).toEqual(['added', 'added']);
});

test('the chunk under the hero is replaced: the new one takes the old one’s id, with no gap', () => {
  const headset = scanned(floorOfChunks(2));
  const { id } = headset.parts[3];
  headset.detected[3] = chunk(0, 0, 1);
  expect(headset.run(3)).toMatchObject([{ type: 'updated', part: { id } }]);
});

test('live chunks that all come back a little different after a nap replace their old selves', () => {
  const headset = scanned(floorOfChunks(2));
  headset.detected = [];
  headset.run(1);
  headset.room.originMoved();
  headset.detected = floorOfChunks(2, 1);
  expect(types(headset.run(4))).toEqual(Array(4).fill('updated'));
  expect(headset.room.replacements).toBe(0);
});

test('a different room takes the place of ours, after a wait', async () => {
  const headset = scanned(furnishedRoom());
  const [mesh] = meshesOf(await sampleRoom('office_small'));
  headset.detected = [xrMesh(mesh)];
  expect(headset.run(1)).toEqual([]);
  headset.run(2);
  expect(headset.parts).toMatchObject([{ indices: mesh.indices }]);
  expect(headset.room).toMatchObject({ located: true, replacements: 1 });
});

test('a large mesh is read over several frames; reported again unchanged it is quiet, and one moved vertex is seen', async () => {
  const mesh = xrMesh(meshesOf(await sampleRoom('music_room'))[0]);
  const headset = new FakeHeadset([mesh]);
  expect(headset.run(0.1)).toEqual([]);
  expect(headset.room.busy).toBe(true);
  expect(types(headset.run(0.3))).toEqual(['added']);
  Object.assign(mesh, { vertices: mesh.vertices.slice(), lastChangedTime: 1 });
  expect(headset.run(1)).toEqual([]);
  mesh.vertices[1001] += 0.1;
  mesh.lastChangedTime++;
  expect(types(headset.run(1))).toEqual(['updated']);
});

test('only the watched sphere or box is read, at the set interval, and not while stopped', () => {
  const headset = new FakeHeadset([chunk(0, 0), chunk(4, 0), chunk(0, 4)]);
  headset.room.watch({ volume: { shape: 'sphere', radiusM: 2 }, intervalMs: 2000 });
  expect(headset.run(1)).toHaveLength(1);
  headset.room.watch({ volume: { shape: 'box', sizeM: [8, 4, 2] } });
  expect(headset.run(0.9)).toHaveLength(0);
  expect(headset.run(0.3)).toHaveLength(1);

  headset.room.stop();
  headset.head = poseAt([0, 1.6, 4]);
  headset.origin = poseAt([1, 0, 0]);
  expect(headset.run(5)).toHaveLength(0);
  expectRoomAt(headset, headset.origin);
  headset.room.start();
  expect(headset.frame()).toHaveLength(1);
});

test('in play a large room is checked no faster than a small one, and a new surface is still read at once', () => {
  const checksIn = (side: number) => {
    const headset = new FakeHeadset(floorOfChunks(side));
    headset.run(2);
    headset.room.beginPlay();
    headset.run(2);
    let checks = 0;
    for (const mesh of headset.detected)
      Object.defineProperty(mesh, 'lastChangedTime', { get: () => (checks++, 0) });
    headset.run(4);
    return { headset, checks };
  };
  const [small, large] = [checksIn(4), checksIn(10)];
  expect(small.checks).toBeGreaterThan(50);
  expect(large.checks).toBeLessThan(1.1 * small.checks);

  large.headset.detected.push(chunk(6, 0));
  expect(types(large.headset.run(1))).toEqual(['added']);
  large.headset.detected[7] = Object.assign(large.headset.detected[7], { meshSpace: poseAt([-7, 0, 0]) });
  expect(types(large.headset.run(5))).toContain('updated');
});

test('surfaces outside the watched volume do not keep a scan from settling', () => {
  const headset = new FakeHeadset(floorOfChunks(10));
  headset.room.watch({ volume: { shape: 'sphere', radiusM: 2 } });
  headset.run(1);
  expect(Array.from({ length: 72 }, () => (headset.frame(), headset.room.busy))).not.toContain(true);
});
