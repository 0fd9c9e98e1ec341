import type { Vec3 } from '../../math/vector';
import type { Touch } from '../senses/touch';

export const VOXEL_M = 0.06;
/** Voxels along the side of a block. */
export const SIDE = 16;
/** How far in front of a surface and behind it a touch says anything. */
const BAND_M = 0.11;
/** With no more memory than this, a surface that was felt wrongly is put right by looking again. */
const MOST_WEIGHT = 12;

export interface Block {
  /** In blocks from the origin. */
  place: Vec3;
  /** To the nearest surface, negative behind it. X varies fastest, then Y. */
  distances: Float32Array;
  /** 0 where nothing has been felt. */
  weights: Float32Array;
  isChanged: boolean;
}

const keyOf = (x: number, y: number, z: number): number =>
  ((x & 1023) << 20) | ((y & 1023) << 10) | (z & 1023);
export const placeIn = (x: number, y: number, z: number): number =>
  (x & (SIDE - 1)) + SIDE * ((y & (SIDE - 1)) + SIDE * (z & (SIDE - 1)));

/** The signed distance to the room's surfaces, as a running mean of many noisy touches. */
export class Field {
  readonly blocks = new Map<number, Block>();

  /** The block that holds a voxel. */
  blockAt(x: number, y: number, z: number): Block | undefined {
    return this.blocks.get(keyOf(x >> 4, y >> 4, z >> 4));
  }

  add({ point: [px, py, pz], normal: [nx, ny, nz], radiusM }: Touch): void {
    const range = (middle: number, normal: number): [number, number] => {
      const reach = BAND_M * Math.abs(normal) + radiusM * Math.sqrt(Math.max(0, 1 - normal * normal));
      return [Math.ceil((middle - reach) / VOXEL_M), Math.floor((middle + reach) / VOXEL_M)];
    };
    const [[x0, x1], [y0, y1], [z0, z1]] = [range(px, nx), range(py, ny), range(pz, nz)];
    for (let z = z0; z <= z1; z++) {
      for (let y = y0; y <= y1; y++) {
        for (let x = x0; x <= x1; x++) {
          const dx = x * VOXEL_M - px;
          const dy = y * VOXEL_M - py;
          const dz = z * VOXEL_M - pz;
          const out = dx * nx + dy * ny + dz * nz;
          const within = 1 - (dx * dx + dy * dy + dz * dz - out * out) / (radiusM * radiusM);
          // What is behind a surface is a guess, and gives way to what is seen to be empty there.
          const trust = out < 0 ? 1 + (0.8 * out) / BAND_M : 1;
          if (within > 0 && Math.abs(out) <= BAND_M) this.blend(x, y, z, out, within * within * trust);
        }
      }
    }
  }

  private blend(x: number, y: number, z: number, distance: number, weight: number): void {
    const block = this.blockAt(x, y, z) ?? this.addBlock([x >> 4, y >> 4, z >> 4]);
    const at = placeIn(x, y, z);
    const total = block.weights[at] + weight;
    block.distances[at] += ((distance - block.distances[at]) * weight) / total;
    block.weights[at] = Math.min(MOST_WEIGHT, total);
    block.isChanged = true;
  }

  private addBlock(place: Vec3): Block {
    const count = SIDE * SIDE * SIDE;
    const block = {
      place,
      distances: new Float32Array(count),
      weights: new Float32Array(count),
      isChanged: true,
    };
    this.blocks.set(keyOf(...place), block);
    return block;
  }
}
