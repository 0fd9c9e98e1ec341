import { triangleOf } from '../../survey/mesh/topology';
import type { Rgb } from '../palette';
import { gather, LINE_BITS, type Drawable } from './drawable';
import { OWNER } from './owners';
import type { Shape } from './shape';
import { spreadToVertices } from './smoothing';
import { FINISH } from './tints';

const SMOOTHING_PASSES = 2;

/**
 * Triangles keep their order. Each facet has vertices of its own, so its light and its colour end sharply at its edge.
 * `finishes` has one for each thing and lump.
 */
export function paintShape(
  shape: Shape,
  colorOf: (triangle: number) => Rgb,
  finishes: number[] = [],
): Drawable {
  const {
    triangles,
    fans: { first, corners },
    owners: { ownerOf, wallOf },
    facets: { facetOf, lit },
    isRound,
  } = shape;
  const smooth = isRound && spreadToVertices(triangles, triangles.areas, triangles.normals, SMOOTHING_PASSES);
  const indices = new Uint32Array(triangles.indices.length);
  // For each new vertex, the shape's vertex that it copies and a triangle that it takes after.
  const [sources, samples]: number[][] = [[], []];
  for (let vertex = 0; vertex + 1 < first.length; vertex++) {
    const firstCopy = samples.length;
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      const triangle = triangleOf(corners[at]);
      let copy = firstCopy;
      while (copy < samples.length && facetOf[samples[copy]] !== facetOf[triangle]) copy++;
      if (copy === samples.length || ownerOf[triangle] !== OWNER.shard) samples[copy] = triangle;
      sources[copy] = vertex;
      indices[corners[at]] = copy;
    }
  }
  const normals = new Float32Array(3 * samples.length);
  const [paint, parts] = [new Uint8Array(4 * samples.length), new Uint8Array(4 * samples.length)];
  samples.forEach((triangle, vertex) => {
    const [color, owner] = [colorOf(triangle), ownerOf[triangle]];
    for (let part = 0; part < 3; part++) {
      normals[3 * vertex + part] =
        smooth && isRound[triangle] ? smooth[3 * sources[vertex] + part] : lit[facetOf[triangle]][part];
      paint[4 * vertex + part] = Math.round(255 * color[part]);
    }
    if (owner === OWNER.floor) paint[4 * vertex + 3] = 255;
    parts[4 * vertex + 3] = (finishes[owner] ?? FINISH.plain) << LINE_BITS;
    parts[4 * vertex] = wallOf[triangle];
    if (owner === OWNER.wall || owner === OWNER.ceiling) parts[4 * vertex + 1] = 255;
  });
  return { positions: gather(triangles.positions, 3, sources), normals, paint, parts, indices };
}
