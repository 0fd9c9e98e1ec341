// Iterative closest point, point to plane, over a turn about Y and a shift.
import { turnByYaw } from '../../math/pose';
import { add, dot, subtract, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import { mover, type Cloud, type Move, type Sample } from './cloud';

const DEGREES_PER_RADIAN = 180 / Math.PI;
/** Keeps the move where it is along any direction that no surface fixes. */
const DAMPING = 1e-3;

/** How far a sample is in front of the surface that another stands for. */
export const gapBetween = (sample: Sample, surface: Sample): number =>
  dot(subtract(sample.point, surface.point), surface.normal);

/**
 * One step for each tolerance, in metres. Samples much further than that from their surface hardly count,
 * so furniture that has moved does not pull. `fit` is the share of samples that counted in the last step.
 */
export function refineMove(
  samples: Sample[],
  onto: Cloud,
  start: Move,
  tolerances: number[],
): { move: Move; fit: number } {
  let [move, fit] = [start, 0];
  for (const tolerance of tolerances) {
    const moved = samples.map(mover(move));
    const pivot = meanPoint(moved.map(({ point }) => point));
    const { equations, weights } = normalEquations(moved, onto, pivot, tolerance);
    const [turn, ...shift] = solve(equations);
    const yaw = turn * DEGREES_PER_RADIAN;
    move = {
      yaw: move.yaw + yaw,
      shift: add(add(turnByYaw(subtract(move.shift, pivot), yaw), pivot), shift as Vec3),
    };
    fit = weights / samples.length;
  }
  return { move, fit };
}

function normalEquations(
  samples: Sample[],
  onto: Cloud,
  pivot: Vec3,
  tolerance: number,
): { equations: number[][]; weights: number } {
  const equations = [0, 1, 2, 3].map((row) =>
    [0, 1, 2, 3, 4].map((column): number => (row === column ? DAMPING * samples.length : 0)),
  );
  let weights = 0;
  for (const sample of samples) {
    const surface = onto.nearest(sample);
    if (!surface) continue;
    const gap = gapBetween(sample, surface);
    const softness = 1 + (gap * gap) / (tolerance * tolerance);
    const weight = 1 / (softness * softness);
    const { normal } = surface;
    const lever = normal[0] * (sample.point[2] - pivot[2]) - normal[2] * (sample.point[0] - pivot[0]);
    const terms = [lever, normal[0], normal[1], normal[2], -gap];
    for (let row = 0; row < 4; row++) {
      for (let column = 0; column < 5; column++)
        equations[row][column] += weight * terms[row] * terms[column];
    }
    weights += weight;
  }
  return { equations, weights };
}

/** Gauss-Jordan elimination. Damped normal equations are positive definite, so no pivot is zero. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivotRow, pivot) => {
    for (const row of rows) {
      if (row === pivotRow) continue;
      const factor = row[pivot] / pivotRow[pivot];
      pivotRow.forEach((value, column) => (row[column] -= factor * value));
    }
  });
  return rows.map((row, at) => row[rows.length] / row[at]);
}
