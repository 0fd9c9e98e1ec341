import { lerp, type Vec3 } from '../../math/vector';

export type Measure = (point: Vec3) => number;

/** The parts of a convex shape where a measure is above 0, and where it is below. */
export function split(corners: Vec3[], measure: Measure): Vec3[][] {
  const [above, below]: Vec3[][] = [[], []];
  const values = corners.map(measure);
  corners.forEach((from, at) => {
    const next = (at + 1) % corners.length;
    const [here, there] = [values[at], values[next]];
    (here > 0 ? above : below).push(from);
    if (here > 0 === there > 0) return;
    const crossing = lerp(from, corners[next], here / (here - there));
    above.push(crossing);
    below.push(crossing);
  });
  return [above, below];
}

/** The part of a convex shape where every measure is above 0, and the parts that are left. */
export function cutOut(corners: Vec3[], sides: Measure[]): { inside: Vec3[]; outside: Vec3[][] } {
  let inside = corners;
  const outside: Vec3[][] = [];
  for (const side of sides) {
    const [within, beyond] = split(inside, side);
    if (within.length === 0) return { inside: [], outside: [corners] };
    if (beyond.length > 0) outside.push(beyond);
    inside = within;
  }
  return { inside, outside };
}
