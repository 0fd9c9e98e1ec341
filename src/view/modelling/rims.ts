// Older scanners leave every rim in rags. Drawing less than is solid is safe, so rims only ever draw back.
import { addScaled, lerp, normalize, scale, subtract } from '../../math/vector';
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import type { Edged } from './neighbours';
import { OWNER, type Owners } from './owners';
import { FLAT_AREA_M2 } from './smoothing';
import { isFooting } from './tidy';

/** A rag is narrower than twice `coreM`. What is within `keptM` of anything wider stays, which keeps its corners. */
const RAG = { coreM: 0.1, keptM: 0.14 };
/** Another chunk of the scan is looked for this far past a rim. */
const SEAM_M = 0.03;
const FREE_RUNS_ON = 2;
/** The rise of an edge that is level or upright, as a share of its length, and the share of such edges in what was drawn. */
const SQUARE = { level: 0.001, upright: 0.99999, share: 0.5 };

function isSeam(
  survey: Survey,
  { triangles: { positions, indices, normals } }: Edged,
  edge: number,
): boolean {
  const [from, to, across] = [edge, nextCorner(edge), nextCorner(nextCorner(edge))].map((corner) =>
    vectorAt(positions, indices[corner]),
  );
  const middle = lerp(from, to, 0.5);
  const past = addScaled(middle, normalize(subtract(middle, across)), SEAM_M);
  const normal = vectorAt(normals, triangleOf(edge));
  return !!raycast(survey, addScaled(past, normal, SEAM_M), scale(normal, -1), 2 * SEAM_M);
}

/** A model that was drawn has open boards and panes, but their rims are mostly exactly level or upright. A scan's are not. */
function isDrawn(
  { triangles: { positions, indices }, lengthsM }: Edged,
  { ownerOf }: Owners,
  open: number[],
): boolean {
  let [squareM, allM] = [0, 0];
  for (const edge of open) {
    // The survey levels a floor, and adds to it.
    if (ownerOf[triangleOf(edge)] === OWNER.floor) continue;
    const rise =
      Math.abs(positions[3 * indices[edge] + 1] - positions[3 * indices[nextCorner(edge)] + 1]) /
      lengthsM[edge];
    allM += lengthsM[edge];
    if (rise < SQUARE.level || rise > SQUARE.upright) squareM += lengthsM[edge];
  }
  return squareM >= SQUARE.share * allM;
}

/** Marks the vertices on the scan's own rims, but for those where another chunk goes on: there a crack would open. */
export function findFreeRims(survey: Survey, mesh: Edged, owners: Owners): Uint8Array {
  const { positions, indices } = mesh.triangles;
  const isFree = new Uint8Array(positions.length / 3);
  const open: number[] = [];
  mesh.across.forEach((other, edge) => other < 0 && open.push(edge));
  if (isDrawn(mesh, owners, open)) return isFree;
  const free = (edges: number[]): void => {
    for (const edge of edges) isFree[indices[edge]] = isFree[indices[nextCorner(edge)]] = 1;
  };
  free(open.filter((edge) => !isSeam(survey, mesh, edge)));
  // Between two teeth it looks as if another chunk went on, so a free rim runs on for a few edges.
  for (let pass = 0; pass < FREE_RUNS_ON; pass++)
    free(open.filter((edge) => isFree[indices[edge]] || isFree[indices[nextCorner(edge)]]));
  return isFree;
}

/** Marks the vertices that lie within a distance, along the mesh's edges, of those that are marked already. */
function grown(
  { triangles: { indices }, fans: { first, corners }, lengthsM }: Edged,
  seeds: Uint8Array,
  reachM: number,
): Uint8Array {
  const awayM = new Float32Array(seeds.length).fill(reachM);
  const [marks, queue] = [seeds.slice(), [] as number[]];
  const reach = (vertex: number, metres: number): void => {
    if (metres >= awayM[vertex] - 1e-4) return;
    awayM[vertex] = metres;
    marks[vertex] = 1;
    queue.push(vertex);
  };
  seeds.forEach((isSeed, vertex) => isSeed && reach(vertex, 0));
  for (const vertex of queue) {
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      const [out, back] = [corners[at], nextCorner(nextCorner(corners[at]))];
      reach(indices[nextCorner(out)], awayM[vertex] + lengthsM[out]);
      reach(indices[back], awayM[vertex] + lengthsM[back]);
    }
  }
  return marks;
}

export const findNearRims = (mesh: Edged, isFree: Uint8Array): Uint8Array => grown(mesh, isFree, RAG.coreM);

/** Leaves out the teeth, strips and tatters along the free rims, unless the hero can stand on them. */
export function trimRags(survey: Survey, mesh: Edged, { ownerOf }: Owners, isNearRim: Uint8Array): void {
  if (!isNearRim.includes(1)) return;
  const { indices, areas, count } = mesh.triangles;
  const isWhole = grown(
    mesh,
    isNearRim.map((isNear) => 1 - isNear),
    RAG.keptM,
  );
  for (let triangle = 0, at = 0; triangle < count; triangle++, at += 3) {
    if (isWhole[indices[at]] && isWhole[indices[at + 1]] && isWhole[indices[at + 2]]) continue;
    const isFlat = areas[triangle] > FLAT_AREA_M2 || ownerOf[triangle] === OWNER.box;
    if (!isFlat && !isFooting(survey, mesh, triangle)) ownerOf[triangle] = OWNER.shard;
  }
}

/** Marks the vertices on a free rim, or on one that was bared by leaving something out. A corner of something drawn is neither. */
export function findRagged(
  { triangles: { indices, areas } }: Edged,
  { ownerOf }: Owners,
  isFree: Uint8Array,
): Uint8Array {
  const isRagged = new Uint8Array(isFree.length);
  indices.forEach((vertex, corner) => {
    const triangle = triangleOf(corner);
    if (
      ownerOf[triangle] === OWNER.shard ||
      (isFree[vertex] && (areas[triangle] <= FLAT_AREA_M2 || ownerOf[triangle] === OWNER.floor))
    )
      isRagged[vertex] = 1;
  });
  return isRagged;
}
