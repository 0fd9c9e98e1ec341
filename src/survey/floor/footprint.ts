import { flatLength } from '../../math/vector';

/** The tiles of the ground plane that something covers. */
export type Footprint = Set<number>;

export const TILE_M = 0.25;

/** Keeps tiles small integers for rooms within 4 km of the origin. */
const TILES_PER_ROW = 32768;

export const tileOf = (x: number, z: number): number =>
  Math.floor(x / TILE_M) + Math.floor(z / TILE_M) * TILES_PER_ROW;

/** With a ring of tiles round it. */
export function widen(footprint: Footprint): Footprint {
  const wider: Footprint = new Set();
  for (const tile of footprint) {
    for (let row = tile - TILES_PER_ROW; row <= tile + TILES_PER_ROW; row += TILES_PER_ROW) {
      wider
        .add(row - 1)
        .add(row)
        .add(row + 1);
    }
  }
  return wider;
}

/** The share of `footprint` that `cover` has too. */
export function coveredShare(footprint: Footprint, cover: Footprint): number {
  let shared = 0;
  for (const tile of footprint) if (cover.has(tile)) shared++;
  return shared / footprint.size;
}

/** In metres, to within a tile. */
export function distanceTo(footprint: Footprint, x: number, z: number): number {
  const from = tileOf(x, z);
  let nearest = Infinity;
  for (const tile of footprint) {
    const rows = Math.round((tile - from) / TILES_PER_ROW);
    nearest = Math.min(nearest, flatLength(tile - from - rows * TILES_PER_ROW, rows));
  }
  return nearest * TILE_M;
}

/** The share of a footprint that lies in its largest connected piece. */
export function largestPieceShare(footprint: Footprint): number {
  const left = new Set(footprint);
  let largest = 0;
  for (const seed of left) {
    const piece = [seed];
    left.delete(seed);
    for (const tile of piece)
      for (const step of [-1, 1, -TILES_PER_ROW, TILES_PER_ROW])
        if (left.delete(tile + step)) piece.push(tile + step);
    largest = Math.max(largest, piece.length);
  }
  return largest / footprint.size;
}
