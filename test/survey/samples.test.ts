import { describe, expect, test } from '@jest/globals';
import { addScaled, scale } from '../../src/math/vector';
import { meshesOf } from '../../src/room/room';
import { SAMPLE_NAMES } from '../../src/room/samples';
import { fansOf, openEdges } from '../../src/survey/mesh/topology';
import { measureTriangles, vectorAt } from '../../src/survey/mesh/triangles';
import { measureScan } from '../../src/survey/scan';
import { collisionOf } from '../../src/survey/collision';
import { sampleRoom } from '../support/samples';
import { rawRays } from '../support/scans';
import { judgeSpawns, SAMPLE_FLOOR_Y } from '../support/spawn-judge';

describe.each(SAMPLE_NAMES)('%s, turned and shifted', (name) => {
  test('has its floor, its furniture, and a good spawn for 98% of heads', async () => {
    const { survey, pose, faults } = await judgeSpawns(
      await sampleRoom(name),
      SAMPLE_FLOOR_Y[name],
      name.length,
      50,
    );
    expect(survey.scan).toEqual({ complete: true, missing: [] });
    expect(Math.abs(survey.floor.y - pose.position[1] - SAMPLE_FLOOR_Y[name])).toBeLessThan(0.005);
    expect(survey.floors).toHaveLength(1);
    expect(survey.surfaces.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['floor', 'wall', 'ceiling', 'table']),
    );
    expect(faults.filter(Boolean).length).toBeLessThanOrEqual(1);
  });
});

test('the living room has the areas that the JSON of inspect is known by', async () => {
  const { area } = measureScan(await sampleRoom('living_room'));
  expect([Math.round(area.total), area.horizontal.toFixed(1), area.wall.toFixed(1)]).toEqual([
    208,
    '31.8',
    '89.2',
  ]);
});

test('a repaired room stays closed, and within 1 cm of the scan', async () => {
  const room = await sampleRoom('office_large');
  const [repaired, ...added] = await collisionOf(room);
  expect(added).toEqual([]);
  expect(openEdges(repaired, fansOf(repaired))).toEqual([]);

  const cast = rawRays(meshesOf(room));
  const { centers, normals, areas } = measureTriangles(repaired);
  const large = [...areas.keys()].filter((triangle) => areas[triangle] > 0.01);
  const strays = large.filter((triangle) => {
    const normal = vectorAt(normals, triangle);
    return cast(addScaled(vectorAt(centers, triangle), normal, 0.01), scale(normal, -1), 0.02) === Infinity;
  });
  expect(large.length).toBeGreaterThan(500);
  expect(strays).toEqual([]);
});
