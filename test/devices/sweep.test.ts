import { expect, test } from '@jest/globals';
import { multiplyRotations, rotate, yawRotation, type Pose } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { cosDeg, sinDeg } from '../../src/math/trig';
import { length, normalize, type Vec3 } from '../../src/math/vector';
import { DOWN, raycast } from '../../src/survey/queries/raycast';
import { surveyRoom } from '../../src/survey/survey';
import { HeadsetRoom } from '../../src/xr/room/headset-room';
import { feelDepth } from '../../src/xr/senses/depth-feel';
import { StaleScan } from '../../src/xr/stale-scan';
import { FakeHeadset, poseAt, xrPlane } from '../support/fake-headset';
import { boxMesh, boxRoom } from '../support/shapes';

const COUCH = boxMesh([0, 0.22, -1.5], [1.6, 0.44, 0.8]);
const real = await surveyRoom(boxRoom(4, 4.4, [COUCH]));
/** A phone held upright, which sees 35° across and 62° up. */
const LENS = [3.2, 0, 0, 0, 0, 1.66, 0, 0, 0, 0];
/** The phone's `local-floor` lies this far above the real floor. */
const GUESS_M = 0.3;

const looking = (yaw: number, pitch: number): Pose => ({
  position: [0, 1.4, 0.3],
  rotation: multiplyRotations(yawRotation(yaw), [sinDeg(pitch / 2), 0, 0, cosDeg(pitch / 2)]),
});
const lowered = ([x, y, z]: Vec3): Vec3 => [x, y - GUESS_M, z];

function cast({ position, rotation }: Pose, way: Vec3) {
  const hit = raycast(real, position, rotate(normalize(way), rotation));
  return hit && { ...hit, depth: hit.distance / length(way) };
}

const random = seededRandom(1);
const SENSES = {
  /** With noise of up to 1% of each depth. */
  depth(head: Pose, round: number) {
    const metresAt = (x: number, y: number) =>
      (cast(head, [(2 * x - 1) / LENS[0], (1 - 2 * y) / LENS[5], -1])?.depth ?? 0) * (0.99 + 0.02 * random());
    return feelDepth(
      { pose: { ...head, position: lowered(head.position) }, projection: LENS, metresAt },
      round,
    );
  },
  'hit tests': (head: Pose) =>
    [-0.27, -0.09, 0.09, 0.27].flatMap((x, _, slopes) =>
      slopes
        .map((y) => cast(head, [x, y, -1]))
        .map(({ point, normal }) => ({ point: lowered(point), normal, radiusM: 0.16 })),
    ),
  planes: () => [],
};

async function sweep(sense: keyof typeof SENSES) {
  const rectangle = (x: number, z: number) => [
    [-x, -z],
    [-x, z],
    [x, z],
    [x, -z],
  ];
  const planes = [xrPlane(rectangle(2, 2.2)), xrPlane(rectangle(0.8, 0.4), poseAt([0, 0.44, -1.5]))];
  const phone = new FakeHeadset(sense === 'planes' ? planes : []);
  Object.assign(phone, { room: new HeadsetRoom(true), origin: poseAt([0, -GUESS_M, 0]) });
  for (let frame = 0; frame < 300; frame++) {
    phone.head = looking(3.7 * frame, -62 + 0.17 * frame);
    phone.feel = () => SENSES[sense](phone.head, frame);
    phone.nowMs += 20;
    phone.frame();
  }
  phone.feel = () => [];
  phone.run(2);
  return surveyRoom(phone.copy.snapshot(), { head: { position: lowered(phone.head.position), yaw: 0 } });
}

test.each([
  ['depth', 0.1],
  ['hit tests', 0.2],
  ['planes', 0.1],
] as const)(
  'ten seconds of %s alone give the floor, and the couch to within %d m of its edges',
  async (sense, edgeM) => {
    const swept = await sweep(sense);
    const heightAt = (x: number, z: number) => raycast(swept, [x, 1, z], DOWN)?.point[1] + GUESS_M;
    expect(Math.abs(swept.floor.y + GUESS_M)).toBeLessThan(0.015);
    expect(swept.floor.area).toBeGreaterThan(10);
    for (const [x, z] of [
      [0, -1.5],
      [0.8 - edgeM, -1.5],
      [-0.8 + edgeM, -1.5],
      [0, -1.1 - edgeM],
    ])
      expect(Math.abs(heightAt(x, z) - 0.44)).toBeLessThan(0.025);
    for (const [x, z] of [
      [0, 0.3],
      [0.8 + edgeM, -1.2],
      [0, -1.1 + edgeM],
    ])
      expect(Math.abs(heightAt(x, z))).toBeLessThan(0.025);
  },
);

const WAY = Array.from({ length: 30 }, (_, step): Vec3 => [0, step > 20 ? 0.44 : 0, -0.05 * step - 0.1]);

/** How long a player who stands and looks at the way takes to be told, or null if they never are. */
async function secondsUntilStale(furniture: (seconds: number) => ReturnType<typeof boxMesh>[]) {
  const [scan, head] = [new StaleScan(real, WAY), { position: [0.3, 1.6, 1] as Vec3, yaw: 0, pitch: -35 }];
  const rooms = await Promise.all([0, 30].map((seconds) => surveyRoom(boxRoom(4, 4.4, furniture(seconds)))));
  for (let seconds = 0; seconds < 30; seconds += 0.25) {
    const way = normalize(scan.nextTarget(head).map((part, axis) => part - head.position[axis]) as Vec3);
    const { point } = raycast(rooms[Number(seconds > 4)], head.position, way);
    const noisy = point.map((part) => part + 0.06 * (random() - 0.5)) as Vec3;
    if (scan.judge({ from: head.position, point: noisy }, 1000 * seconds)) return seconds;
  }
  return null;
}

test('a scan is out of date when a chair has come onto the way or the couch has gone, and for nothing less', async () => {
  const chair = (x: number) => boxMesh([x, 0.25, -0.5], [0.45, 0.5, 0.45]);
  expect(await secondsUntilStale(() => [COUCH, chair(0)])).toBeLessThan(10);
  expect(await secondsUntilStale(() => [])).toBeLessThan(10);
  expect(await secondsUntilStale(() => [COUCH])).toBeNull();
  expect(await secondsUntilStale(() => [COUCH, chair(1.3)])).toBeNull();
  expect(await secondsUntilStale((seconds) => (seconds === 0 ? [COUCH, chair(0)] : [COUCH]))).toBeNull();
});
