import { expect, test } from '@jest/globals';
import { flatDistance } from '../../src/math/vector';
import { measureTriangles, sampleTriangle, type Mesh } from '../../src/survey/mesh/triangles';
import { surveyRoom } from '../../src/survey/survey';
import { FRINGE_M } from '../../src/view/modelling/light';
import { modelRoom } from '../../src/view/room/model';
import { boxMesh, boxRoom } from '../support/shapes';

const { solid, zones, fringe } = await modelRoom(
  await surveyRoom(boxRoom(4, 3, [boxMesh([0.8, 0.4, 0.3], [0.8, 0.5, 0.6], 20)])),
);
const areaOf = (mesh: Mesh) => measureTriangles(mesh).areas.reduce((a, b) => a + b, 0);

test('the zones are the whole room, once, and only the sides do not face up', () => {
  const upwards = (mesh: Mesh) => [...measureTriangles(mesh).normals.filter((_, at) => at % 3 === 1)];
  expect(areaOf(zones.SIDES) + areaOf(zones.EDGES) + areaOf(zones.OPEN)).toBeCloseTo(areaOf(solid), 2);
  expect(Math.max(...upwards(zones.SIDES))).toBeLessThan(0.01);
  expect(Math.min(...upwards(zones.EDGES), ...upwards(zones.OPEN))).toBeGreaterThan(0.99);
});

test('the open zone is much of the floor, and all of it is beyond the reach of a theme’s fringe', () => {
  const open = measureTriangles(zones.OPEN);
  const edges = fringe.filter(({ isOnFloor }) => isOnFloor);
  let nearestM = Infinity;
  for (let triangle = 0; triangle < open.count; triangle++) {
    sampleTriangle(open, triangle, 0.08, (x, y, z) => {
      for (const { at } of edges) nearestM = Math.min(nearestM, flatDistance(at, [x, y, z]));
    });
  }
  expect(areaOf(zones.OPEN)).toBeGreaterThan(4);
  expect(nearestM).toBeGreaterThan(FRINGE_M);
});
