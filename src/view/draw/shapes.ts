// The few shapes that every toy is built from. Each is a sharp core, from -1 to 1, which is grown
// by its bevel along the normals. So an edge is equally round at any size.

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

/** Plump, with five soft points, the first towards -Z. */
function starShape(lobe: [degrees: number, radius: number][], shoulders: ProfilePoint[]): Shape {
  const points = steps(5).flatMap((arm) =>
    lobe.map(([degrees, radius]) => {
      const angle = TURN * (arm / 5 - 0.25 + degrees / 360);
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
  const outline = points.map(([x, z], at): OutlinePoint => {
    const [before, after] = [points.at(at - 1)!, points[(at + 1) % points.length]];
    return [x, z, Math.atan2(before[0] - after[0], after[1] - before[1])];
  });
  const rings: ProfilePoint[] = [[1, 0, 0], ...shoulders, [0, 1, Math.PI / 2]];
  const under = rings.slice(0, -1).map(([y, spread, tilt]): ProfilePoint => [-y, spread, Math.PI - tilt]);
  return sweep(outline, [...rings, ...under.reverse()]);
}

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
};
