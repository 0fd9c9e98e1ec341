import type { Bounds } from '../../math/vector';
import { dropUnusedVertices } from '../../room/geometry';
import { weld } from '../../room/simplifier';
import { FLOOR_STEP_M } from '../floor/floors';
import { gridOver } from '../grid';
import type { Mesh, Triangles } from '../mesh/triangles';
import type { Floor } from '../types';
import { cellsWhere, flood, ringSteps } from './cells';
import { simplifyInTiles } from './flatten';
import { mapStorey, type StoreyMap } from './storey-map';
import { unseenCells } from './unseen-cells';

const CELL_M = 0.05;
const MOST_CELLS = 400_000;
/** Added floor lies just under the seen floor that it overlaps, so the two never flicker. */
const SINK_M = 0.003;
/** From the rim of the seen floor it eases to the floor's own height over this distance. */
const EASE_M = 0.3;

/** Floor for what the scanner could not see inside the room: a mesh for each storey that needs one. */
export async function unseenFloors(
  triangles: Triangles,
  bounds: Bounds,
  open: number[],
  floors: Floor[],
): Promise<Mesh[]> {
  // Nothing can fall out of a closed mesh, and what it hides under a couch is solid.
  if (open.length === 0) return [];
  const grid = gridOver(bounds, CELL_M, MOST_CELLS);
  const meshes = storeysOf(floors).flatMap((storey) => {
    const map = mapStorey(grid, triangles, open, storey);
    const cells = unseenCells(map);
    return cells.length > 0 ? [meshOver(map, cells, heightsOf(map, storey))] : [];
  });
  return Promise.all(meshes);
}

function storeysOf(floors: Floor[]): Floor[][] {
  const storeys: Floor[][] = [];
  floors.forEach((floor, at) => {
    if (at > 0 && floor.y - floors[at - 1].y <= FLOOR_STEP_M) storeys[storeys.length - 1].push(floor);
    else storeys.push([floor]);
  });
  return storeys;
}

/** Each cell's height follows the nearest seen floor. */
function heightsOf({ grid, isSeen, seenY }: StoreyMap, floors: Floor[]): Float32Array {
  const heights = seenY.slice();
  const levels = new Float32Array(heights.length);
  const seeds = cellsWhere(grid, (cell) => isSeen[cell]);
  for (const cell of seeds) {
    const offBy = ({ y }: Floor): number => Math.abs(y - seenY[cell]);
    levels[cell] = floors.reduce((a, b) => (offBy(b) < offBy(a) ? b : a)).y;
  }
  const kept = Math.max(0, 1 - (2 * grid.cellSize) / EASE_M);
  flood(new Uint8Array(heights.length), seeds, ringSteps(grid), (cell, from) => {
    levels[cell] = levels[from];
    heights[cell] = levels[from] + kept * (heights[from] - levels[from]);
    return true;
  });
  return heights;
}

async function meshOver({ grid }: StoreyMap, cells: number[], heights: Float32Array): Promise<Mesh> {
  const { minX, minZ, cellSize, width } = grid;
  const positions = new Float32Array(12 * cells.length);
  const indices = new Uint32Array(6 * cells.length);
  cells.forEach((cell, quad) => {
    [cell, cell + width, cell + width + 1, cell + 1].forEach((corner, at) => {
      const round = [corner, corner - 1, corner - width, corner - width - 1].map(
        (each) => heights[each] ?? Infinity,
      );
      const [x, z] = [minX + (corner % width) * cellSize, minZ + Math.floor(corner / width) * cellSize];
      positions.set([x, Math.min(...round) - SINK_M, z], 12 * quad + 3 * at);
    });
    indices.set(
      [0, 1, 2, 0, 2, 3].map((at) => 4 * quad + at),
      6 * quad,
    );
  });
  const mesh = await weld({ positions, indices });
  const fewer = await simplifyInTiles(mesh, [
    Array.from({ length: 2 * cells.length }, (_, triangle) => triangle),
  ]);
  return dropUnusedVertices({ positions: mesh.positions, indices: Uint32Array.from(fewer) });
}
