import { nextCorner, triangleOf, type Fans } from '../../survey/mesh/topology';
import type { Triangles } from '../../survey/mesh/triangles';

/** Triangles, and which of them meet at each vertex. */
export interface Joined {
  triangles: Triangles;
  fans: Fans;
}

/** Visits the triangles that share a corner with one, itself included, and some of them twice. */
export function forEachNeighbour(
  { triangles: { indices }, fans: { first, corners } }: Joined,
  triangle: number,
  visit: (other: number) => void,
): void {
  for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
    for (let at = first[indices[corner]]; at < first[indices[corner] + 1]; at++)
      visit(triangleOf(corners[at]));
}

/** A mesh that also knows what lies across each edge. An edge is named by the corner that it starts from. */
export interface Edged extends Joined {
  /** The triangle on the other side, or -1 on a rim. */
  across: Int32Array;
  lengthsM: Float32Array;
}

export function withEdges({ triangles, fans }: Joined): Edged {
  const { positions, indices } = triangles;
  const { first, corners } = fans;
  const [across, lengthsM] = [new Int32Array(indices.length), new Float32Array(indices.length)];
  for (let corner = 0; corner < indices.length; corner++) {
    const from = indices[corner];
    const to = indices[nextCorner(corner)];
    let at = first[to];
    while (at < first[to + 1] && indices[nextCorner(corners[at])] !== from) at++;
    across[corner] = at < first[to + 1] ? triangleOf(corners[at]) : -1;
    let squared = 0;
    for (let axis = 0; axis < 3; axis++)
      squared += (positions[3 * from + axis] - positions[3 * to + axis]) ** 2;
    lengthsM[corner] = Math.sqrt(squared);
  }
  return { triangles, fans, across, lengthsM };
}

export interface Region {
  members: number[];
  area: number;
}

/** The connected stretches of triangles that have one key. */
export function* regionsOf(joined: Joined, keyOf: (triangle: number) => unknown): Generator<Region> {
  const { count, areas, indices } = joined.triangles;
  const { first, corners } = joined.fans;
  const isSeen = new Uint8Array(count);
  // Each vertex's triangles are looked through once for each region that reaches it.
  const lastSeedAt = new Int32Array(first.length).fill(-1);
  for (let seed = 0; seed < count; seed++) {
    if (isSeen[seed]) continue;
    isSeen[seed] = 1;
    const [members, key] = [[seed], keyOf(seed)];
    let area = 0;
    for (let next = 0; next < members.length; next++) {
      area += areas[members[next]];
      for (let corner = 3 * members[next], end = corner + 3; corner < end; corner++) {
        const vertex = indices[corner];
        if (lastSeedAt[vertex] === seed) continue;
        lastSeedAt[vertex] = seed;
        for (let at = first[vertex]; at < first[vertex + 1]; at++) {
          const other = triangleOf(corners[at]);
          if (isSeen[other] || keyOf(other) !== key) continue;
          isSeen[other] = 1;
          members.push(other);
        }
      }
    }
    yield { members, area };
  }
}

export const tally = (counts: Map<number, number>, key: number): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + 1);

export const commonest = (counts: Map<number, number>): number | undefined =>
  [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
