import { dot, subtract } from '../../math/vector';
import { areaOf, spreadOver, type Sample } from './cloud';

const WALL = { leastM2: 0.45, leastShareOfRoom: 0.02, seeds: 40 };
/** How near to a plane a sample must be to count for it, and to be explained by it. */
const [FLAT, ROUGH] = [
  { cosine: 0.97, withinM: 0.08 },
  { cosine: 0.85, withinM: 0.2 },
];
/** From 15° to 75°. */
const SLANTED_COSINES = { least: 0.26, most: 0.966 };

/** The flat walls that these samples make, the widest first, each as one sample. Stretches in one plane are one wall. */
export function flatWalls(samples: Sample[]): Sample[] {
  const isOn = (sample: Sample, seed: Sample, { cosine, withinM } = FLAT): boolean =>
    dot(sample.normal, seed.normal) > cosine &&
    Math.abs(dot(subtract(sample.point, seed.point), seed.normal)) < withinM;
  const least = Math.max(WALL.leastM2, WALL.leastShareOfRoom * areaOf(samples));
  const found: Sample[] = [];
  let left = samples;
  for (;;) {
    const walls = spreadOver(left, WALL.seeds).map((seed) => ({
      seed,
      area: areaOf(left.filter((sample) => isOn(sample, seed))),
    }));
    const [widest] = walls.sort((a, b) => b.area - a.area);
    if (!widest || widest.area < least) return found;
    found.push(widest.seed);
    // What a rough or bent wall leaves beside its plane is no second wall.
    left = left.filter((sample) => !isOn(sample, widest.seed, ROUGH));
  }
}

/** How many of these walls are neither along the first nor square to it. */
export function countSlanted(walls: Sample[]): number {
  const cosines = walls.map(({ normal }) => Math.abs(dot(normal, walls[0].normal)));
  return cosines.filter((cosine) => cosine > SLANTED_COSINES.least && cosine < SLANTED_COSINES.most).length;
}
