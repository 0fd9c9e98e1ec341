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
export function groundAt({ ground }: Mapped, point: Vec3, maxFall = Infinity): GroundPoint | null {
  const x = point[0];
  const y = point[1];
  const z = point[2];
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
export function nearestSpot({ ground }: Mapped, point: Vec3, reach: number): number {
  const { minX, minZ, cellSize, width, depth, firstSpot, column, y } = ground;
  const fromI = Math.max(0, Math.floor((point[0] - minX - reach) / cellSize));
  const toI = Math.min(width - 1, Math.floor((point[0] - minX + reach) / cellSize));
  const toJ = Math.min(depth - 1, Math.floor((point[2] - minZ + reach) / cellSize));
  let nearest = -1;
  let leastSquare = reach * reach;
  for (let j = Math.max(0, Math.floor((point[2] - minZ - reach) / cellSize)); j <= toJ && fromI <= toI; j++) {
    const dz = minZ + (j + 0.5) * cellSize - point[2];
    for (let spot = firstSpot[fromI + j * width], end = firstSpot[toI + j * width + 1]; spot < end; spot++) {
      const dx = minX + (column[spot] - j * width + 0.5) * cellSize - point[0];
      const dy = y[spot] - point[1];
      const square = dx * dx + dy * dy + dz * dz;
      if (square > leastSquare) continue;
      nearest = spot;
      leastSquare = square;
    }
  }
  return nearest;
}
