import type { Vec3 } from '../../../math/vector';
import { forEachTriangle, vertexAt, type Triangles } from '../../geometry';

/** A flat patch of triangles as one polygon. A patch with holes or in several pieces stays as its triangles. */
export function outlinesOf(patch: Triangles): Vec3[][] {
  const loop = rimOf(patch.indices);
  if (loop) return [loop.map((index) => vertexAt(patch.positions, index))];
  const triangles: Vec3[][] = [];
  forEachTriangle([patch], (...corners) => triangles.push(corners));
  return triangles;
}

/** The edges that only one triangle has, if they form a single loop. */
function rimOf(indices: Uint32Array): number[] | undefined {
  const edges = Array.from(indices, (from, at) => [from, indices[at % 3 === 2 ? at - 2 : at + 1]]);
  const known = new Set(edges.map(([from, to]) => `${from} ${to}`));
  const rim = edges.filter(([from, to]) => !known.has(`${to} ${from}`));
  if (rim.length < 3) return undefined;
  const next = new Map(rim.map(([from, to]) => [from, to]));
  const loop = new Set<number>();
  let index: number | undefined = rim[0][0];
  while (index !== undefined && !loop.has(index)) {
    loop.add(index);
    index = next.get(index);
  }
  return loop.size === rim.length ? [...loop] : undefined;
}
