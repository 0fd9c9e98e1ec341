import { flatLength } from '../../math/vector';
import { cellAt, sideSteps } from '../grid';
import { sliceUpright, vectorAt, type Triangles } from '../mesh/triangles';
import type { Grid } from '../types';

/** Visits the cells whose centres lie under or over a triangle, with its height there. */
export function coverCells(
  { minX, minZ, cellSize, width }: Grid,
  { positions, indices }: Triangles,
  triangle: number,
  visit: (cell: number, y: number) => void,
): void {
  const [[ax, ay, az], [bx, by, bz], [cx, cy, cz]] = [0, 1, 2].map((corner) =>
    vectorAt(positions, indices[3 * triangle + corner]),
  );
  const twiceArea = (bx - ax) * (cz - az) - (cx - ax) * (bz - az);
  const [fromI, toI] = [
    (Math.min(ax, bx, cx) - minX) / cellSize - 0.5,
    (Math.max(ax, bx, cx) - minX) / cellSize - 0.5,
  ];
  const [fromJ, toJ] = [
    (Math.min(az, bz, cz) - minZ) / cellSize - 0.5,
    (Math.max(az, bz, cz) - minZ) / cellSize - 0.5,
  ];
  const onEdge = 1e-6;
  for (let j = Math.ceil(fromJ); j <= toJ; j++) {
    for (let i = Math.ceil(fromI); i <= toI; i++) {
      const x = minX + (i + 0.5) * cellSize - ax;
      const z = minZ + (j + 0.5) * cellSize - az;
      const u = (x * (cz - az) - z * (cx - ax)) / twiceArea;
      const v = (z * (bx - ax) - x * (bz - az)) / twiceArea;
      if (u >= -onEdge && v >= -onEdge && u + v <= 1 + onEdge)
        visit(i + j * width, ay + u * (by - ay) + v * (cy - ay));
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
