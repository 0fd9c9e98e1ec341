import { Vector3 } from '@babylonjs/core/Maths/math.vector.js';
import { expect, test } from '@jest/globals';
import { seededRandom } from '../../src/math/random';
import type { Vec3 } from '../../src/math/vector';
import { mergeMeshes } from '../../src/room/geometry';
import type { RoomMesh } from '../../src/room/room';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { DOWN, raycast } from '../../src/survey/queries/raycast';
import { buildIndex } from '../../src/survey/queries/triangle-index';
import { surveyRoom } from '../../src/survey/survey';
import type { Opening } from '../../src/survey/types';
import { squaredToTriangle } from '../../src/view/modelling/distances';
import type { Drawable } from '../../src/view/modelling/drawable';
import { NearSolid } from '../../src/view/modelling/near-solid';
import { pressed } from '../../src/view/modelling/pressing';
import { modelRoom } from '../../src/view/room/model';
import { furnitureOf, straysOf } from '../support/model-judge';
import { level, sheet } from '../support/scans';
import { boxRoom } from '../support/shapes';

const solidOf = (mesh: { positions: Float32Array; indices: Uint32Array }) => ({
  collision: [{ type: 'mesh' as const, id: 'drawn', ...mesh }],
});
const nearTo = (...meshes: RoomMesh[]) => new NearSolid(buildIndex(measureTriangles(mergeMeshes(meshes))));
const cornersOf = ({ positions, indices }: Drawable) =>
  [...new Set(indices)].map((at) => vectorAt(positions, at));

test('the distance to a triangle is no more than Babylon’s, and hardly less than to the nearest of many points on it', () => {
  const random = seededRandom(1);
  for (let run = 0; run < 100; run++) {
    const at = Float32Array.from({ length: 12 }, random);
    const [a, b, c, point] = [0, 3, 6, 9].map((first) => Vector3.FromArray(at, first));
    const expected = Vector3.ProjectOnTriangleToRef(point, a, b, c, new Vector3());
    const distance = Math.sqrt(squaredToTriangle(at, 0, 3, 6, point.x, point.y, point.z));
    expect(distance).toBeLessThan(expected + 1e-5);
    let sampled = Infinity;
    for (let u = 0; u <= 20; u++)
      for (let v = 0; u + v <= 20; v++)
        sampled = Math.min(
          sampled,
          Vector3.Distance(
            point,
            a
              .scale(u / 20)
              .add(b.scale(v / 20))
              .add(c.scale(1 - (u + v) / 20)),
          ),
        );
    expect(distance).toBeGreaterThan(sampled - 0.05);
  }
});

test.each([
  [0.03, true],
  [0.045, false],
])('a triangle over a gap of %f m is near what is solid: %s', (gapM, isNear) => {
  const near = nearTo(level([-1, 0.13], 0, [-1, 1]), level([0.13 + gapM, 1], 0, [-1, 1]));
  expect(near.hasTriangle(new Float32Array([-0.9, 0, 0, 0.9, 0, 0.01, 0.9, 0, 0]), 0, 3, 6)).toBe(isNear);
});

test('a face that cuts a corner is pressed back into it, and stays whole', () => {
  const corner = [level([0, 1], 0, [0, 1]), sheet([0, 0, 0], [0, 1, 0], [0, 0, 1])];
  const positions = new Float32Array([0, 0.05, 0.2, 0, 0.05, 0.8, 0.05, 0, 0.8, 0.05, 0, 0.2]);
  const mesh = pressed({ positions, indices: new Uint32Array([0, 1, 2, 0, 2, 3]) }, nearTo(...corner));
  const way: Vec3 = [-Math.SQRT1_2, -Math.SQRT1_2, 0];
  for (let z = 0.21; z < 0.8; z += 0.013) {
    const [x, y] = raycast(solidOf(mesh), [0.5, 0.5, z], way).point;
    expect(Math.min(x, y)).toBeLessThan(0.02);
  }
});

test('a torn table is glass, with square tiles only where the hero can land', async () => {
  const isHole = ([x, , z]: Vec3) => Math.hypot(x - 0.1, z) < 0.24;
  const top = level([-0.7, 0.5], 0.75, [-0.42, 0.42], { cell: 0.03, noise: 0.012, missing: isHole });
  const room = boxRoom(2.4, 2.4, [top]);
  const survey = await surveyRoom(room);
  const model = await modelRoom(survey, room);
  const topAt = (drawable: Drawable, x: number) =>
    raycast(solidOf(drawable), [x, 1, 0.02], DOWN, 0.5)?.point[1];
  expect([topAt(model.house.body, -0.4), topAt(model.house.body, 0.1)]).toEqual([
    expect.closeTo(0.75, 1),
    undefined,
  ]);
  expect(topAt(model.house.glass, 0.1)).toBeCloseTo(0.72, 1);
  expect(Math.min(...cornersOf(furnitureOf(model.house.glass)).map(([, y]) => y))).toBeCloseTo(0, 2);
  expect(straysOf(room, survey, model)).toEqual([]);
});

test('a door is painted into its wall, down to the floor, and one that is in no wall is not drawn', async () => {
  const room = boxRoom(3, 3);
  const survey = await surveyRoom(room);
  const paintedFor = async (z: number) => {
    const door = { kind: 'door', center: [0.2, 1, z], normal: [0, 0, 1], size: [0.9, 2] } as Opening;
    const { body } = (await modelRoom({ ...survey, openings: [door] }, room)).house;
    return [...new Set(body.indices)]
      .filter((at) => body.parts[4 * at] > 0 && body.parts[4 * at + 1] === 0)
      .map((at) => vectorAt(body.positions, at));
  };
  const corners = await paintedFor(-1.5);
  const spans = [0, 1, 2].flatMap((axis) =>
    [Math.min, Math.max].map((pick) => pick(...corners.map((at) => at[axis]))),
  );
  expect(spans).toEqual([-0.25, 0.65, 0, 2, -1.5, -1.5].map((value) => expect.closeTo(value, 2)));
  expect(await paintedFor(0)).toEqual([]);
});

test('a narrow shelf that was drawn, with open edges all round, is not taken for a rag', async () => {
  const room = boxRoom(2, 2, [
    sheet([-0.5, 0.5, -0.5], [1, 0, 0], [0, 0.12, 0], { cell: 0.04 }),
    level([-0.5, 0.5], 0.62, [-0.62, -0.5], { cell: 0.04 }),
  ]);
  const { house } = await modelRoom(await surveyRoom(room), room);
  expect(raycast(solidOf(house.body), [0.01, 0.55, 0], [0, 0, -1]).distance).toBeCloseTo(0.5, 1);
});

test('a chest that melts into a wall has a cap for its back, which a shelf over open floor has not', async () => {
  const backFor = async (lowY: number) => {
    const cell = { cell: 0.1 };
    const room = {
      parts: [
        ...boxRoom(3, 3).parts,
        level([-0.6, 0.6], 0.6, [-1.5, -0.9], cell),
        sheet([-0.6, lowY, -0.9], [1.2, 0, 0], [0, 0.6 - lowY, 0], cell),
        sheet([-0.6, 0.6, -1.5], [1.2, 0, 0], [0, 0.5, 0], cell),
      ],
    };
    const { house } = await modelRoom(await surveyRoom(room), room);
    return cornersOf(house.caps).some(
      ([x, y, z]) => Math.abs(x) < 0.65 && y < 0.01 && Math.abs(z + 1.47) < 0.1,
    );
  };
  expect([await backFor(0), await backFor(0.5)]).toEqual([true, false]);
});
