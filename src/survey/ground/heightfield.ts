import { BuildContext, createHeightfield, rasterizeTriangles, type Heightfield } from 'navcat';
import { cosDeg } from '../../math/trig';
import type { Bounds } from '../../math/vector';
import type { RoomMesh } from '../../room/room';
import { BODY } from '../body-size';
import { measureTriangles } from '../mesh/triangles';
import { SCANNED_MESH_ID } from '../repair/repair';
import type { Grid } from '../types';

/** What the top of a span is. Where two meet, navcat keeps the higher number. */
export const TOP = { steep: 0, added: 1, scanned: 2 } as const;

const FINEST_HEIGHT_M = 0.0025;
/** navcat counts heights in 13 bits. */
const HEIGHT_STEPS = 8000;
/** A steep sliver that stands no higher than this over walkable ground does not spoil it. */
const SLIVER_M = 0.015;

/** The solid spans of every column, within the bounds. */
export function buildHeightfield(collision: RoomMesh[], grid: Grid, { min, max }: Bounds): Heightfield {
  const { minX, minZ, width, depth, cellSize } = grid;
  const cellHeight = Math.max(FINEST_HEIGHT_M, (max[1] - min[1]) / HEIGHT_STEPS);
  const [maxX, maxZ] = [minX + width * cellSize, minZ + depth * cellSize];
  const minY = (Math.floor(min[1] / cellHeight) - 1) * cellHeight;
  const field = createHeightfield(
    width,
    depth,
    [minX, minY, minZ, maxX, max[1] + cellHeight, maxZ],
    cellSize,
    cellHeight,
  );
  const leastUp = cosDeg(BODY.slopeDeg + 0.5);
  const meshes = collision.map((mesh) => ({ id: mesh.id, ...measureTriangles(mesh) }));
  // A walkable span that is added under a steep one would make its top walkable, so steep ones go last.
  for (const isWalkable of [true, false]) {
    for (const { id, positions, indices, normals, count } of meshes) {
      const chosen = new Uint32Array(indices.length);
      let length = 0;
      for (let corner = 0; corner < 3 * count; corner++) {
        if (normals[corner - (corner % 3) + 1] >= leastUp === isWalkable) chosen[length++] = indices[corner];
      }
      const top = !isWalkable ? TOP.steep : id === SCANNED_MESH_ID ? TOP.scanned : TOP.added;
      const tops = new Uint8Array(length / 3).fill(top);
      rasterizeTriangles(
        BuildContext.create(),
        field,
        positions,
        chosen.subarray(0, length),
        tops,
        SLIVER_M / cellHeight,
      );
    }
  }
  return field;
}
