import { flatDistance, lerp } from '../../math/vector';
import { nodeAt, UPRIGHT_M, walkLine, type Node } from './lattice';
import { rimsOf } from './rims';
import { perSite } from './site';

/** A straight walk on a real top that keeps beside its edge. It can be made either way. */
export type EdgeWalk = [Node, Node];

const LENGTH_M = { least: 0.42, most: 1.9 } as const;
const LEAST_MARGIN_M = 0.04;
/** Half way along, it is at most this far from an edge. */
const BESIDE_EDGE_M = 0.3;
/** Two walks whose ends are both nearer than this are the same walk. */
const ALIKE_M = 0.3;
const MOST_ON_TOP = 10;

const isAlike = (a: EdgeWalk, b: EdgeWalk): boolean =>
  a.every((end) => b.some((other) => flatDistance(end.at, other.at) < ALIKE_M));

/** The longest few on each top. On a lumpy scan, a walk passes several of the survey's short edges. */
export const edgeWalksOf = perSite((site): EdgeWalk[] => {
  const { lattice } = site;
  const nodes = [...new Set(rimsOf(site).map(({ node }) => node))];
  const isBesideEdge = ([from, to]: EdgeWalk): boolean => {
    const line = walkLine(lattice.ground, from.spot, to.spot);
    const middle = line && nodeAt(lattice, lerp(from.at, to.at, 0.5));
    return (
      !!line &&
      !!middle &&
      line.margin >= LEAST_MARGIN_M &&
      line.headroom >= UPRIGHT_M &&
      middle.margin <= BESIDE_EDGE_M
    );
  };
  const lengthOf = ([from, to]: EdgeWalk): number => flatDistance(from.at, to.at);
  return [...new Set(nodes.map(({ island }) => island))].flatMap((island) => {
    const ends = nodes.filter((node) => node.island === island);
    const pairs = ends
      .flatMap((from, index) => ends.slice(0, index).map((to): EdgeWalk => [from, to]))
      .filter((walk) => lengthOf(walk) >= LENGTH_M.least && lengthOf(walk) <= LENGTH_M.most)
      .sort((a, b) => lengthOf(b) - lengthOf(a));
    const walks: EdgeWalk[] = [];
    for (const walk of pairs) {
      if (
        !walks.some((other) => isAlike(walk, other)) &&
        isBesideEdge(walk) &&
        walks.push(walk) === MOST_ON_TOP
      )
        break;
    }
    return walks;
  });
});
