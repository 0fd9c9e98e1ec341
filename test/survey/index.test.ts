import { expect, test } from '@jest/globals';
import { seededRandom } from '../../src/math/random';
import { normalize, type Vec3 } from '../../src/math/vector';
import { forEachTriangle } from '../../src/room/geometry';
import type { RoomMesh } from '../../src/room/room';
import { cellAt, gridOver } from '../../src/survey/grid';
import { buildHeightfield } from '../../src/survey/ground/heightfield';
import { SPAN } from '../../src/survey/ground/spans';
import { distanceToTriangle, raycast } from '../../src/survey/queries/raycast';
import { indexOf } from '../../src/survey/queries/triangle-index';

/** Triangles from 1 cm to 1 m across, at any angle. Every fourth lies in a plane of the axes, on a line of the grids. */
function strewn(seed: number, count: number): { collision: RoomMesh[] } {
  const random = seededRandom(seed);
  const positions = Array.from({ length: count }, (_, triangle) => {
    const [middle, size] = [[random(), random(), random()], 0.01 * 100 ** random()];
    const flatAxis = triangle % 4 === 0 ? triangle % 3 : -1;
    return Array.from({ length: 9 }, (_, at) =>
      at % 3 === flatAxis ? Math.round(8 * middle[flatAxis]) / 8 : middle[at % 3] + size * (random() - 0.5),
    );
  }).flat();
  const indices = Uint32Array.from({ length: 3 * count }, (_, at) => at);
  return { collision: [{ type: 'mesh', id: 'scanned', positions: Float32Array.from(positions), indices }] };
}

test('a ray through the index stops where a test of every triangle does', () => {
  const [room, random] = [strewn(1, 400), seededRandom(2)];
  const { triangles } = indexOf(room);
  let hits = 0;
  for (let ray = 0; ray < 1500; ray++) {
    const from = [0, 1, 2].map(() => 2 * random() - 0.5) as Vec3;
    const way = normalize([0, 1, 2].map((axis) => (axis === ray % 5 ? 0 : random() - 0.5)) as Vec3);
    const [start, heading] = [Float64Array.from(from), Float64Array.from(way)];
    const all = Array.from({ length: triangles.count }, (_, at) =>
      distanceToTriangle(triangles, at, start, heading),
    );
    const nearest = Math.min(...all.filter((along) => along >= 0));
    expect(raycast(room, from, way)?.distance ?? Infinity).toBe(nearest);
    hits += Number(nearest < Infinity);
  }
  expect(hits).toBeGreaterThan(200);
});

test('the heightfield holds every point of a triangle, and little else', () => {
  const grid = gridOver({ min: [-0.5, 0, -0.5], max: [1.5, 0, 1.5] }, 0.025, Infinity);
  for (let seed = 0; seed < 40; seed++) {
    const room = strewn(seed, 2);
    const { solid, minY, stepM } = buildHeightfield(room, grid, -1, 2);
    const spansIn = (column: number) => {
      const found = [];
      for (let span = solid.lowest[column]; span; span = solid.spans[span + SPAN.next])
        found.push([SPAN.bottom, SPAN.top].map((end) => minY + solid.spans[span + end] * stepM));
      return found;
    };
    const points: Vec3[] = [];
    forEachTriangle(room.collision, (a, b, c) => {
      for (let u = 0.004; u < 1; u += 0.0125)
        for (let v = 0.004; u + v < 1; v += 0.0125)
          points.push(a.map((start, axis) => start + u * (b[axis] - start) + v * (c[axis] - start)) as Vec3);
    });
    const missed = points.filter(
      ([x, y, z]) => !spansIn(cellAt(grid, x, z)).some(([low, high]) => y >= low - 1e-9 && y <= high + 1e-9),
    );
    expect(missed).toEqual([]);
    const isNearPoint = (column: number, height: number) =>
      points.some(
        ([x, y, z]) =>
          Math.abs(y - height) < 0.03 &&
          [0, 1, grid.width - 1, grid.width, grid.width + 1].includes(Math.abs(cellAt(grid, x, z) - column)),
      );
    const columns = [...solid.lowest.keys()].filter((column) => solid.lowest[column] && column % 7 === 0);
    expect(
      columns.filter(
        (column) =>
          !spansIn(column)
            .flat()
            .every((y) => isNearPoint(column, y)),
      ),
    ).toEqual([]);
  }
});
