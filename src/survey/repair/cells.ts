import { flatLength } from '../../math/vector';
import { cellAt, sideSteps } from '../grid';
import { sliceUpright, type Triangles } from '../mesh/triangles';
import type { Grid } from '../types';

/** Visits the cells whose centres lie under or over a triangle, with its height there. */
export function coverCells(
  { minX, minZ, cellSize, width }: Grid,
  { positions, indices }: Triangles,
  triangle: number,
  visit: (cell: number, y: number) => void,
): void {
  const a = 3 * indices[3 * triangle];
  const b = 3 * indices[3 * triangle + 1];
  const c = 3 * indices[3 * triangle + 2];
  const ax = positions[a];
  const az = positions[a + 2];
  const bx = positions[b];
  const bz = positions[b + 2];
  const cx = positions[c];
  const cz = positions[c + 2];
  const ay = positions[a + 1];
  const twiceArea = (bx - ax) * (cz - az) - (cx - ax) * (bz - az);
  const fromI = (Math.min(ax, bx, cx) - minX) / cellSize - 0.5;
  const toI = (Math.max(ax, bx, cx) - minX) / cellSize - 0.5;
  const fromJ = (Math.min(az, bz, cz) - minZ) / cellSize - 0.5;
  const toJ = (Math.max(az, bz, cz) - minZ) / cellSize - 0.5;
  const onEdge = 1e-6;
  for (let j = Math.ceil(fromJ); j <= toJ; j++) {
    for (let i = Math.ceil(fromI); i <= toI; i++) {
      const x = minX + (i + 0.5) * cellSize - ax;
      const z = minZ + (j + 0.5) * cellSize - az;
      const u = (x * (cz - az) - z * (cx - ax)) / twiceArea;
      const v = (z * (bx - ax) - x * (bz - az)) / twiceArea;
      if (u >= -onEdge && v >= -onEdge && u + v <= 1 + onEdge)
        visit(i + j * width, ay + u * (positions[b + 1] - ay) + v * (positions[c + 1] - ay));
    }
  }
}

export function markLine(
  grid: Grid,
  marks: Uint8Array,
  fromX: number,
  fromZ: number,
  toX: number,
  toZ: number,
): void {
  const steps = Math.ceil((3 * flatLength(toX - fromX, toZ - fromZ)) / grid.cellSize) || 1;
  for (let step = 0; step <= steps; step++) {
    marks[cellAt(grid, fromX + ((toX - fromX) * step) / steps, fromZ + ((toZ - fromZ) * step) / steps)] = 1;
  }
}

/** Marks the cells in which something upright stands at any of the heights. */
export function uprightCells(grid: Grid, triangles: Triangles, heights: number[]): Uint8Array {
  const marks = new Uint8Array(grid.width * grid.depth);
  for (const y of heights) sliceUpright(triangles, y, (...line) => markLine(grid, marks, ...line));
  return marks;
}

export function cellsWhere(grid: Grid, test: (cell: number) => unknown): number[] {
  const cells: number[] = [];
  for (let cell = 0; cell < grid.width * grid.depth; cell++) if (test(cell)) cells.push(cell);
  return cells;
}

/** What to add to a cell to reach each of the eight round it. */
export const ringSteps = (grid: Grid): number[] => [
  ...sideSteps(grid),
  ...[-1, 1].flatMap((across) => [across - grid.width, across + grid.width]),
];

/**
 * Spreads from the seeds to every cell that `enter` accepts, nearest first, and marks and returns them all.
 * Cells that are already marked are left out.
 */
export function flood(
  marks: Uint8Array,
  seeds: number[],
  steps: number[],
  enter: (cell: number, from: number) => unknown,
  mostSteps = Infinity,
): number[] {
  const reached = [...seeds];
  for (const seed of seeds) marks[seed] = 1;
  for (let next = 0, round = 0; next < reached.length && round < mostSteps; round++) {
    for (const end = reached.length; next < end; next++) {
      for (const step of steps) {
        const cell = reached[next] + step;
        if (cell < 0 || cell >= marks.length || marks[cell] || !enter(cell, reached[next])) continue;
        marks[cell] = 1;
        reached.push(cell);
      }
    }
  }
  return reached;
}

/** The connected groups of cells that pass a test. */
export function groupsOf(grid: Grid, steps: number[], test: (cell: number) => unknown): number[][] {
  const marks = new Uint8Array(grid.width * grid.depth);
  const groups: number[][] = [];
  for (let cell = 0; cell < marks.length; cell++) {
    if (!marks[cell] && test(cell)) groups.push(flood(marks, [cell], steps, test));
  }
  return groups;
}

/** Marks the cells that are within so many steps, diagonals included, of one that passes a test. */
export function around(grid: Grid, test: (cell: number) => unknown, steps: number): Uint8Array {
  const marks = new Uint8Array(grid.width * grid.depth);
  flood(marks, cellsWhere(grid, test), ringSteps(grid), () => true, steps);
  return marks;
}

/** How many cells each is from the nearest that passes a test, or from the grid's border. */
export function distancesFrom({ width, depth }: Grid, test: (cell: number) => unknown): Float32Array {
  const distances = new Float32Array(width * depth);
  const isInner = (cell: number): boolean => (cell + 1) % width > 1 && !test(cell);
  const throughNeighbours = (cell: number, way: number): number => {
    const row = cell + way * width;
    const straight = Math.min(distances[cell + way], distances[row]) + 1;
    return Math.min(straight, Math.min(distances[row - 1], distances[row + 1]) + Math.SQRT2);
  };
  const end = distances.length - width;
  for (let cell = width; cell < end; cell++) if (isInner(cell)) distances[cell] = throughNeighbours(cell, -1);
  for (let cell = end - 1; cell >= width; cell--)
    if (distances[cell] > 0) distances[cell] = Math.min(distances[cell], throughNeighbours(cell, 1));
  return distances;
}
