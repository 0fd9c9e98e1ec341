// The hero: a small hopper in a long-eared hood. It faces +Z, as glTF asks, with its feet at the origin.
import type { Vec3 } from '../../src/math/vector';
import type { Turn } from '../../src/view/draw/brush';
import { ballShape, ringShape, SHAPES, type Shape } from '../../src/view/draw/shapes';
import { COLORS, mixColors, type Rgb } from '../../src/view/palette';

export interface Part extends Turn {
  shape: Shape;
  color: Rgb;
  at: Vec3;
  size: Vec3;
  bevel?: number;
}

/** A stiff piece of the puppet. Its pivot and its parts are placed as the hero stands at rest. */
export interface Limb {
  name: string;
  parent?: string;
  pivot: Vec3;
  parts: Part[];
}

const [FINE, PLAIN, SMALL] = [ballShape(26, 16), ballShape(14, 10), ballShape(10, 6)];
/** The lower half of a ball, whose triangles come last. */
const GRIN = { ...PLAIN, indices: PLAIN.indices.slice(PLAIN.indices.length / 2) };
const RING = ringShape(20, 6);
const { coral, cream, ink, sun, mint, berry } = COLORS;
const BLUSH = mixColors(berry, cream, 0.55);

const part = (shape: Shape, color: Rgb, at: Vec3, size: Vec3, more: Partial<Part> = {}): Part => ({
  shape,
  color,
  at,
  size,
  ...more,
});
const onBothSides = <Item>(make: (side: number, name: string) => Item[]): Item[] => [
  ...make(1, 'Left'),
  ...make(-1, 'Right'),
];

const body: Limb = {
  name: 'body',
  pivot: [0, 0.04, 0],
  parts: [
    part(PLAIN, coral, [0, 0.071, 0], [0.084, 0.088, 0.074]),
    part(PLAIN, cream, [0, 0.068, 0.031], [0.046, 0.046, 0.018]),
    part(RING, sun, [0, 0.107, 0], [0.086, 0.022, 0.08], { bevel: 0.011 }),
    part(SHAPES.box, mint, [0, 0.076, -0.043], [0.056, 0.05, 0.03], { bevel: 0.012 }),
    part(SHAPES.star, cream, [0, 0.075, -0.058], [0.03, 0.008, 0.03], { pitch: 90 }),
    part(SMALL, cream, [0, 0.04, -0.036], [0.026, 0.026, 0.026]),
  ],
};

const head: Limb = {
  name: 'head',
  parent: 'body',
  pivot: [0, 0.11, 0],
  parts: [
    part(FINE, coral, [0, 0.161, 0], [0.128, 0.108, 0.112]),
    part(FINE, cream, [0, 0.157, 0.028], [0.104, 0.082, 0.068]),
    part(RING, coral, [0, 0.158, 0.036], [0.112, 0.014, 0.091], { bevel: 0.007, pitch: 90 }),
    part(SMALL, berry, [0, 0.1495, 0.0615], [0.008, 0.0055, 0.005]),
    part(GRIN, ink, [0, 0.1435, 0.0592], [0.021, 0.023, 0.005], { pitch: 22 }),
    part(SMALL, BLUSH, [0, 0.136, 0.0578], [0.011, 0.0055, 0.004], { pitch: 24 }),
    ...onBothSides((side) => [
      part(SMALL, BLUSH, [0.032 * side, 0.144, 0.0522], [0.018, 0.011, 0.005], { yaw: 30 * side, pitch: 16 }),
    ]),
  ],
};

const eyes: Limb = {
  name: 'eyes',
  parent: 'head',
  pivot: [0, 0.158, 0.058],
  parts: onBothSides((side) => [
    part(PLAIN, ink, [0.021 * side, 0.162, 0.058], [0.017, 0.027, 0.008], { yaw: 16 * side, pitch: -5 }),
    part(SMALL, [1, 1, 1], [0.021 * side + 0.002, 0.168, 0.0612], [0.0068, 0.008, 0.004]),
  ]),
};

const scarf: Limb = {
  name: 'scarf',
  parent: 'body',
  pivot: [0.026, 0.108, -0.028],
  parts: [
    part(SMALL, sun, [0.041, 0.106, -0.054], [0.024, 0.009, 0.062], { yaw: -28 }),
    part(SMALL, sun, [0.048, 0.102, -0.038], [0.02, 0.008, 0.05], { yaw: -62 }),
  ],
};

const pairs = onBothSides((side, name): Limb[] => [
  {
    name: `ear${name}`,
    parent: 'head',
    pivot: [0.029 * side, 0.203, -0.004],
    parts: [
      part(PLAIN, coral, [0.036 * side, 0.233, -0.004], [0.038, 0.08, 0.024], { roll: -12 * side }),
      part(PLAIN, cream, [0.037 * side, 0.237, 0.003], [0.021, 0.05, 0.014], { roll: -12 * side }),
    ],
  },
  {
    name: `arm${name}`,
    parent: 'body',
    pivot: [0.036 * side, 0.094, 0],
    parts: [
      part(SMALL, coral, [0.045 * side, 0.079, 0], [0.024, 0.046, 0.024], { roll: 28 * side }),
      part(PLAIN, cream, [0.056 * side, 0.058, 0.001], [0.027, 0.027, 0.027]),
    ],
  },
  {
    name: `leg${name}`,
    pivot: [0.02 * side, 0.044, 0],
    parts: [
      part(SMALL, coral, [0.02 * side, 0.032, 0], [0.028, 0.04, 0.028]),
      part(PLAIN, sun, [0.022 * side, 0.014, 0.007], [0.036, 0.028, 0.052], { yaw: 8 * side }),
      part(RING, cream, [0.0225 * side, 0.005, 0.007], [0.036, 0.01, 0.051], { bevel: 0.005, yaw: 8 * side }),
    ],
  },
]);

/** Parents come before their children. */
export const LIMBS: Limb[] = [body, head, eyes, scarf, ...pairs];
