import { expect, test } from '@jest/globals';
import { distance, dot, normalize, subtract, type Vec3 } from '../../src/math/vector';
import type { Room, RoomMesh } from '../../src/room/room';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import { Builder, LINE_BITS, type Drawable } from '../../src/view/modelling/drawable';
import { plastered } from '../../src/view/modelling/plaster';
import { FINISH, WHITE } from '../../src/view/modelling/tints';
import { modelRoom } from '../../src/view/room/model';
import { straysOf } from '../support/model-judge';
import { level, sheet } from '../support/scans';
import { boxMesh, boxRoom } from '../support/shapes';

const modelOf = async (room: Room) => {
  const survey = await surveyRoom(room);
  return { room, survey, model: await modelRoom(survey, room) };
};
const verticesOf = ({ positions, normals, parts, indices }: Drawable) =>
  [...new Set(indices)].map((vertex) => ({
    at: vectorAt(positions, vertex),
    normal: vectorAt(normals, vertex),
    isWall: parts[4 * vertex + 1] > 0,
    finish: parts[4 * vertex + 3] >> LINE_BITS,
  }));

function ball(center: Vec3, radius: number): RoomMesh {
  const [around, down] = [16, 10];
  const [positions, indices]: number[][] = [[], []];
  for (let row = 0; row <= down; row++) {
    for (let step = 0; step < around; step++) {
      const [turn, wide] = [(2 * Math.PI * step) / around, row % down && Math.sin((Math.PI * row) / down)];
      const way = [wide * Math.cos(turn), Math.cos((Math.PI * row) / down), wide * Math.sin(turn)];
      positions.push(...way.map((part, axis) => center[axis] + radius * part));
      const [a, b] = [step, (step + 1) % around].map((at) => row * around + at);
      if (row > 0 && row < down) indices.push(a, b, b + around);
      if (row < down - 1) indices.push(a, b + around, a + around);
    }
  }
  return {
    type: 'mesh',
    id: 'ball',
    positions: new Float32Array(positions),
    indices: new Uint32Array(indices),
  };
}

const SHADE: Vec3 = [-0.6, 1.1, 0.3];
const den = await modelOf(boxRoom(2.6, 2.4, [boxMesh([0.5, 0.72, 0], [1.2, 0.04, 0.8]), ball(SHADE, 0.16)]));

test('a lamp’s shade is lit as round, stays near what is solid, and stands on a post with a foot', () => {
  const { body, glass } = den.model.house;
  const agreements = verticesOf(body)
    .filter(({ at }) => distance(at, SHADE) < 0.2)
    .map(({ at, normal }) => dot(normalize(normal), normalize(subtract(at, SHADE))));
  expect(agreements.length).toBeGreaterThan(40);
  expect(Math.min(...agreements)).toBeGreaterThan(0.93);
  expect(straysOf(den.room, den.survey, den.model)).toEqual([]);
  const foot = verticesOf(glass).flatMap(({ at: [x, y] }) => (y > 0.01 && y < 0.03 && x < -0.3 ? x : []));
  expect(Math.max(...foot) - Math.min(...foot)).toBeCloseTo(0.17, 2);
});

test('a table has boards, clutter has dots, and walls are plain', () => {
  const finishesOf = (keeps) => [
    ...new Set(
      verticesOf(den.model.house.body)
        .filter(keeps)
        .map(({ finish }) => finish),
    ),
  ];
  expect(finishesOf(({ at }) => Math.abs(at[1] - 0.72) < 0.03)).toEqual([FINISH.boards]);
  expect(finishesOf(({ at }) => distance(at, SHADE) < 0.2)).toEqual([FINISH.dots]);
  expect(finishesOf(({ isWall }) => isWall)).toEqual([FINISH.plain]);
});

test('a scar is lit as its wall is, and a face across a corner is lit as two that meet in a straight line', () => {
  const walls = new Builder();
  walls.isWall = true;
  const tilted = normalize([1, 1, 1]);
  walls.face(
    [
      [0, 1, -1.2],
      [0.1, 1, -1.15],
      [0, 1.1, -1.17],
    ],
    tilted,
    WHITE,
  );
  walls.face(
    [
      [-1.29, 1, -1],
      [-1.1, 1, -1.19],
      [-1.2, 1.4, -1.19],
    ],
    tilted,
    WHITE,
  );
  const lit = plastered(walls.build(), den.survey, WHITE);
  const { centers, count } = measureTriangles(lit);
  const facings = [...Array(count).keys()].map((triangle) => {
    const [x, , z] = vectorAt(centers, triangle);
    const normal = vectorAt(lit.normals, lit.indices[3 * triangle]);
    return { isBySide: x + 1.3 < z + 1.2, normal: normal.map((part) => +part.toFixed(2) + 0) };
  });
  expect(new Set(facings.map(({ isBySide, normal }) => `${isBySide} ${normal}`))).toEqual(
    new Set(['false 0,0,1', 'true 1,0,0']),
  );
});

test('a scan with one wall gets panes on its other three sides, which face into it', async () => {
  const rough = { cell: 0.06, noise: 0.02 };
  const isUnseen = ([x, , z]: Vec3) => Math.hypot(x, z + 1.2) > 2.1;
  const { model } = await modelOf({
    parts: [
      level([-1.2, 1.2], 0, [-1.2, 1.2], { ...rough, missing: isUnseen }),
      sheet([-1.2, 0, -1.2], [2.4, 0, 0], [0, 2.2, 0], {
        ...rough,
        missing: ([x, y]) => Math.hypot(x, y) > 2.2,
      }),
      ball([0, 0.3, -0.6], 0.3),
    ],
  });
  const { glass } = model.house;
  const { centers, normals, count } = measureTriangles(glass);
  const panes = [...Array(count).keys()].filter((at) => glass.parts[4 * glass.indices[3 * at] + 1] > 0);
  const facings = panes.map((at) =>
    vectorAt(normals, at)
      .map((part) => Math.round(part) + 0)
      .join(),
  );
  expect([...new Set(facings)].sort()).toEqual(['-1,0,0', '0,0,-1', '1,0,0']);
  expect(panes.filter((at) => dot(vectorAt(normals, at), vectorAt(centers, at)) > 0)).toEqual([]);
});
