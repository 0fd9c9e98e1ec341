import type { PieceKind } from '../../game/course';
import { randomBetween, randomItem } from '../../math/random';
import { leastOf, mostOf } from '../format/lookups';
import type { Shape } from '../format/schema';
import { gapsOf, isRaised, type Gap } from '../pieces/ends';
import type { Ends, Range } from '../pieces/fitting';
import { fittingOf } from '../pieces/fittings';
import { FURNITURE_M } from '../site/furniture';
import type { Brief } from './brief';
import { buildFigure } from './figure';
import { FIRST_RISE_M } from './heights';
import { drawOutline, spanOf } from './outlines';
import type { Path } from './plan';
import { kindsFor, stonesAlong, stridesOf } from './stones';

/** What kind of figure to look for. */
export interface FigureWish {
  shapes: Shape[];
  jumps: Range;
  /** The kinds to step on, repeated in order, and the hazards to spread over them. */
  cycle: PieceKind[];
  hazards?: PieceKind[];
  tries: number;
}

export interface Figure extends Path {
  shape?: Shape;
}

const USUAL_JUMPS = 6;
const FEWEST_JUMPS = 3;
/** How high a figure arches when its route does not say. */
const HUMP_M = { least: -0.15, most: 0.4, overFloor: 0.5 } as const;

/** The jumps that a route's figure aims for in this room. */
export function jumpsWanted({ task: { route }, scale }: Brief): Range {
  const scaled = (wished: number): number =>
    Math.max(Math.min(FEWEST_JUMPS, wished), Math.round(wished * scale));
  const { jumps = USUAL_JUMPS } = route;
  return [scaled(leastOf(jumps)), scaled(mostOf(jumps))];
}

/** `freedom` goes from 0, which keeps to the route's wish, to 1. */
function humpFor({ site, task, random }: Brief, { from, to }: Gap, freedom: number): number {
  const middleM = (from.hold.at[1] + to.hold.at[1]) / 2 - site.start[1];
  const { peak, shape = 'direct' } = task.route;
  const usual = middleM < FURNITURE_M / 2 ? HUMP_M.overFloor : shape === 'arc' ? HUMP_M.most / 2 : 0;
  const wished = peak === undefined ? usual : peak - middleM;
  return wished + freedom * randomBetween(random, HUMP_M.least - Math.max(0, wished), HUMP_M.most);
}

/** The most that some stones can climb between two ends. */
function climbOf({ difficulty }: Brief, kinds: PieceKind[]): number {
  const boostOf = (kind: PieceKind): number =>
    fittingOf(kind).stone?.climbsM?.[1] ?? 0.4 * (fittingOf(kind).stone?.throwsM ?? 0);
  return kinds.reduce(
    (sum, kind) => sum + difficulty.riseM + boostOf(kind),
    2 * FIRST_RISE_M - difficulty.riseM,
  );
}

/** Figures of stones between the ends. Early ones keep closest to the route's wishes. The caller checks them for space. */
export function* figuresBetween(
  brief: Brief,
  ends: Ends,
  { shapes, jumps, cycle, hazards = [], tries }: FigureWish,
): Generator<Figure> {
  const { random, difficulty } = brief;
  const [shortest, longest] = difficulty.strideM;
  const choices = Array.from({ length: jumps[1] - jumps[0] + 1 }, (_, more) =>
    kindsFor(cycle, hazards, jumps[0] + more - 1),
  );
  const [fewest, most] = [stridesOf(choices[0]), stridesOf(choices[choices.length - 1])];
  const isWinding = shapes.some((shape) => shape !== 'direct') || undefined;
  const idealM = ((fewest + most) / 4) * (shortest + longest) * spanOf(shapes[0]);
  const gaps = [
    ...gapsOf(brief, ends, {
      spanM: [isWinding ? 0.05 : (fewest > 2 ? 0.55 : 0.85) * fewest * shortest, most * longest],
      riseM: [-0.3 * most - 0.2, climbOf(brief, choices[choices.length - 1])],
      isWinding,
      worth: ({ from, to, spanM }) =>
        1.2 * (Number(isRaised(from)) + Number(isRaised(to))) - Math.abs(spanM - idealM),
    }),
  ];
  for (let attempt = 0; attempt < tries && gaps.length > 0; attempt++) {
    const gap = gaps[attempt % gaps.length];
    const able = choices.filter(
      (kinds) => stridesOf(kinds) * longest >= gap.spanM && climbOf(brief, kinds) >= gap.riseM,
    );
    if (able.length === 0) continue;
    // Between real things, the fewest stones are best.
    const [kinds, shape] = [
      isWinding || attempt >= gaps.length ? randomItem(random, able) : able[0],
      randomItem(random, shapes),
    ];
    const outline = drawOutline(
      random,
      shape,
      stridesOf(kinds),
      difficulty.strideM,
      gap.from.hold.at,
      gap.to.hold.at,
    );
    const figure =
      outline &&
      buildFigure(
        brief,
        stonesAlong(outline, kinds),
        gap.from.hold,
        gap.to.hold,
        humpFor(brief, gap, attempt / tries),
      );
    if (figure) yield { ...figure, shape };
  }
}
