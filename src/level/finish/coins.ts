import type { Piece } from '../../game/course';
import { makePiece, PIECE_KINDS } from '../../game/pieces/kinds';
import { touchesHero } from '../../game/touch';
import { yawDirection } from '../../math/pose';
import { addScaled, distance, flatDistance, raise, type Vec3 } from '../../math/vector';
import type { Step } from '../bot/bot';
import type { Played } from '../bot/follow';
import type { Site } from '../site/site';
import { canHold, isHazard, withPieces, type Space } from '../space/space';

const ABOVE_FEET_M = { upright: 0.12, crawling: 0.07 } as const;
const ON_WALKS_M = 0.24;
const IN_ARCS_M = 0.17;
const LEAST_APART_M = 0.15;
/** A coin of an earlier course stays if the hero now passes this far into it. */
const SURELY_TAKEN_M = 0.01;

/** A climbing hero is so close to what it climbs that a coin must hang a little behind it. */
const BEHIND_CLIMBER_M = 0.04;
/** A coin nearer than this to a flag could be touched with it, and would hide it. */
const FROM_FLAG_M = 0.24;
/** Nothing hangs over the hero where it appears. */
const FROM_START_M = 0.25;

const coinPoint = ({ feet, crouching, support, facing }: Step): Vec3 =>
  addScaled(
    raise(feet, crouching ? ABOVE_FEET_M.crawling : ABOVE_FEET_M.upright),
    yawDirection(facing),
    support === 'climb' ? -BEHIND_CLIMBER_M : 0,
  );

/** Points along some steps, each at least `spacing` from the one before. */
function beads(steps: Step[], spacing: number): Vec3[] {
  const points: Vec3[] = [];
  for (const point of steps.map(coinPoint)) {
    if (points.length === 0 || distance(point, points[points.length - 1]) >= spacing) points.push(point);
  }
  return points;
}

/** Where coins could go, as sets that belong together. The first list marks the way, and the second fills it in. */
function candidates({ steps, moves }: Played): [marks: Vec3[][], fills: Vec3[][]] {
  const [marks, fills]: Vec3[][][] = [[], []];
  let walked: Step[] = [];
  const endWalk = (): void => {
    beads(walked, ON_WALKS_M)
      .slice(1)
      .forEach((point, index) => (index % 2 === 0 ? marks : fills).push([point]));
    walked = [];
  };
  for (const { move, first, last } of moves) {
    const part = steps.slice(first, last);
    if (move.type !== 'jump') {
      // Enemies move, so the way that the bot went after one would not guide anybody.
      if (!(move.piece && isHazard(move.piece))) walked.push(...part);
      continue;
    }
    endWalk();
    if (part.length === 0) continue;
    const apex = part.reduce((best, { feet }, index) => (feet[1] > part[best].feet[1] ? index : best), 0);
    const flank = (side: Step[]): Vec3[] =>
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

const isTakenIn = (steps: Step[], coin: Piece): boolean =>
  steps.some((step) => touchesHero(step, coin, coin.size, -SURELY_TAKEN_M));

/** Coins on the line that the bot really took, so that they trace its jumps and it is sure to collect them. */
export function coinsAlong(site: Site, around: Space, played: Played, count: number, kept: Piece[]): Piece[] {
  const coins: Piece[] = [];
  let space = around;
  const add = (coin: Piece): void => {
    const isCrowded = space.taken.some(
      ({ piece }) =>
        distance(piece.center, coin.center) <
        (PIECE_KINDS[piece.kind].endsAct
          ? FROM_FLAG_M
          : piece.kind === 'coin' || piece.kind === 'key'
            ? LEAST_APART_M
            : 0),
    );
    if (flatDistance(coin.center, site.start) < FROM_START_M && played.state.step === played.steps.length)
      return;
    if (coins.length === count || isCrowded || !canHold(site, space, coin)) return;
    coins.push(coin);
    space = withPieces(space, [coin]);
  };
  for (const coin of kept) if (isTakenIn(played.steps, coin)) add(coin);
  for (const sets of candidates(played))
    for (const point of evenlyFirst(sets, count - coins.length)) add(makePiece('coin', point));
  return coins;
}
