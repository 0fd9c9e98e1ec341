import type { Vec3 } from '../../math/vector';
import type { Rectangle } from '../types';
import { reachOf } from './rectangle';

const TILE_M = 2;
/** What is larger than this counts as near everything, so that a face a kilometre long is not filed a million times. */
const LARGEST_FILED_M = 40;
const tileKey = (i: number, j: number): number => i + j * 32768;

/** Files items by where they lie, so that finding an item's neighbours costs the same in a room of any size. */
export class Nearby<Item> {
  private readonly tiles = new Map<number, Item[]>();

  private readonly vast: Item[] = [];

  add(item: Item, rectangle: Rectangle, reachM = 0): void {
    if (isVast(rectangle)) return void this.vast.push(item);
    for (const tile of tilesRound(rectangle, reachM)) {
      if (!this.tiles.get(tile)?.push(item)) this.tiles.set(tile, [item]);
    }
  }

  /** Every item over or under a point, and some that are near it. */
  at(point: Vec3): readonly Item[] {
    const items = this.tiles.get(tileKey(Math.floor(point[0] / TILE_M), Math.floor(point[2] / TILE_M))) ?? [];
    return this.vast.length > 0 ? this.vast.concat(items) : items;
  }

  /** Every item within `reachM` of the rectangle as seen from above, and some that are a little further. */
  round(rectangle: Rectangle, reachM: number): Item[] {
    return [...new Set(this.listsRound(rectangle, reachM).flat())];
  }

  /** The same for less work, as lists of which several may hold the same item. */
  listsRound(rectangle: Rectangle, reachM: number): Item[][] {
    const tiles = isVast(rectangle) ? [...this.tiles.keys()] : tilesRound(rectangle, reachM);
    return [this.vast, ...tiles.map((tile) => this.tiles.get(tile) ?? [])];
  }
}

const isVast = ({ size }: Rectangle): boolean => Math.max(...size) > LARGEST_FILED_M;

function tilesRound(rectangle: Rectangle, reachM: number): number[] {
  const [x, , z] = rectangle.center;
  const [alongX, alongZ] = [reachOf(rectangle, [1, 0, 0]) + reachM, reachOf(rectangle, [0, 0, 1]) + reachM];
  const tiles: number[] = [];
  for (let i = Math.floor((x - alongX) / TILE_M); i * TILE_M <= x + alongX; i++)
    for (let j = Math.floor((z - alongZ) / TILE_M); j * TILE_M <= z + alongZ; j++) tiles.push(tileKey(i, j));
  return tiles;
}
