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
