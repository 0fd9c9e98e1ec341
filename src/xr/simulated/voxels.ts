import { distance, lerp, type Vec3 } from '../../math/vector';

const VOXEL_M = 0.12;
/** The ends of a line of sight are not tested: a surface would hide itself, and a wall the eyes beside it. */
const UNTESTED_M = { atEyes: 0.2, atTarget: 0.35 };

/** A small integer for each cube of a grid. The grid wraps after 1,024 cubes, which is far beyond sight. */
export function cellKey([x, y, z]: Vec3, sizeM: number): number {
  const cell = (value: number): number => Math.floor(value / sizeM) & 1023;
  return (cell(x) << 20) | (cell(y) << 10) | cell(z);
}

/** Where a room is solid, coarsely. */
export class Voxels {
  private readonly filled = new Set<number>();

  fill(point: Vec3): void {
    this.filled.add(cellKey(point, VOXEL_M));
  }

  canSee(eyes: Vec3, target: Vec3): boolean {
    const away = distance(eyes, target);
    for (let along = UNTESTED_M.atEyes; along < away - UNTESTED_M.atTarget; along += VOXEL_M / 2) {
      if (this.filled.has(cellKey(lerp(eyes, target, along / away), VOXEL_M))) return false;
    }
    return true;
  }
}
