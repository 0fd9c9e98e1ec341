import { FLOOR_STEP_M } from '../floor/floors';
import { cellAt, sideSteps } from '../grid';
import { LEVEL_NORMAL_Y, sampleTriangle, type Triangles } from '../mesh/triangles';
import type { Grid } from '../types';
import { around, coverCells, flood, groupsOf } from './cells';

/** Junk hangs under real floors too. It takes this much surface, close together, to show a drop. */
const EVIDENCE_M2 = 0.4;
const EVIDENCE_GAP_CELLS = 3;
const DEEPEST_M = 3.5;
const THICKEST_SLAB_M = 0.8;
const DROP_REACH_M = 6;

/** Where the room goes on below a floor: all the unseen ground that lies open to what was scanned down there. */
export function dropCells(
  { grid, isSeen, isWall }: { grid: Grid; isSeen: Uint8Array; isWall: Uint8Array },
  triangles: Triangles,
  floorY: number,
): Uint8Array {
  const { count, positions, indices, normals, centers } = triangles;
  const deepArea = new Float32Array(isSeen.length);
  const isCeiling = new Uint8Array(isSeen.length);
  const isDeep = (corner: number): boolean => positions[3 * indices[corner] + 1] - floorY < -FLOOR_STEP_M;
  for (let triangle = 0; triangle < count; triangle++) {
    if (normals[3 * triangle + 1] <= -LEVEL_NORMAL_Y) {
      const depth = floorY - centers[3 * triangle + 1];
      if (depth >= 0 && depth < THICKEST_SLAB_M)
        coverCells(grid, triangles, triangle, (cell) => (isCeiling[cell] = 1));
    } else if (isDeep(3 * triangle) || isDeep(3 * triangle + 1) || isDeep(3 * triangle + 2)) {
      sampleTriangle(triangles, triangle, 2 * grid.cellSize, (x, y, z, area) => {
        if (y < floorY - FLOOR_STEP_M && y > floorY - DEEPEST_M) deepArea[cellAt(grid, x, z)] += area;
      });
    }
  }

  // What lies under the floor, or under the ceiling of the storey below, is no drop from here.
  const isShielded = around(grid, (cell) => isCeiling[cell], 2);
  const isEvidence = (cell: number): boolean => deepArea[cell] > 0 && !isSeen[cell] && !isShielded[cell];
  const isNearEvidence = around(grid, isEvidence, EVIDENCE_GAP_CELLS);
  const seeds = groupsOf(grid, sideSteps(grid), (cell) => isNearEvidence[cell])
    .map((group) => group.filter(isEvidence))
    .filter((group) => group.reduce((sum, cell) => sum + deepArea[cell], 0) >= EVIDENCE_M2)
    .flat();
  const isDrop = new Uint8Array(isSeen.length);
  flood(
    isDrop,
    seeds,
    sideSteps(grid),
    (cell) => !isSeen[cell] && !isWall[cell],
    DROP_REACH_M / grid.cellSize,
  );
  return isDrop;
}
