// Bakes soft light into a coarse volume, which the clay reads just off its surface. A volume, and
// not the vertices, because a flattened floor may have only a few.
import { add, subtract, type Bounds, type Vec3 } from '../../math/vector';
import {
  measureTriangles,
  sampleTriangle,
  UPRIGHT_NORMAL_Y,
  type Triangles,
} from '../../survey/mesh/triangles';
import type { Drawable } from './drawable';
import type { FringeSpot } from './fringe';

const FINEST_CELL_M = 0.055;
const MOST_CELLS = 400_000;
const BORDER_CELLS = 3;
/** Things further than about this cast no shade. */
const REACH_M = { sky: 0.55, sun: 1.6 };
/** How strongly one layer of surface stops light. */
const OPACITY = 1.5;
/** A surface reads the volume this many cells off itself, clear of its own shade. */
export const LIGHT_OFFSET_CELLS = 1.3;
/** The volume tells the distance to the nearest real edge, up to this. */
export const EDGE_REACH_M = 0.4;
/** No theme's fringe reaches further than this from a real edge. */
export const FRINGE_M = 0.3;

const AROUND = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];
const SKY: Vec3[] = [
  [0, 1, 0],
  ...AROUND.flatMap(([x, z], at): Vec3[] => [
    [x, 1, z],
    [x, at % 2 ? 0 : -1, z],
  ]),
];
/** Their average leans as the shaders’ `SUN` does. */
const TOWARDS_SUN: Vec3[] = [
  [0, 1, 0],
  [1, 1, 0],
  [0, 1, 1],
  [1, 1, 1],
];

interface Lattice {
  /** The corner of its first cell. */
  origin: Vec3;
  cellM: number;
  cells: Vec3;
}

export interface LightVolume extends Lattice {
  /** Four bytes a cell, X first and then Y: how much sky it sees, how much sun, how near an edge is, and a spare. */
  light: Uint8Array;
}

function latticeOver(bounds: Bounds, cellM: number): Lattice {
  const cells = subtract(bounds.max, bounds.min).map(
    (side) => Math.ceil(side / cellM) + 2 * BORDER_CELLS,
  ) as Vec3;
  if (cells[0] * cells[1] * cells[2] > MOST_CELLS || Math.max(...cells) > 256)
    return latticeOver(bounds, 1.1 * cellM);
  const border = -BORDER_CELLS * cellM;
  return { origin: add(bounds.min, [border, border, border]), cellM, cells };
}

/** Each sample is shared among eight cells, or a wall that is off the axes would shade in stripes. */
function densityOf(
  { origin, cellM, cells }: Lattice,
  triangles: Triangles,
  counts: (triangle: number) => boolean,
): Float32Array {
  const density = new Float32Array(cells[0] * cells[1] * cells[2]);
  const splat = (x: number, y: number, z: number, area: number): void => {
    const u = (x - origin[0]) / cellM - 0.5;
    const v = (y - origin[1]) / cellM - 0.5;
    const w = (z - origin[2]) / cellM - 0.5;
    for (let corner = 0; corner < 8; corner++) {
      const i = (u | 0) + (corner & 1);
      const j = (v | 0) + ((corner >> 1) & 1);
      const k = (w | 0) + (corner >> 2);
      const share = (1 - Math.abs(u - i)) * (1 - Math.abs(v - j)) * (1 - Math.abs(w - k));
      density[i + cells[0] * (j + cells[1] * k)] += (share * area) / (cellM * cellM);
    }
  };
  for (let triangle = 0; triangle < triangles.count; triangle++) {
    if (counts(triangle)) sampleTriangle(triangles, triangle, 0.6 * cellM, splat);
  }
  return density;
}

/** Turns each density, in place, into the share of light that gets through. */
function clearnessOf(cells: Float32Array): Float32Array {
  for (let cell = 0; cell < cells.length; cell++)
    cells[cell] = cells[cell] > 0 ? Math.exp(-OPACITY * cells[cell]) : 1;
  return cells;
}

/** Takes from `total` the light that fails to reach each cell by way of its neighbours, which must all lie on one side of it. */
function sweep(
  { cellM, cells }: Lattice,
  clearness: Float32Array,
  neighbours: Vec3[],
  reachM: number,
  total: Float32Array,
  passed: Float32Array,
): void {
  const [width, height, depth] = cells;
  const offsets = Int32Array.from(neighbours, ([x, y, z]) => x + width * (y + height * z));
  const fade = Math.min(1, (cellM * Math.hypot(...neighbours[0])) / reachM);
  const [first, share] = [offsets[0], (1 - fade) / offsets.length];
  const way = first > 0 ? -1 : 1;
  const ordered = (step: number, count: number): number => (way > 0 ? step : count - 1 - step);
  // What gets through each cell. The outermost are in full light.
  passed.set(clearness);
  for (let k = 1; k < depth - 1; k++) {
    for (let j = 1; j < height - 1; j++) {
      let cell = ordered(1, width) + width * (ordered(j, height) + height * ordered(k, depth));
      for (let i = 1; i < width - 1; i++, cell += way) {
        let sum = passed[cell + first];
        for (let at = 1; at < offsets.length; at++) sum += passed[cell + offsets[at]];
        const light = fade + share * sum;
        passed[cell] *= light;
        total[cell] += light - 1;
      }
    }
  }
}

/** Writes 255 where the ground at an edge reads the volume, falling to 0 at `EDGE_REACH_M` from there. */
function markEdges({ origin, cellM, cells, light }: LightVolume, fringe: FringeSpot[]): void {
  const reach = EDGE_REACH_M / cellM;
  const [width, tall] = cells;
  const nearest = new Float32Array(light.length / 4).fill(reach * reach);
  for (const { at } of fringe) {
    const [u, v, w] = at.map((value, axis) => (value - origin[axis]) / cellM - 0.5);
    const height = v + LIGHT_OFFSET_CELLS;
    const range = (middle: number, axis: number): number[] => [
      Math.max(0, Math.ceil(middle - reach)),
      Math.min(cells[axis] - 1, middle + reach),
    ];
    const [[fromI, toI], [fromJ, toJ], [fromK, toK]] = [range(u, 0), range(height, 1), range(w, 2)];
    for (let k = fromK; k <= toK; k++) {
      for (let j = fromJ; j <= toJ; j++) {
        const across = (k - w) * (k - w) + (j - height) * (j - height);
        if (across >= reach * reach) continue;
        for (let i = fromI, cell = i + width * (j + tall * k); i <= toI; i++, cell++) {
          const squared = across + (i - u) * (i - u);
          if (squared < nearest[cell]) nearest[cell] = squared;
        }
      }
    }
  }
  for (let cell = 0; cell < nearest.length; cell++)
    light[4 * cell + 2] = 255 * (1 - Math.sqrt(nearest[cell]) / reach);
}

/** How far a point of the ground is from the nearest real edge, up to `EDGE_REACH_M`, to within a cell. */
export function edgeDistanceAt({ origin, cellM, cells, light }: LightVolume, point: Vec3): number {
  const [i, j, k] = point.map((value, axis) =>
    Math.floor((value - origin[axis]) / cellM + (axis === 1 ? LIGHT_OFFSET_CELLS : 0)),
  );
  return EDGE_REACH_M * (1 - light[4 * (i + cells[0] * (j + cells[1] * k)) + 2] / 255);
}

function packed(sky: Float32Array, sun: Float32Array): Uint8Array {
  const light = new Uint8Array(4 * sky.length);
  for (let cell = 0; cell < sky.length; cell++) {
    light[4 * cell] = (255 * sky[cell]) / SKY.length;
    light[4 * cell + 1] = 255 * sun[cell];
  }
  return light;
}

/** The doll's house has no ceiling, and its sun shines through the walls. */
export function bakeLight(house: Drawable, bounds: Bounds, fringe: FringeSpot[]): LightVolume {
  const lattice = latticeOver(bounds, FINEST_CELL_M);
  const triangles = measureTriangles(house);
  const isWall = (triangle: number): boolean => house.parts[4 * house.indices[3 * triangle] + 1] > 127;
  const isCeiling = (triangle: number): boolean => triangles.normals[3 * triangle + 1] < -UPRIGHT_NORMAL_Y;
  const walls = densityOf(lattice, triangles, (triangle) => isWall(triangle) && !isCeiling(triangle));
  const things = densityOf(lattice, triangles, (triangle) => !isWall(triangle));
  const clearOfThings = clearnessOf(things);
  const clearOfAll = clearnessOf(walls);
  for (let cell = 0; cell < walls.length; cell++) clearOfAll[cell] *= clearOfThings[cell];
  const [sky, sun, scratch] = [SKY.length, 1, 0].map((full) => new Float32Array(walls.length).fill(full));
  for (const direction of SKY) sweep(lattice, clearOfAll, [direction], REACH_M.sky, sky, scratch);
  sweep(lattice, clearOfThings, TOWARDS_SUN, REACH_M.sun, sun, scratch);
  const light = packed(sky, sun);
  const volume = { ...lattice, light };
  markEdges(volume, fringe);
  return volume;
}
