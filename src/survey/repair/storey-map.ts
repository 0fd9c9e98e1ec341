import { FLOOR_STEP_M } from '../floor/floors';
import { TIER_REACH_M } from '../floor/tiers';
import { sideSteps } from '../grid';
import { nextCorner, triangleOf } from '../mesh/topology';
import { vectorAt, type Triangles } from '../mesh/triangles';
import type { Floor, Grid } from '../types';
import { cellsWhere, coverCells, flood, groupsOf, markLine, ringSteps, uprightCells } from './cells';

/** One storey from above: what the scanner saw in each cell. */
export interface StoreyMap {
  grid: Grid;
  isSeen: Uint8Array;
  /** Where floor was seen, its height there. */
  seenY: Float32Array;
  /** The seen floor ends in this cell. */
  isFloorEdge: Uint8Array;
  isWall: Uint8Array;
  /** A ceiling or furniture is overhead. */
  isCovered: Uint8Array;
  isDrop: Uint8Array;
}

const LYING_NORMAL_Y = 0.6;
/** Over most furniture, and under the top of a door. */
const WALL_HEIGHTS_M = [1.3, 1.8];
const HIGHEST_CEILING_M = 5;
/** Junk hangs up to half a metre under real floors. A wall that goes deeper than this means a drop. */
const DEEP_WALL_M = 0.6;
const THICKEST_SLAB_M = 0.8;
/** It takes this much deep wall, or this much lower ground, to show a drop. */
const DROP_EVIDENCE = { wallM: 0.6, groundM2: 0.3 };
const DROP_REACH_M = 4;

/** `floors` are those of one storey, lowest first. `open` are the mesh's open edges. */
export function mapStorey(grid: Grid, triangles: Triangles, open: number[], floors: Floor[]): StoreyMap {
  const { count, normals, centers, positions, indices } = triangles;
  const cells = grid.width * grid.depth;
  const [isSeen, isFloorEdge, isCovered, isLower, isLowerCeiling] = Array.from(
    { length: 5 },
    () => new Uint8Array(cells),
  );
  const seenY = new Float32Array(cells).fill(-Infinity);
  const [bottom, top] = [floors[0].y, floors[floors.length - 1].y];
  const isFloor = (triangle: number): boolean =>
    normals[3 * triangle + 1] >= LYING_NORMAL_Y &&
    floors.some(({ y }) => Math.abs(centers[3 * triangle + 1] - y) <= TIER_REACH_M);

  for (let triangle = 0; triangle < count; triangle++) {
    const [up, height] = [normals[3 * triangle + 1], centers[3 * triangle + 1] - bottom];
    if (Math.abs(up) < LYING_NORMAL_Y || height > HIGHEST_CEILING_M) continue;
    const mark = (marks: Uint8Array): void =>
      coverCells(grid, triangles, triangle, (cell) => (marks[cell] = 1));
    if (isFloor(triangle)) {
      coverCells(grid, triangles, triangle, (cell, y) => {
        isSeen[cell] = 1;
        seenY[cell] = Math.max(seenY[cell], y);
      });
    } else if (height > 0) mark(isCovered);
    else if (up > 0 && height < -FLOOR_STEP_M) mark(isLower);
    else if (up < 0 && height > -THICKEST_SLAB_M) mark(isLowerCeiling);
  }
  for (const edge of open.filter((each) => isFloor(triangleOf(each)))) {
    const [from, to] = [vectorAt(positions, indices[edge]), vectorAt(positions, indices[nextCorner(edge)])];
    markLine(grid, isFloorEdge, from[0], from[2], to[0], to[2]);
  }

  const isWall = uprightCells(
    grid,
    triangles,
    WALL_HEIGHTS_M.map((height) => top + height),
  );
  const isDeepWall = uprightCells(grid, triangles, [bottom - DEEP_WALL_M]);
  // What lies under a floor or under the ceiling of the storey below is no drop from here.
  const isShielded = new Uint8Array(cells);
  flood(
    isShielded,
    cellsWhere(grid, (cell) => isLowerCeiling[cell]),
    ringSteps(grid),
    () => true,
    2,
  );
  const evidence = (marks: Uint8Array, fewestCells: number): number[] =>
    groupsOf(grid, ringSteps(grid), (cell) => marks[cell] && !isSeen[cell] && !isShielded[cell])
      .filter((group) => group.length >= fewestCells)
      .flat();
  const seeds = [
    ...evidence(isDeepWall, DROP_EVIDENCE.wallM / grid.cellSize),
    ...evidence(isLower, DROP_EVIDENCE.groundM2 / (grid.cellSize * grid.cellSize)),
  ];
  const isDrop = new Uint8Array(cells);
  flood(
    isDrop,
    seeds,
    sideSteps(grid),
    (cell) => !isSeen[cell] && !isWall[cell],
    DROP_REACH_M / grid.cellSize,
  );
  return { grid, isSeen, seenY, isFloorEdge, isWall, isCovered, isDrop };
}
