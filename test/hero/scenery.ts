import { seededRandom } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import type { RoomMesh } from '../../src/room/room';
import { boxMesh, quadMesh } from '../support/shapes';

const RADIANS = Math.PI / 180;

type Profile = [x: number, y: number][];

/** A side view, drawn out along z. */
export function extruded(profile: Profile, width = 8): RoomMesh {
  const half = width / 2;
  return quadMesh(
    profile.slice(1).map(([x, y], at): Vec3[] => {
      const [fromX, fromY] = profile[at];
      return [
        [fromX, fromY, -half],
        [fromX, fromY, half],
        [x, y, half],
        [x, y, -half],
      ];
    }),
  );
}

export const floorFrom = (fromX: number, toX: number, y = 0) =>
  extruded([
    [fromX, y],
    [toX, y],
  ]);

export const FLOOR = floorFrom(-5, 5);

/** A block from x = 0.5 to 2.5 that stands on the floor. */
export const block = (height: number) => boxMesh([1.5, height / 2, 0], [2, height, 4]);

/** A thin board overhead, from `fromX` to 1 m further. */
export const board = (fromX: number, y: number) => boxMesh([fromX + 0.5, y + 0.01, 0], [1, 0.02, 4]);

/** Rises 2 m from x = 0.5. */
export const slope = (degrees: number) =>
  extruded([
    [0.5, 0],
    [0.5 + 2 / Math.tan(degrees * RADIANS), 2],
  ]);

export const onSlope = (degrees: number, y: number): Vec3 => [
  0.5 + y / Math.tan(degrees * RADIANS),
  y + 0.05 / Math.cos(degrees * RADIANS) - 0.05,
  0,
];

/** A seat from x = 0.5 whose front edge is rounded. */
export function cushion(height: number, radius: number): RoomMesh {
  const arc = Array.from({ length: 9 }, (_, at): [number, number] => [
    0.5 + radius * (1 - Math.cos((at * Math.PI) / 16)),
    height - radius * (1 - Math.sin((at * Math.PI) / 16)),
  ]);
  return extruded([[0.5, 0], ...arc, [2.5, height]]);
}

/** A sheet of 7 cm triangles. `place` gets the two coordinates and a bump of up to `noise` either way. */
export function lumpy(
  seed: number,
  [long, wide]: [number, number],
  noise: number,
  place: (u: number, v: number, bump: number) => Vec3,
): RoomMesh {
  const random = seededRandom(seed);
  const line = (length: number) => Array.from({ length: Math.ceil(length / 0.07) + 1 }, (_, at) => at * 0.07);
  const points = line(long).map((u) => line(wide).map((v) => place(u, v, noise * (2 * random() - 1))));
  return quadMesh(
    points
      .slice(1)
      .flatMap((row, u) => row.slice(1).map((point, v) => [points[u][v], points[u][v + 1], point, row[v]])),
  );
}

export const lumpyFloor = (seed: number, noise = 0.005) =>
  lumpy(seed, [4.2, 1.4], noise, (u, v, bump) => [u - 0.5, bump, v - 0.7]);

/** Along x, at z = -0.2. */
export const lumpyWall = (seed: number, noise = 0.008) =>
  lumpy(seed, [4.2, 1], noise, (u, v, bump) => [u - 0.5, v - 0.03, bump - 0.2]);

/** The same triangles, facing the other way. */
export const flipped = (mesh: RoomMesh): RoomMesh => ({ ...mesh, indices: mesh.indices.toReversed() });
