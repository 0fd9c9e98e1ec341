// A small thing that is joined to nothing, such as a lamp's shade or a stool's seat, would be carved into a rock. It is
// rounded instead, like a turned wooden toy.
import { fansOf, nextCorner } from '../../survey/mesh/topology';
import type { Mesh } from '../../survey/mesh/triangles';
import type { Thing } from '../../survey/types';
import type { Faceted } from './facets';
import type { NearSolid } from './near-solid';
import { regionsOf } from './neighbours';

const LARGEST_M2 = 1.3;
const LONGEST_SIDE_M = 0.09;
/** A side whose normal rises by less than this is exactly upright. A thing with this share of such sides was drawn. */
const DRAWN = { normalY: 1e-5, share: 0.2 };
/** Smoothing alone would shrink a thing, so every other pass swells it again (after Taubin). */
const PASSES = { count: 20, shares: [0.65, -0.62] };

/** `sources` gives the triangle that each of these is a part of. */
type Refined = Mesh & { sources: number[] };

/** Marks the triangles of the things to round. */
export function findRound(shape: Faceted, things: Thing[]): Uint8Array {
  const { count, areas, normals } = shape.triangles;
  const { ownerOf } = shape.owners;
  const isRound = new Uint8Array(count);
  const mayRound = (triangle: number): boolean =>
    ownerOf[triangle] >= 0 &&
    (things[ownerOf[triangle]]?.kind ?? 'other') === 'other' &&
    !shape.across.subarray(3 * triangle, 3 * triangle + 3).includes(-1);
  for (const { members, area } of regionsOf(shape, () => 0)) {
    if (area > LARGEST_M2 || !members.every(mayRound)) continue;
    const upright = members.filter((triangle) => Math.abs(normals[3 * triangle + 1]) < DRAWN.normalY);
    if (upright.reduce((sum, triangle) => sum + areas[triangle], 0) > DRAWN.share * area) continue;
    for (const triangle of members) isRound[triangle] = 1;
  }
  return isRound;
}

/** Halves the sides of the marked triangles until none is long. */
function refined(mesh: Mesh, isRound: Uint8Array): Refined {
  const [positions, indices, sources] = [Array.from(mesh.positions), [] as number[], [] as number[]];
  const middles = new Map<string, number>();
  const ends = (a: number, b: number, join: (ofA: number, ofB: number) => number): number[] =>
    [0, 1, 2].map((axis) => join(positions[3 * a + axis], positions[3 * b + axis]));
  const lengthOf = (a: number, b: number): number => Math.hypot(...ends(a, b, (ofA, ofB) => ofA - ofB));
  const add = (corners: number[], source: number): void => {
    const sides = isRound[source] ? corners.map((from, at) => lengthOf(from, corners[(at + 1) % 3])) : [0];
    const longest = sides.indexOf(Math.max(...sides));
    if (sides[longest] <= LONGEST_SIDE_M) {
      indices.push(...corners);
      sources.push(source);
      return;
    }
    const [a, b, c] = [0, 1, 2].map((step) => corners[(longest + step) % 3]);
    const side = `${Math.min(a, b)} ${Math.max(a, b)}`;
    if (!middles.has(side))
      middles.set(side, positions.push(...ends(a, b, (ofA, ofB) => (ofA + ofB) / 2)) / 3 - 1);
    add([a, middles.get(side)!, c], source);
    add([middles.get(side)!, b, c], source);
  };
  for (let at = 0; at < mesh.indices.length; at += 3)
    add([mesh.indices[at], mesh.indices[at + 1], mesh.indices[at + 2]], at / 3);
  return { positions: new Float32Array(positions), indices: new Uint32Array(indices), sources };
}

/** Smooths the marked triangles. A vertex stops where it would stray from what is solid. */
export function rounded(carved: Mesh, isRound: Uint8Array, near: NearSolid): Refined {
  const mesh = refined(carved, isRound);
  const { positions, indices, sources } = mesh;
  const { first, corners } = fansOf(mesh);
  const moving = [...new Set(indices.filter((_, corner) => isRound[sources[Math.floor(corner / 3)]]))];
  const to = new Float32Array(3 * moving.length);
  for (let pass = 0; pass < PASSES.count; pass++) {
    moving.forEach((vertex, own) => {
      const share = PASSES.shares[pass % 2] / (first[vertex + 1] - first[vertex]);
      for (let axis = 0; axis < 3; axis++) {
        let sum = 0;
        for (let at = first[vertex]; at < first[vertex + 1]; at++)
          sum += positions[3 * indices[nextCorner(corners[at])] + axis] - positions[3 * vertex + axis];
        to[3 * own + axis] = positions[3 * vertex + axis] + share * sum;
      }
    });
    moving.forEach((vertex, own) => {
      if (near.hasPoint(to[3 * own], to[3 * own + 1], to[3 * own + 2]))
        for (let axis = 0; axis < 3; axis++) positions[3 * vertex + axis] = to[3 * own + axis];
    });
  }
  return mesh;
}
