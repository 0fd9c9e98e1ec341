import { expect, test } from '@jest/globals';
import type { Vec3 } from '../../src/math/vector';
import { forEachTriangle } from '../../src/room/geometry';
import { LiveRoom } from '../../src/room/live-room';
import { meshesOf, type Room } from '../../src/room/room';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { measureScan } from '../../src/survey/scan';
import type { Gaze } from '../../src/xr/room-source';
import { SavedRoom } from '../../src/xr/saved-room';
import { SimulatedScan } from '../../src/xr/simulated-scan';
import { cutRoom, type Patch } from '../../src/xr/simulated/patches';
import { Voxels } from '../../src/xr/simulated/voxels';
import { spend } from '../../src/xr/work';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';

const EYES: Vec3 = [0, 1.6, 0];

function startScan(room: Room) {
  const [scan, seen] = [new SimulatedScan(room), new LiveRoom()];
  let nowMs = 0;
  function look(head: Gaze, seconds: number) {
    for (let frame = 0; frame < 30 * seconds; frame++) seen.apply(scan.poll(head, (nowMs += 1000 / 30)));
    return seen.snapshot();
  }
  return { look };
}

function trianglesOf(room: Room) {
  const triangles: string[] = [];
  forEachTriangle(meshesOf(room), (a, b, c) => void triangles.push(`${a} ${b} ${c}`));
  return triangles.sort();
}

test('a saved room is reported all at once, and once', () => {
  const room = boxRoom(3, 3, [boxMesh([0, 0.2, 0], [1, 0.4, 1])]);
  const source = new SavedRoom(room);
  expect(source.poll()).toEqual(room.parts.map((part) => ({ type: 'added', part })));
  expect(source.poll()).toEqual([]);
});

test('only what is in view, in range and not hidden is revealed, until the player goes to look', () => {
  const thing = (label: string, center: Vec3) => ({ ...boxMesh(center, [0.2, 0.2, 0.2]), label });
  const parts = [
    boxMesh([0, 1.2, -2], [2, 2.4, 0.1]),
    thing('ahead', [0, 1, -1]),
    thing('behind the screen', [0, 1, -3]),
    thing('at our back', [0, 1, 2]),
    thing('far away', [0, 1, 9]),
  ];
  const { look } = startScan({ parts });
  const labels = (room: Room) => [...new Set(room.parts.flatMap((part) => part.label ?? []))];
  expect(labels(look({ position: EYES, yaw: 0 }, 2))).toEqual(['ahead']);
  expect(labels(look({ position: EYES, yaw: 180 }, 2))).toEqual(['ahead', 'at our back']);
  expect(labels(look({ position: [2, 1.6, -3], yaw: 90 }, 2))).toContain('behind the screen');
});

test('the chunks add up to exactly the saved room', async () => {
  const room = await sampleRoom('office_small');
  const { look } = startScan(room);
  expect(trianglesOf(look({ position: EYES, yaw: 0 }, 1)).length).toBeLessThan(trianglesOf(room).length / 2);
  const patches = new Set<Patch>();
  spend(cutRoom(room, new Voxels(), patches), Infinity);
  const whole = { parts: [...patches].map((patch) => patch.toPart()) };
  expect(trianglesOf(whole)).toEqual(trianglesOf(room));
  expect(whole.parts.filter((part) => part.type !== 'mesh')).toHaveLength(room.parts.length - 1);
});

test.each(SAMPLE_NAMES)('turning round once in %s completes its scan', async (name) => {
  const { look } = startScan(await sampleRoom(name));
  const rooms = [0, 60, 120, 180, 240, 300].map((yaw) => look({ position: EYES, yaw }, 1.5));
  expect(rooms[0].parts.length).toBeLessThan(0.7 * rooms[5].parts.length);
  expect(measureScan(rooms[5], { head: { position: EYES, yaw: 0 } }).scan).toEqual({
    complete: true,
    missing: [],
  });
});
