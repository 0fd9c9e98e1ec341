import { expect, test } from '@jest/globals';
import { transformPoint, turnByYaw, yawRotation, type Pose } from '../../src/math/pose';
import { dot, normalize, type Vec3 } from '../../src/math/vector';
import { transformRoom } from '../../src/room/transform';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import { modelRoom, type RoomModel } from '../../src/view/room/model';
import { nextRoomStyle, styleToDraw, type RoomStyle } from '../../src/view/room/styles';
import { boxMesh, boxRoom } from '../support/shapes';

const pose: Pose = { position: [7, -1.2, 3], rotation: yawRotation(25) };
const room = transformRoom(boxRoom(5, 3, [boxMesh([1, 0.72, 0], [1.4, 0.04, 0.9])]), pose);
const model = await modelRoom(await surveyRoom(room));

function skyAt({ volume: { origin, cellM, cells, light } }: RoomModel, point: Vec3) {
  const [i, j, k] = transformPoint(pose, point).map((value, axis) =>
    Math.floor((value - origin[axis]) / cellM),
  );
  return light[4 * (i + cells[0] * (j + cells[1] * k))];
}

test('a room of boxes keeps its edges: each corner has the normal of its own face', () => {
  const { normals } = measureTriangles(model.solid);
  model.solid.indices.forEach((vertex, corner) => {
    expect(
      dot(normalize(vectorAt(model.solid.normals, vertex)), vectorAt(normals, Math.floor(corner / 3))),
    ).toBeGreaterThan(0.99);
  });
});

test('the table is all of one colour, and the floor is floor, wherever the room lies', () => {
  const { positions, paint } = model.house.body;
  const paintsBetween = (low: number, high: number) => {
    const vertices = [...new Set(model.house.body.indices)].filter((vertex) => {
      const height = positions[3 * vertex + 1] - pose.position[1];
      return height > low && height < high && (low > 0 || model.house.body.normals[3 * vertex + 1] > 0.9);
    });
    return new Set(vertices.map((vertex) => paint.subarray(4 * vertex, 4 * vertex + 4).join()));
  };
  const bytesOf = (color: readonly number[]) => new Set([color.map((part) => Math.round(255 * part)).join()]);
  expect(paintsBetween(-0.01, 0.01)).toEqual(bytesOf([...model.colors.floor, 1]));
  expect(paintsBetween(0.6, 0.8)).toEqual(bytesOf([...model.colors.wood, 0]));
});

test('it is darker under a table and in a corner than on open floor', () => {
  const open = skyAt(model, [-1, 0.08, 0]);
  expect(skyAt(model, [1, 0.6, 0])).toBeLessThan(0.8 * open);
  expect(skyAt(model, [-2.42, 0.08, 1.42])).toBeLessThan(0.8 * open);
});

test('the board is square to the walls and fits them', () => {
  const { center, size, yaw } = model.box;
  expect(Math.abs(dot(turnByYaw([1, 0, 0], yaw), turnByYaw([1, 0, 0], 25)))).toBeCloseTo(1, 3);
  [5, 2.5, 3].forEach((side, axis) => expect(size[axis]).toBeCloseTo(side, 1));
  [7, 0.05, 3].forEach((middle, axis) => expect(center[axis]).toBeCloseTo(middle, 1));
});

test('a room with nothing in it gives an empty model', async () => {
  const empty = await modelRoom(await surveyRoom({ parts: [] }));
  expect(empty.solid.indices).toHaveLength(0);
  expect([...empty.box.center, ...empty.box.size].every(Number.isFinite)).toBe(true);
});

test.each([
  [{ isHeadset: false, hasColours: true }, ['clay', 'occlusion', 'wireframe', 'lines', 'colours']],
  [{ isHeadset: false, hasColours: false }, ['occlusion', 'wireframe', 'lines', 'clay']],
  [{ isHeadset: true, hasColours: true }, ['wireframe', 'lines', 'occlusion']],
])(
  'every press of the style button changes the picture, and comes back to the usual style: %j',
  (viewing, expected) => {
    let style: RoomStyle = 'colours';
    expect(expected.map(() => styleToDraw((style = nextRoomStyle(style, viewing)), viewing))).toEqual(
      expected,
    );
    expect(style).toBe('colours');
  },
);
