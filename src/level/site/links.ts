import { rangeM, REACH } from '../../hero/reach';
import { JUMP } from '../../hero/tuning';
import { flatDistance, flatLength } from '../../math/vector';
import { onGround } from '../plan/plan';
import { isLaneOpen } from './clearance';
import { FIRM_MARGIN_M, nodesBeside, SPACING_M, type Node } from './lattice';
import { perSite, type Site } from './site';

/** A jump between two islands of real ground that is within the jump's limits. Only the bot can say whether it works. */
interface Link {
  from: Node;
  to: Node;
  /** Whether the room leaves space for it, once that has been asked. */
  isOpen?: boolean;
}

/** As shares of a running jump on the level. A jump that ends in a ledge grab must be shorter. */
const SPAN = { least: 0.45, most: 0.93, withGrab: 0.78 } as const;
const AMPLE_MARGIN_M = 0.1;
/** Of the jumps between two islands that start within a square of this side, only the best is kept. */
const BUNDLE_M = 0.3;
/** Ground with less margin than this is near an edge. */
export const NEAR_EDGE_M = 0.2;

const FARTHEST = Math.floor((SPAN.most * REACH.levelM) / SPACING_M);
const STEPS = Array.from({ length: 2 * FARTHEST + 1 }, (_, at) => at - FARTHEST);
/** From one node to those that a jump may land on, in steps of the lattice. */
const OFFSETS = STEPS.flatMap((across) => STEPS.map((along) => ({ across, along }))).filter(
  ({ across, along }) => {
    const share = (flatLength(across, along) * SPACING_M) / REACH.levelM;
    return share >= SPAN.least && share <= SPAN.most;
  },
);

const quality = ({ from, to }: Link): number =>
  Math.min(from.margin, AMPLE_MARGIN_M) +
  Math.min(to.margin, AMPLE_MARGIN_M) -
  flatDistance(from.at, to.at) / 5;

const isInRange = ({ from, to }: Link): boolean =>
  flatDistance(from.at, to.at) <=
  Math.max(SPAN.most * rangeM(JUMP.heightM, to.at[1] - from.at[1]), SPAN.withGrab * REACH.levelM);

export function isLinkOpen(site: Site, link: Link): boolean {
  return (link.isOpen ??= isLaneOpen(site, {
    type: 'jump',
    from: onGround(link.from.at),
    to: onGround(link.to.at),
  }));
}

/** By the id of the node that they start from. */
export const linksOf = perSite(({ lattice }): Link[][] => {
  const best = new Map<number, Link>();
  const bundles = new Map<string, number>();
  for (const upper of lattice.nodes) {
    if (upper.margin < FIRM_MARGIN_M || upper.margin > NEAR_EDGE_M) continue;
    const name = `${upper.island[0].id} ${Math.floor(upper.at[0] / BUNDLE_M)} ${Math.floor(upper.at[2] / BUNDLE_M)}`;
    if (!bundles.has(name)) bundles.set(name, bundles.size);
    const bundle = bundles.get(name) as number;
    for (const { across, along } of OFFSETS) {
      const lower = nodesBeside(lattice, upper, across, along).at(-1);
      if (
        !lower ||
        lower.island === upper.island ||
        lower.at[1] > upper.at[1] ||
        lower.margin < FIRM_MARGIN_M
      )
        continue;
      const key = bundle * lattice.nodes.length + lower.island[0].id;
      const link = { from: upper, to: lower };
      const rival = best.get(key);
      if (!rival || quality(link) > quality(rival)) best.set(key, link);
    }
  }
  const links = lattice.nodes.map((): Link[] => []);
  for (const down of best.values()) {
    for (const link of [down, { from: down.to, to: down.from }].filter(isInRange))
      links[link.from.id].push(link);
  }
  return links;
});
