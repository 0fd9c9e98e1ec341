import { sideSteps } from '../grid';
import { around, cellsWhere, flood, groupsOf, ringSteps } from './cells';
import type { StoreyMap } from './storey-map';

/** Of the eight directions from a cell, this many must end at floor or wall for it to be indoors. */
const ENCLOSING_DIRECTIONS = 7;
/** A gap this narrow between two floors is a threshold or a crack. */
const WIDEST_THRESHOLD_M = 0.4;
const LARGEST_POCKET_M2 = 1.5;
const SPUR_CELLS = 3;

/** The cells that are inside the room and need floor that the scanner did not see. */
export function unseenCells(map: StoreyMap): number[] {
  const { grid, isSeen, isWall, isDrop, isFloorEdge } = map;
  const ring = ringSteps(grid);
  const isIndoors = indoorCells(map);
  const isInside = new Uint8Array(isSeen.length);
  const isAdded = (cell: number): boolean => isInside[cell] === 1 && !isSeen[cell];
  // Floor spreads up to a wall and a little under it, and never through it.
  const isOpen = (cell: number, from: number): boolean =>
    isIndoors[cell] === 1 && !isDrop[cell] && !isWall[cell] && !isWall[from];
  flood(
    isInside,
    cellsWhere(grid, (cell) => isSeen[cell]),
    sideSteps(grid),
    isOpen,
  );
  flood(isInside, cellsWhere(grid, isAdded), ring, (cell) => isWall[cell] && !isDrop[cell], 2);
  for (const cell of pocketsOf(map, isInside, isIndoors).flat()) isInside[cell] = 1;
  trimSpurs(map, isInside);

  // Added floor goes on a little under the seen floor, and under its cracks, so that no gap is left.
  const isWithin = (cell: number): boolean => ring.every((step) => isInside[cell + step]);
  const isUpToWall = (cell: number): boolean =>
    isWall[cell] === 1 || ring.every((step) => isInside[cell + step] || isWall[cell + step]);
  const besideAdded = around(grid, isAdded, 1);
  const overlaps = (cell: number): boolean =>
    besideAdded[cell] ? isUpToWall(cell) : isFloorEdge[cell] === 1 && isWithin(cell);
  return cellsWhere(grid, (cell) => (isSeen[cell] ? overlaps(cell) : isInside[cell]));
}

/** Lamps, screens and wall cupboards cross the heights at which walls are looked for, and fence floor off. */
function pocketsOf(
  { grid, isSeen, isWall, isDrop }: StoreyMap,
  isInside: Uint8Array,
  isIndoors: Uint8Array,
): number[][] {
  const ring = ringSteps(grid);
  const isLeft = (cell: number): boolean =>
    !isInside[cell] && !isDrop[cell] && (!isWall[cell] || isIndoors[cell] === 1);
  return groupsOf(grid, sideSteps(grid), isLeft).filter(
    (pocket) =>
      pocket.length * grid.cellSize * grid.cellSize <= LARGEST_POCKET_M2 &&
      pocket.some((cell) => ring.some((step) => isInside[cell + step] && !isSeen[cell + step])) &&
      pocket.every((cell) => isIndoors[cell] && !ring.some((step) => isDrop[cell + step])),
  );
}

/** A scrap of wall far off can make a thin line of cells look enclosed. That is no floor. */
function trimSpurs({ grid, isSeen }: StoreyMap, isInside: Uint8Array): void {
  const isNearEdge = around(grid, (cell) => !isInside[cell], SPUR_CELLS);
  const isKept = around(grid, (cell) => !isNearEdge[cell], 2 * SPUR_CELLS);
  for (let cell = 0; cell < isInside.length; cell++) if (!isKept[cell] && !isSeen[cell]) isInside[cell] = 0;
}

/** Cells with something overhead, with floor or walls all round, or in a narrow gap between floors. */
export function indoorCells({ grid, isSeen, isWall, isCovered }: StoreyMap): Uint8Array {
  const cells = isSeen.length;
  const enclosed = new Uint8Array(cells);
  const isIndoors = isCovered.slice();
  const stepsToEnd = (step: number, isEnd: Uint8Array): Float32Array => {
    const steps = new Float32Array(cells).fill(Infinity);
    for (let at = 0; at < cells; at++) {
      const cell = step > 0 ? cells - 1 - at : at;
      const i = cell % grid.width;
      if (i === 0 || i === grid.width - 1 || cell < grid.width || cell >= cells - grid.width) continue;
      steps[cell] = isEnd[cell + step] ? 1 : steps[cell + step] + 1;
    }
    return steps;
  };
  // Thickened, or a diagonal could slip between two cells of a wall.
  const isEnd = isSeen.map((seen, cell) => seen | isWall[cell] | isWall[cell - 1]);
  for (const step of ringSteps(grid)) {
    const steps = stepsToEnd(step, isEnd);
    for (let cell = 0; cell < cells; cell++) if (steps[cell] < Infinity) enclosed[cell]++;
  }
  for (const step of [1, grid.width]) {
    const [ahead, behind] = [step, -step].map((way) => stepsToEnd(way, isSeen));
    for (let cell = 0; cell < cells; cell++) {
      const isThreshold = (ahead[cell] + behind[cell] - 1) * grid.cellSize <= WIDEST_THRESHOLD_M;
      if (isThreshold || enclosed[cell] >= ENCLOSING_DIRECTIONS) isIndoors[cell] = 1;
    }
  }
  return isIndoors;
}
