import { expect, test } from '@jest/globals';
import { triangleCount } from '../../src/room/geometry';
import { meshesOf, planesOf } from '../../src/room/room';
import { thinRoom } from '../../src/room/thin';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';
import { areaOf, roundedBounds } from './support/exports';
import { rescan } from './support/rescan';

test('a room under the density is left as it is', async () => {
  const room = await sampleRoom('music_room');
  expect(await thinRoom(room)).toBe(room);
});

test('a dense scan is thinned to the density, and keeps its shape and its planes', async () => {
  const planes = planesOf(await sampleRoom('office_small'));
  const dense = rescan(boxRoom(3, 3, [boxMesh([0, 0.4, 0], [1, 0.8, 1])]), 1, { cellM: 0.04, noiseM: 0.001 });
  const thinned = await thinRoom({ parts: [...dense.parts, ...planes] }, 100);
  const [left, bottom, back, right, top, front] = roundedBounds(meshesOf(dense));
  expect(triangleCount(meshesOf(dense))).toBeGreaterThan(30_000);
  expect(triangleCount(meshesOf(thinned))).toBeLessThanOrEqual(
    101 * (right - left) * (top - bottom) * (front - back),
  );
  expect(areaOf(meshesOf(thinned)) / areaOf(meshesOf(dense))).toBeCloseTo(1, 1);
  expect(planesOf(thinned)).toEqual(planes);
});
