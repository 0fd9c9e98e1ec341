import { expect, test } from '@jest/globals';
import { IDENTITY_POSE } from '../../src/math/pose';
import { dot, subtract, type Vec3 } from '../../src/math/vector';
import { areaNormal, forEachTriangle } from '../../src/room/geometry';
import type { RoomBox, RoomPart, RoomPlane } from '../../src/room/room';
import { solidMeshes } from '../../src/room/solid';
import { boxMesh } from '../support/shapes';
import { areaOf, upwardArea } from './support/exports';

let nextId = 0;
const plane = (label: string | undefined, polygon: Vec3[]): RoomPlane => ({
  type: 'plane',
  id: `${nextId++}`,
  label,
  polygon,
});
const level = (label: string | undefined, y: number, left: number, right: number) =>
  plane(label, [
    [left, y, -2],
    [right, y, -2],
    [right, y, 2],
    [left, y, 2],
  ]);
const upright = (label: string, x: number, half = 2, top = 2.5) =>
  plane(label, [
    [x, 0, -half],
    [x, 0, half],
    [x, top, half],
    [x, top, -half],
  ]);
const labelled = (parts: RoomPart[], label: string) =>
  solidMeshes({ parts }).filter((mesh) => mesh.label === label);
const table: RoomBox = {
  type: 'box',
  id: 'box',
  label: 'table',
  pose: { ...IDENTITY_POSE, position: [0, 0.35, 0] },
  size: [1, 0.7, 4],
};

test('a mesh is all that is solid, so that the hero can run under a table', () => {
  const mesh = boxMesh([0, 0, 0], [1, 1, 1]);
  expect(solidMeshes({ parts: [table, mesh, level('floor', 0, -2, 2)] })).toEqual([mesh]);
});

test.each<[string, (polygon: Vec3[]) => Vec3[]]>([
  ['as they come', (polygon) => polygon],
  ['reversed', (polygon) => polygon.toReversed()],
  ['with the first point repeated', (polygon) => [...polygon, polygon[0]]],
])('planes %s face into the room, with labels or without', (_, change) => {
  const planes = [
    level('floor', 0, -2, 2),
    level('ceiling', 2.5, -2, 2),
    upright('wall', -2),
    upright('wall', 2),
  ];
  for (const hasLabels of [true, false]) {
    const meshes = solidMeshes({
      parts: planes.map(({ label, polygon }) => plane(hasLabels ? label : undefined, change(polygon))),
    });
    expect(areaOf(meshes)).toBe(52);
    forEachTriangle(meshes, (a, b, c) =>
      expect(dot(areaNormal(a, b, c), subtract([0, 1, 0], a))).toBeGreaterThan(0),
    );
  }
});

test('a table given as a box and a plane counts once, and invisible walls and pictures not at all', () => {
  const parts = [
    table,
    level('table', 0.7, -0.5, 0.5),
    upright('invisible wall', 2),
    upright('wall art', -2, 0.3),
  ];
  expect(solidMeshes({ parts }).map(({ id }) => id)).toEqual(['box']);
});

test('a door between two rooms opens both walls, and gets a sill', () => {
  const parts = [
    level('floor', 0, -4, 0),
    level('floor', 0, 0.2, 4),
    upright('wall', 0),
    upright('wall', 0.2),
    upright('door', 0, 0.5, 2),
  ];
  expect(areaOf(labelled(parts, 'wall'))).toBeCloseTo(2 * (10 - 2));
  expect(upwardArea(labelled(parts, 'floor'))).toBeCloseTo(16 + 15.2 + 0.2, 1);
});

test('a door to the outside stays shut', () => {
  expect(
    areaOf(labelled([level('floor', 0, -4, 0), upright('wall', 0), upright('open door', 0, 0.5, 2)], 'wall')),
  ).toBe(10);
});

test('a wall across one floor faces both ways, and only an open door goes through it', () => {
  const parts = [level('floor', 0, -4, 4), upright('wall', 0)];
  expect(areaOf(labelled([...parts, upright('door', 0, 0.5, 2)], 'wall'))).toBe(20);
  expect(areaOf(labelled([...parts, upright('open door', 0, 0.5, 2)], 'wall'))).toBeCloseTo(16);
});
