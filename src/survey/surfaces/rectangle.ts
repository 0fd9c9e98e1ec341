import { add, addScaled, cross, dot, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { LEVEL_NORMAL_Y, type Triangles } from '../mesh/triangles';
import type { Rectangle } from '../types';
import { outermostPoints, type Point } from './outermost';
import type { Plane } from './planes';

export function rectangleRound(triangles: Triangles, plane: Plane): Rectangle {
  const { normal } = plane;
  const isLevel = Math.abs(normal[1]) >= LEVEL_NORMAL_Y;
  const across = normalize(cross(isLevel ? [0, 0, 1] : [0, 1, 0], normal));
  const along = cross(normal, across);
  const hull = convexHull(outermostPoints(triangles, plane.triangles, across, along).sort(leftToRight));
  return rectangleRoundHull(hull, plane, across, along);
}

/** The tightest rectangle round some points as seen from above, lying at height `y`. */
export function levelRectangleRound(points: Vec3[], y: number): Rectangle {
  const hull = convexHull(points.map(([x, , z]): Point => [x, -z]).sort(leftToRight));
  return rectangleRoundHull(hull, { normal: [0, 1, 0], center: [0, y, 0] }, [1, 0, 0], [0, 0, -1]);
}

/** The rectangle round some points that has a side along a level axis, lying at height `y`. */
export function levelRectangleAlong(points: Vec3[], y: number, axis: Vec3): Rectangle {
  const axes: Rectangle['axes'] = [axis, cross([0, 1, 0], axis)];
  let center: Vec3 = [0, y, 0];
  const [width, depth] = axes.map((way) => {
    let [least, most] = [Infinity, -Infinity];
    for (const point of points) {
      least = Math.min(least, dot(point, way));
      most = Math.max(most, dot(point, way));
    }
    center = addScaled(center, way, (least + most) / 2);
    return most - least;
  });
  return longerSideFirst({ center, axes, size: [width, depth] });
}

function rectangleRoundHull(
  hull: Point[],
  { normal, center }: Pick<Plane, 'normal' | 'center'>,
  across: Vec3,
  along: Vec3,
): Rectangle {
  const isLevel = Math.abs(normal[1]) >= LEVEL_NORMAL_Y;
  const turns: Point[] = isLevel
    ? hull.map((point, at) => direction(point, hull[(at + 1) % hull.length]))
    : [];

  const { turn, minU, maxU, minV, maxV } = [...turns, [1, 0] as Point]
    .map((each) => extentOf(hull, each))
    .reduce((a, b) => (b.area < a.area ? b : a));
  const [cos, sin] = turn;
  const axes: [Vec3, Vec3] = [
    addScaled(scale(across, cos), along, sin),
    addScaled(scale(along, cos), across, -sin),
  ];
  const middle = add(scale(axes[0], (minU + maxU) / 2), scale(axes[1], (minV + maxV) / 2));
  const best: Rectangle = {
    center: addScaled(middle, normal, dot(center, normal)),
    axes,
    size: [maxU - minU, maxV - minV],
  };
  return isLevel ? longerSideFirst(best) : best;
}

type Extent = { turn: Point } & Record<'minU' | 'maxU' | 'minV' | 'maxV' | 'area', number>;

/** Of a hull, along axes that are turned by this cosine and sine. */
function extentOf(hull: Point[], turn: Point): Extent {
  let [minU, maxU, minV, maxV] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const point of hull) {
    const u = point[0] * turn[0] + point[1] * turn[1];
    const v = point[1] * turn[0] - point[0] * turn[1];
    minU = Math.min(minU, u);
    maxU = Math.max(maxU, u);
    minV = Math.min(minV, v);
    maxV = Math.max(maxV, v);
  }
  return { turn, minU, maxU, minV, maxV, area: (maxU - minU) * (maxV - minV) };
}

export const longerSideFirst = ({ center, axes, size }: Rectangle): Rectangle =>
  size[0] >= size[1]
    ? { center, axes, size }
    : { center, axes: [axes[1], scale(axes[0], -1)], size: [size[1], size[0]] };

export const areaOf = ({ size }: Rectangle): number => size[0] * size[1];

/** How far a point is outside a rectangle's edges, leaving aside its distance from the plane. */
export function distanceOutside({ center, axes, size }: Rectangle, point: Vec3): number {
  const offset = subtract(point, center);
  return Math.max(
    0,
    Math.abs(dot(offset, axes[0])) - size[0] / 2,
    Math.abs(dot(offset, axes[1])) - size[1] / 2,
  );
}

/** The widest gap between two rectangles along any of their axes. Negative where they overlap. */
export function gapBetween(a: Rectangle, b: Rectangle): number {
  const offset = subtract(a.center, b.center);
  const gapAlong = (axis: Vec3): number => Math.abs(dot(offset, axis)) - reachOf(a, axis) - reachOf(b, axis);
  return Math.max(gapAlong(a.axes[0]), gapAlong(a.axes[1]), gapAlong(b.axes[0]), gapAlong(b.axes[1]));
}

/** How far a rectangle reaches from its centre in a direction. */
export function reachOf({ axes, size }: Rectangle, direction: Vec3): number {
  return (Math.abs(dot(axes[0], direction)) * size[0] + Math.abs(dot(axes[1], direction)) * size[1]) / 2;
}

export const pointOn = ({ center, axes }: Rectangle, u: number, v: number): Vec3 =>
  addScaled(addScaled(center, axes[0], u), axes[1], v);

const leftToRight = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];

function convexHull(sorted: Point[]): Point[] {
  const half = (points: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of points) {
      while (chain.length >= 2 && !turnsLeft(chain[chain.length - 2], chain[chain.length - 1], point))
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half([...sorted].reverse())];
}

const turnsLeft = (a: Point, b: Point, c: Point): boolean =>
  (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);

function direction(from: Point, to: Point): Point {
  const [u, v] = normalize([to[0] - from[0], to[1] - from[1], 0]);
  return u === 0 && v === 0 ? [1, 0] : [u, v];
}
