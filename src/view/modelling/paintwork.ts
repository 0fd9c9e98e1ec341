import { triangleOf } from '../../survey/mesh/topology';
import type { Rgb } from '../palette';
import { gather, type Drawable } from './drawable';
import type { Facets } from './facets';
import type { Joined } from './neighbours';
import { OWNER, type Owners } from './owners';

/** A colour for each triangle. */
export type Coloring = (triangle: number) => Rgb;

/**
 * Turns the room's triangles into drawables, which differ only in their colours. Triangles keep their order.
 * Each facet has vertices of its own, so its light and its colour end sharply at its edge.
 */
export class Paintwork {
  private readonly mesh: Omit<Drawable, 'paint'>;
  /** For each vertex, a triangle that it takes after. */
  private readonly samples: number[] = [];

  constructor(
    { triangles, fans: { first, corners } }: Joined,
    private readonly owners: Owners,
    { facetOf, lit }: Facets,
  ) {
    const { samples } = this;
    const { ownerOf, wallOf } = owners;
    const indices = new Uint32Array(triangles.indices.length);
    const sources: number[] = [];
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
    const [normals, parts] = [new Float32Array(3 * samples.length), new Uint8Array(4 * samples.length)];
    samples.forEach((triangle, vertex) => {
      normals.set(lit[facetOf[triangle]], 3 * vertex);
      parts[4 * vertex] = wallOf[triangle];
      if (ownerOf[triangle] === OWNER.wall || ownerOf[triangle] === OWNER.ceiling)
        parts[4 * vertex + 1] = 255;
    });
    this.mesh = { positions: gather(triangles.positions, 3, sources), normals, parts, indices };
  }

  paint(colorOf: Coloring): Drawable {
    const paint = new Uint8Array(4 * this.samples.length);
    this.samples.forEach((triangle, vertex) => {
      const color = colorOf(triangle);
      for (let part = 0; part < 3; part++) paint[4 * vertex + part] = Math.round(255 * color[part]);
      if (this.owners.ownerOf[triangle] === OWNER.floor) paint[4 * vertex + 3] = 255;
    });
    return { ...this.mesh, paint };
  }
}
