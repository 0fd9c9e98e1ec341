import { expect, test } from '@jest/globals';
import { turnByYaw } from '../../src/math/pose';
import { seededRandom } from '../../src/math/random';
import { add, type Vec3 } from '../../src/math/vector';
import { mergeMeshes } from '../../src/room/geometry';
import type { RoomMesh } from '../../src/room/room';
import { weld } from '../../src/room/simplifier';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import type { Thing } from '../../src/survey/types';
import type { Drawable } from '../../src/view/modelling/drawable';
import { wallFinder } from '../../src/view/modelling/hangings';
import { modelRoom } from '../../src/view/room/model';
import { straysOf } from '../support/model-judge';
import { level, sheet, walls } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const modelOf = async (parts: RoomMesh[]) => {
  const room = { parts };
  const survey = await surveyRoom(room);
  return { room, survey, model: await modelRoom(survey, room) };
};
const verticesOf = (drawable: Drawable) =>
  [...new Set(drawable.indices)].map((at) => ({
    at: vectorAt(drawable.positions, at),
    normal: vectorAt(drawable.normals, at),
    color: drawable.paint.subarray(4 * at, 4 * at + 3).join(),
  }));
const bareRoom = boxRoom(2.4, 2.4).parts as RoomMesh[];

/** A chest 80 cm square and 50 cm high, with every corner of its 4 cm triangles shaken by up to a centimetre each way. */
async function crumpledChest(seed: number, yaw: number): Promise<RoomMesh> {
  const sides = walls([0.4, -0.4], [0.5, 0], [-0.4, 0.4], { cell: 0.04 }).map((side) => ({
    ...side,
    indices: side.indices.slice().reverse(),
  }));
  const merged = mergeMeshes([level([-0.4, 0.4], 0.5, [-0.4, 0.4], { cell: 0.04 }), ...sides]);
  const { positions, indices } = await weld({
    ...merged,
    positions: merged.positions.map((value) => Math.round(1e4 * value) / 1e4 + 0),
  });
  const random = seededRandom(seed);
  for (let at = 0; at < positions.length / 3; at++) {
    const shake = [0, 0, 0].map(() => 0.02 * (random() - 0.5)) as Vec3;
    positions.set(add(turnByYaw(vectorAt(positions, at), yaw), shake), 3 * at);
  }
  return { type: 'mesh', id: 'chest', positions, indices };
}

test.each([
  [1, 0],
  [2, 33],
])(
  'a crumpled chest is five flat faces of one colour, within 2 cm of the scan (seed %i)',
  async (seed, yaw) => {
    const chest = await crumpledChest(seed, yaw);
    const { room, survey, model } = await modelOf([...bareRoom, chest]);
    const onChest = verticesOf(model.house.body).filter(({ at }) => at[1] > 0.1 && at[1] < 0.6);
    expect(new Set(onChest.map(({ color }) => color)).size).toBe(1);
    expect(new Set(onChest.map(({ normal }) => normal.join())).size).toBe(5);
    expect(straysOf(room, survey, model)).toEqual([]);
    // The scan has 80 vertices round its top, and a straight edge needs few.
    const rim = onChest
      .filter(({ normal }) => normal[1] === 0)
      .map(({ at }) => at)
      .filter(([, y]) => y > 0.45);
    expect(new Set(rim.map(String)).size).toBeLessThan(20);

    const roughness = (mesh: { positions: Float32Array; indices: Uint32Array }) => {
      const { normals, centers, count } = measureTriangles(mesh);
      const tilts = Array.from({ length: count }, (_, at) => [vectorAt(centers, at), vectorAt(normals, at)])
        .filter(([[x, y, z]]) => Math.hypot(x, z) < 0.35 && y > 0.4 && y < 0.6)
        .map(([, normal]) => Math.acos(Math.min(1, normal[1])));
      return tilts.reduce((a, b) => a + b) / tilts.length;
    };
    expect(roughness(model.house.body)).toBeLessThan(0.35 * roughness(chest));
  },
);

test('a stool that touches only a wall still gets a leg', async () => {
  const { model } = await modelOf([...bareRoom, boxMesh([0, 0.45, -1.02], [0.36, 0.06, 0.36])]);
  const heights = verticesOf(model.house.glass).map(({ at }) => at[1]);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual([0, 0.42].map((y) => expect.closeTo(y, 1)));
});

test('scraps far below the floor do not lift the room off its board', async () => {
  const { model } = await modelOf([...bareRoom, sheet([1.3, -1, -1], [0, 0, 2], [0, 0.7, 0])]);
  expect(model.box.center[1] - model.box.size[1] / 2).toBeCloseTo(0, 1);
  expect(Math.min(...verticesOf(model.house.body).map(({ at }) => at[1]))).toBeGreaterThan(-0.05);
});

test('a curtain in the line of an outer wall goes down with that wall, and a wardrobe before it does not', async () => {
  const { survey, model } = await modelOf(bareRoom);
  const wallFor = (z: number) => {
    const center: Vec3 = [0, 1.1, z];
    const things = [{ kind: 'other', box: { center, size: [1.5, 2.2, 0.6], yaw: 0 } } as Thing];
    return model.walls[wallFinder({ ...survey, things }, model.walls)(center, [1, 0, 0]) - 1];
  };
  expect(wallFor(-1.7).normal[2]).toBeCloseTo(1);
  expect(wallFor(-0.9)).toBeUndefined();
});
