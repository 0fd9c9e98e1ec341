import { cosDeg, sinDeg } from '../../math/trig';
import { cross, dot, type Vec3 } from '../../math/vector';
import { areaNormal } from '../geometry';
import { mapPositions } from '../transform';
import { flipMesh, type PaintedMesh } from './colors/paint';

/** Sixteen numbers, column by column. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const cell = (row: number, column: number): number =>
    [0, 1, 2, 3].reduce((sum, at) => sum + outer[4 * at + row] * inner[4 * column + at], 0);
  return outer.map((_, at) => cell(at % 4, at >> 2));
}

/** The first is the outermost. */
export const chain = (matrices: Matrix[]): Matrix => matrices.reduce(multiply, IDENTITY);

export const fromAxes = (axes: Vec3[], origin: Vec3 = [0, 0, 0]): Matrix => [
  ...axes.flatMap((axis) => [...axis, 0]),
  ...origin,
  1,
];

export const axesOf = (m: Matrix): Vec3[] => [0, 4, 8].map((at) => m.slice(at, at + 3) as Vec3);

export const shifting = (shift: Vec3): Matrix => fromAxes(axesOf(IDENTITY), shift);

export const scaling = ([x, y, z]: Vec3): Matrix => [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];

/** Turns by `degrees` about the axes named in `order`, such as "XYZ": the first of them first. */
export function turning(degrees: Vec3, order: string): Matrix {
  const turns = [...order].reverse().map((letter) => {
    const axis = 'XYZ'.indexOf(letter);
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    const turn = [...IDENTITY];
    turn[5 * u] = turn[5 * v] = cosDeg(degrees[axis]);
    turn[4 * u + v] = sinDeg(degrees[axis]);
    turn[4 * v + u] = -turn[4 * u + v];
    return turn;
  });
  return chain(turns);
}

export const applyMatrix = (m: Matrix, [x, y, z]: Vec3): Vec3 => [
  m[0] * x + m[4] * y + m[8] * z + m[12],
  m[1] * x + m[5] * y + m[9] * z + m[13],
  m[2] * x + m[6] * y + m[10] * z + m[14],
];

/** A mirrored mesh is wound the other way, so that it still faces where it did. */
export function placeMesh(mesh: PaintedMesh, m: Matrix): PaintedMesh {
  if (m.every((value, at) => value === IDENTITY[at])) return mesh;
  const placed = { ...mesh, positions: mapPositions(mesh.positions, (point) => applyMatrix(m, point)) };
  const [right, up, back] = axesOf(m);
  return dot(areaNormal([0, 0, 0], right, up), back) < 0 ? flipMesh(placed) : placed;
}

/** The matrix that undoes this one, which must not be a perspective. */
export function invert(m: Matrix): Matrix {
  const [right, up, back] = axesOf(m);
  const rows = [cross(up, back), cross(back, right), cross(right, up)];
  const volume = dot(right, rows[0]);
  const axes = [0, 1, 2].map((axis) => rows.map((row) => row[axis] / volume) as Vec3);
  return multiply(fromAxes(axes), shifting([-m[12], -m[13], -m[14]]));
}
