// The few shapes that every toy is built from. Each is a sharp core, from -1 to 1, which is grown
// by its bevel along the normals. So an edge is equally round at any size.
import { cross, normalize, subtract, type Vec3 } from '../../math/vector';

/** A point of the plan and the direction that it faces. */
type OutlinePoint = [x: number, z: number, facing: number];
/** A ring from the top down: its height, its share of the plan, and its normal's angle from straight up. */
type ProfilePoint = [y: number, spread: number, tilt: number];

export interface Shape {
  core: number[];
  normals: number[];
  /** The way that rounding the plan's corners moves each vertex. */
  corners: number[];
  indices: number[];
}

const TURN = 2 * Math.PI;
const steps = (count: number): number[] => Array.from({ length: count }, (_, at) => at);

function circle(points: number): OutlinePoint[] {
  return steps(points).map((at) => [
    Math.cos((TURN * at) / points),
    Math.sin((TURN * at) / points),
    (TURN * at) / points,
  ]);
}

/** Each corner is repeated with a fan of normals, from one side's to the next. */
function polygon(corners: [number, number][], fan: number): OutlinePoint[] {
  const sideFacing = (at: number): number => {
    const [[x, z], [nextX, nextZ]] = [corners.at(at)!, corners[(at + 1) % corners.length]];
    return Math.atan2(x - nextX, nextZ - z);
  };
  return corners.flatMap(([x, z], at) => {
    const from = sideFacing(at - 1);
    const sweep = (sideFacing(at) - from + TURN) % TURN;
    return steps(fan).map((step): OutlinePoint => [x, z, from + (sweep * step) / (fan - 1)]);
  });
}

function sweep(outline: OutlinePoint[], profile: ProfilePoint[]): Shape {
  const shape: Shape = { core: [], normals: [], corners: [], indices: [] };
  profile.forEach(([y, spread, tilt], ring) => {
    outline.forEach(([x, z, facing], at) => {
      const [outX, outZ] = [Math.cos(facing), Math.sin(facing)];
      shape.core.push(x * spread, y, z * spread);
      shape.normals.push(outX * Math.sin(tilt), Math.cos(tilt), outZ * Math.sin(tilt));
      shape.corners.push(outX * spread, outZ * spread);
      if (ring === 0) return;
      const [here, next] = [ring * outline.length + at, ring * outline.length + ((at + 1) % outline.length)];
      if (profile[ring - 1][1] > 0) shape.indices.push(here - outline.length, next - outline.length, next);
      if (spread > 0) shape.indices.push(here - outline.length, next, here);
    });
  });
  return shape;
}

const PRISM: ProfilePoint[] = [
  [1, 0, 0],
  ...[0, 1, 2].map((eighth): ProfilePoint => [1, 1, (TURN * eighth) / 8]),
  ...[2, 3, 4].map((eighth): ProfilePoint => [-1, 1, (TURN * eighth) / 8]),
  [-1, 0, TURN / 2],
];

const SQUARE: [number, number][] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

export function ballShape(around: number, rings: number): Shape {
  const profile = steps(rings + 1).map((ring): ProfilePoint => {
    const tilt = (Math.PI * ring) / rings;
    return [Math.cos(tilt), ring % rings === 0 ? 0 : Math.sin(tilt), tilt];
  });
  return sweep(circle(around), profile);
}

/** A circle, whose bevel is the tube. */
export function ringShape(around: number, sides: number): Shape {
  return sweep(
    circle(around),
    steps(sides + 1).map((side) => [0, 1, (TURN * side) / sides]),
  );
}

/** A flat outline, puffed up like a pillow. */
function plumpShape(points: number[][], shoulders: ProfilePoint[]): Shape {
  const outline = points.map(([x, z], at): OutlinePoint => {
    const [before, after] = [points.at(at - 1)!, points[(at + 1) % points.length]];
    return [x, z, Math.atan2(before[0] - after[0], after[1] - before[1])];
  });
  const rings: ProfilePoint[] = [[1, 0, 0], ...shoulders, [0, 1, Math.PI / 2]];
  const under = rings.slice(0, -1).map(([y, spread, tilt]): ProfilePoint => [-y, spread, Math.PI - tilt]);
  return sweep(outline, [...rings, ...under.reverse()]);
}

/** With five soft points, the first towards -Z. */
function starShape(lobe: [degrees: number, radius: number][], shoulders: ProfilePoint[]): Shape {
  const points = steps(5).flatMap((arm) =>
    lobe.map(([degrees, radius]) => {
      const angle = TURN * (arm / 5 - 0.25 + degrees / 360);
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
  return plumpShape(points, shoulders);
}

/** Gives each triangle corners and a normal of its own, so that it catches the light as a facet. */
function faceted({ core, indices }: Shape): Shape {
  const points = indices.map((index) => core.slice(3 * index, 3 * index + 3) as Vec3);
  const normals = points.flatMap((_, at) => {
    const [a, b, c] = points.slice(at - (at % 3));
    return normalize(cross(subtract(b, a), subtract(c, a)));
  });
  return {
    core: points.flat(),
    normals,
    corners: points.flatMap(() => [0, 0]),
    indices: steps(points.length),
  };
}

/** One side of a leaf, from its tip to its stalk. */
const HALF_LEAF = [
  [0.5, -0.55],
  [0.92, -0.05],
  [1, 0.45],
  [0.6, 0.92],
];

export const SHAPES = {
  box: sweep(polygon(SQUARE, 3), PRISM),
  /** A box with smoother corners in plan. At their largest it is a disc. */
  slab: sweep(polygon(SQUARE, 6), PRISM),
  /** A triangular prism that points towards -Z. */
  wedge: sweep(
    polygon(
      [
        [1, 1],
        [-1, 1],
        [0, -1],
      ],
      4,
    ),
    PRISM,
  ),
  ball: ballShape(14, 9),
  cone: sweep(circle(10), [
    [1, 0, 0],
    [0.86, 0.16, 1],
    [-1, 1, 1.15],
    [-1, 0, Math.PI],
  ]),
  ring: ringShape(20, 6),
  star: starShape(
    [
      [-30, 0.59],
      [-9, 0.92],
      [0, 1],
      [9, 0.92],
      [30, 0.59],
      [36, 0.56],
    ],
    [[0.66, 0.7, 0.45]],
  ),
  /** It lies flat and points towards -Z. */
  leaf: plumpShape([[0, -1], ...HALF_LEAF, [0, 1], ...HALF_LEAF.map(([x, z]) => [-x, z]).reverse()], []),
  /** A cheap upright cylinder, for ropes, stems and poles. */
  rod: sweep(circle(7), [
    [1, 0, 0],
    [1, 1, 1.3],
    [-1, 1, 1.85],
    [-1, 0, Math.PI],
  ]),
  jewel: faceted(
    sweep(circle(6), [
      [1, 0, 0],
      [1, 0.55, 0],
      [0.4, 1, 0],
      [-1, 0, 0],
    ]),
  ),
  coarseBall: ballShape(9, 5),
  coarseRing: ringShape(12, 4),
  coarseStar: starShape(
    [
      [0, 1.05],
      [36, 0.56],
    ],
    [],
  ),
};

export type ShapeName = Exclude<keyof typeof SHAPES, `coarse${string}`>;

/** What stands in for each shape where its curves are only a few pixels across. */
export const COARSE: Record<ShapeName, keyof typeof SHAPES> = {
  box: 'box',
  slab: 'box',
  wedge: 'wedge',
  ball: 'coarseBall',
  cone: 'cone',
  ring: 'coarseRing',
  star: 'coarseStar',
  leaf: 'leaf',
  rod: 'rod',
  jewel: 'jewel',
};
