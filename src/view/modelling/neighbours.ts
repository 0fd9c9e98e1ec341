import { triangleOf, type Fans } from '../../survey/mesh/topology';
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

export interface Region {
  members: number[];
  area: number;
}

/** The connected stretches of triangles that have one key. */
export function* regionsOf(joined: Joined, keyOf: (triangle: number) => unknown): Generator<Region> {
  const { count, areas } = joined.triangles;
  const isSeen = new Uint8Array(count);
  for (let seed = 0; seed < count; seed++) {
    if (isSeen[seed]) continue;
    isSeen[seed] = 1;
    const [members, key] = [[seed], keyOf(seed)];
    let area = 0;
    for (const triangle of members) {
      area += areas[triangle];
      forEachNeighbour(joined, triangle, (other) => {
        if (!isSeen[other] && keyOf(other) === key) isSeen[members[members.push(other) - 1]] = 1;
      });
    }
    yield { members, area };
  }
}

export const tally = (counts: Map<number, number>, key: number): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + 1);

export const commonest = (counts: Map<number, number>): number | undefined =>
  [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
