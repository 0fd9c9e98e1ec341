import { flatLength } from '../../math/vector';
import { sliceUpright, type Triangles } from '../mesh/triangles';
import { TILE_M, tileOf, widen, type Footprint } from './footprint';
import type { Tier } from './tiers';

/** Clear of a floor's ripples, and less than a seat stands over the lowest thing that a half-done scan has seen. */
const BELOW_M = 0.12;
const FOOT_M = 0.15;
/** Over the back of a couch. */
const TALL_M = 1;
const SHORTEST_M = 0.75;

/**
 * Whether a tier is the tops of furniture whose floor was not seen. Either the room's walls go on down past it, or its
 * own sides do. A floor at the edge of a drop has walls that stand on it, and nobody on it can see its side.
 */
export function isRaisedOffUnseenFloor(triangles: Triangles, { y, footprint }: Tier): boolean {
  const [below, foot, tall] = [-BELOW_M, FOOT_M, TALL_M].map((up) => uprightTiles(triangles, y + up));
  const [beside, nearBelow, nearTall] = [footprint, below, tall].map(widen);
  const lengthOf = (tiles: Footprint, test: (tile: number) => boolean): number =>
    [...tiles].filter(test).length * TILE_M;

  const standing = lengthOf(tall, (tile) => foot.has(tile) && beside.has(tile) && !nearBelow.has(tile));
  const goingOn = lengthOf(below, (tile) => tall.has(tile));
  const ownSides = lengthOf(below, (tile) => beside.has(tile) && !nearTall.has(tile));
  // The walls of a model stand on a slab, or go down to its underside, all the way round.
  const elsewhere = lengthOf(below, (tile) => !beside.has(tile));
  if (ownSides >= 2 * SHORTEST_M && ownSides > standing && (elsewhere >= SHORTEST_M || ownSides > goingOn))
    return true;
  return (
    elsewhere >= SHORTEST_M && goingOn >= SHORTEST_M && goingOn > 4 * standing && standing < 2 * SHORTEST_M
  );
}

function uprightTiles(triangles: Triangles, y: number): Footprint {
  const tiles: Footprint = new Set();
  sliceUpright(triangles, y, (fromX, fromZ, toX, toZ) => {
    const pieces = Math.ceil((2 * flatLength(toX - fromX, toZ - fromZ)) / TILE_M);
    for (let piece = 0.5; piece < pieces; piece++)
      tiles.add(tileOf(fromX + ((toX - fromX) * piece) / pieces, fromZ + ((toZ - fromZ) * piece) / pieces));
  });
  return tiles;
}
