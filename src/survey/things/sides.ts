import { addScaled, flatDistance, lerp, scale, type Vec3 } from '../../math/vector';
import { groundAt } from '../queries/ground';
import { raycast } from '../queries/raycast';
import type { Edge, Side } from '../types';
import type { Mapped } from './tops';

const NARROWEST_M = 0.15;
const LOWEST_M = 0.15;
/** How far out the ground in front is looked for, nearest first. */
const STAND_OFF_M = [0.12, 0.2, 0.3];
/** A side may be set back from its edge by this much, as over a plinth, and still be closed. */
const SET_BACK_M = 0.15;
const ALONG = [0.5, 0.25, 0.75];
const UP_IT = [0.2, 0.45, 0.7, 0.9];
const CLOSED_SHARE = 0.8;

/** The sides under those edges that have ground for the hero in front of them, widest first. */
export function sidesOf(mapped: Mapped, edges: Edge[]): Side[] {
  return edges.flatMap((edge, at) => {
    const side = flatDistance(edge.from, edge.to) >= NARROWEST_M && sideUnder(mapped, edge);
    return side ? [{ ...side, edge: at }] : [];
  });
}

function sideUnder(mapped: Mapped, { from, to, outward }: Edge): Omit<Side, 'edge'> | null {
  const middle = lerp(from, to, 0.5);
  for (const offM of STAND_OFF_M) {
    const [x, y, z] = addScaled(middle, outward, offM);
    const ground = groundAt(mapped, [x, y - LOWEST_M, z]);
    if (!ground) continue;
    const [footY, heightM] = [ground.feet[1], y - ground.feet[1]];
    const juts = ALONG.flatMap((along) =>
      UP_IT.flatMap((up) => {
        const start = addScaled(lerp(from, to, along), outward, offM);
        start[1] = footY + up * heightM;
        const hit = raycast(mapped, start, scale(outward, -1), offM + SET_BACK_M);
        return hit?.isFront ? [offM - hit.distance] : [];
      }),
    );
    const foot: Vec3 = addScaled([middle[0], footY, middle[2]], outward, Math.max(0, ...juts));
    const closed = juts.length >= CLOSED_SHARE * ALONG.length * UP_IT.length;
    return { foot, normal: outward, widthM: flatDistance(from, to), heightM, closed };
  }
  return null;
}
