import { expect } from '@jest/globals';
import { invertPose, transformPoint } from '../../src/math/pose';
import type { Vec3 } from '../../src/math/vector';
import type { Room } from '../../src/room/room';
import { measureTriangles } from '../../src/survey/mesh/triangles';
import { cubeAlong, indexOf } from '../../src/survey/queries/triangle-index';
import type { Survey } from '../../src/survey/types';
import { solidBoxes } from '../../src/view/modelling/boxes';
import { squaredToTriangle } from '../../src/view/modelling/distances';
import { pick, type Drawable } from '../../src/view/modelling/drawable';
import { modelRoom, type RoomModel } from '../../src/view/room/model';

const WITHIN_M = 0.02;
/** A triangle gets a point for each so much of its area, up to a limit that only flat floors and walls reach. */
const SPREAD = { eachM2: 0.001, most: 200 };
/** The shares of the second and third corners at a triangle's corners, the middles of its sides and its own middle. */
const ALWAYS = [0, 0, 1, 0, 0, 1, 0.5, 0, 0, 0.5, 0.5, 0.5, 1 / 3, 1 / 3];

function nearnessTo(survey: Survey) {
  const index = indexOf(survey);
  const { positions, indices } = index.triangles;
  let last = 0;
  return (x: number, y: number, z: number): boolean => {
    const isBy = (at: number) =>
      squaredToTriangle(
        positions,
        3 * indices[3 * at],
        3 * indices[3 * at + 1],
        3 * indices[3 * at + 2],
        x,
        y,
        z,
      ) <=
      WITHIN_M ** 2;
    if (isBy(last)) return true;
    for (let k = cubeAlong(index, 2, z - WITHIN_M); k <= cubeAlong(index, 2, z + WITHIN_M); k++)
      for (let j = cubeAlong(index, 1, y - WITHIN_M); j <= cubeAlong(index, 1, y + WITHIN_M); j++)
        for (let i = cubeAlong(index, 0, x - WITHIN_M); i <= cubeAlong(index, 0, x + WITHIN_M); i++) {
          const cube = i + index.counts[0] * (j + index.counts[1] * k);
          for (let at = index.first[cube]; at < index.first[cube + 1]; at++)
            if (isBy((last = index.members[at]))) return true;
        }
    return false;
  };
}

/** The points, from all over the model's floor, walls and furniture, that are over 2 cm from anything solid. */
export function straysOf(room: Room, survey: Survey, { house: { body } }: RoomModel): Vec3[] {
  const isNear = nearnessTo(survey);
  const boxes = solidBoxes(room).map(({ pose, size }) => ({ inverse: invertPose(pose), size }));
  const isInBox = (point: Vec3) =>
    boxes.some(({ inverse, size }) =>
      transformPoint(inverse, point).every((at, axis) => Math.abs(at) < size[axis] / 2 + 0.001),
    );
  const { positions, indices, areas, count } = measureTriangles(body);
  const strays: Vec3[] = [];
  for (let triangle = 0; triangle < count; triangle++) {
    const [a, b, c] = [0, 1, 2].map((corner) => 3 * indices[3 * triangle + corner]);
    const points = ALWAYS.length / 2 + Math.min(SPREAD.most, Math.floor(areas[triangle] / SPREAD.eachM2));
    for (let point = 0; point < points; point++) {
      // Steps of these two sizes spread points evenly over a square, which is folded onto the triangle.
      let u = ALWAYS[2 * point] ?? (0.7548777 * point) % 1;
      let v = ALWAYS[2 * point + 1] ?? (0.5698403 * point) % 1;
      if (u + v > 1) [u, v] = [1 - u, 1 - v];
      const along = (axis: number) =>
        (1 - u - v) * positions[a + axis] + u * positions[b + axis] + v * positions[c + axis];
      const at: Vec3 = [along(0), along(1), along(2)];
      if (!isNear(at[0], at[1], at[2]) && !isInBox(at)) strays.push(at);
    }
  }
  return strays;
}

/** Without what is painted as floor. */
export const furnitureOf = (drawable: Drawable): Drawable =>
  pick(drawable, (triangle) => drawable.paint[4 * drawable.indices[3 * triangle] + 3] === 0);

/** A survey costs more than a model, so the tests that survey the real scans check their models as well. */
export async function expectTrueModel(room: Room, survey: Survey): Promise<void> {
  const model = await modelRoom(survey, room);
  expect(model.walls.length).toBeGreaterThan(1);
  expect(straysOf(room, survey, model)).toEqual([]);
}
