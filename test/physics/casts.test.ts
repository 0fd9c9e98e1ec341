import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addScaled, distance, scale, type Vec3 } from '../../src/math/vector';
import { testWorld } from '../hero/play';
import { boxMesh, quadMesh } from '../support/shapes';

const vector = (least: number, most: number) => {
  const metres = fc.integer({ min: 1000 * least, max: 1000 * most }).map((mm) => mm / 1000);
  return fc.tuple(metres, metres, metres) as fc.Arbitrary<Vec3>;
};

test('a piece stops a capsule where the same box stops it as triangles in Havok', () => {
  const capsule = { radius: 0.05, low: 0.05, high: 0.2 };
  const casts = fc.record({
    size: vector(0.02, 0.5),
    yaw: fc.integer({ min: -180, max: 180 }),
    from: vector(-2, 2),
  });
  fc.assert(
    fc.property(casts, ({ size, yaw, from }) => {
      fc.pre(distance(from, [0, 0, 0]) > 0.8);
      const withPiece = testWorld();
      withPiece.setPieces([null, { center: [0, 0.1, 0], size, yaw }]);
      const move = scale(from, -1);
      const [piece, room] = [withPiece, testWorld(boxMesh([0, 0.1, 0], size, yaw))].map((world) =>
        world.cast(capsule, from, move),
      );
      expect([piece.piece, room.piece]).toEqual([1, null]);
      expect(
        distance(addScaled(from, move, piece.fraction), addScaled(from, move, room.fraction)),
      ).toBeLessThan(0.001);
      expect(distance(piece.normal, room.normal)).toBeLessThan(0.05);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a cast through more triangles than Havok reports still finds the first', () => {
  const sheets = Array.from({ length: 600 }, (_, at): Vec3[] => {
    const y = ((at * 7) % 600) / 1000;
    return [
      [-1, y, -1],
      [-1, y, 1],
      [1, y, 1],
      [1, y, -1],
    ];
  });
  const world = testWorld(quadMesh(sheets));
  expect(world.castSphere([0.5, 1, 0], [0.5, -1, 0], 0.05).point[1]).toBeCloseTo(0.599, 3);
  expect(world.castSphere([0.5, -1, 0], [0.5, 1, 0], 0.05).point[1]).toBeCloseTo(0, 3);
});
