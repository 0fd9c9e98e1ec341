import { randomBetween, seededRandom } from '../../../src/math/random';
import type { Vec3 } from '../../../src/math/vector';
import type { Room, RoomMesh } from '../../../src/room/room';
import { boxMesh, boxRoom } from '../../support/shapes';

/** A seeded room of any ordinary size with its walls on the axes: cupboards along them, tables and seats within. */
export function furnishedRoom(seed: number, { ceiling = true } = {}): Room {
  const random = seededRandom(seed);
  const between = (min: number, max: number) => randomBetween(random, min, max);
  const [width, depth, height] = [between(2.4, 8), between(2.4, 8), between(2.2, 3.4)];
  const furniture: RoomMesh[] = [];
  for (let count = 3 + Math.floor((width * depth) / 7); count > 0; count--) {
    const kind = random();
    const size: Vec3 = [
      between(0.45, 1.5),
      kind < 0.25 ? between(1, 2) : between(0.4, 0.9),
      between(0.4, 0.9),
    ];
    if (random() < 0.5) size.reverse();
    const [x, z] = [(width - size[0]) / 2, (depth - size[2]) / 2];
    const center: Vec3 = [between(-x, x), size[1] / 2, between(-z, z)];
    const side = random() < 0.5 ? -0.99 : 0.99;
    if (kind < 0.6 && size[0] < size[2]) center[0] = side * x;
    else if (kind < 0.6) center[2] = side * z;
    const isTable = kind > 0.8;
    furniture.push(
      isTable ? boxMesh([center[0], size[1], center[2]], [size[0], 0.04, size[2]]) : boxMesh(center, size),
    );
  }
  const [shell, ...rest] = boxRoom(width, depth, furniture, height).parts as RoomMesh[];
  return { parts: [ceiling ? shell : { ...shell, indices: shell.indices.slice(6) }, ...rest] };
}
