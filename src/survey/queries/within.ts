import { shareSlices, SLICE_BITS, slicesBetween } from './slices';
import type { TriangleIndex } from './triangle-index';

/** In slices. It is more than the rounding of a vertex. */
export const SLICE_SLACK = 0.01;

const [low, high] = [new Int32Array(3), new Int32Array(3)];

/**
 * Whether a test holds for any triangle that may reach into a box. `bounds` has the box's lowest corner and then its
 * highest. A triangle may be tested more than once.
 */
export function someWithin(
  { min, cubeSize, counts, first, members, slices }: TriangleIndex,
  bounds: Float64Array,
  test: (triangle: number) => boolean,
): boolean {
  const perMetre = (1 << SLICE_BITS) / cubeSize;
  for (let axis = 0; axis < 3; axis++) {
    const from = Math.max(0, (bounds[axis] - min[axis]) * perMetre - SLICE_SLACK);
    const to = Math.min(
      (counts[axis] << SLICE_BITS) - 0.5,
      (bounds[3 + axis] - min[axis]) * perMetre + SLICE_SLACK,
    );
    if (!(from <= to)) return false;
    low[axis] = from;
    high[axis] = to;
  }
  const fromI = low[0] >> SLICE_BITS;
  const toI = high[0] >> SLICE_BITS;
  for (let k = low[2] >> SLICE_BITS; k <= high[2] >> SLICE_BITS; k++) {
    for (let j = low[1] >> SLICE_BITS; j <= high[1] >> SLICE_BITS; j++) {
      const row = counts[0] * (j + counts[1] * k);
      if (first[row + fromI] === first[row + toI + 1]) continue;
      const ofRow = slicesBetween(low[1], high[1], j, 1) | slicesBetween(low[2], high[2], k, 2);
      for (let i = fromI; i <= toI; i++) {
        const wanted = ofRow | slicesBetween(low[0], high[0], i, 0);
        for (let at = first[row + i], end = first[row + i + 1]; at < end; at++)
          if (shareSlices(slices[at], wanted) && test(members[at])) return true;
      }
    }
  }
  return false;
}
