import { yawDirection } from '../../math/pose';
import { randomBetween, randomItem, type Random } from '../../math/random';
import { sinDeg } from '../../math/trig';
import { add, clamp, flatDistance, flatLength, type Vec3 } from '../../math/vector';
import type { Shape } from '../format/schema';

/** A figure seen from above: evenly spaced points from its launch to its landing. Heights come later. */
export type Outline = Vec3[];

interface Pattern {
  /** How far apart its ends like to be, as a share of its length. */
  span: number;
  /** Draws one member of the family: the heading of each stride, in degrees. */
  draw(random: Random, strides: number): (stride: number) => number;
}

const SHARPEST_TURN_DEG = 62;
const DRAWS = 10;

const bend = (random: Random, strides: number, least: number, most: number): number =>
  Math.min(SHARPEST_TURN_DEG, randomBetween(random, least, most) / strides);

const PATTERNS: Record<Shape, Pattern> = {
  direct: {
    span: 0.9,
    draw(random, strides) {
      const turn = bend(random, strides, 0, 220);
      return (stride) => turn * stride;
    },
  },
  arc: {
    span: 0.65,
    draw(random, strides) {
      const turn = bend(random, strides, 70, 290);
      return (stride) => turn * stride;
    },
  },
  spiral: {
    span: 0.2,
    draw(random, strides) {
      // It goes once round if it has the strides for that.
      const turn = randomBetween(random, clamp(362 / strides, 42, SHARPEST_TURN_DEG), SHARPEST_TURN_DEG);
      const tightening = (randomItem(random, [-0.25, 0, 0, 0.25]) * turn) / strides;
      return (stride) => turn * stride + tightening * stride * (stride - strides + 1);
    },
  },
  zigzag: {
    span: 0.6,
    draw(random, strides) {
      const [swing, turn] = [randomBetween(random, 28, 42), Math.min(24, bend(random, strides, 0, 240))];
      return (stride) => (stride % 2 === 0 ? swing : -swing) + turn * stride;
    },
  },
  wave: {
    span: 0.6,
    draw(random, strides) {
      const [swing, length, turn] = [
        randomBetween(random, 40, 70),
        Math.min(strides, randomItem(random, [6, 7, 8])),
        bend(random, strides, 0, 160),
      ];
      return (stride) => swing * sinDeg(90 + (360 * (stride + 0.5)) / length) + turn * stride;
    },
  },
};

export const spanOf = (shape: Shape): number => PATTERNS[shape].span;

/** A random figure of a shape, turned and scaled so that it joins two points with strides of a fair length. */
export function drawOutline(
  random: Random,
  shape: Shape,
  strides: number,
  [least, most]: [number, number],
  from: Vec3,
  to: Vec3,
): Outline | null {
  const apart = flatDistance(from, to);
  if (apart > strides * most) return null;
  for (let draw = 0; draw < DRAWS; draw++) {
    const [heading, mirror] = [PATTERNS[shape].draw(random, strides), random() < 0.5 ? 1 : -1];
    const points: Vec3[] = [[0, 0, 0]];
    for (let stride = 0; stride < strides; stride++)
      points.push(add(points[stride], yawDirection(mirror * heading(stride))));
    const [endX, , endZ] = points[strides];
    const chord = flatLength(endX, endZ);
    if (!(apart / chord >= least && apart / chord <= most)) continue;
    // Dividing one complex number by another gives the turn and the scale together.
    const [wantedX, wantedZ] = [to[0] - from[0], to[2] - from[2]];
    const real = (wantedX * endX + wantedZ * endZ) / (chord * chord);
    const imaginary = (wantedZ * endX - wantedX * endZ) / (chord * chord);
    return points.map(([x, , z]) => add(from, [x * real - z * imaginary, 0, x * imaginary + z * real]));
  }
  return null;
}
