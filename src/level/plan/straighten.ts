import { flatDistance, lerp } from '../../math/vector';
import { nodeAt, UPRIGHT_M, walkLine, type Node } from '../site/lattice';
import { isFitGround } from '../site/site';
import { isLaneFree, type Space } from '../space/space';
import { SNAG_M, type Brief } from './brief';
import { onGround, type Move } from './plan';

const WANTED_MARGIN_M = 0.1;
const SIGHT_CHECK_M = 0.1;
/** In nodes. Longer straights would cost more to find than they save. */
const LONGEST_STRAIGHT = 24;

function isFitAlong({ site, snags, lowestY }: Brief, from: Node, to: Node): boolean {
  const checks = Math.ceil(flatDistance(from.at, to.at) / SIGHT_CHECK_M);
  for (let check = 1; check < checks; check++) {
    const point = lerp(from.at, to.at, check / checks);
    const node = nodeAt(site.lattice, point);
    if (
      !node ||
      node.at[1] < lowestY ||
      !isFitGround(site, node) ||
      snags.some((snag) => flatDistance(snag, point) < SNAG_M)
    )
      return false;
  }
  return true;
}

/** Turns a chain of neighbouring nodes into a few straight walks and crawls. */
export function straighten(brief: Brief, space: Space, chain: Node[]): Move[] {
  const isLow = (at: number): boolean =>
    chain[at].steps.some((step) => step.to === chain[at + 1] && step.isLow);
  const moves: Move[] = [];
  for (let first = 0; first < chain.length - 1;) {
    const type = isLow(first) ? 'crawl' : 'walk';
    const moveTo = (last: number): Move => ({
      type,
      from: onGround(chain[first].at),
      to: onGround(chain[last].at),
    });
    const isStraight = (last: number): boolean => {
      const line = walkLine(brief.site.survey.ground, chain[first].spot, chain[last].spot);
      const margin = Math.min(WANTED_MARGIN_M, chain[first].margin, chain[last].margin);
      if (!line || line.margin < margin || (type === 'walk' && line.headroom < UPRIGHT_M)) return false;
      return isLaneFree(space, moveTo(last)) && isFitAlong(brief, chain[first], chain[last]);
    };
    let last = first + 1;
    while (last < Math.min(chain.length - 1, first + LONGEST_STRAIGHT) && isLow(last) === isLow(first))
      last++;
    while (last > first + 1 && !isStraight(last)) last--;
    moves.push(moveTo(last));
    first = last;
  }
  return moves;
}
