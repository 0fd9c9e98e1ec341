import type { Mesh } from './triangles';

/** The corners at vertex `v` are `corners[first[v]]` up to `corners[first[v + 1]]`: places in `indices`. */
export interface Fans {
  first: Uint32Array;
  corners: Uint32Array;
}

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);
export const triangleOf = (corner: number): number => (corner / 3) | 0;

/** Without the triangles that welding left with two corners at one vertex. */
export function withoutCollapsed({ positions, indices }: Mesh): Mesh {
  const kept = new Uint32Array(indices.length);
  let length = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const a = (kept[length] = indices[at]);
    const b = (kept[length + 1] = indices[at + 1]);
    const c = (kept[length + 2] = indices[at + 2]);
    if (a !== b && b !== c && c !== a) length += 3;
  }
  return { positions, indices: kept.subarray(0, length) };
}

export function fansOf({ positions, indices }: Mesh): Fans {
  const first = new Uint32Array(positions.length / 3 + 1);
  for (let corner = 0; corner < indices.length; corner++) first[indices[corner]]++;
  for (let vertex = 1; vertex < first.length; vertex++) first[vertex] += first[vertex - 1];
  const corners = new Uint32Array(indices.length);
  for (let corner = indices.length - 1; corner >= 0; corner--) corners[--first[indices[corner]]] = corner;
  return { first, corners };
}

/** The edges with a triangle on one side only, each named by the corner that it starts from. */
export function openEdges({ indices }: Mesh, { first, corners }: Fans): number[] {
  const open: number[] = [];
  for (let corner = 0; corner < indices.length; corner++) {
    const to = indices[nextCorner(corner)];
    const from = indices[corner];
    const end = first[to + 1];
    let at = first[to];
    while (at < end && indices[nextCorner(corners[at])] !== from) at++;
    if (at === end) open.push(corner);
  }
  return open;
}

/** Chains open edges into loops, cutting one off wherever a chain meets itself. */
export function rimsOf(indices: Uint32Array, open: number[]): number[][] {
  const leaving = new Map<number, number[]>();
  for (const edge of open) leaving.set(indices[edge], [...(leaving.get(indices[edge]) ?? []), edge]);
  const rims: number[][] = [];
  for (const start of open) {
    const chain: number[] = [];
    const placeOf = new Map<number, number>();
    let vertex = indices[start];
    for (let edge; (edge = leaving.get(vertex)?.pop()) !== undefined;) {
      placeOf.set(vertex, chain.push(edge) - 1);
      vertex = indices[nextCorner(edge)];
      const place = placeOf.get(vertex);
      if (place === undefined) continue;
      const rim = chain.splice(place);
      for (const each of rim) placeOf.delete(indices[each]);
      rims.push(rim);
    }
  }
  return rims;
}
