// The top of a torn thing is drawn afresh as a few rectangles, made of the tiles that lie wholly on what is solid. So the
// player sees where the hero can land, and the edge is square to the thing however it was torn.
import { turnByYaw } from '../../math/pose';
import { lerp, raise, type Vec3 } from '../../math/vector';
import { DOWN, raycast, UP } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Rgb } from '../palette';
import type { Builder } from './drawable';
import type { NearSolid } from './near-solid';

export const TILE_M = 0.09;
/** Tiles whose heights differ by more than this are on different shelves. */
const STEP_M = 0.08;
/** A tile whose corners differ by more is on the slope where the top curls over. */
const MOST_RISE_M = 0.05;
/** A tile on a lumpy top is quartered, at most this often, until its parts fit. */
const MOST_SPLITS = 2;
/** A top gets at most so many. Each adds at least this share to those before it. */
const RECTANGLES = { most: 4, leastShare: 0.15 };
/** A tile's corners, anticlockwise from above, and the way to the tile beyond the side that each begins. */
const CORNERS = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
];
const BEYOND = [
  [-1, 0],
  [0, 1],
  [1, 0],
  [0, -1],
];

interface Tile {
  i: number;
  j: number;
  y: number;
  /** Null if it hangs over an edge or a hole. */
  corners: Vec3[] | null;
}

class Tiling {
  private readonly cells = new Map<string, Tile[]>();

  constructor(
    private readonly survey: Survey,
    private readonly near: NearSolid,
    private readonly yaw: number,
  ) {}

  /** Tries a tile at a point, unless one has been tried there. */
  add(point: Vec3): void {
    const [i, , j] = turnByYaw(point, -this.yaw).map((value) => Math.floor(value / TILE_M));
    const y = point[1];
    if (this.tileAt(i, j, y)) return;
    const corners = CORNERS.map(([di, dj]) =>
      this.settled(turnByYaw([(i + di) * TILE_M, y, (j + dj) * TILE_M], this.yaw)),
    );
    const heights = corners.map((corner) => corner?.[1] ?? NaN);
    const isLevel = Math.max(...heights) - Math.min(...heights) < MOST_RISE_M;
    const tile = { i, j, y, corners: isLevel ? (corners as Vec3[]) : null };
    this.cells.set(`${i} ${j}`, [...(this.cells.get(`${i} ${j}`) ?? []), tile]);
  }

  /** Builds the tiles of a few large rectangles, with a line round them all. */
  build(builder: Builder, color: Rgb): void {
    const kept = new Set<Tile>();
    for (let count = 0; count < RECTANGLES.most; count++) {
      const rectangle = this.largestRectangle(kept);
      if (rectangle.length < RECTANGLES.leastShare * kept.size) break;
      for (const tile of rectangle) kept.add(tile);
    }
    for (const { i, j, y, corners } of kept) {
      const isEdge = BEYOND.map(([di, dj]) => !kept.has(this.tileAt(i + di, j + dj, y)!));
      this.lay(builder, corners!, isEdge, color, MOST_SPLITS);
    }
  }

  /** Of the tiles that fit and are not taken. It is at least two tiles wide. */
  private largestRectangle(taken: Set<Tile>): Tile[] {
    const isFree = (tile?: Tile): tile is Tile => !!tile?.corners && !taken.has(tile);
    const free = [...this.cells.values()].flat().filter(isFree);
    const rows = new Map<Tile | undefined, Tile[]>();
    for (const tile of free.sort((a, b) => b.i - a.i))
      rows.set(tile, [tile, ...(rows.get(this.tileAt(tile.i + 1, tile.j, tile.y)) ?? [])]);
    let largest: Tile[] = [];
    for (const corner of free) {
      const [stack, first] = [[] as Tile[][], rows.get(corner)!];
      let width = first.length;
      for (let row: Tile[] | undefined = first; row && (width = Math.min(width, row.length)) > 1;) {
        stack.push(row);
        if (stack.length > 1 && width * stack.length > largest.length)
          largest = stack.flatMap((each) => each.slice(0, width));
        row = rows.get(this.tileAt(row[0].i, row[0].j + 1, row[0].y));
      }
    }
    return largest;
  }

  private lay(builder: Builder, corners: Vec3[], isEdge: boolean[], color: Rgb, splits: number): void {
    const at = new Float32Array(corners.flat());
    if (this.near.hasTriangle(at, 0, 3, 6) && this.near.hasTriangle(at, 0, 6, 9)) {
      builder.face(corners, UP, color).line(isEdge);
      return;
    }
    if (splits === 0) return;
    for (let own = 0; own < 4; own++) {
      const quarter = corners.map((corner) => this.settled(lerp(corners[own], corner, 0.5)));
      const sides = isEdge.map((is, side) => is && (side === own || (side + 1) % 4 === own));
      if (quarter.every((corner) => corner !== null)) this.lay(builder, quarter, sides, color, splits - 1);
    }
  }

  private tileAt(i: number, j: number, y: number): Tile | undefined {
    return this.cells.get(`${i} ${j}`)?.find((tile) => Math.abs(tile.y - y) < STEP_M);
  }

  /** The point of the top that is just over or under a point. A crack in the top is bridged. */
  private settled(point: Vec3): Vec3 | null {
    const hit = raycast(this.survey, raise(point, STEP_M), DOWN, 2 * STEP_M);
    if (hit?.isFront) return hit.point;
    return this.near.hasPoint(...point) ? point : null;
  }
}

/** `points` lie on the tops, less than a tile apart. */
export function buildTiles(
  builder: Builder,
  survey: Survey,
  near: NearSolid,
  points: Vec3[],
  yaw: number,
  color: Rgb,
): void {
  const tiling = new Tiling(survey, near, yaw);
  for (const point of points) tiling.add(point);
  tiling.build(builder, color);
}
