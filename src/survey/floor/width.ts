import { boundsOf } from '../../room/geometry';
import { gridOver, sideSteps } from '../grid';
import type { Triangles } from '../mesh/triangles';
import { cellsWhere, distancesFrom, flood } from '../repair/cells';
import { mapStorey } from '../repair/storey-map';
import { indoorCells } from '../repair/unseen-cells';
import type { Floor } from '../types';

const CELL_M = 0.1;
const MOST_CELLS = 100_000;

/**
 * The width of the widest circle that fits between the walls, good to about 10 cm. It may lie over furniture and
 * over floor that was not seen, as long as that is indoors.
 */
export function roomWidth(triangles: Triangles, floor: Floor): number {
  const grid = gridOver(boundsOf([triangles]), CELL_M, MOST_CELLS);
  const map = mapStorey(grid, triangles, [], [floor]);
  const { isSeen, isWall, isDrop } = map;
  const isIndoors = indoorCells(map);
  const isRoom = new Uint8Array(isSeen.length);
  const seeds = cellsWhere(grid, (cell) => isSeen[cell] && !isWall[cell]);
  flood(isRoom, seeds, sideSteps(grid), (cell) => isIndoors[cell] && !isWall[cell] && !isDrop[cell]);
  const widest = distancesFrom(grid, (cell) => !isRoom[cell]).reduce((a, b) => Math.max(a, b), 0);
  return 2 * widest * grid.cellSize;
}
