// A long walk over a bare floor is the dullest thing that a course can ask for.
import { flatDistance, type Vec3 } from '../../math/vector';
import { BODY } from '../../survey/body-size';
import type { Brief } from './brief';
import { legsIn, type Move, type Path } from './plan';

/** An unbroken walk on the floor is a trudge by as much as it is longer than this. */
export const TRUDGE_FROM_M = 2.4;

/** `start` is on the floor. */
export const isAtFloor = (feet: Vec3, start: Vec3): boolean => feet[1] - start[1] < 2 * BODY.stepM;

/** The metres of trudge in a leg's longest walk, which may have begun in the act's leg before. */
export function trudgeM({ site, plan, task }: Brief, leg: Path): number {
  const isPlod = ({ type, to }: Move): boolean =>
    (type === 'walk' || type === 'crawl') && !to.piece && isAtFloor(to.at, site.start);
  const walkedAfter = (walkedM: number, move: Move): number =>
    isPlod(move) ? walkedM + flatDistance(move.from.at, move.to.at) : 0;
  let walkedM = legsIn(plan.legs, task.act)
    .flatMap(({ moves }) => moves)
    .reduce(walkedAfter, 0);
  let longestM = 0;
  for (const move of leg.moves) longestM = Math.max(longestM, (walkedM = walkedAfter(walkedM, move)));
  return Math.max(0, longestM - TRUDGE_FROM_M);
}
