// The survey tells things apart by their tops, so one lump of a scan can have two owners. A new colour should begin only
// in a hollow, where one thing stands on another or against it.
import { dot, subtract } from '../../math/vector';
import { triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import type { Thing } from '../../survey/types';
import type { Faceted } from './facets';
import { commonest, regionsOf } from './neighbours';

/** Two facets meet in a hollow if they differ by more than this, as a cosine, and each lies before the other. */
const HOLLOW_COS = 0.75;
/** A part joins its neighbour if this share of their border is not in a hollow. */
const FLUSH_SHARE = 0.5;
const LARGEST_M2 = 1.5;

/** Gives each small part of no kind to the neighbour that it is flush with. */
export function joinFlushParts(shape: Faceted, things: Thing[]): void {
  const { triangles, across, lengthsM } = shape;
  const { ownerOf } = shape.owners;
  const { facetOf, lit } = shape.facets;
  const isHollow = (own: number, other: number): boolean => {
    const [a, b] = [lit[facetOf[own]], lit[facetOf[other]]];
    const apart = subtract(vectorAt(triangles.centers, other), vectorAt(triangles.centers, own));
    return dot(a, b) < HOLLOW_COS && dot(subtract(a, b), apart) > 0;
  };
  const regions = [...regionsOf(shape, (triangle) => ownerOf[triangle])].sort((a, b) => a.area - b.area);
  for (const { members, area } of regions) {
    const owner = ownerOf[members[0]];
    if (owner < 0 || area > LARGEST_M2 || (things[owner]?.kind ?? 'other') !== 'other') continue;
    const flushM = new Map<number, number>();
    let borderM = 0;
    for (const edge of members.flatMap((triangle) => [3 * triangle, 3 * triangle + 1, 3 * triangle + 2])) {
      const host = ownerOf[across[edge]];
      if (!(host >= 0) || host === owner) continue;
      borderM += lengthsM[edge];
      if (!isHollow(triangleOf(edge), across[edge]))
        flushM.set(host, (flushM.get(host) ?? 0) + lengthsM[edge]);
    }
    const host = commonest(flushM);
    if (host !== undefined && flushM.get(host)! > FLUSH_SHARE * borderM)
      for (const triangle of members) ownerOf[triangle] = host;
  }
}
