/**
 * Turns distances, in cells, that are known at some spots and Infinity at the rest into each spot's distance
 * from those. Spots are in row order, so a sweep each way does it.
 */
export function spreadDistances(links: Int32Array, distances: Float32Array): void {
  for (let spot = 0; spot < distances.length; spot++) relax(links, distances, spot, 0);
  for (let spot = distances.length - 1; spot >= 0; spot--) relax(links, distances, spot, 1);
}

/** Looks at the neighbours towards -X and -Z, or with a `side` of 1 at those towards +X and +Z. */
function relax(links: Int32Array, distances: Float32Array, spot: number, side: number): void {
  let least = distances[spot];
  const beside = links[4 * spot + side];
  if (beside >= 0 && distances[beside] + 1 < least) least = distances[beside] + 1;
  const row = links[4 * spot + 2 + side];
  if (row >= 0) {
    if (distances[row] + 1 < least) least = distances[row] + 1;
    for (let link = 4 * row; link < 4 * row + 2; link++)
      if (links[link] >= 0 && distances[links[link]] + Math.SQRT2 < least)
        least = distances[links[link]] + Math.SQRT2;
  }
  distances[spot] = least;
}

export const isAtEdge = (links: Int32Array, spot: number): boolean =>
  (links[4 * spot] | links[4 * spot + 1] | links[4 * spot + 2] | links[4 * spot + 3]) < 0;
