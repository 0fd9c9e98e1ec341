import { addScaled, flatDistance, lerp, type Vec3 } from '../../math/vector';
import type { Edge, Thing } from '../../survey/types';
import { isOnFurniture } from './furniture';
import { FIRM_MARGIN_M, nodesAround, type Node } from './lattice';
import { perSite, type Site } from './site';

/** A point on an edge of a real thing, where something can be fixed to it. */
export interface Rim {
  at: Vec3;
  edge: Edge;
  thing: Thing;
  /** Firm ground just inside it. */
  node: Node;
}

const RIM_SPACING_M = 0.12;
const INSET_M = 0.11;
const NODE_REACH_M = 0.1;
const SAME_TOP_M = 0.1;

/** The roomiest node of a top that lies just inside a point of its edge. */
function nodeInside({ lattice }: Site, at: Vec3, { outward }: Edge): Node | undefined {
  return nodesAround(lattice, addScaled(at, outward, -INSET_M), NODE_REACH_M)
    .filter(
      (node) =>
        isOnFurniture(node) && node.margin >= FIRM_MARGIN_M && Math.abs(node.at[1] - at[1]) < SAME_TOP_M,
    )
    .sort(
      (a, b) =>
        Math.min(b.margin, INSET_M) - Math.min(a.margin, INSET_M) ||
        flatDistance(a.at, at) - flatDistance(b.at, at),
    )[0];
}

/** Along every edge of every thing in the site, edge by edge and in order along each. */
export const rimsOf = perSite((site): Rim[] =>
  site.survey.things.flatMap((thing) =>
    thing.edges.flatMap((edge) => {
      const count = Math.max(1, Math.round(flatDistance(edge.from, edge.to) / RIM_SPACING_M));
      return Array.from({ length: count }).flatMap((_, index) => {
        const at = lerp(edge.from, edge.to, (index + 0.5) / count);
        const node = nodeInside(site, at, edge);
        return node ? [{ at, edge, thing, node }] : [];
      });
    }),
  ),
);

/** The thing that a node is on top of. */
export const thingAt = ({ survey }: Site, { spot }: Node): Thing | undefined =>
  survey.things[survey.thingOfSpot[spot]];
