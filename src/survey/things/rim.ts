import { addScaled, dot, flatDistance, normalize, raise, scale, type Vec3 } from '../../math/vector';
import { DOWN, raycast } from '../queries/raycast';
import type { Solid } from '../queries/triangle-index';
import type { Edge } from '../types';
import type { MappedTop } from './tops';

/** A straight stretch of a top's rim. Its `dropM` is 0 where something stands beyond it. */
export type Stretch = Omit<Edge, 'top'>;

const STRIP_M = 0.06;
const STRAIGHT_M = 0.035;
const SHORTEST_M = 0.1;
/** A cushion's rim is round, so the drop is looked for this far out. */
export const BEYOND_M = 0.15;
const LIFT_M = 0.08;
const LEAST_DROP_M = 0.12;
/** The cosine of 50°. A stretch that is turned further belongs to the next side. */
const FACING = 0.64;

interface Sample {
  point: Vec3;
  dropM: number;
}

/** Looks at a top from each side of its rectangle, and cuts the outline that it sees into straight stretches. */
export function stretchesOf(solid: Solid, top: MappedTop): Stretch[] {
  const [long, short] = top.rectangle.axes;
  return [short, scale(short, -1), long, scale(long, -1)].flatMap((outward) => {
    const samples = outlineFrom(top, outward).map((point) => ({
      point,
      dropM: dropBeyond(solid, point, outward, top.floorY),
    }));
    return runsOf(samples)
      .flatMap(straighten)
      .filter((run) => flatDistance(run[0].point, run[run.length - 1].point) >= SHORTEST_M)
      .map(stretchAlong)
      .filter((stretch) => dot(stretch.outward, outward) >= FACING);
  });
}

/** The outermost point of each strip, in order. */
function outlineFrom({ rim }: MappedTop, outward: Vec3): Vec3[] {
  const strips = new Map<number, Vec3>();
  for (const point of rim) {
    const strip = Math.floor((point[0] * outward[2] - point[2] * outward[0]) / STRIP_M);
    const best = strips.get(strip);
    if (!best || dot(point, outward) > dot(best, outward)) strips.set(strip, point);
  }
  return [...strips].sort(([a], [b]) => a - b).map(([, point]) => point);
}

function dropBeyond(solid: Solid, point: Vec3, outward: Vec3, floorY: number): number {
  const from = raise(point, LIFT_M);
  if (raycast(solid, from, outward, BEYOND_M)) return 0;
  const below = raycast(solid, addScaled(from, outward, BEYOND_M), DOWN);
  const dropM = point[1] - (below?.point[1] ?? floorY);
  return dropM >= LEAST_DROP_M ? dropM : 0;
}

/** Parts the outline where it jumps, and where a drop begins or ends. */
function runsOf(samples: Sample[]): Sample[][] {
  const runs: Sample[][] = [];
  samples.forEach((sample, at) => {
    const last = samples[at - 1];
    const goesOn =
      at > 0 && last.dropM > 0 === sample.dropM > 0 && flatDistance(last.point, sample.point) < 2.5 * STRIP_M;
    if (goesOn) runs[runs.length - 1].push(sample);
    else runs.push([sample]);
  });
  return runs;
}

/** Cuts a run at the point furthest from its chord, until every part is straight. */
function straighten(run: Sample[]): Sample[][] {
  const [from, to] = [run[0].point, run[run.length - 1].point];
  const [x, , z] = normalize([to[0] - from[0], 0, to[2] - from[2]]);
  const length = flatDistance(from, to);
  let [cut, furthest] = [0, STRAIGHT_M];
  for (let at = 1; at < run.length - 1; at++) {
    const { point } = run[at];
    const aside = Math.abs((point[0] - from[0]) * z - (point[2] - from[2]) * x);
    const above = Math.abs(point[1] - from[1] - ((to[1] - from[1]) * flatDistance(from, point)) / length);
    const off = Math.max(aside, above / 2);
    if (off > furthest) [cut, furthest] = [at, off];
  }
  return cut === 0 ? [run] : [...straighten(run.slice(0, cut + 1)), ...straighten(run.slice(cut))];
}

function stretchAlong(run: Sample[]): Stretch {
  const [from, to] = [run[0].point, run[run.length - 1].point];
  const drops = run.map(({ dropM }) => dropM).sort((a, b) => a - b);
  return {
    from,
    to,
    outward: normalize([from[2] - to[2], 0, to[0] - from[0]]),
    dropM: drops[drops.length >> 1],
  };
}
