import type { Vec3 } from '../../math/vector';
import { BODY } from '../body-size';
import { cellAt, cellX, cellZ } from '../grid';
import type { Grid, Ground, Patch, Survey } from '../types';

export interface GroundPoint {
  spot: number;
  feet: Vec3;
  headroom: number;
  margin: number;
  patch: Patch;
}

type Mapped = Pick<Survey, 'ground'>;

/** The middle of a spot. */
export function spotPosition(ground: Pick<Ground, keyof Grid | 'column' | 'y'>, spot: number): Vec3 {
  return [cellX(ground, ground.column[spot]), ground.y[spot], cellZ(ground, ground.column[spot])];
}

/** The highest ground in a point's column that is no more than a step above it, nor `maxFall` below it. */
export function groundAt({ ground }: Mapped, [x, y, z]: Vec3, maxFall = Infinity): GroundPoint | null {
  const column = cellAt(ground, x, z);
  if (column < 0) return null;
  for (let spot = ground.firstSpot[column + 1] - 1; spot >= ground.firstSpot[column]; spot--) {
    if (ground.y[spot] > y + BODY.stepM) continue;
    if (ground.y[spot] < y - maxFall) return null;
    const patch = ground.patches[ground.patch[spot]];
    return {
      spot,
      feet: [x, ground.y[spot], z],
      headroom: ground.headroom[spot],
      margin: ground.margin[spot],
      patch,
    };
  }
  return null;
}

/** The spot nearest to a point and within `reach` of it, or -1. */
export function nearestSpot({ ground }: Mapped, [x, y, z]: Vec3, reach: number): number {
  const { minX, minZ, cellSize, width, depth, firstSpot } = ground;
  const range = (middle: number, cells: number): number[] => [
    Math.max(0, Math.floor((middle - reach) / cellSize)),
    Math.min(cells - 1, Math.floor((middle + reach) / cellSize)),
  ];
  const [[fromI, toI], [fromJ, toJ]] = [range(x - minX, width), range(z - minZ, depth)];
  let [nearest, leastSquare] = [-1, reach * reach];
  for (let j = fromJ; j <= toJ && fromI <= toI; j++) {
    for (let spot = firstSpot[fromI + j * width]; spot < firstSpot[toI + j * width + 1]; spot++) {
      const dx = cellX(ground, ground.column[spot]) - x;
      const dy = ground.y[spot] - y;
      const dz = minZ + (j + 0.5) * cellSize - z;
      const square = dx * dx + dy * dy + dz * dz;
      if (square <= leastSquare) [nearest, leastSquare] = [spot, square];
    }
  }
  return nearest;
}
