import { LEVEL_NORMAL_Y, sampleTriangle, type Triangles } from '../mesh/triangles';
import type { Floor } from '../types';
import { largestPieceShare, tileOf, TILE_M, type Footprint } from './footprint';

/** Everything that faces up at one height: a floor, or all the table tops. */
export interface Tier extends Floor {
  footprint: Footprint;
}

/** A real floor drifts and ripples by about this much either way. */
export const TIER_REACH_M = 0.06;

const BIN_M = 0.005;
const PEAK_BINS = 4;
const REACH_BINS = TIER_REACH_M / BIN_M;
const CENTRING_ROUNDS = 4;
const SMALLEST_TIER_M2 = 0.25;

/** Of its largest connected piece. A floor is one piece, where the tops of furniture are islands. */
export const unbrokenArea = ({ area, footprint }: Tier): number => area * largestPieceShare(footprint);

interface Bin {
  area: number;
  moment: number;
  tier?: Tier;
}

/** Lowest first. */
export function findTiers(triangles: Triangles): Tier[] {
  const { count, normals, centers, exposed: areas = triangles.areas } = triangles;
  const binOf = (triangle: number): number => Math.round(centers[3 * triangle + 1] / BIN_M);
  const bins = new Map<number, Bin>();
  for (let triangle = 0; triangle < count; triangle++) {
    if (normals[3 * triangle + 1] < LEVEL_NORMAL_Y || areas[triangle] === 0) continue;
    let bin = bins.get(binOf(triangle));
    if (!bin) bins.set(binOf(triangle), (bin = { area: 0, moment: 0 }));
    bin.area += areas[triangle];
    bin.moment += areas[triangle] * centers[3 * triangle + 1];
  }

  const tiers = claimPeaks(bins);
  for (let triangle = 0; triangle < count; triangle++) {
    const tier = normals[3 * triangle + 1] >= LEVEL_NORMAL_Y && bins.get(binOf(triangle))?.tier;
    if (tier) sampleTriangle(triangles, triangle, TILE_M / 2, (x, _, z) => tier.footprint.add(tileOf(x, z)));
  }
  return tiers.sort((a, b) => a.y - b.y);
}

function claimPeaks(bins: Map<number, Bin>): Tier[] {
  const freeAround = (middle: number, reach: number): Bin[] =>
    Array.from({ length: 2 * reach + 1 }, (_, step) => bins.get(middle - reach + step)).filter(
      (bin): bin is Bin => bin !== undefined && !bin.tier,
    );
  const areaOf = (some: Bin[]): number => some.reduce((sum, bin) => sum + bin.area, 0);
  const peaks = [...bins.keys()]
    .map((key) => ({ key, area: areaOf(freeAround(key, PEAK_BINS)) }))
    .sort((a, b) => b.area - a.area || a.key - b.key);

  const tiers: Tier[] = [];
  for (const { key } of peaks) {
    if (bins.get(key)?.tier) continue;
    let y = key * BIN_M;
    for (let round = 0; round < CENTRING_ROUNDS; round++) {
      const peak = freeAround(Math.round(y / BIN_M), PEAK_BINS);
      if (peak.length > 0) y = peak.reduce((sum, bin) => sum + bin.moment, 0) / areaOf(peak);
    }
    const claimed = freeAround(Math.round(y / BIN_M), REACH_BINS);
    const tier: Tier = { y, area: areaOf(claimed), footprint: new Set() };
    if (tier.area < SMALLEST_TIER_M2) continue;
    for (const bin of claimed) bin.tier = tier;
    tiers.push(tier);
  }
  return tiers;
}
