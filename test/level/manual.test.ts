import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readLevel } from '../../src/level/format/read';
import { transformPoint, yawRotation, type Pose } from '../../src/math/pose';
import { transformRoom } from '../../src/room/transform';
import { furnishedRoom, loadLevel, stage } from './fits';
import { faultsOf } from './judge';

const examples = [...readFileSync('docs/levels.md', 'utf8').matchAll(/```jsonc?\n(.*?)```/gs)].map(
  ([, text]) => readLevel(text, 'levels.md'),
);

test("the manual's levels and the first level fit a room wherever it lies and however it is turned", async () => {
  expect(examples).toHaveLength(3);
  const offset = fc.integer({ min: -2000, max: 2000 }).map((centimetres) => centimetres / 100);
  await fc.assert(
    fc.asyncProperty(fc.tuple(offset, offset, offset), fc.nat(359), fc.nat(), async (position, yaw, seed) => {
      const pose: Pose = { position, rotation: yawRotation(yaw) };
      const head = { position: transformPoint(pose, [0.5, 1.6, 1]), yaw: seed % 360 };
      const room = await stage(transformRoom(furnishedRoom(), pose), head);
      for (const level of [...examples, loadLevel('first-steps').level])
        expect(faultsOf(room, room.fit(level, { seed }))).toEqual([]);
    }),
    { seed: 1, numRuns: 3, endOnFailure: true },
  );
});
