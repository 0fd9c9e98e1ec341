// A curtain, or a glass wall that fooled the scanner, is a tall thing to the survey. In the doll's house it is wall.
import { turnByYaw } from '../../math/pose';
import { subtract, type Vec3 } from '../../math/vector';
import type { Survey, Thing } from '../../survey/types';
import { alongWall, offWall, wallAt, type Wall } from './walls';

const SHORTEST_M = 1.8;
/** Its middle is at most so far before an outer wall, and so far from it in any other way. A wardrobe stands further out. */
const FROM_WALL_M = { before: 0.1, elsewhere: 1 };
const NARROWEST_WALL_M = 0.8;
const AROUND_M = 0.25;

function wallOfHanging(walls: Wall[], { kind, box: { center, size } }: Thing): number {
  if (kind !== 'other' || size[1] < SHORTEST_M) return 0;
  let [found, nearestM] = [0, FROM_WALL_M.elsewhere];
  walls.forEach((wall, at) => {
    const [off, along] = [offWall(wall, center), alongWall(wall, center)];
    const awayM = Math.hypot(off, Math.max(0, wall.from - along, along - wall.to));
    const canHold = wall.isOuter && wall.to - wall.from > NARROWEST_WALL_M && off < FROM_WALL_M.before;
    if (canHold && awayM < nearestM) [found, nearestM] = [at + 1, awayM];
  });
  return found;
}

/** Like `wallAt`, but it also gives a wall to what hangs in the place of one. */
export function wallFinder({ things }: Survey, walls: Wall[]): (center: Vec3, normal: Vec3) => number {
  const hangings = things
    .map((thing) => ({ box: thing.box, wall: wallOfHanging(walls, thing) }))
    .filter(({ wall }) => wall > 0);
  const hangingAt = (point: Vec3): number =>
    hangings.find(({ box }) =>
      turnByYaw(subtract(point, box.center), -box.yaw).every(
        (off, axis) => Math.abs(off) < box.size[axis] / 2 + AROUND_M,
      ),
    )?.wall ?? 0;
  return (center, normal) => wallAt(walls, center, normal) || hangingAt(center);
}
