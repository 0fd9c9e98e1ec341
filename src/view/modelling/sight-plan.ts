// A plan of where sight can pass in a closed scan, so that a headset need not draw the rooms that walls hide.
import { boundsOf } from '../../room/geometry';
import type { Mesh } from '../../survey/mesh/triangles';
import { listsOf, type Lists } from './lists';

const FINEST_CELL_M = 0.1;
const MOST_CELLS_A_SIDE = 300;
/** A column is one 32-bit number. Its first and last bits lie outside the scan. */
const LAYERS = 32;
/** A place is the air, all joined, within a square of this many cells a side. */
const BLOCK_CELLS = 6;
/** A pocket of fewer columns than this is a crevice, which cells are too coarse to show the way into. */
const LEAST_COLUMNS = 100;
const MOST_CUTS = 300;

export interface SightPlan {
  /** The corner of its first cell. */
  origin: number[];
  cellM: number;
  layerM: number;
  width: number;
  /** For each column, X first, a bit for each layer that is air which the scan encloses. Sight passes between two columns that share a bit. */
  air: Int32Array;
  /** For each column, the number of its place, or 0 if it has no air. */
  placeOf: Int32Array;
  /** For each place, those that sight can pass to from it. */
  neighbours: Lists;
}

/** -1 beyond the plan. */
export function columnAt({ origin, cellM, width, air }: SightPlan, x: number, z: number): number {
  const across = Math.floor((x - origin[0]) / cellM);
  const column = across + width * Math.floor((z - origin[2]) / cellM);
  return across >= 0 && across < width && column >= 0 && column < air.length ? column : -1;
}

export function layerBit({ origin, layerM }: SightPlan, y: number): number {
  const layer = Math.floor((y - origin[1]) / layerM);
  return layer >= 0 && layer < LAYERS ? 1 << layer : 0;
}

/** Visits points all over a triangle, its corners and sides included, that are at most about `spacingM` apart. */
export function coverTriangle(
  { positions, indices }: Mesh,
  triangle: number,
  spacingM: number,
  visit: (x: number, y: number, z: number) => void,
): void {
  const a = 3 * indices[3 * triangle];
  const b = 3 * indices[3 * triangle + 1];
  const c = 3 * indices[3 * triangle + 2];
  let longest = 0;
  for (let axis = 0; axis < 3; axis++) {
    const most = Math.max(positions[a + axis], positions[b + axis], positions[c + axis]);
    longest = Math.max(
      longest,
      most - Math.min(positions[a + axis], positions[b + axis], positions[c + axis]),
    );
  }
  const cuts = Math.max(1, Math.min(MOST_CUTS, Math.ceil(longest / spacingM)));
  for (let i = 0; i <= cuts; i++) {
    for (let j = 0; i + j <= cuts; j++) {
      const u = i / cuts;
      const v = j / cuts;
      const w = 1 - u - v;
      visit(
        w * positions[a] + u * positions[b] + v * positions[c],
        w * positions[a + 1] + u * positions[b + 1] + v * positions[c + 1],
        w * positions[a + 2] + u * positions[b + 2] + v * positions[c + 2],
      );
    }
  }
}

/** Takes out of `air` all that is joined to the outside. The plan's first column is outside. */
function drainOutside({ air, width }: SightPlan): void {
  const waiting = [0, 1];
  while (waiting.length > 0) {
    let reached = waiting.pop()!;
    const column = waiting.pop()!;
    for (let before = 0; before !== (reached &= air[column]); reached |= (reached << 1) | (reached >>> 1))
      before = reached;
    if (reached === 0) continue;
    air[column] &= ~reached;
    for (const next of [column - 1, column + 1, column - width, column + width])
      if (next >= 0 && next < air.length && air[next] & reached) waiting.push(next, reached);
  }
}

/** The groups of columns between which sight can pass, without leaving the columns of one key. */
function groupsOf({ air, width }: SightPlan, keyOf: (column: number) => number): number[][] {
  const isTaken = new Uint8Array(air.length);
  const groups: number[][] = [];
  for (let first = 0; first < air.length; first++) {
    if (isTaken[first] || !air[first]) continue;
    const group = [first];
    isTaken[first] = 1;
    for (const column of group) {
      for (const next of [column - 1, column + 1, column - width, column + width]) {
        if (isTaken[next] || !(air[column] & air[next]) || keyOf(next) !== keyOf(first)) continue;
        isTaken[next] = 1;
        group.push(next);
      }
    }
    groups.push(group);
  }
  return groups;
}

function findPlaces(plan: SightPlan): void {
  const { air, width, placeOf } = plan;
  for (const group of groupsOf(plan, () => 0))
    if (group.length < LEAST_COLUMNS) for (const column of group) air[column] = 0;
  const blockOf = (column: number): number =>
    Math.floor((column % width) / BLOCK_CELLS) + width * Math.floor(column / width / BLOCK_CELLS);
  const places = [[], ...groupsOf(plan, blockOf)];
  places.forEach((columns, place) => columns.forEach((column) => (placeOf[column] = place)));
  const openFrom = (column: number): number[] =>
    [column - 1, column + 1, column - width, column + width].filter((next) => air[column] & air[next]);
  plan.neighbours = listsOf(
    places.map((columns) => [...new Set(columns.flatMap(openFrom).map((next) => placeOf[next]))]),
  );
}

/** Null for a scan that encloses no air, as one with no ceiling or with holes does not. */
export function planSight(mesh: Mesh): SightPlan | null {
  if (mesh.indices.length === 0) return null;
  const { min, max } = boundsOf([mesh]);
  const cellM = Math.max(
    FINEST_CELL_M,
    (max[0] - min[0]) / MOST_CELLS_A_SIDE,
    (max[2] - min[2]) / MOST_CELLS_A_SIDE,
  );
  const layerM = Math.max(cellM, (max[1] - min[1]) / (LAYERS - 3));
  const [width, depth] = [0, 2].map((axis) => Math.ceil((max[axis] - min[axis]) / cellM) + 4);
  const plan: SightPlan = {
    origin: [min[0] - 1.5 * cellM, min[1] - 1.5 * layerM, min[2] - 1.5 * cellM],
    cellM,
    layerM,
    width,
    air: new Int32Array(width * depth).fill(-1),
    placeOf: new Int32Array(width * depth),
    neighbours: listsOf([]),
  };
  const fill = (x: number, y: number, z: number): void =>
    void (plan.air[columnAt(plan, x, z)] &= ~layerBit(plan, y));
  for (let triangle = 0; 3 * triangle < mesh.indices.length; triangle++)
    coverTriangle(mesh, triangle, cellM / 2.5, fill);
  drainOutside(plan);
  findPlaces(plan);
  return plan.neighbours.items.length > 0 ? plan : null;
}
