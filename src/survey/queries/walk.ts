import { flatDistance, lerp, type Vec3 } from '../../math/vector';
import { BODY } from '../body-size';
import { cellAt } from '../grid';
import { neighbourOf } from '../ground/links';
import type { Ground, Survey } from '../types';
import { nearestSpot, spotPosition } from './ground';

type Mapped = Pick<Survey, 'ground'>;

/** The ends of a walk may be this far from ground. */
const SNAP_M = 0.15;
/** A path keeps this far from walls and edges where it can. */
const COMFORT_M = 0.08;
/** Whole-number costs of a straight and a diagonal step, in the ratio 1 : √2, for a bucket queue. */
const [STRAIGHT, DIAGONAL] = [5, 7];
const DISCOMFORT = 3;

/** How far the hero walks or crawls from a point to each spot. Infinity where it would have to jump. */
export function walkDistances({ ground }: Mapped, from: Vec3): Float32Array {
  const { costs } = spread(ground, nearestSpot({ ground }, from, SNAP_M), -1, () => 1);
  return costs.map((cost) => (cost * ground.cellSize) / STRAIGHT);
}

/** The corners of a short way on foot, both ends included, or null if there is none. */
export function walkPath({ ground }: Mapped, from: Vec3, to: Vec3): Vec3[] | null {
  const [start, end] = [from, to].map((point) => nearestSpot({ ground }, point, SNAP_M));
  if (start < 0 || end < 0 || ground.patch[start] !== ground.patch[end]) return null;
  const isAwkward = (spot: number): boolean =>
    ground.margin[spot] < COMFORT_M || ground.headroom[spot] < BODY.heightM;
  const { cameFrom } = spread(ground, end, start, (spot) => (isAwkward(spot) ? DISCOMFORT : 1));
  const spots = [start];
  for (let spot = start; spot !== end; spot = cameFrom[spot]) spots.push(cameFrom[spot]);

  const corners = [start];
  for (let at = 1; at < spots.length; at++) {
    const corner = corners[corners.length - 1];
    const isNeeded = at === spots.length - 1 || !isStraightWalk(ground, corner, spots[at + 1], spots[at]);
    if (isNeeded) corners.push(spots[at]);
  }
  return corners.map((spot) => spotPosition(ground, spot));
}

/** Dijkstra's search from `start`, as far as `goal`. */
function spread(
  ground: Ground,
  start: number,
  goal: number,
  weightOf: (spot: number) => number,
): { costs: Float32Array; cameFrom: Int32Array } {
  const costs = new Float32Array(ground.y.length).fill(Infinity);
  const cameFrom = new Int32Array(ground.y.length);
  if (start < 0) return { costs, cameFrom };
  const buckets = Array.from({ length: DIAGONAL * DISCOMFORT + 1 }, (): number[] => []);
  buckets[0].push(start);
  costs[start] = 0;
  for (let cost = 0, waiting = 1; waiting > 0; cost++) {
    for (const spot of buckets[cost % buckets.length].splice(0)) {
      waiting--;
      if (spot === goal) return { costs, cameFrom };
      for (let way = 0; way < 8 && costs[spot] === cost; way++) {
        const next = neighbourOf(ground.links, spot, way);
        const total = next < 0 ? Infinity : cost + (way < 4 ? STRAIGHT : DIAGONAL) * weightOf(next);
        if (next < 0 || total >= costs[next]) continue;
        costs[next] = total;
        cameFrom[next] = spot;
        buckets[total % buckets.length].push(next);
        waiting++;
      }
    }
  }
  return { costs, cameFrom };
}

/** Whether the line between two spots stays on ground that is no worse than the way through `via`. */
function isStraightWalk(ground: Ground, from: number, to: number, via: number): boolean {
  const { margin, headroom, column, links, width } = ground;
  const leastMargin = Math.min(COMFORT_M / 2, margin[from], margin[to], margin[via]);
  const leastHeadroom = Math.min(BODY.heightM, headroom[from], headroom[to], headroom[via]);
  const [a, b] = [spotPosition(ground, from), spotPosition(ground, to)];
  const steps = Math.ceil((2 * flatDistance(a, b)) / ground.cellSize);
  let spot = from;
  for (let step = 1; step <= steps; step++) {
    const [x, , z] = lerp(a, b, step / steps);
    const target = cellAt(ground, x, z);
    while (column[spot] !== target) {
      const across = (target % width) - (column[spot] % width);
      spot = links[4 * spot + (across < 0 ? 0 : across > 0 ? 1 : target < column[spot] ? 2 : 3)];
      if (spot < 0 || margin[spot] < leastMargin || headroom[spot] < leastHeadroom) return false;
    }
  }
  return spot === to;
}
