import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { flipWinding, mergeMeshes } from '../../src/room/geometry';
import type { Room, RoomMesh } from '../../src/room/room';
import { collisionOf } from '../../src/survey/collision';
import { rewindSkin } from '../../src/survey/mesh/winding';
import { measureScan } from '../../src/survey/scan';
import { shapeOf } from '../../src/survey/shape';
import { surveyRoom } from '../../src/survey/survey';
import { upwardArea } from '../room/support/exports';
import { sampleRoom } from '../support/samples';
import { boxMesh, boxRoom } from '../support/shapes';

const table = boxMesh([1, 0.35, -1], [1.2, 0.7, 0.8]);
const [shell] = boxRoom(5, 4).parts as RoomMesh[];
const flipped = (mesh: RoomMesh): RoomMesh => ({ ...mesh, indices: flipWinding(mesh.indices) });
const lifted = (mesh: RoomMesh, by: number): RoomMesh => ({
  ...mesh,
  positions: mesh.positions.map((value, at) => value + (at % 3 === 1 ? by : 0)),
});
const triangles = (mesh: RoomMesh) =>
  Array.from({ length: mesh.indices.length / 3 }, (_, at): RoomMesh => ({
    ...mesh,
    indices: mesh.indices.slice(3 * at, 3 * at + 3),
  }));
const floor: RoomMesh = {
  ...shell,
  ...mergeMeshes(triangles(shell).filter((each) => upwardArea([each]) > 0)),
};
const walls: RoomMesh = {
  ...shell,
  ...mergeMeshes(triangles(shell).filter((each) => upwardArea([each]) <= 0)),
};
const normalsOf = async (room: Room) =>
  [...(await shapeOf(room)).triangles.normals].map((value) => value + 0);

test.each([
  ['walls that face out round a floor that faces up', [flipped(walls), lifted(floor, 0.01), table]],
  ['a floor that faces down', [walls, flipped(lifted(floor, 0.01)), table]],
  ['a table that is inside out', [walls, lifted(floor, 0.01), flipped(table)]],
])('%s are turned to face the room', async (_, parts) => {
  expect(await normalsOf({ parts })).toEqual(await normalsOf({ parts: [walls, lifted(floor, 0.01), table] }));
});

test('any faces of a room may be wound the wrong way', async () => {
  const faces = [shell, table].flatMap(triangles);
  const right = await normalsOf({ parts: faces });
  const choices = fc.array(fc.boolean(), { minLength: faces.length, maxLength: faces.length });
  await fc.assert(
    fc.asyncProperty(choices, async ([, ...isWrong]) => {
      const parts = faces.map((face, at) => (at === 0 || isWrong[at - 1] ? flipped(face) : face));
      expect(await normalsOf({ parts })).toEqual(right);
    }),
    { seed: 8, numRuns: 6 },
  );
});

test('a real scan, and a room whose every face has two sides, are left as they are', async () => {
  for (const room of [await sampleRoom('office_small'), { parts: [shell, flipped(shell)] }])
    expect((await shapeOf(room)).isRewound).toBe(false);
});

test('the first rules turn nothing', async () => {
  const room = { parts: [walls, flipped(lifted(floor, 0.01))] };
  const [first, latest] = await Promise.all([1, 2].map((rules) => collisionOf(room, rules)));
  expect([upwardArea(first), upwardArea(latest)].map((area) => Math.round(area) + 0)).toEqual([-40, 0]);
});

test("a scan's colours are turned with it", async () => {
  const patches = [walls, flipped(lifted(floor, 0.01))].map((mesh) => ({
    ...mesh,
    colors: new Uint8Array(),
  }));
  expect((await rewindSkin(patches)).map((patch) => Math.round(upwardArea([patch])))).toEqual([-20, 20]);
});

test.each([
  ['every face twice', [shell, { ...shell, id: 'again' }], 0],
  ['boards over its floor', [shell, lifted(floor, 0.04)], 0.04],
])('a room with %s has the areas of one room', async (_, parts, floorY) => {
  for (const { area, floor } of [await surveyRoom({ parts }), measureScan({ parts })]) {
    expect([floor.y, floor.area, area.horizontal, area.wall]).toEqual(
      [floorY, 20, 20, measureScan({ parts: [shell] }).area.wall].map((value) => expect.closeTo(value, 1)),
    );
  }
});
