import { flatLength, type Vec3 } from '../../math/vector';
import type { ViewSpan } from '../draw/sight';

/** Arrows keep to an oval, this share of the way to the edges: clear of the HUD above and the prompts below. */
const OVAL = { across: 0.82, up: 0.52 };

const pointer = { at: [NaN, NaN, -1] as Vec3, way: [NaN, NaN] as [number, number] };

/**
 * Where to put an arrow to a point given in the eye's own frame (X right, Y up, -Z ahead): its place
 * one metre ahead, and the way that it points. Null while the point is in view. The next call reuses the answer.
 */
export function pointFromEdge(point: Vec3, span: ViewSpan): typeof pointer | null {
  if (Math.abs(point[0]) < -point[2] * span[0] && Math.abs(point[1]) < -point[2] * span[1]) return null;
  const x = point[0];
  const y = point[1];
  // People turn round to see what is behind them, and do not bend over.
  const sideways = point[2] > 0 ? (x < 0 ? -1 : 1) * flatLength(x, point[2]) : x;
  const reach = flatLength(sideways, y);
  const { at, way } = pointer;
  way[0] = reach > 0 ? sideways / reach : 1;
  way[1] = reach > 0 ? y / reach : 0;
  const toRing = 1 / flatLength(way[0] / (OVAL.across * span[0]), way[1] / (OVAL.up * span[1]));
  at[0] = way[0] * toRing;
  at[1] = way[1] * toRing;
  return pointer;
}
