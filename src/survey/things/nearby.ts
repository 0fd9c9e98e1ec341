import type { Rectangle } from '../types';
import { reachOf } from '../surfaces/rectangle';

const TILE_M = 2;

/** Files items by where they lie, so that finding an item's neighbours costs the same in a room of any size. */
export class Nearby<Item> {
  private readonly tiles = new Map<string, Item[]>();

  add(item: Item, rectangle: Rectangle): void {
    for (const tile of tilesRound(rectangle, 0)) {
      if (!this.tiles.get(tile)?.push(item)) this.tiles.set(tile, [item]);
    }
  }

  /** Every item within `reachM` of the rectangle as seen from above, and some that are a little further. */
  round(rectangle: Rectangle, reachM: number): Item[] {
    return [...new Set(tilesRound(rectangle, reachM).flatMap((tile) => this.tiles.get(tile) ?? []))];
  }
}

function tilesRound(rectangle: Rectangle, reachM: number): string[] {
  const [x, , z] = rectangle.center;
  const [alongX, alongZ] = [reachOf(rectangle, [1, 0, 0]) + reachM, reachOf(rectangle, [0, 0, 1]) + reachM];
  const tiles: string[] = [];
  for (let i = Math.floor((x - alongX) / TILE_M); i * TILE_M <= x + alongX; i++)
    for (let j = Math.floor((z - alongZ) / TILE_M); j * TILE_M <= z + alongZ; j++) tiles.push(`${i} ${j}`);
  return tiles;
}
