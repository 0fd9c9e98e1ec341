import { add, flatLength, normalize, scale, subtract, type Vec3 } from '../../../math/vector';
import type { UpAxis } from '../convention';
import { bareFloorShare, RAYS_ACROSS, type Hit, type Probe } from './probe';

/** A normal at least this near to vertical belongs to a level surface. */
const LEVEL_COSINE = 0.95;
/** Heights count as one level within this share of the scan's size. */
const SAME_LEVEL_SHARE = 0.015;
/** As shares of the room's height. */
const FURNITURE_BAND = [0.04, 0.28];
const HEAD_BAND = [0.45, 0.8];

/** How a scan looks when one direction is taken as up. Lengths are in the file's unit; the rest are shares. */
export interface Stance {
  /** From the floor to the ceiling, or to the top of a scan without one. */
  height: number;
  /** The side of a square as large as the ground that the scan covers. */
  width: number;
  /** Of all surfaces, how far they are from being either level or upright. */
  slant: number;
  /** The sine of the angle by which its nearly level surfaces lean, all together. Scanners know gravity well. */
  tilt: number;
  /** Of the bounds seen from above, what lies over or under some surface. */
  cover: number;
  /** Of the covered ground, what is floor: level, facing up, and at one height. */
  floor: number;
  /** Of the covered ground, what has a flat ceiling or the open sky above it. */
  plainAbove: number;
  /** Of the covered ground, what has nothing beneath its free space. */
  openBelow: number;
  /** Of the covered ground, what has the top of something over it, less what has the underside. */
  tops: number;
  /** Of the level rays at the height of furniture, and of heads, those that meet more than two walls. */
  lowClutter: number;
  highClutter: number;
  bareFloor: number;
  floorAtZero: boolean;
}

/** A hit's height, and how much it faces up. */
interface Layer {
  y: number;
  facing: number;
}

const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / (values.length || 1);

export function stanceOf(probe: Probe, up: UpAxis): Stance {
  const axis = 'xyz'.indexOf(up.slice(-1));
  const sign = up.startsWith('-') ? -1 : 1;
  const size = subtract(probe.max, probe.min);
  const [bottom, top] = [probe.min[axis], probe.max[axis]].map((end) => sign * end).sort((a, b) => a - b);
  const tolerance = SAME_LEVEL_SHARE * Math.max(...size);
  const layerOf = ({ point, normal }: Hit): Layer => ({ y: sign * point[axis], facing: sign * normal[axis] });
  const columns = probe.rays[axis].map((hits) => (sign > 0 ? hits : [...hits].reverse()).map(layerOf));
  const shareOf = (count: number): number => count / (columns.length || 1);

  const gaps = columns.map((column) => tallestGap(column, bottom, top));
  const floor = commonestLevel(
    gaps.flatMap(({ below }) => (below && below.facing > LEVEL_COSINE ? below.y : [])),
    tolerance,
  );
  const ceiling = commonestLevel(
    gaps.flatMap(({ above }) => (above && above.facing < -LEVEL_COSINE ? above.y : [])),
    tolerance,
  );
  const heights = gaps.map(({ height }) => height).sort((a, b) => a - b);
  const height = heights[Math.floor(0.75 * heights.length)] ?? top - bottom;
  const cover = columns.length / (RAYS_ACROSS * RAYS_ACROSS);
  const isBetween = ({ y }: Layer): boolean => y > floor.y + 2 * tolerance && y < floor.y + height / 2;
  const sideRays = probe.rays.flatMap((rays, along) => (along === axis ? [] : rays));
  const clutterIn = ([from, to]: number[]): number => {
    const band = sideRays.filter(([first]) => {
      const above = layerOf(first).y - (floor.count > 0 ? floor.y : bottom);
      return above > from * height && above < to * height;
    });
    return mean(band.map((hits) => Number(hits.length > 2)));
  };

  return {
    height,
    width: Math.sqrt(size[(axis + 1) % 3] * size[(axis + 2) % 3] * cover),
    slant: mean(probe.rays.flat(2).map(({ normal }) => 2 * Math.abs(normal[axis]) * sineFrom(axis, normal))),
    tilt: tiltOf(probe.rays[axis].flat(), axis),
    cover,
    floor: shareOf(floor.count),
    plainAbove: shareOf(ceiling.count + gaps.filter(({ above }) => !above).length),
    openBelow: shareOf(gaps.filter(({ below }) => !below).length),
    tops: shareOf(
      columns.filter((column) => column.some((layer) => isBetween(layer) && layer.facing > LEVEL_COSINE))
        .length,
    ),
    lowClutter: clutterIn(FURNITURE_BAND),
    highClutter: clutterIn(HEAD_BAND),
    bareFloor: bareFloorShare(probe, axis),
    floorAtZero: floor.count > 0 && Math.abs(floor.y) <= 2 * tolerance,
  };
}

/** The tallest stretch of a column that a surface faces into. An end with no layer is open. */
function tallestGap(
  column: Layer[],
  bottom: number,
  top: number,
): { below?: Layer; above?: Layer; height: number } {
  let tallest: ReturnType<typeof tallestGap> = { height: -1 };
  for (let at = 0; at <= column.length; at++) {
    const [below, above] = [at > 0 ? column[at - 1] : undefined, column.at(at)];
    const height = (above?.y ?? top) - (below?.y ?? bottom);
    const isFree = (below && below.facing > 0) || (above && above.facing < 0);
    if (isFree && height > tallest.height) tallest = { below, above, height };
  }
  return tallest;
}

function tiltOf(hits: Hit[], axis: number): number {
  const level = hits.filter(({ normal }) => Math.abs(normal[axis]) > LEVEL_COSINE);
  const sum = level.reduce(
    (sum: Vec3, { normal }) => add(sum, scale(normal, Math.sign(normal[axis]))),
    [0, 0, 0],
  );
  return sineFrom(axis, normalize(sum));
}

const sineFrom = (axis: number, normal: Vec3): number =>
  flatLength(normal[(axis + 1) % 3], normal[(axis + 2) % 3]);

function commonestLevel(heights: number[], tolerance: number): { y: number; count: number } {
  const sorted = heights.sort((a, b) => a - b);
  let best = { y: 0, count: 0 };
  for (let first = 0, last = 0; last < sorted.length; last++) {
    while (sorted[last] - sorted[first] > tolerance) first++;
    if (last - first >= best.count) best = { y: sorted[(first + last) >> 1], count: last - first + 1 };
  }
  return best;
}
