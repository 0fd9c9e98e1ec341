/** The spot next to another, or -1. Ways 0 to 3 are its links, and 4 to 7 the diagonals, which cut no corner. */
export function neighbourOf(links: Int32Array, spot: number, way: number): number {
  if (way < 4) return links[4 * spot + way];
  const alongX = way & 1;
  const alongZ = 2 + ((way >> 1) & 1);
  const first = links[4 * spot + alongX];
  const second = links[4 * spot + alongZ];
  if (first < 0 || second < 0) return -1;
  const corner = links[4 * first + alongZ];
  return corner === links[4 * second + alongX] ? corner : -1;
}

/**
 * Turns distances, in cells, that are known at some spots and Infinity at the rest into each spot's distance
 * from those. Spots are in row order, so a sweep each way does it.
 */
export function spreadDistances(links: Int32Array, distances: Float32Array): void {
  const relax = (spot: number, alongX: number, alongZ: number): void => {
    let least = distances[spot];
    const beside = links[4 * spot + alongX];
    if (beside >= 0) least = Math.min(least, distances[beside] + 1);
    const row = links[4 * spot + alongZ];
    if (row >= 0) {
      least = Math.min(least, distances[row] + 1);
      if (links[4 * row] >= 0) least = Math.min(least, distances[links[4 * row]] + Math.SQRT2);
      if (links[4 * row + 1] >= 0) least = Math.min(least, distances[links[4 * row + 1]] + Math.SQRT2);
    }
    distances[spot] = least;
  };
  for (let spot = 0; spot < distances.length; spot++) relax(spot, 0, 2);
  for (let spot = distances.length - 1; spot >= 0; spot--) relax(spot, 1, 3);
}

export const isAtEdge = (links: Int32Array, spot: number): boolean =>
  (links[4 * spot] | links[4 * spot + 1] | links[4 * spot + 2] | links[4 * spot + 3]) < 0;
