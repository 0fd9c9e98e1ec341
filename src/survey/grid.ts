import { clamp, type Bounds } from '../math/vector';
import type { Grid } from './types';

/**
 * A grid over the bounds with a border of spare cells. Its lines are whole cells from the origin, so it
 * stays put when the room grows. Cells double in size until there are at most `mostCells`.
 */
export function gridOver({ min, max }: Bounds, cellSize: number, mostCells: number): Grid {
  const border = 2;
  const [fromI, fromJ] = [Math.floor(min[0] / cellSize) - border, Math.floor(min[2] / cellSize) - border];
  const width = Math.floor(max[0] / cellSize) + 1 + border - fromI;
  const depth = Math.floor(max[2] / cellSize) + 1 + border - fromJ;
  if (width * depth > mostCells) return gridOver({ min, max }, 2 * cellSize, mostCells);
  return { minX: fromI * cellSize, minZ: fromJ * cellSize, cellSize, width, depth };
}

/** -1 outside the grid. */
export function cellAt(grid: Grid, x: number, z: number): number {
  const i = Math.floor((x - grid.minX) / grid.cellSize);
  const j = Math.floor((z - grid.minZ) / grid.cellSize);
  return i >= 0 && j >= 0 && i < grid.width && j < grid.depth ? i + j * grid.width : -1;
}

export const cellX = (grid: Grid, cell: number): number =>
  grid.minX + ((cell % grid.width) + 0.5) * grid.cellSize;

export const cellZ = (grid: Grid, cell: number): number =>
  grid.minZ + (Math.floor(cell / grid.width) + 0.5) * grid.cellSize;

/** What to add to a cell to step towards -X, +X, -Z and +Z. */
export const sideSteps = (grid: Grid): number[] => [-1, 1, -grid.width, grid.width];

/** The cell that holds a place, or the nearest one on the grid's border. */
export function nearestCell(grid: Grid, x: number, z: number): number {
  const i = clamp(Math.floor((x - grid.minX) / grid.cellSize), 0, grid.width - 1);
  const j = clamp(Math.floor((z - grid.minZ) / grid.cellSize), 0, grid.depth - 1);
  return i + j * grid.width;
}
