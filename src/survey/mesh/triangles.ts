import type { Vec3 } from '../../math/vector';

export interface Mesh {
  positions: Float32Array;
  indices: Uint32Array;
}

/** A mesh with what every stage wants to know of each triangle. One without area has a zero normal. */
export interface Triangles extends Mesh {
  count: number;
  normals: Float32Array;
  centers: Float32Array;
  areas: Float32Array;
  /** Of each area, what no other face lies on. Left out, all of it. */
  exposed?: Float32Array;
}

/** A normal's Y is above this on a level surface (within 26°), and within ± the other on an upright one. */
export const LEVEL_NORMAL_Y = 0.9;
export const UPRIGHT_NORMAL_Y = 0.35;

const MOST_SAMPLES_PER_SIDE = 400;

export const vectorAt = (values: ArrayLike<number>, index: number): Vec3 => [
  values[3 * index],
  values[3 * index + 1],
  values[3 * index + 2],
];

export const dotAt = (values: Float32Array, index: number, vector: Vec3): number =>
  values[3 * index] * vector[0] + values[3 * index + 1] * vector[1] + values[3 * index + 2] * vector[2];

export function measureTriangles({ positions, indices }: Mesh): Triangles {
  const count = indices.length / 3;
  const normals = new Float32Array(3 * count);
  const centers = new Float32Array(3 * count);
  const areas = new Float32Array(count);
  for (let at = 0; at < indices.length; at += 3) {
    const a = 3 * indices[at];
    const b = 3 * indices[at + 1];
    const c = 3 * indices[at + 2];
    const ux = positions[b] - positions[a];
    const uy = positions[b + 1] - positions[a + 1];
    const uz = positions[b + 2] - positions[a + 2];
    const vx = positions[c] - positions[a];
    const vy = positions[c + 1] - positions[a + 1];
    const vz = positions[c + 2] - positions[a + 2];
    centers[at] = positions[a] + (ux + vx) / 3;
    centers[at + 1] = positions[a + 1] + (uy + vy) / 3;
    centers[at + 2] = positions[a + 2] + (uz + vz) / 3;
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    const twiceArea = Math.sqrt(x * x + y * y + z * z);
    if (!(twiceArea > 0)) continue;
    areas[at / 3] = twiceArea / 2;
    normals[at] = x / twiceArea;
    normals[at + 1] = y / twiceArea;
    normals[at + 2] = z / twiceArea;
  }
  return { positions, indices, count, normals, centers, areas };
}

/** Visits points spread evenly over a triangle, about `spacing` apart, with the area that each stands for. */
export function sampleTriangle(
  { positions, indices, centers, areas }: Triangles,
  triangle: number,
  spacing: number,
  visit: (x: number, y: number, z: number, area: number) => void,
): void {
  const at = 3 * triangle;
  const cuts = Math.min(MOST_SAMPLES_PER_SIDE, Math.ceil(Math.sqrt(4 * areas[triangle]) / spacing));
  if (cuts <= 1) return visit(centers[at], centers[at + 1], centers[at + 2], areas[triangle]);
  const a = vectorAt(positions, indices[at]);
  const b = vectorAt(positions, indices[at + 1]);
  const c = vectorAt(positions, indices[at + 2]);
  const share = areas[triangle] / ((cuts * (cuts + 1)) / 2);
  for (let i = 0; i < cuts; i++) {
    for (let j = 0; i + j < cuts; j++) {
      const u = (i + 1 / 3) / cuts;
      const v = (j + 1 / 3) / cuts;
      const w = 1 - u - v;
      visit(
        w * a[0] + u * b[0] + v * c[0],
        w * a[1] + u * b[1] + v * c[1],
        w * a[2] + u * b[2] + v * c[2],
        share,
      );
    }
  }
}

/** Visits the segments in which the upright triangles cross a height. Free space is on a segment's left, seen from above. */
export function sliceUpright(
  { positions, indices, normals, count }: Triangles,
  y: number,
  visit: (fromX: number, fromZ: number, toX: number, toZ: number) => void,
): void {
  const ends = [0, 0, 0, 0];
  for (let at = 0; at < 3 * count; at += 3) {
    if (Math.abs(normals[at + 1]) > LEVEL_NORMAL_Y) continue;
    const isAbove = positions[3 * indices[at] + 1] > y;
    if (
      positions[3 * indices[at + 1] + 1] > y === isAbove &&
      positions[3 * indices[at + 2] + 1] > y === isAbove
    )
      continue;
    for (let corner = 0; corner < 3; corner++) {
      const from = 3 * indices[at + corner];
      const to = 3 * indices[at + ((corner + 1) % 3)];
      const rises = positions[to + 1] > y;
      if (positions[from + 1] > y === rises) continue;
      const fraction = (y - positions[from + 1]) / (positions[to + 1] - positions[from + 1]);
      ends[rises ? 0 : 2] = positions[from] + fraction * (positions[to] - positions[from]);
      ends[rises ? 1 : 3] = positions[from + 2] + fraction * (positions[to + 2] - positions[from + 2]);
    }
    visit(ends[0], ends[1], ends[2], ends[3]);
  }
}
