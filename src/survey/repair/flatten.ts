import { dot, normalize, type Vec3 } from '../../math/vector';
import { splitMesh } from '../../room/geometry';
import { loadSimplifier } from '../../room/simplifier';
import { dotAt, type Mesh, type Triangles } from '../mesh/triangles';
import { PLANE_REACH_M, type Plane } from '../surfaces/planes';

const SMALLEST_FLATTENED_M2 = 0.3;
/** A plane of fewer triangles was drawn, not scanned, and has no noise. */
const FEWEST_TRIANGLES = 24;
/** Noise up to this is removed. In a corner two planes move a vertex, which keeps it within 1 cm. */
const NOISE_M = 0.006;
const FLAT_M = 0.0002;
/** Planes are rounded and cut into tiles, so that a moved chair leaves the far floor's triangles as they were. */
const NORMAL_STEP = 1 / 1024;
const OFFSET_STEP_M = 0.001;
const TILE_M = 1.5;
/** Keeps a floor at y = 0 from lying on the border between two tiles. */
const TILE_SHIFT = 0.37;

interface Equation {
  normal: Vec3;
  offset: number;
}

/** Presses the noise out of large planes, and draws what is then flat with far fewer triangles. */
export async function flattenPlanes(triangles: Triangles, planes: Plane[]): Promise<Mesh> {
  const mesh: Mesh = { positions: triangles.positions.slice(), indices: triangles.indices };
  const large = planes.filter(
    (plane) => plane.area >= SMALLEST_FLATTENED_M2 && plane.triangles.length >= FEWEST_TRIANGLES,
  );
  const pressed = {
    by: new Int32Array(mesh.positions.length / 3).fill(-1),
    times: new Uint8Array(mesh.positions.length / 3),
  };
  const equations = large.map((plane, id) => press(mesh, plane, id, pressed));

  const flat = large.map((plane, id) =>
    plane.triangles.filter((triangle) => isFlat(mesh, triangle, equations[id])),
  );
  const isReplaced = new Uint8Array(triangles.count);
  for (const group of flat) for (const triangle of group) isReplaced[triangle] = 1;
  const fewer = await simplifyInTiles(mesh, flat);
  const indices = new Uint32Array(mesh.indices.length);
  indices.set(fewer);
  let length = fewer.length;
  for (let corner = 0; corner < mesh.indices.length; corner++) {
    if (!isReplaced[(corner / 3) | 0]) indices[length++] = mesh.indices[corner];
  }
  return { positions: mesh.positions, indices: indices.subarray(0, length) };
}

/** Redraws groups of flat triangles with fewer. Outlines keep every vertex, so no crack opens. */
export async function simplifyInTiles(mesh: Mesh, groups: number[][]): Promise<number[]> {
  const simplifier = await loadSimplifier();
  const tiles = groups.flatMap((group) => tilesOf(mesh, group));
  const redrawn: number[] = [];
  for (const [tile, { positions, indices }] of splitMesh(mesh.positions, tiles).entries()) {
    const vertexOf = new Uint32Array(positions.length / 3);
    for (let corner = 0; corner < indices.length; corner++) vertexOf[indices[corner]] = tiles[tile][corner];
    const [fewer] = simplifier.simplify(indices, positions, 3, 0, 2 * FLAT_M, [
      'LockBorder',
      'ErrorAbsolute',
    ]);
    for (const local of fewer) redrawn.push(vertexOf[local]);
  }
  return redrawn;
}

/** The indices of the triangles in each tile. */
function tilesOf({ positions, indices }: Mesh, group: number[]): Uint32Array[] {
  const tiles = new Map<number, number[]>();
  for (const triangle of Uint32Array.from(group).sort()) {
    const at = 3 * indices[3 * triangle];
    let key = 0;
    for (let axis = 0; axis < 3; axis++)
      key = 1024 * key + (Math.floor(positions[at + axis] / TILE_M + TILE_SHIFT) & 1023);
    const tile = tiles.get(key) ?? [];
    tile.push(indices[3 * triangle], indices[3 * triangle + 1], indices[3 * triangle + 2]);
    tiles.set(key, tile);
  }
  return [...tiles.values()].map((tile) => Uint32Array.from(tile));
}

function press(
  mesh: Mesh,
  plane: Plane,
  id: number,
  pressed: { by: Int32Array; times: Uint8Array },
): Equation {
  const exact = { normal: plane.normal, offset: dot(plane.normal, plane.center) };
  if (plane.triangles.every((triangle) => isFlat(mesh, triangle, exact))) return exact;
  const normal = normalize(plane.normal.map((value) => Math.round(value / NORMAL_STEP)) as Vec3);
  const offset = Math.round(dot(normal, plane.center) / OFFSET_STEP_M) * OFFSET_STEP_M;
  const { positions, indices } = mesh;
  for (const triangle of plane.triangles) {
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const vertex = indices[corner];
      if (pressed.by[vertex] === id || pressed.times[vertex] === 2) continue;
      pressed.by[vertex] = id;
      pressed.times[vertex]++;
      const move = moveFor(dotAt(positions, vertex, normal) - offset);
      for (let axis = 0; axis < 3; axis++) positions[3 * vertex + axis] -= move * normal[axis];
    }
  }
  return { normal, offset };
}

/** The move fades out beyond the noise, so that no ridge appears where flattening stops. */
function moveFor(distance: number): number {
  const size = Math.abs(distance);
  if (size <= NOISE_M) return distance;
  return Math.sign(distance) * NOISE_M * Math.max(0, (PLANE_REACH_M - size) / (PLANE_REACH_M - NOISE_M));
}

function isFlat({ positions, indices }: Mesh, triangle: number, { normal, offset }: Equation): boolean {
  for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
    if (Math.abs(dotAt(positions, indices[corner], normal) - offset) > FLAT_M) return false;
  }
  return true;
}
