import { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector';
import { expect, test } from '@jest/globals';
import { randomBetween, seededRandom } from '../../src/math/random';
import { add, addScaled, type Vec3 } from '../../src/math/vector';
import { mergeMeshes } from '../../src/room/geometry';
import { measureTriangles, vectorAt, type Mesh } from '../../src/survey/mesh/triangles';
import { Lens } from '../../src/view/draw/lens';
import { chunksOf } from '../../src/view/modelling/chunks';
import { planSight } from '../../src/view/modelling/sight-plan';
import { ChunkList } from '../../src/view/room/chunked-mesh';
import { Outlook } from '../../src/view/room/outlook';
import { SeenPlaces } from '../../src/view/room/seen-places';
import { TrianglePool } from '../../src/view/room/triangle-pool';
import { boxMesh } from '../support/shapes';

const CELL_M = 0.25;

/** Three rooms in a row, each with a cupboard, as one skin round their air. A door joins only the first two. */
function home(hasCeiling = true): Mesh {
  const isAir = ([x, y, z]: Vec3) =>
    y >= 0 &&
    y < 10 &&
    z >= 0 &&
    z < 12 &&
    x >= 0 &&
    x < 38 &&
    (x % 13 < 12 || (x === 12 && z >= 4 && z < 7 && y < 8)) &&
    !(x % 13 >= 3 && x % 13 < 6 && z < 2 && y < 7);
  const faces: Mesh[] = [];
  for (let cell = 0; cell < 38 * 10 * 12; cell++) {
    const at: Vec3 = [cell % 38, Math.floor(cell / 38) % 10, Math.floor(cell / 380)];
    for (let side = 0; side < 6 && isAir(at); side++) {
      const [out, u, v] = [0, 1, 2].map(
        (turn) => [0, 1, 2].map((axis) => Number(axis === (side + turn) % 3)) as Vec3,
      );
      const way = side < 3 ? 1 : -1;
      if (isAir(addScaled(at, out, way)) || (side === 1 && !hasCeiling)) continue;
      const first = way > 0 ? add(at, out) : at;
      // Turned off the axes, as a real scan is.
      const corners = [first, add(first, u), add(add(first, u), v), add(first, v)].map(inRoom);
      faces.push({
        positions: new Float32Array(corners.flat()),
        indices: new Uint32Array(way > 0 ? [0, 2, 1, 0, 3, 2] : [0, 1, 2, 0, 2, 3]),
      });
    }
  }
  return mergeMeshes(faces);
}

const inRoom = ([x, y, z]: Vec3): Vec3 => [
  CELL_M * (0.96 * x + 0.28 * z),
  CELL_M * y,
  CELL_M * (0.96 * z - 0.28 * x),
];

const mesh = home();
const plan = planSight(mesh);
const chunks = chunksOf(mesh, plan);
const { centers, normals, count } = measureTriangles(mesh);

/** Gives the triangles that are drawn for an eye with a view of a right angle, and the view's matrix. */
function watch(walls = plan) {
  const [outlook, list, lens] = [new Outlook(), new ChunkList(chunks), new Lens()];
  outlook.setPlan(walls);
  return (eye: Vec3, target: Vec3) => {
    const view = Matrix.LookAtRH(Vector3.FromArray(eye), Vector3.FromArray(target), Vector3.Up());
    const toPicture = view.multiply(Matrix.PerspectiveFovRH(Math.PI / 2, 1, 0.03, 40));
    lens.numbers.set([...toPicture.asArray(), ...eye]);
    outlook.look([lens]);
    const hasChanged = list.update(outlook);
    // Each square has four vertices to itself, and its two triangles end in different ones.
    const drawn = new Set(list.indices.subarray(0, list.count).filter((_, at) => at % 3 === 2));
    return {
      isDrawn: (triangle: number) => drawn.has(mesh.indices[3 * triangle + 2]),
      count: list.count / 3,
      toPicture,
      hasChanged,
    };
  };
}

/** Walks the straight line in the home's own cells. */
function isClear(from: Vec3, to: Vec3): boolean {
  for (let step = 0; step <= 150; step++) {
    const [worldX, y, worldZ] = from.map(
      (value, axis) => (value + ((to[axis] - value) * step) / 150) / CELL_M,
    );
    const [x, z] = [0.96 * worldX - 0.28 * worldZ, 0.28 * worldX + 0.96 * worldZ];
    if (x % 13 >= 12 && !(x < 13 && z >= 4 && z < 7 && y < 8)) return false;
    if (x % 13 >= 3 && x % 13 < 6 && z < 2 && y < 7) return false;
  }
  return true;
}

test('every triangle that can be seen is drawn, from anywhere, through a doorway too', () => {
  const [random, look] = [seededRandom(3), watch()];
  const anywhere = () =>
    inRoom([randomBetween(random, 7, 18), randomBetween(random, 1, 9), randomBetween(random, 2.2, 11.8)]);
  let seen = 0;
  for (let go = 0; go < 40; go++) {
    const eye = anywhere();
    const { isDrawn, toPicture } = look(eye, go % 2 ? anywhere() : inRoom([12.5, 5, 5.5]));
    const missing = [];
    for (let triangle = 0; triangle < count; triangle++) {
      const point = addScaled(vectorAt(centers, triangle), vectorAt(normals, triangle), 0.01);
      const { x, y, z } = Vector3.TransformCoordinates(Vector3.FromArray(point), toPicture);
      if (Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) > 1) continue;
      if (isDrawn(triangle)) seen++;
      else if (isClear(eye, point)) missing.push(point);
    }
    expect(missing).toEqual([]);
  }
  expect(seen).toBeGreaterThan(10_000);
});

test('a room behind a wall is not drawn, nor is what lies behind the eye', () => {
  const [eye, target] = [inRoom([15, 6, 6]), inRoom([30, 5, 6])];
  const { isDrawn, count: drawn } = watch()(eye, target);
  const along = (triangle: number) =>
    (0.96 * centers[3 * triangle] - 0.28 * centers[3 * triangle + 2]) / CELL_M;
  const triangles = Array.from({ length: count }, (_, triangle) => triangle);
  expect(
    triangles.filter((triangle) => isDrawn(triangle) && (along(triangle) > 29 || along(triangle) < 9)),
  ).toEqual([]);
  expect(drawn).toBeLessThan(0.6 * watch(null)(eye, target).count);
});

test('from outside the scan, or in one that is open, walls are not counted on', () => {
  const [eye, target] = [inRoom([-12, 6, 6]), inRoom([30, 5, 6])];
  expect(watch()(eye, target).count).toBe(count);
  expect(planSight(home(false))).toBeNull();
});

test('a head that turns a little needs no new list', () => {
  const look = watch();
  const changes = [0, 0.3, -0.3, 0].map(
    (aside) => look(inRoom([2, 6, 6]), inRoom([10, 3, 6 + aside])).hasChanged,
  );
  expect(changes).toEqual([true, false, false, false]);
});

test('a wall’s mesh counts as seen from the air beside it, but the room next door does not', () => {
  const room = { min: [0, 0, 0] as Vec3, max: [3, 2.4, 3] as Vec3 };
  const places = new SeenPlaces(planSight(boxMesh([1.5, 1.2, 1.5], [3, 2.4, 3])));
  places.lookFrom([1.5, 1.2, 1.5]);
  const beside = (widthM: number) => ({ min: [3, 0, 0] as Vec3, max: [3 + widthM, 2.4, 3] as Vec3 });
  expect([room, beside(0.02), beside(3)].map((bounds) => places.seesInto(bounds))).toEqual([
    true,
    true,
    false,
  ]);
});

test('triangles that are kept apart come in chunks of their own, in the order in which they are met', () => {
  const { indices } = chunksOf(mesh, plan, (triangle) => triangle >= 100);
  const sorted = (corners: Uint32Array) => [...corners.subarray(0, 300)].sort((a, b) => a - b);
  expect(sorted(indices)).toEqual(sorted(mesh.indices));
});

test('the wires of meshes that are hidden are left out, in no more calls than are allowed', () => {
  const pool = new TrianglePool();
  for (const x of [0, 1, 2, 3, 4, 5])
    pool.set(`${x}`, {
      positions: new Float32Array([x, 0, 0, x, 1, 0, x, 0, 1]),
      indices: new Uint32Array([0, 1, 2]),
    });
  pool.work(6, 0);
  expect(pool.spansOf(({ min }) => [0, 2, 5].includes(min[0]), 2)).toEqual([
    { first: 0, count: 9 },
    { first: 15, count: 3 },
  ]);
});
