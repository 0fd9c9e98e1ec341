import { distance, flatDistance, type Vec3 } from '../../math/vector';
import { toMillimetres } from '../pinned/landmarks';
import type { Move } from '../plan/plan';

const APART_M = 0.3;

/** The end of every jump and climb, and the corners of walks that are not right next to those. */
export function footholdsOf(moves: Move[], start: Vec3): Vec3[] {
  const points = [start];
  for (const [index, { type, to }] of moves.entries()) {
    const isFar = distance(to.at, points[points.length - 1]) >= APART_M;
    const isCorner = (type === 'walk' || type === 'crawl') && index < moves.length - 1;
    if (!isCorner || (isFar && flatDistance(to.at, moves[index + 1].to.at) >= APART_M)) points.push(to.at);
  }
  return points.slice(1).map(toMillimetres);
}
