import { flatLength } from '../../math/vector';
import { LEVEL_NORMAL_Y, sliceUpright, type Triangles } from '../mesh/triangles';
import { TILE_M, tileOf, widen } from './footprint';
import type { Tier } from './tiers';

/** What tells a floor from a table top: walls rise from a floor, and go on down past a table. */
export interface Surroundings {
  hasTallWalls: boolean;
  wallsStandOnIt: boolean;
  roomGoesLower: boolean;
  /** The mean height above it of what faces down from over a person's chest, or Infinity. */
  ceilingHeight: number;
}

/** Deeper than a floor slab is thick, and less than a low table is high. */
const PROBE_M = 0.25;
const TALL_M = 1;
const SHORTEST_WALL_M = 0.5;
const LOWEST_CEILING_PROBE_M = 1.2;
const SMALLEST_CEILING_M2 = 2;

export function surroundingsOf(triangles: Triangles, tier: Tier): Surroundings {
  const beside = widen(tier.footprint);
  const wallLengths = (y: number): { near: number; all: number } => {
    const lengths = { near: 0, all: 0 };
    sliceUpright(triangles, y, (fromX, fromZ, toX, toZ) => {
      const length = flatLength(toX - fromX, toZ - fromZ);
      const pieces = Math.ceil(length / TILE_M);
      lengths.all += length;
      for (let piece = 0.5; piece < pieces; piece++) {
        const tile = tileOf(
          fromX + ((toX - fromX) * piece) / pieces,
          fromZ + ((toZ - fromZ) * piece) / pieces,
        );
        if (beside.has(tile)) lengths.near += length / pieces;
      }
    });
    return lengths;
  };
  const [above, below] = [wallLengths(tier.y + PROBE_M), wallLengths(tier.y - PROBE_M)];
  return {
    hasTallWalls: wallLengths(tier.y + TALL_M).near >= SHORTEST_WALL_M,
    wallsStandOnIt: above.near >= SHORTEST_WALL_M && above.near > 1.5 * below.near,
    roomGoesLower: below.all >= SHORTEST_WALL_M && below.all > above.all / 2,
    ceilingHeight: ceilingHeightOver(triangles, tier.y),
  };
}

function ceilingHeightOver({ count, normals, centers, areas }: Triangles, y: number): number {
  let [area, moment] = [0, 0];
  for (let triangle = 0; triangle < count; triangle++) {
    const height = centers[3 * triangle + 1] - y;
    if (normals[3 * triangle + 1] > -LEVEL_NORMAL_Y || height < LOWEST_CEILING_PROBE_M) continue;
    area += areas[triangle];
    moment += areas[triangle] * height;
  }
  return area >= SMALLEST_CEILING_M2 ? moment / area : Infinity;
}
