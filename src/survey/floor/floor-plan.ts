import type { Bounds } from '../../math/vector';
import { gridOver, sideSteps } from '../grid';
import { LEVEL_NORMAL_Y, type Triangles } from '../mesh/triangles';
import { around, cellsWhere, coverCells, groupsOf } from '../repair/cells';
import type { Floor, FloorPlan, Grid } from '../types';
import { FLOOR_STEP_M, LARGEST_FURNITURE_M2, LOWEST_STOREY_M } from './floors';
import { TIER_REACH_M } from './tiers';

const CELL_M = 0.1;
const MOST_CELLS = 100_000;
/** Floor is seen this near to the furniture that stands on it. */
const BESIDE_CELLS = 3;

/** Shares each storey's ground among its floor levels. Nothing is marked as outside yet. */
export function planFloors(triangles: Triangles, bounds: Bounds, floors: Floor[]): FloorPlan {
  const grid = gridOver(bounds, CELL_M, MOST_CELLS);
  const blank = (): Uint8Array => new Uint8Array(grid.width * grid.depth);
  const rivals = floors.map((floor, own) =>
    floors.flatMap(({ y }, at) => (at !== own && Math.abs(y - floor.y) < LOWEST_STOREY_M ? [at] : [])),
  );
  const isUnder: Uint8Array[] = [];
  floors.forEach((floor, at) => {
    if (rivals[at].length === 0) return void isUnder.push(blank().fill(1));
    const lower = rivals[at].filter((rival) => floors[rival].y < floor.y - FLOOR_STEP_M);
    const isSeen = seenCells(grid, triangles, floor);
    if (lower.length > 0) eraseFurniture(grid, isSeen, (cell) => lower.some((rival) => isUnder[rival][cell]));
    isUnder.push(isSeen);
  });
  spreadFloors(grid, isUnder, rivals);
  return { ...grid, isUnder, isOutside: floors.map(blank) };
}

function seenCells(grid: Grid, triangles: Triangles, { y }: Floor): Uint8Array {
  const { count, normals, centers } = triangles;
  const isSeen = new Uint8Array(grid.width * grid.depth);
  for (let triangle = 0; triangle < count; triangle++) {
    if (
      normals[3 * triangle + 1] >= LEVEL_NORMAL_Y &&
      Math.abs(centers[3 * triangle + 1] - y) <= TIER_REACH_M
    )
      coverCells(grid, triangles, triangle, (cell) => (isSeen[cell] = 1));
  }
  return isSeen;
}

/** A bed in one room can be as high as the floor of the next. */
function eraseFurniture(grid: Grid, isSeen: Uint8Array, isLowerFloor: (cell: number) => boolean): void {
  const isBesideLower = around(grid, isLowerFloor, BESIDE_CELLS);
  const [, ...smaller] = groupsOf(grid, sideSteps(grid), (cell) => isSeen[cell]).sort(
    (a, b) => b.length - a.length,
  );
  for (const group of smaller) {
    const isSmall = group.length * grid.cellSize * grid.cellSize < LARGEST_FURNITURE_M2;
    if (isSmall && group.some((cell) => isBesideLower[cell])) for (const cell of group) isSeen[cell] = 0;
  }
}

/** All floors grow at one pace, each until it meets another of its storey. */
function spreadFloors(grid: Grid, isUnder: Uint8Array[], rivals: number[][]): void {
  const steps = sideSteps(grid);
  let fronts = isUnder.map((marks, at) =>
    rivals[at].length > 0 ? cellsWhere(grid, (cell) => marks[cell]) : [],
  );
  while (fronts.some((front) => front.length > 0)) {
    fronts = fronts.map((front, at) => {
      const next: number[] = [];
      for (const from of front) {
        for (const step of steps) {
          const cell = from + step;
          const wraps =
            Math.abs(step) === 1 && Math.floor(cell / grid.width) !== Math.floor(from / grid.width);
          if (wraps || isUnder[at][cell] !== 0 || rivals[at].some((rival) => isUnder[rival][cell])) continue;
          isUnder[at][cell] = 1;
          next.push(cell);
        }
      }
      return next;
    });
  }
}
