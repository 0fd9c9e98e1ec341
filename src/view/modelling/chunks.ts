// A large home is mostly out of sight, so its triangles are sorted into chunks that can be left out one by one.
import { measureTriangles, type Mesh } from '../../survey/mesh/triangles';
import { listsOf, type Lists } from './lists';
import { columnAt, coverTriangle, layerBit, type SightPlan } from './sight-plan';

const BLOCK_M = { across: 0.6, tall: 0.9 };
const SPACING_M = 0.4;
/** A surface looks for air this many cells in front of it. */
const IN_FRONT = [1.2, 2.2];
/** One that finds none belongs to the nearest air within `most` cells, and to any that is `slack` cells further. */
const SEARCH = { most: 8, slack: 1 };

export interface Chunks {
  /** The triangles, one chunk after another. */
  indices: Uint32Array;
  /** Where each chunk begins among them, and then where the last one ends. */
  starts: Uint32Array;
  /** Six numbers for each chunk: the centre of its box, and half its size. */
  boxes: Float32Array;
  /** For each chunk, the places of the sight plan from which it can be seen. Place 0 stands for anywhere. */
  places: Lists;
}

/** The places round a column, on whichever side of a wall they lie. */
export function placesRound({ placeOf, width }: SightPlan, column: number): number[] {
  const found = new Set<number>();
  for (let ring = 0, last = SEARCH.most; ring <= last && column >= 0; ring++) {
    for (let z = -ring; z <= ring; z++) {
      for (let x = -ring; x <= ring; x += Math.abs(z) === ring ? 1 : 2 * ring) {
        const place = placeOf[column + x + width * z];
        if (place > 0) found.add(place);
      }
    }
    if (found.size > 0) last = Math.min(last, ring + SEARCH.slack);
  }
  return found.size > 0 ? [...found] : [0];
}

/** The place whose air a surface faces, or 0. Its normal begins at `first`. */
function placeFaced(
  plan: SightPlan,
  x: number,
  y: number,
  z: number,
  normals: Float32Array,
  first: number,
): number {
  for (let step = 0; step < IN_FRONT.length; step++) {
    const away = IN_FRONT[step] * plan.cellM;
    const column = columnAt(plan, x + away * normals[first], z + away * normals[first + 2]);
    const bit = layerBit(plan, y + IN_FRONT[step] * plan.layerM * normals[first + 1]);
    if (column >= 0 && plan.air[column] & bit) return plan.placeOf[column];
  }
  return 0;
}

function boxOf(positions: Float32Array, corners: Uint32Array): number[] {
  const box = [0, 0, 0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let [least, most] = [Infinity, -Infinity];
    for (let at = 0; at < corners.length; at++) {
      least = Math.min(least, positions[3 * corners[at] + axis]);
      most = Math.max(most, positions[3 * corners[at] + axis]);
    }
    [box[axis], box[3 + axis]] = [(least + most) / 2, (most - least) / 2];
  }
  return box;
}

/**
 * With no plan, every chunk can be seen from anywhere. Chunks come in the order of their first triangles, and within a
 * chunk the triangles keep theirs. Those that `isApart` picks share no chunk with the others.
 */
export function chunksOf(
  mesh: Mesh,
  plan: SightPlan | null,
  isApart?: (triangle: number) => boolean,
): Chunks {
  const { centers, normals, count } = measureTriangles(mesh);
  const groups = new Map<number, { triangles: number[]; places: Set<number>; searched: Set<number> }>();
  for (let triangle = 0; triangle < count; triangle++) {
    const at = 3 * triangle;
    const place = plan ? placeFaced(plan, centers[at], centers[at + 1], centers[at + 2], normals, at) : 0;
    // Blocks that are 256 apart share a chunk, which is merely larger for it.
    const block =
      (Math.floor(centers[at] / BLOCK_M.across) & 255) +
      256 * (Math.floor(centers[at + 2] / BLOCK_M.across) & 255);
    const layer = (Math.floor(centers[at + 1] / BLOCK_M.tall) & 31) + (isApart?.(triangle) ? 32 : 0);
    const key = 64 * (place > 0 ? -place : block) + layer;
    if (!groups.has(key))
      groups.set(key, {
        triangles: [],
        places: new Set([place].filter((each) => each > 0 || !plan)),
        searched: new Set(),
      });
    const { triangles, places, searched } = groups.get(key)!;
    triangles.push(triangle);
    if (!plan) continue;
    coverTriangle(mesh, triangle, SPACING_M, (x, y, z) => {
      const faced = placeFaced(plan, x, y, z, normals, at);
      if (faced > 0) places.add(faced);
      else if (place === 0) searched.add(columnAt(plan, x, z));
    });
  }
  const [indices, starts, boxes] = [new Uint32Array(3 * count), [0], [] as number[]];
  let end = 0;
  for (const { triangles, places, searched } of groups.values()) {
    for (const triangle of triangles)
      for (let corner = 0; corner < 3; corner++) indices[end++] = mesh.indices[3 * triangle + corner];
    for (const column of searched) for (const place of placesRound(plan!, column)) places.add(place);
    boxes.push(...boxOf(mesh.positions, indices.subarray(starts.at(-1), end)));
    starts.push(end);
  }
  const places = listsOf([...groups.values()].map((group) => [...group.places]));
  return { indices, starts: new Uint32Array(starts), boxes: new Float32Array(boxes), places };
}
