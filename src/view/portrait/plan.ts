import type { Vec3 } from '../../math/vector';
import { boundsOf } from '../../room/geometry';
import { cellAt, gridOver, sideSteps } from '../../survey/grid';
import { sampleTriangle, type Triangles } from '../../survey/mesh/triangles';
import type { Grid } from '../../survey/types';

const CELL_M = 0.08;
const MOST_CELLS = 60_000;
/** Above the floor. Whatever reaches the last is wall. */
const HEIGHT_M = { furniture: 0.15, wall: 1.65, top: 1.95 };
export const WALL = -1;

/** Tells walls from furniture by a glance from above, which is far quicker than a survey. */
export class Plan {
  private readonly grid: Grid;
  /** For each cell: `WALL`, 0 for bare floor, or the number of a piece of furniture. */
  private readonly cells: Int32Array;

  constructor(triangles: Triangles, floorY: number) {
    const grid = (this.grid = gridOver(boundsOf([triangles]), CELL_M, MOST_CELLS));
    const cells = (this.cells = new Int32Array(grid.width * grid.depth));
    const isFurnished = new Uint8Array(cells.length);
    const steps = sideSteps(grid);
    for (let triangle = 0; triangle < triangles.count; triangle++) {
      const isUpright = Math.abs(triangles.normals[3 * triangle + 1]) < 0.5;
      sampleTriangle(triangles, triangle, CELL_M, (x, y, z) => {
        const [cell, height] = [cellAt(grid, x, z), y - floorY];
        if (height > HEIGHT_M.furniture && height < HEIGHT_M.wall) isFurnished[cell] = 1;
        if (!isUpright || height < HEIGHT_M.wall || height > HEIGHT_M.top) return;
        cells[cell] = WALL;
        for (const step of steps) cells[cell + step] = WALL;
      });
    }
    for (let seed = 0, count = 0; seed < cells.length; seed++) {
      if (!isFurnished[seed] || cells[seed] !== 0) continue;
      cells[seed] = ++count;
      const members = [seed];
      for (const cell of members) {
        for (const step of steps)
          if (isFurnished[cell + step] && cells[cell + step] === 0)
            cells[members[members.push(cell + step) - 1]] = count;
      }
    }
  }

  at(point: Vec3): number {
    return this.cells[cellAt(this.grid, point[0], point[2])] ?? 0;
  }
}
