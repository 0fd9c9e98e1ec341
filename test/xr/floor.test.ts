import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { composePoses, IDENTITY_POSE, transformPoint } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import { vertexAt } from '../../src/room/geometry';
import { coversFromAbove } from '../../src/room/polygon';
import { solidMeshes } from '../../src/room/solid';
import { alignBareFloors } from '../../src/xr/room/bare-floor';
import { HeadsetRoom } from '../../src/xr/room/headset-room';
import { FakeHeadset, poseAt, xrMesh, xrPlane } from '../support/fake-headset';
import { near } from '../support/near';
import { quadMesh } from '../support/shapes';

const square = (side: number) =>
  [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([x, z]) => [(x * side) / 2, (z * side) / 2]);
const patch = (side: number, at: Vec3) => xrPlane(square(side), poseAt(at));
const chunk = (side: number, at: Vec3) =>
  xrMesh(quadMesh([square(side).map(([x, z]) => [x, 0, z])]), poseAt(at));

/** The height of the highest ground that the hero would meet over a point. */
function groundAt({ copy }: FakeHeadset, [x, , z]: Vec3) {
  const heights = solidMeshes(copy.snapshot()).flatMap(({ positions, indices }) =>
    Array.from({ length: indices.length / 3 }, (_, at) =>
      [0, 1, 2].map((corner) => vertexAt(positions, indices[3 * at + corner])),
    )
      .filter((triangle) => coversFromAbove(triangle, [x + 0.0013, 0, z + 0.0007]))
      .map(([corner]) => corner[1]),
  );
  return heights.length > 0 ? Math.max(...heights) : null;
}

function onBareFloor(isHandheld = false) {
  const headset = Object.assign(new FakeHeadset(), { canCapture: false, room: new HeadsetRoom(isHandheld) });
  headset.run(isHandheld ? 11 : 4);
  headset.room.beginPlay();
  return headset;
}

test.each([false, true])(
  'a first patch of floor a step from the hero leaves the bare floor under it (phone: %s)',
  (isPhone) => {
    const headset = onBareFloor(isPhone);
    headset.detected.push(patch(1.3, [1.5, 0, -1]));
    headset.run(2);
    expect(groundAt(headset, [0, 0, -1.5])).toBe(0);
  },
);

test('a phone that guessed its floor too high lowers all of the bare floor to the first real patch', () => {
  const headset = onBareFloor(true);
  headset.detected.push(patch(1.3, [1.5, -0.35, -1]), patch(1, [-1.5, 0.4, 1]));
  headset.run(2);
  expect(groundAt(headset, [0, 0, -1.5])).toBeCloseTo(-0.35);
});

test('whatever planes and chunks come, shrink and go during play, ground that was there is still there', () => {
  const metres = fc.integer({ min: -2, max: 2 });
  const change = fc.record({
    make: fc.constantFrom(patch, chunk, null),
    x: metres,
    z: metres,
    side: fc.constantFrom(0.6, 1.3, 3),
    slot: fc.nat(2),
  });
  fc.assert(
    fc.property(fc.boolean(), fc.array(change, { minLength: 6, maxLength: 6 }), (isPhone, changes) => {
      const [lamp, slots] = [
        xrPlane(square(0.5), poseAt([0, 2, 0])),
        [patch(3, [0, 0, 0])] as FakeHeadset['detected'],
      ];
      const headset = Object.assign(new FakeHeadset([lamp, ...slots]), {
        room: new HeadsetRoom(isPhone),
        head: poseAt([0, 0.9, 2.2]),
      });
      headset.run(1);
      headset.room.beginPlay();
      const places = [-2, -1, 1, 2].flatMap((x) => [-2, -1, 1, 2].map((z): Vec3 => [x, 0, z]));
      let known: Vec3[] = [];
      for (const { make, x, z, side, slot } of [{ make: patch, x: 0, z: 0, side: 3, slot: 0 }, ...changes]) {
        const [made, old] = [make?.(side, [x, 0, z]), slots[slot]];
        const isReshaped = made && old && 'polygon' in made === 'polygon' in old;
        slots[slot] = isReshaped ? Object.assign(old, made, { lastChangedTime: headset.nowMs }) : made;
        headset.detected = [lamp, ...slots.filter(Boolean)];
        headset.run(3);
        const covered = places.filter((place) => groundAt(headset, place) !== null);
        expect(covered).toEqual(expect.arrayContaining(known));
        known = covered;
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('one bare floor is laid on another wherever the player stands and looks, and on no real room', () => {
  const roomSeenFrom = (head) => {
    const headset = Object.assign(new FakeHeadset(), { canCapture: false, head });
    headset.run(4);
    return headset.copy.snapshot();
  };
  const [first, second] = [poseAt([1, 1.6, 0], 20), poseAt([-2, 1.2, 3], -110)];
  const pose = alignBareFloors(roomSeenFrom(first), roomSeenFrom(second));
  const ahead = (head) => transformPoint(composePoses(head, IDENTITY_POSE), [0, -head.position[1], -1.5]);
  expect(transformPoint(pose, ahead(first))).toEqual(near(ahead(second)));
  const real = new FakeHeadset([patch(4, [0, 0, 0])]);
  real.run(1);
  expect(alignBareFloors(real.copy.snapshot(), roomSeenFrom(first))).toBeNull();
});

test('a new scan is asked for: the old one is no answer, and is gone once the new one has been made', () => {
  const headset = new FakeHeadset([patch(4, [0, 0, 0]), patch(1, [1, 0.7, 1])]);
  headset.run(1);
  headset.room.advance({ type: 'asked-again' });
  headset.run(5);
  expect(headset.room.stage).toBe('offering');
  headset.room.advance({ type: 'capture-started' });
  headset.run(5);
  headset.detected = [patch(4, [0, 0, 0])];
  headset.room.advance({ type: 'capture-ended' });
  headset.run(1);
  expect([headset.room.stage, headset.parts.length]).toEqual(['found', 1]);
});
