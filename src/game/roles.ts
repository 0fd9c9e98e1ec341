import { flatLength } from '../math/vector';
import { BODY } from '../survey/body-size';
import { isInAct, type Course } from './course';
import type { Behaviour } from './pieces/behaviour';
import { PIECE_KINDS } from './pieces/kinds';
import { TOUCH_M } from './touch';

/** An act's pieces sorted by what a step does with them, so that it skips all the others. */
export interface Roles {
  behaviours: Behaviour[];
  movers: number[];
  tickers: number[];
  roamers: number[];
  touchables: number[];
  worked: number[];
  foes: number[];
  /** Solid pieces that can move or go away, and holes in the room. Those of other acts are here too. */
  changingSolids: number[];
  /** For each piece: the hero cannot touch it from further away than this along X or Z. */
  reachM: number[];
  /** The lowest that the underside of a solid piece goes. */
  lowestY: number;
}

export function sortRoles({ pieces }: Course, act: number): Roles {
  const behaviours = pieces.map(({ kind }) => PIECE_KINDS[kind]);
  const own = [...pieces.keys()].filter((index) => isInAct(pieces[index], act));
  const where = (test: (index: number) => unknown): number[] => own.filter(test);
  const undersides = pieces
    .filter(({ solid }) => solid)
    .map(
      ({ center, size, motion }) =>
        center[1] - size[1] / 2 + (motion?.type === 'shuttle' ? Math.min(0, motion.by[1]) : 0),
    );
  return {
    behaviours,
    movers: where((index) => pieces[index].motion),
    tickers: where((index) => 'tick' in behaviours[index]),
    roamers: where((index) => 'roam' in behaviours[index]),
    touchables: where((index) => 'touch' in behaviours[index]),
    worked: where((index) => behaviours[index].worked),
    foes: where((index) => behaviours[index].isFoe),
    changingSolids: [...pieces.keys()].filter(
      (index) =>
        behaviours[index].role === 'portal' ||
        behaviours[index].worked?.deck ||
        (pieces[index].solid && (pieces[index].motion ?? pieces[index].acts ?? behaviours[index].unsafe)),
    ),
    reachM: pieces.map(({ size }) => flatLength(size[0], size[2]) / 2 + BODY.radiusM + TOUCH_M),
    lowestY: Math.min(...undersides),
  };
}
