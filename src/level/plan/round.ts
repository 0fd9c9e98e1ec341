import type { PieceKind } from '../../game/course';
import { yawOf } from '../../math/pose';
import { wrapDegrees } from '../../math/trig';
import { addScaled, flatDistance, subtract, type Vec3 } from '../../math/vector';
import { groundAt } from '../../survey/queries/ground';
import { bestOf, isWithin } from '../pieces/ends';
import type { End, Ends } from '../pieces/fitting';
import { FURNITURE_M, isOnFurniture } from '../site/furniture';
import { rimsOf, type Rim } from '../site/rims';
import type { Brief } from './brief';
import { buildFigure } from './figure';
import type { Path } from './plan';
import { isLong, kindsFor, stonesAlong } from './stones';

const USUAL_JUMPS = [3, 5] as const;
/** From a real edge to the near side of a stone: close, or far enough to clear the chairs that stand there. */
const GAPS_M = [0.1, 0.2, 0.32];
/** Seen from the thing's middle, the way must go at least this far round it. */
const LEAST_SWEEP_DEG = 60;
const STARTS = 60;

/** Stones that wind round a real thing, close to its sides, from the floor up to its top. */
export function* windingRound(
  brief: Brief,
  { launches, landings }: Ends,
  cycle: PieceKind[],
): Generator<Path> {
  const { site, difficulty, random } = brief;
  const [least, most] = brief.jumps ?? USUAL_JUMPS;
  const tops = new Map(landings.map((end) => [end.node, end]));
  const rims = rimsOf(site).filter(({ node }) => tops.has(node));
  const beside = ({ at, edge }: Rim, gapM: number): Vec3 =>
    addScaled(at, edge.outward, gapM + difficulty.platformM / 2);
  const isStride = (a: Vec3, b: Vec3): boolean => isWithin(flatDistance(a, b), difficulty.strideM);
  const isOverFloor = ([x, , z]: Vec3): boolean =>
    (groundAt(site.survey, [x, site.topY, z])?.feet[1] ?? Infinity) - site.start[1] < FURNITURE_M;
  for (const last of bestOf(brief, rims, STARTS, ({ node }) => (tops.get(node) as End).cost / 4)) {
    const [sign, count] = [random() < 0.5 ? 1 : -1, least - 1 + Math.floor(random() * (most - least + 1))];
    const turn = (from: Vec3, to: Vec3): number =>
      sign *
      wrapDegrees(yawOf(subtract(to, last.thing.box.center)) - yawOf(subtract(from, last.thing.box.center)));
    const around = rimsOf(site).filter(({ thing, at }) => thing === last.thing && at[1] >= last.at[1] - 0.1);
    const points = [beside(last, GAPS_M[0])];
    while (points.length < count) {
      const earlier = GAPS_M.flatMap((gapM) => around.map((rim) => beside(rim, gapM))).find(
        (point) => isStride(point, points[0]) && turn(point, points[0]) > 0 && isOverFloor(point),
      );
      if (!earlier) break;
      points.unshift(earlier);
    }
    const starts = launches.filter(
      ({ hold, node }) =>
        !isOnFurniture(node) && isStride(hold.at, points[0]) && turn(hold.at, points[0]) > 0,
    );
    const [launch] = bestOf(brief, starts, 1, ({ hold }) => -turn(hold.at, points[0]) / 10);
    if (!launch || points.length < least - 1) continue;
    const outline = [launch.hold.at, ...points];
    const sweepDeg = points.reduce((sum, point, index) => sum + turn(outline[index], point), 0);
    const kinds = kindsFor(cycle, [], points.length).map((kind): PieceKind =>
      isLong(kind) ? 'platform' : kind,
    );
    const figure =
      sweepDeg >= LEAST_SWEEP_DEG &&
      buildFigure(brief, stonesAlong(outline, kinds), launch.hold, (tops.get(last.node) as End).hold, 0);
    if (figure) yield figure;
  }
}
