import { addScaled } from '../../math/vector';
import { areaOf, isLevel, isUpright, mover, type Cloud, type Move, type Sample } from './cloud';
import { flatWalls } from './flat-walls';
import { gapBetween } from './refine';

const SAME_SURFACE_M = 0.04;
/** A gap between these two says nothing: scanners drift and round corners by that much. */
const OTHER_SURFACE_M = 0.07;
/** Table tops and seats are this high above the floor. */
const FURNITURE_M = { least: 0.2, most: 1.6 };

/** Areas in m². What the other scan never saw neither agrees nor conflicts. */
export interface Comparison {
  agreeing: number;
  conflicting: number;
  /** The agreeing tops of furniture. */
  furniture: number;
  /** The agreeing walls, as far as they face along the direction that is fixed least. */
  bracing: number;
  ceiling: number;
  /** How many flat walls and sides of furniture agree. */
  walls: number;
}

export function compareClouds(from: Cloud, onto: Cloud, move: Move): Comparison {
  const moved = from.samples.map(mover(move));
  const agreeing: Sample[] = [];
  let conflicting = 0;
  for (const sample of moved) {
    const surface = onto.nearest(sample);
    const gap = surface ? Math.abs(gapBetween(sample, surface)) : Infinity;
    if (gap < SAME_SURFACE_M) agreeing.push(sample);
    else if (surface ? gap > OTHER_SURFACE_M : standsInOpenSpace(sample, onto)) conflicting += sample.area;
  }
  return {
    agreeing: areaOf(agreeing),
    conflicting,
    furniture: furnitureArea(agreeing),
    bracing: bracingOf(agreeing),
    ceiling: areaOf(agreeing.filter((sample) => isLevel(sample) && sample.normal[1] < 0)),
    walls: flatWalls(agreeing.filter(isUpright)).length,
  };
}

/** Whether the other scan saw a floor or a ceiling that this sample would have hidden. */
export function standsInOpenSpace(sample: Sample, other: Cloud): boolean {
  const { point, normal } = sample;
  if (isLevel(sample)) {
    return other
      .levelsAt(point)
      .some((level) => level.normal[1] * normal[1] > 0 && gapBetween(sample, level) > OTHER_SURFACE_M);
  }
  const behind = addScaled(point, normal, -1.5 * other.spacing);
  return other.levelsAt(behind).some((level) => level.normal[1] > 0 && level.point[1] < point[1]);
}

function furnitureArea(samples: Sample[]): number {
  const tops = samples.filter((sample) => isLevel(sample) && sample.normal[1] > 0);
  const heights = tops.map(({ point }) => point[1]).sort((a, b) => a - b);
  const floor = heights[Math.floor(heights.length / 10)];
  return areaOf(
    tops.filter(({ point }) => point[1] > floor + FURNITURE_M.least && point[1] < floor + FURNITURE_M.most),
  );
}

/** The smaller eigenvalue of the walls' normals: zero if all of them are parallel. */
export function bracingOf(samples: Sample[]): number {
  let [xx, xz, zz] = [0, 0, 0];
  for (const { normal, area } of samples.filter(isUpright)) {
    xx += area * normal[0] * normal[0];
    xz += area * normal[0] * normal[2];
    zz += area * normal[2] * normal[2];
  }
  return (xx + zz) / 2 - Math.sqrt(((xx - zz) * (xx - zz)) / 4 + xz * xz);
}
