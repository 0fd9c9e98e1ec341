import type { Piece } from '../../game/course';
import { makePiece } from '../../game/pieces/kinds';
import { touchesHero } from '../../game/touch';
import { distance, raise, type Vec3 } from '../../math/vector';
import type { Frame } from '../bot/bot';
import type { Take } from '../bot/follow';
import type { Site } from '../site/site';
import { canHold, withPieces, type Space } from '../space/space';

const ABOVE_FEET_M = { upright: 0.12, crawling: 0.07 } as const;
const ON_WALKS_M = 0.24;
const IN_ARCS_M = 0.17;
const LEAST_APART_M = 0.15;
/** A coin of an earlier course stays if the hero now passes this far into it. */
const SURELY_TAKEN_M = 0.01;

const coinPoint = ({ feet, crouching }: Frame): Vec3 =>
  raise(feet, crouching ? ABOVE_FEET_M.crawling : ABOVE_FEET_M.upright);

/** Points along some frames, each at least `spacing` from the one before. */
function beads(frames: Frame[], spacing: number): Vec3[] {
  const points: Vec3[] = [];
  for (const point of frames.map(coinPoint)) {
    if (points.length === 0 || distance(point, points[points.length - 1]) >= spacing) points.push(point);
  }
  return points;
}

/** Where coins could go, as sets that belong together. The first list marks the way, and the second fills it in. */
function candidates({ frames, played }: Take): [marks: Vec3[][], fills: Vec3[][]] {
  const [marks, fills]: Vec3[][][] = [[], []];
  let walked: Frame[] = [];
  const endWalk = (): void => {
    beads(walked, ON_WALKS_M)
      .slice(1)
      .forEach((point, index) => (index % 2 === 0 ? marks : fills).push([point]));
    walked = [];
  };
  for (const { move, first, last } of played) {
    const part = frames.slice(first, last);
    if (move.type !== 'jump') {
      walked.push(...part);
      continue;
    }
    endWalk();
    if (part.length === 0) continue;
    const apex = part.reduce((best, { feet }, index) => (feet[1] > part[best].feet[1] ? index : best), 0);
    const flank = (side: Frame[]): Vec3[] =>
      beads(
        side.filter(({ support }) => support === 'air'),
        IN_ARCS_M,
      ).slice(1, 2);
    marks.push([coinPoint(part[apex])]);
    fills.push([...flank(part.slice(0, apex + 1).reverse()), ...flank(part.slice(apex))]);
  }
  endWalk();
  return [marks, fills];
}

/** About `count` points' worth of the sets, evenly spread, and then the others in case some do not fit. */
function evenlyFirst(sets: Vec3[][], count: number): Vec3[] {
  const share = count / Math.max(1, sets.flat().length);
  const isChosen = (index: number): boolean => Math.round((index + 1) * share) > Math.round(index * share);
  return [
    ...sets.filter((_, index) => isChosen(index)),
    ...sets.filter((_, index) => !isChosen(index)),
  ].flat();
}

const isTakenIn = (frames: Frame[], coin: Piece): boolean =>
  frames.some((frame) => touchesHero(frame, coin, coin.size, -SURELY_TAKEN_M));

/** Coins on the line that the bot really took, so that they trace its jumps and it is sure to collect them. */
export function coinsAlong(site: Site, around: Space, take: Take, count: number, kept: Piece[]): Piece[] {
  const coins: Piece[] = [];
  let space = around;
  const add = (coin: Piece): void => {
    const isCrowded = space.things.some(
      ({ piece }) => piece.kind === 'coin' && distance(piece.center, coin.center) < LEAST_APART_M,
    );
    if (coins.length === count || isCrowded || !canHold(site, space, coin)) return;
    coins.push(coin);
    space = withPieces(space, [coin]);
  };
  for (const coin of kept) if (isTakenIn(take.frames, coin)) add(coin);
  for (const sets of candidates(take))
    for (const point of evenlyFirst(sets, count - coins.length)) add(makePiece('coin', point));
  return coins;
}
