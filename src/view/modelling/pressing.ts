// Carving tries each cut at a few points only. This finds the rare places between them that stray, and presses them back.
import { distance, lerp } from '../../math/vector';
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { vectorAt, type Mesh } from '../../survey/mesh/triangles';
import type { NearSolid } from './near-solid';

/** A triangle this small that still strays lies over a gap, and is left out. */
const SMALLEST_M = 0.01;
/** A side's middle is pulled by at most this share of its length, so the parts of a triangle are smaller than it. */
const MOST_PULL = 0.35;
/** Bounds the work, whatever the scan. */
const MOST_HALVINGS = 4000;

/** Every triangle of the result is proved to be near what is solid. `sources` gives the one that each is a part of. */
export function pressed(mesh: Mesh, near: NearSolid): Mesh & { sources: number[] } {
  const [positions, indices] = [
    new Float32Array(mesh.positions.length + 3 * MOST_HALVINGS),
    Array.from(mesh.indices),
  ];
  positions.set(mesh.positions);
  let vertices = mesh.positions.length / 3;
  const sources = Array.from({ length: indices.length / 3 }, (_, triangle) => triangle);
  const [waiting, leftOut] = [new Set(sources), new Set<number>()];
  /** Halves every triangle that has this side, so that no crack opens. */
  const halve = (from: number, to: number): void => {
    const [a, b] = [vectorAt(positions, from), vectorAt(positions, to)];
    const middle = near.pulledIn(lerp(a, b, 0.5), MOST_PULL * distance(a, b));
    const vertex = vertices++;
    positions.set(middle, 3 * vertex);
    for (let corner = indices.indexOf(from); corner >= 0; corner = indices.indexOf(from, corner + 1)) {
      const other = [nextCorner(corner), nextCorner(nextCorner(corner))].find((at) => indices[at] === to);
      if (other === undefined || leftOut.has(triangleOf(corner))) continue;
      indices.push(vertex, indices[nextCorner(other)], indices[nextCorner(nextCorner(other))]);
      indices[corner] = vertex;
      waiting.add(triangleOf(corner)).add(sources.push(sources[triangleOf(corner)]) - 1);
    }
  };
  for (const triangle of waiting) {
    waiting.delete(triangle);
    const corners = indices.slice(3 * triangle, 3 * triangle + 3);
    if (near.hasTriangle(positions, 3 * corners[0], 3 * corners[1], 3 * corners[2])) continue;
    const points = corners.map((vertex) => vectorAt(positions, vertex));
    const sides = points.map((from, at) => distance(from, points[(at + 1) % 3]));
    const longest = sides.indexOf(Math.max(...sides));
    if (sides[longest] > SMALLEST_M && 3 * vertices < positions.length)
      halve(corners[longest], corners[(longest + 1) % 3]);
    else leftOut.add(triangle);
  }
  return {
    positions: positions.subarray(0, 3 * vertices),
    indices: new Uint32Array(indices.filter((_, corner) => !leftOut.has(triangleOf(corner)))),
    sources: sources.filter((_, triangle) => !leftOut.has(triangle)),
  };
}
