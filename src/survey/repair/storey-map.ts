import { TIER_REACH_M } from '../floor/tiers';
import { nextCorner, triangleOf } from '../mesh/topology';
import { vectorAt, type Triangles } from '../mesh/triangles';
import type { Floor, Grid } from '../types';
import { coverCells, markLine, uprightCells } from './cells';
import { dropCells } from './drop-cells';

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

function isAtFloor(floors: Floor[], y: number): boolean {
  for (const floor of floors) if (Math.abs(y - floor.y) <= TIER_REACH_M) return true;
  return false;
}

/** `floors` are those of one storey, lowest first. `open` are the mesh's open edges. */
export function mapStorey(grid: Grid, triangles: Triangles, open: number[], floors: Floor[]): StoreyMap {
  const { count, normals, centers, positions, indices } = triangles;
  const cells = grid.width * grid.depth;
  const [isSeen, isFloorEdge, isCovered] = Array.from({ length: 3 }, () => new Uint8Array(cells));
  const seenY = new Float32Array(cells).fill(-Infinity);
  const [bottom, top] = [floors[0].y, floors[floors.length - 1].y];
  const isFloor = (triangle: number): boolean =>
    normals[3 * triangle + 1] >= LYING_NORMAL_Y && isAtFloor(floors, centers[3 * triangle + 1]);
  const markSeen = (cell: number, y: number): void => {
    isSeen[cell] = 1;
    seenY[cell] = Math.max(seenY[cell], y);
  };
  const markCovered = (cell: number): number => (isCovered[cell] = 1);

  for (let triangle = 0; triangle < count; triangle++) {
    const height = centers[3 * triangle + 1] - bottom;
    if (Math.abs(normals[3 * triangle + 1]) < LYING_NORMAL_Y || height > HIGHEST_CEILING_M) continue;
    if (isFloor(triangle)) coverCells(grid, triangles, triangle, markSeen);
    else if (height > 0) coverCells(grid, triangles, triangle, markCovered);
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
  const isDrop = dropCells({ grid, isSeen, isWall }, triangles, bottom);
  return { grid, isSeen, seenY, isFloorEdge, isWall, isCovered, isDrop };
}
