import type { Vec3 } from '../../math/vector';
import type { Rectangle } from '../types';
import { reachOf } from '../surfaces/rectangle';

const TILE_M = 2;
const tileKey = (i: number, j: number): number => i + j * 32768;

/** Files items by where they lie, so that finding an item's neighbours costs the same in a room of any size. */
export class Nearby<Item> {
  private readonly tiles = new Map<number, Item[]>();

  add(item: Item, rectangle: Rectangle, reachM = 0): void {
    for (const tile of tilesRound(rectangle, reachM)) {
      if (!this.tiles.get(tile)?.push(item)) this.tiles.set(tile, [item]);
    }
  }

  /** Every item over or under a point, and some that are near it. */
  at([x, , z]: Vec3): Item[] {
    return this.tiles.get(tileKey(Math.floor(x / TILE_M), Math.floor(z / TILE_M))) ?? [];
  }

  /** Every item within `reachM` of the rectangle as seen from above, and some that are a little further. */
  round(rectangle: Rectangle, reachM: number): Item[] {
    return [...new Set(tilesRound(rectangle, reachM).flatMap((tile) => this.tiles.get(tile) ?? []))];
  }
}

function tilesRound(rectangle: Rectangle, reachM: number): number[] {
  const [x, , z] = rectangle.center;
  const [alongX, alongZ] = [reachOf(rectangle, [1, 0, 0]) + reachM, reachOf(rectangle, [0, 0, 1]) + reachM];
  const tiles: number[] = [];
  for (let i = Math.floor((x - alongX) / TILE_M); i * TILE_M <= x + alongX; i++)
    for (let j = Math.floor((z - alongZ) / TILE_M); j * TILE_M <= z + alongZ; j++) tiles.push(tileKey(i, j));
  return tiles;
}
