import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { dot, normalize, type Vec3 } from '../../math/vector';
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

interface Equation {
  normal: Vec3;
  offset: number;
}

/** Presses the noise out of large planes, and draws what is then flat with far fewer triangles. */
export async function flattenPlanes(triangles: Triangles, planes: Plane[]): Promise<Mesh> {
  await MeshoptSimplifier.ready;
  const mesh: Mesh = { positions: triangles.positions.slice(), indices: triangles.indices };
  const large = planes.filter(
    (plane) => plane.area >= SMALLEST_FLATTENED_M2 && plane.triangles.length >= FEWEST_TRIANGLES,
  );
  const pressed = {
    by: new Int32Array(mesh.positions.length / 3).fill(-1),
    times: new Uint8Array(mesh.positions.length / 3),
  };
  const equations = large.map((plane, id) => press(mesh, plane, id, pressed));

  const isReplaced = new Uint8Array(triangles.count);
  const indices = new Uint32Array(mesh.indices.length);
  let length = 0;
  large.forEach((plane, id) => {
    const flat = plane.triangles.filter((triangle) => isFlat(mesh, triangle, equations[id]));
    for (const triangle of flat) isReplaced[triangle] = 1;
    for (const fewer of simplifyInTiles(mesh, flat)) {
      indices.set(fewer, length);
      length += fewer.length;
    }
  });
  for (let corner = 0; corner < mesh.indices.length; corner++) {
    if (!isReplaced[(corner / 3) | 0]) indices[length++] = mesh.indices[corner];
  }
  return { positions: mesh.positions, indices: indices.subarray(0, length) };
}

/** Redraws flat triangles with fewer. Outlines keep every vertex, so no crack opens. */
export function simplifyInTiles({ positions, indices }: Mesh, flat: Iterable<number>): Uint32Array[] {
  const tiles = new Map<number, number[]>();
  for (const triangle of flat) {
    const at = 3 * indices[3 * triangle];
    let key = 0;
    for (let axis = 0; axis < 3; axis++)
      key = 1024 * key + (Math.floor(positions[at + axis] / TILE_M + 0.37) & 1023);
    const tile = tiles.get(key);
    if (tile) tile.push(triangle);
    else tiles.set(key, [triangle]);
  }
  return [...tiles.values()].map((tile) => simplify({ positions, indices }, Uint32Array.from(tile).sort()));
}

function simplify({ positions, indices }: Mesh, tile: Uint32Array): Uint32Array {
  const localOf = new Map<number, number>();
  const local = new Uint32Array(3 * tile.length);
  for (let corner = 0; corner < local.length; corner++) {
    const vertex = indices[3 * tile[(corner / 3) | 0] + (corner % 3)];
    local[corner] = localOf.get(vertex) ?? localOf.set(vertex, localOf.size).size - 1;
  }
  const vertices = [...localOf.keys()];
  const points = new Float32Array(3 * vertices.length);
  for (let at = 0; at < points.length; at++) points[at] = positions[3 * vertices[(at / 3) | 0] + (at % 3)];
  const [fewer] = MeshoptSimplifier.simplify(local, points, 3, 0, 2 * FLAT_M, [
    'LockBorder',
    'ErrorAbsolute',
  ]);
  return fewer.map((index) => vertices[index]);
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
