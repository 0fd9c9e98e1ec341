import { wrapDegrees } from '../../math/trig';
import { distance } from '../../math/vector';
import { mover, spreadOver, type Cloud, type Move } from './cloud';
import { proposeMoves } from './propose';
import { refineMove } from './refine';

/** Every proposal gets a quick try on a few samples, and the best few a careful one. */
const SAMPLES = { quick: 200, careful: 1500 };
const FINALISTS = { count: 4, leastFit: 0.3, leastShareOfBest: 0.7, apartM: 0.15, apartDeg: 3 };

/** For each step of the two tries, in metres. */
export interface Tolerances {
  quick: number[];
  careful: number[];
}

/** The few moves that lay one scan best on another. */
export function finalists(from: Cloud, onto: Cloud, tolerances: Tolerances): Move[] {
  const few = spreadOver(from.samples, SAMPLES.quick);
  const tried = proposeMoves(from, onto)
    .map((move) => refineMove(few, onto, move, tolerances.quick))
    .sort((a, b) => b.fit - a.fit);
  const areAlike = (a: Move, b: Move): boolean =>
    Math.abs(wrapDegrees(a.yaw - b.yaw)) < FINALISTS.apartDeg &&
    distance(mover(a)(few[0]).point, mover(b)(few[0]).point) < FINALISTS.apartM;

  const chosen: Move[] = [];
  for (const { move, fit } of tried) {
    if (
      chosen.length === FINALISTS.count ||
      fit < Math.max(FINALISTS.leastFit, FINALISTS.leastShareOfBest * tried[0].fit)
    )
      break;
    if (!chosen.some((other) => areAlike(move, other))) chosen.push(move);
  }
  const many = spreadOver(from.samples, SAMPLES.careful);
  return chosen.map((move) => refineMove(many, onto, move, tolerances.careful).move);
}
