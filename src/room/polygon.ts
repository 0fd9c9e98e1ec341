import earcut from 'earcut';
import { add, dot, lerp, scale, type Vec3 } from '../math/vector';
import { areaNormal, mergeMeshes, type Triangles } from './geometry';

/** Points to the side from which the corners run anticlockwise, and is twice as long as the area. */
export function polygonNormal(polygon: readonly Vec3[]): Vec3 {
  let sum: Vec3 = [0, 0, 0];
  for (let at = 2; at < polygon.length; at++)
    sum = add(sum, areaNormal(polygon[0], polygon[at - 1], polygon[at]));
  return sum;
}

export const meanPoint = (points: readonly Vec3[]): Vec3 =>
  scale(points.reduce(add, [0, 0, 0]), 1 / points.length);

/** Corner numbers, three for each triangle, wound as the polygon is. It may be concave. */
export function triangulatePolygon(polygon: readonly Vec3[]): number[] {
  const normal = polygonNormal(polygon);
  const sizes = normal.map(Math.abs);
  const facing = sizes.indexOf(Math.max(...sizes));
  if (facing < 0) return [];
  const corners = earcut(polygon.flatMap((point) => [point[(facing + 1) % 3], point[(facing + 2) % 3]]));
  for (let at = 0; at < corners.length; at += 3) {
    const [a, b, c] = corners.slice(at, at + 3);
    if (dot(areaNormal(polygon[a], polygon[b], polygon[c]), normal) < 0)
      [corners[at + 1], corners[at + 2]] = [c, b];
  }
  return corners;
}

export function meshOfPolygons(polygons: readonly Vec3[][]): Triangles {
  return mergeMeshes(
    polygons.map((polygon) => ({
      positions: new Float32Array(polygon.flat()),
      indices: new Uint32Array(triangulatePolygon(polygon)),
    })),
  );
}

/** Whether a vertical line through the point meets the polygon. */
export function coversFromAbove(polygon: readonly Vec3[], [x, , z]: Vec3): boolean {
  let inside = false;
  polygon.forEach((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    if (from[2] > z === to[2] > z) return;
    if (x < from[0] + ((z - from[2]) / (to[2] - from[2])) * (to[0] - from[0])) inside = !inside;
  });
  return inside;
}

/** The part of a convex polygon where `dot(point, direction) >= offset`. */
export function clipPolygon(polygon: readonly Vec3[], direction: Vec3, offset: number): Vec3[] {
  return polygon.flatMap((from, at) => {
    const to = polygon[(at + 1) % polygon.length];
    const [here, there] = [dot(from, direction) - offset, dot(to, direction) - offset];
    const kept = here >= 0 ? [from] : [];
    return here * there < 0 ? [...kept, lerp(from, to, here / (here - there))] : kept;
  });
}

/** The convex outline of some points, as seen from above. */
export function hullFromAbove(points: readonly Vec3[]): Vec3[] {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[2] - b[2]);
  return [...halfHull(sorted), ...halfHull(sorted.reverse())];
}

function halfHull(sorted: Vec3[]): Vec3[] {
  const hull: Vec3[] = [];
  for (const point of sorted) {
    while (hull.length >= 2 && areaNormal(hull[hull.length - 2], hull[hull.length - 1], point)[1] <= 0)
      hull.pop();
    hull.push(point);
  }
  return hull.slice(0, -1);
}
