import { fansOf, nextCorner, triangleOf } from './topology';
import type { Mesh } from './triangles';

/** A vertex in more faces than this is no place to look for an edge's neighbour. */
const MOST_IN_FAN = 200;

/** Triangles that are joined edge to edge, two at an edge. */
export interface ConnectedParts {
  /** The triangles of each part. One that has a twin back to back is in none: it faces both ways already. */
  parts: number[][];
  /** 1 where a triangle is wound against the first of its part. */
  isAgainst: Uint8Array;
}

export function connectedParts(mesh: Mesh): ConnectedParts {
  const { indices } = mesh;
  const { first, corners } = fansOf(mesh);
  const count = indices.length / 3;
  /** The other edges between the same two vertices, each named by the corner that it starts from. */
  const edgesBeside = (corner: number): number[] => {
    const [from, to] = [indices[corner], indices[nextCorner(corner)]];
    const edges: number[] = [];
    if (first[from + 1] - first[from] > MOST_IN_FAN) return edges;
    for (let at = first[from]; at < first[from + 1]; at++) {
      const [other, next] = [corners[at], nextCorner(corners[at])];
      if (other !== corner && indices[next] === to) edges.push(other);
      else if (indices[nextCorner(next)] === to) edges.push(nextCorner(next));
    }
    return edges;
  };
  const apexOf = (edge: number): number => indices[nextCorner(nextCorner(edge))];
  const isMet = new Uint8Array(count).map((_, triangle) => {
    const corner = 3 * triangle;
    return Number(
      edgesBeside(corner).some(
        (edge) => indices[edge] !== indices[corner] && apexOf(edge) === apexOf(corner),
      ),
    );
  });

  const isAgainst = new Uint8Array(count);
  const parts: number[][] = [];
  for (let seed = 0; seed < count; seed++) {
    if (isMet[seed]) continue;
    isMet[seed] = 1;
    const part = [seed];
    for (const triangle of part) {
      for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
        const edges = edgesBeside(corner);
        const neighbour = triangleOf(edges[0]);
        if (edges.length !== 1 || isMet[neighbour]) continue;
        isMet[neighbour] = 1;
        // Neighbours that face the same way run along their edge in opposite directions.
        isAgainst[neighbour] = isAgainst[triangle] ^ Number(indices[edges[0]] === indices[corner]);
        part.push(neighbour);
      }
    }
    parts.push(part);
  }
  return { parts, isAgainst };
}
