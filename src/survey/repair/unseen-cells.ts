import { sideSteps } from '../grid';
import { cellsWhere, flood, groupsOf, ringSteps } from './cells';
import type { StoreyMap } from './storey-map';

/** Of the eight directions from a cell, this many must end at floor or wall for it to be indoors. */
const ENCLOSING_DIRECTIONS = 7;
/** A gap this narrow between two floors is a threshold or a crack. */
const WIDEST_THRESHOLD_M = 0.4;
const LARGEST_POCKET_M2 = 1.5;

/** The cells that are inside the room and need floor that the scanner did not see. */
export function unseenCells(map: StoreyMap): number[] {
  const { grid, isSeen, isWall, isDrop, isFloorEdge } = map;
  const isIndoors = indoorCells(map);
  const isInside = new Uint8Array(isSeen.length);
  const seeds = cellsWhere(grid, (cell) => isSeen[cell]);
  // Floor spreads up to a wall and never through it. Some floor is seen beyond a wall's middle.
  flood(
    isInside,
    seeds,
    sideSteps(grid),
    (cell, from) => isIndoors[cell] && !isDrop[cell] && !isWall[cell] && !isWall[from],
  );
  const isAdded = (cell: number): boolean => isInside[cell] === 1 && !isSeen[cell];

  // Lamps, screens and wall cupboards cross the heights at which walls are looked for, and leave pockets.
  const ring = ringSteps(grid);
  const added = cellsWhere(grid, isAdded);
  flood(isInside, added, ring, (cell) => isWall[cell] && !isDrop[cell], 2);
  const pockets = groupsOf(
    grid,
    sideSteps(grid),
    (cell) => !isInside[cell] && !isDrop[cell] && !(isWall[cell] && !isIndoors[cell]),
  ).filter(
    (pocket) =>
      pocket.length * grid.cellSize * grid.cellSize <= LARGEST_POCKET_M2 &&
      pocket.some((cell) => ring.some((step) => isAdded(cell + step))) &&
      pocket.every((cell) => isIndoors[cell] && !ring.some((step) => isDrop[cell + step])),
  );
  for (const cell of pockets.flat()) isInside[cell] = 1;

  const isWithin = (cell: number): boolean => ring.every((step) => isInside[cell + step]);
  // Added floor goes on a little under the seen floor, and under its cracks, so that no gap is left.
  const overlaps = (cell: number): boolean =>
    isFloorEdge[cell] === 1 || ring.some((step) => isAdded(cell + step));
  return cellsWhere(grid, (cell) => isAdded(cell) || (isSeen[cell] && isWithin(cell) && overlaps(cell)));
}

/** Cells with something overhead, with floor or walls all round, or in a narrow gap between floors. */
function indoorCells({ grid, isSeen, isWall, isCovered }: StoreyMap): Uint8Array {
  const cells = isSeen.length;
  const enclosed = new Uint8Array(cells);
  const isIndoors = isCovered.slice();
  const stepsToEnd = (step: number, isEnd: (cell: number) => unknown): Float32Array => {
    const steps = new Float32Array(cells).fill(Infinity);
    for (let at = 0; at < cells; at++) {
      const cell = step > 0 ? cells - 1 - at : at;
      const i = cell % grid.width;
      if (i === 0 || i === grid.width - 1 || cell < grid.width || cell >= cells - grid.width) continue;
      steps[cell] = isEnd(cell + step) ? 1 : steps[cell + step] + 1;
    }
    return steps;
  };
  for (const step of ringSteps(grid)) {
    // A diagonal could slip between two cells of a wall.
    const steps = stepsToEnd(
      step,
      (cell) =>
        isSeen[cell] ||
        isWall[cell] ||
        (isWall[cell - 1] && isWall[cell + 1]) ||
        (isWall[cell + grid.width] && (isWall[cell - 1] || isWall[cell + 1])),
    );
    for (let cell = 0; cell < cells; cell++) if (steps[cell] < Infinity) enclosed[cell]++;
  }
  for (const step of [1, grid.width]) {
    const [ahead, behind] = [step, -step].map((way) => stepsToEnd(way, (cell) => isSeen[cell]));
    for (let cell = 0; cell < cells; cell++) {
      const isThreshold = (ahead[cell] + behind[cell] - 1) * grid.cellSize <= WIDEST_THRESHOLD_M;
      if (isThreshold || enclosed[cell] >= ENCLOSING_DIRECTIONS) isIndoors[cell] = 1;
    }
  }
  return isIndoors;
}
