import { JUMP, LEDGE } from '../hero/tuning';
import { nodeAt, type Node } from '../level/site/lattice';
import { isLinkOpen, linksOf } from '../level/site/links';
import type { Site } from '../level/site/site';
import type { Vec3 } from '../math/vector';

/** The room's ground, every 10 cm, by whether the hero can get there. */
export interface Reach {
  reached: Vec3[];
  beyond: Vec3[];
}

const PATH_STRIDE = 6;

/** From the start and from wherever the course leads, by walking, jumping and grabbing ledges. */
export function reachOf(site: Site, path: Vec3[]): Reach {
  const stops = [site.start, ...path.filter((_, step) => step % PATH_STRIDE === 0)];
  const islands = new Set<Node[]>(stops.flatMap((point) => [nodeAt(site.lattice, point)?.island ?? []]));
  for (const island of islands) {
    for (const link of island.flatMap(({ id }) => linksOf(site)[id])) {
      const isInReach = link.to.at[1] - link.from.at[1] <= JUMP.heightM + LEDGE.reachM;
      if (!islands.has(link.to.island) && isInReach && isLinkOpen(site, link)) islands.add(link.to.island);
    }
  }
  const where = (isReached: boolean): Vec3[] =>
    site.lattice.nodes.filter(({ island }) => islands.has(island) === isReached).map(({ at }) => at);
  return { reached: where(true), beyond: where(false) };
}
