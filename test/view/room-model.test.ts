import { expect, test } from '@jest/globals';
import { transformPoint, turnByYaw, yawRotation, type Pose } from '../../src/math/pose';
import { dot, normalize, type Vec3 } from '../../src/math/vector';
import { transformRoom } from '../../src/room/transform';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import { splitAtCreases, spreadToVertices } from '../../src/view/modelling/creases';
import { modelRoom, type RoomModel } from '../../src/view/room/model';
import { nextRoomStyle, styleToDraw, type RoomStyle } from '../../src/view/room/styles';
import { TINTS } from '../../src/view/modelling/tints';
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
  const { normals } = measureTriangles(model);
  model.indices.forEach((vertex, corner) => {
    expect(
      dot(normalize(vectorAt(model.normals, vertex)), vectorAt(normals, Math.floor(corner / 3))),
    ).toBeGreaterThan(0.99);
  });
});

test('the bumps of a scan shade smoothly', () => {
  const positions = new Float32Array([0, 0.02, 0, 0.05, 0, 0, 0, 0, -0.05, -0.05, 0, 0, 0, 0, 0.05]);
  const bump = measureTriangles({
    positions,
    indices: new Uint32Array([0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1]),
  });
  const mesh = splitAtCreases(bump);
  expect(mesh.positions).toEqual(positions);
  expect(normalize(vectorAt(spreadToVertices(mesh, bump.areas, bump.normals, 1), 0))[1]).toBeCloseTo(1);
});

test('the floor and the table each take their tint, wherever the room lies', () => {
  const tintsAt = (height: number) => {
    const vertices = [...new Set(model.indices)].filter(
      (vertex) =>
        model.normals[3 * vertex + 1] > 0.9 &&
        Math.abs(model.positions[3 * vertex + 1] - pose.position[1] - height) < 0.01,
    );
    return new Set(vertices.map((vertex) => model.clay.subarray(4 * vertex, 4 * vertex + 3).join()));
  };
  const bytesOf = (kind: 'floor' | 'table') =>
    new Set([TINTS[kind].clay.map((part) => Math.round(255 * part)).join()]);
  expect(tintsAt(0)).toEqual(bytesOf('floor'));
  expect(tintsAt(0.74)).toEqual(bytesOf('table'));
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
  expect(empty.indices).toHaveLength(0);
  expect([...empty.box.center, ...empty.box.size].every(Number.isFinite)).toBe(true);
});

test.each([
  [false, ['occlusion', 'wireframe', 'lines', 'clay']],
  [true, ['wireframe', 'lines', 'occlusion', 'wireframe']],
])('every press of the style button changes the picture (headset: %s)', (headset, expected) => {
  let style: RoomStyle = 'clay';
  expect(expected.map(() => styleToDraw((style = nextRoomStyle(style, headset)), headset))).toEqual(expected);
});
