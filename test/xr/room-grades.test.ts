import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { IDENTITY_POSE, type Head, type Pose } from '../../src/math/pose';
import { meshesOf } from '../../src/room/room';
import { measureScan } from '../../src/survey/scan';
import { advanceCapture, CAPTURE_START, type CaptureEvent } from '../../src/xr/room/capture-flow';
import { FakeHeadset, poseAt, xrMesh, xrPlane } from '../support/fake-headset';
import { near } from '../support/near';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';

const HEAD: Head = { position: [0, 1.6, 0], yaw: 0 };
const FLOOR = [
  [-2, -1.5],
  [-2, 1.5],
  [2, 1.5],
  [2, -1.5],
];
const measure = (headset: FakeHeadset) => measureScan(headset.copy.snapshot(), { head: HEAD });

function read(...detected: FakeHeadset['detected']) {
  const headset = new FakeHeadset(detected);
  headset.run(1);
  return headset;
}

function stagesDuring(headset: FakeHeadset, seconds: number) {
  return [...new Set(Array.from({ length: 72 * seconds }, () => (headset.frame(), headset.room.stage)))];
}

test('no room data for 2 s, then all of it: the scan completes, and no capture is offered', async () => {
  const headset = new FakeHeadset();
  expect(stagesDuring(headset, 2.5)).toEqual(['waiting']);
  headset.detected = meshesOf(await sampleRoom('living_room')).map((mesh) => xrMesh(mesh));
  expect(stagesDuring(headset, 5)).toEqual(['waiting', 'found']);
  expect(measure(headset).scan.complete).toBe(true);
});

test.each([
  ['the offer is declined', (headset: FakeHeadset) => headset.room.useBareFloor()],
  ['capture never answers', (headset: FakeHeadset) => headset.room.advance({ type: 'capture-started' })],
  [
    'capture resolves and the sets stay empty',
    (headset: FakeHeadset) => {
      headset.room.advance({ type: 'capture-started' });
      headset.room.advance({ type: 'capture-ended' });
    },
  ],
])('no room data ever, and %s: one offer, an explanation, then a bare floor', (_, answer) => {
  const headset = new FakeHeadset();
  expect(stagesDuring(headset, 10)).toEqual(['waiting', 'offering']);
  answer(headset);
  expect(stagesDuring(headset, 60)).not.toContain('offering');
  expect(headset.room).toMatchObject({
    stage: 'bare',
    grade: 'floor',
    message: expect.stringMatching(/bare floor/),
  });
  expect(measure(headset)).toMatchObject({ scan: { complete: true }, floor: { y: expect.closeTo(0) } });
});

test('whatever happens, capture is offered at most once', () => {
  const flag = fc.boolean();
  const event = fc.oneof(
    fc.record({
      type: fc.constant('frame'),
      seconds: fc.nat(30),
      hasRoom: flag,
      canDetect: flag,
      canCapture: flag,
    }),
    fc.record({ type: fc.constantFrom('capture-started', 'capture-ended', 'declined') }),
  );
  fc.assert(
    fc.property(fc.array(event, { minLength: 40, maxLength: 60 }), (events) => {
      let [flow, offers] = [CAPTURE_START, 0];
      for (const each of events) {
        const next = advanceCapture(flow, each as CaptureEvent);
        if (next.stage === 'offering' && flow.stage !== 'offering') offers++;
        flow = next;
      }
      expect(offers).toBeLessThanOrEqual(1);
    }),
    { seed: 1 },
  );
});

test('a bare floor gives way to a real one that comes late, but not to a table', () => {
  const headset = new FakeHeadset();
  headset.canCapture = false;
  expect(stagesDuring(headset, 4)).toEqual(['waiting', 'bare']);
  headset.detected.push(xrPlane(FLOOR, poseAt([0, 0.7, 0]), 'table'));
  expect(headset.run(1).map((event) => event.type)).toEqual(['added']);
  headset.detected.push(xrPlane(FLOOR));
  expect(headset.run(1).map((event) => event.type)).toEqual(['added', 'removed']);
  expect(headset.room.grade).toBe('planes');
});

test('a player whose room never comes back can go on with a bare floor', () => {
  const headset = read(xrPlane(FLOOR));
  headset.detected = [];
  headset.run(5);
  expect(headset.room.message).toMatch(/Finding your room/);
  headset.room.useBareFloor();
  headset.run(5);
  expect(headset.room).toMatchObject({ located: true, grade: 'floor', replacements: 1 });
  expect(headset.parts).toHaveLength(1);
});

const UPSIDE_DOWN: Pose = { position: [0, 0, 0], rotation: [1, 0, 0, 0] };
test.each([
  ['its normal points down', FLOOR, UPSIDE_DOWN],
  ['its polygon is reversed', FLOOR.toReversed(), IDENTITY_POSE],
  ['it repeats its first point', [...FLOOR, FLOOR[0]], IDENTITY_POSE],
])('a floor plane gives the same floor and area when %s', (_, corners, pose) => {
  const headset = read(xrPlane(corners, pose, 'Floor'));
  expect(headset.parts).toMatchObject([{ label: 'floor', polygon: { length: 4 } }]);
  const { floor } = measure(headset);
  expect([floor.y, floor.area]).toEqual(near([0, measure(read(xrPlane(FLOOR))).floor.area], 2));
  expect(floor.area).toBeCloseTo(12, 0);
});

test('an empty mesh and a second room’s floor arrive with the real room', () => {
  const headset = read(
    xrMesh({ positions: new Float32Array(), indices: new Uint32Array() }),
    xrMesh(meshesOf(boxRoom(6, 6))[0], poseAt([8, -0.5, 0])),
    xrMesh(meshesOf(boxRoom(4, 3))[0]),
  );
  expect(headset.parts.map((part) => part.type)).toEqual(['mesh', 'mesh']);
  expect(measure(headset).floor.y).toBeCloseTo(0, 2);
});

test.each([undefined, null, '', 'TABLE', 'unheard of'])(
  'a box is furniture whatever its label: %j',
  (label) => {
    const headset = read(xrMesh(boxMesh([0, 0.4, 0], [1, 0.8, 0.5]), poseAt([1, 0, 0], 30), label));
    expect(headset.parts).toMatchObject([
      { type: 'box', size: near([1, 0.8, 0.5]), pose: { position: near([1, 0.4, 0]) } },
    ]);
    expect(headset.room.grade).toBe('planes');
  },
);

test('triangles with a missing or broken vertex are left out', () => {
  const positions = new Float32Array([0, 0, 0, 0, 0, 1, 1, 0, 0, NaN, 0, 0]);
  const headset = read(xrMesh({ positions, indices: new Uint32Array([0, 1, 2, 0, 1, 3, 0, 1, 9, 0]) }));
  const [mesh] = meshesOf(headset.copy.snapshot());
  expect([...mesh.indices]).toEqual([0, 1, 2]);
  expect(mesh.positions.every(Number.isFinite)).toBe(true);
});
