import { rotate } from '../../../math/pose';
import type { Vec3 } from '../../../math/vector';
import { damaged } from '../errors';
import { unitRotation } from '../json/shapes';
import {
  axesOf,
  chain,
  fromAxes,
  IDENTITY,
  invert,
  scaling,
  shifting,
  turning,
  type Matrix,
} from '../matrix';
import { quoted } from '../siblings';
import { wordsOf } from './layer';
import type { Prim } from './prim';

const FRESH_START = '!resetXformStack!';
const INVERTED = '!invert!';

/** Where a prim is in the whole scene, given where its parent is. */
export function placementOf(prim: Prim, outer: Matrix): Matrix {
  const steps = wordsOf(prim.value('xformOpOrder'));
  const start = steps.lastIndexOf(FRESH_START);
  const matrices = steps.slice(start + 1).map((step) => {
    const matrix = matrixOf(prim, step.replace(INVERTED, ''));
    return step.startsWith(INVERTED) ? invert(matrix) : matrix;
  });
  return chain([start < 0 ? outer : IDENTITY, ...matrices]);
}

/** A step is named like "xformOp:rotateXYZ" or "xformOp:translate:pivot". */
function matrixOf(prim: Prim, step: string): Matrix {
  const given = prim.numbers(step);
  if (!given) return IDENTITY;
  const numbers = [...given.subarray(0, 16)];
  const [, kind, axes] = /^xformOp:([a-z]+)([XYZ]*)/.exec(step) ?? [];
  const vector = (rest: number): Vec3 =>
    (axes.length === 1
      ? [...'XYZ'].map((axis) => (axis === axes ? numbers[0] : rest))
      : numbers.slice(0, 3)) as Vec3;
  if (kind === 'transform' && numbers.length === 16) return numbers;
  if (kind === 'orient' && numbers.length === 4) {
    const rotation = unitRotation([numbers[1], numbers[2], numbers[3], numbers[0]]);
    return fromAxes(axesOf(IDENTITY).map((axis) => rotate(axis, rotation)));
  }
  if (kind && numbers.length === (axes.length === 1 ? 1 : 3)) {
    if (kind === 'translate') return shifting(vector(0));
    if (kind === 'scale') return scaling(vector(1));
    if (kind === 'rotate') return turning(vector(0), axes);
  }
  throw damaged(`${quoted(prim.name)} is placed by ${quoted(step)}, which cannot be read`);
}
