import { yawOf, yawRotation } from '../../../src/math/pose';
import { randomBetween, seededRandom } from '../../../src/math/random';
import { distance, lerp, raise, subtract, type Vec3 } from '../../../src/math/vector';
import type { Room, RoomPart } from '../../../src/room/room';

export const RECTANGLE = [
  [0, 0],
  [4.6, 0],
  [4.6, 3.4],
  [0, 3.4],
];

/**
 * A room as a phone gives it: planes and boxes, with no ceiling. `home` decides its L shape, its door and its
 * window. `visit` decides its furniture, and puts each corner up to 4 cm off.
 */
export function homeScan(home: number, visit: number, outline?: number[][]): Room {
  const [lasting, passing] = [seededRandom(home, 1), seededRandom(home, 1 + visit)];
  const [width, depth] = [randomBetween(lasting, 4, 7), randomBetween(lasting, 3.5, 6)];
  const [x, z] = [width, depth].map((side) => side * randomBetween(lasting, 0.45, 0.75));
  const shake = () => randomBetween(passing, -0.04, 0.04);
  const corners = (
    outline ?? [
      [0, 0],
      [width, 0],
      [width, z],
      [x, z],
      [x, depth],
      [0, depth],
    ]
  ).map(([east, south]): Vec3 => [east + shake(), 0, south + shake()]);
  const sides = corners.map((from, at) => [from, corners[(at + 1) % corners.length]]);
  const upright = (label: string, from: Vec3, to: Vec3, bottom: number, top: number): RoomPart => ({
    type: 'plane',
    id: `${label} ${from}`,
    label,
    polygon: [raise(from, bottom), raise(to, bottom), raise(to, top), raise(from, top)],
  });
  const inWall = (label: string, [from, to]: Vec3[], bottom: number) => {
    const start = randomBetween(lasting, 0.05, 0.7);
    return upright(
      label,
      lerp(from, to, start),
      lerp(from, to, start + 0.85 / distance(from, to)),
      bottom,
      2,
    );
  };
  const furniture = sides.map(([from, to], at): RoomPart => {
    const size: Vec3 = [0.8, randomBetween(passing, 0.4, 1.9), randomBetween(passing, 0.6, 1.8)];
    const place = lerp(lerp(from, to, randomBetween(passing, 0.3, 0.7)), [1.5, 0, 1.5], 0.25);
    const pose = { position: raise(place, size[1] / 2), rotation: yawRotation(yawOf(subtract(to, from))) };
    return { type: 'box', id: `box ${at}`, pose, size };
  });
  return {
    parts: [
      { type: 'plane', id: 'floor', label: 'floor', polygon: corners },
      ...sides.map(([from, to]) => upright('wall', from, to, 0, 2.45)),
      inWall('door', sides[0], 0),
      inWall('window', sides.at(-1)!, 0.9),
      ...furniture,
    ],
  };
}
