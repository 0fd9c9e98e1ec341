import { dot } from '../../math/vector';
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { remake, type Drawable } from './drawable';
import type { Shape } from './shape';

/** Two facets of one thing get a line between them if they differ by more than this, as a cosine. */
const CREASE_COS = 0.72;

function isInked(
  { triangles: { indices }, across, owners: { ownerOf }, facets: { lit, facetOf }, isRagged }: Shape,
  edge: number,
): boolean {
  const [own, other] = [triangleOf(edge), across[edge]];
  if (ownerOf[own] < 0) return false;
  if (other < 0) return isRagged[indices[edge]] === 1 || isRagged[indices[nextCorner(edge)]] === 1;
  return dot(lit[facetOf[own]], lit[facetOf[other]]) < CREASE_COS;
}

/** Marks the creases and the outlines of furniture for the shader's ink. The drawable has the shape's triangles. */
export function inked(painted: Drawable, shape: Shape): Drawable {
  const marks = new Uint8Array(painted.indices.length);
  for (let edge = 0; edge < marks.length; edge++) {
    if (!isInked(shape, edge)) continue;
    marks[edge] |= 1 << (edge % 3);
    marks[nextCorner(edge)] |= 1 << (edge % 3);
  }
  const copies = new Map<number, number>();
  const indices = painted.indices.map((vertex, corner) => {
    const key = 8 * vertex + marks[corner];
    if (!copies.has(key)) copies.set(key, copies.size);
    return copies.get(key)!;
  });
  const keys = [...copies.keys()];
  const drawable = remake(
    painted,
    keys.map((key) => key >> 3),
    indices,
  );
  keys.forEach((key, vertex) => (drawable.parts[4 * vertex + 3] |= key & 7));
  return drawable;
}
