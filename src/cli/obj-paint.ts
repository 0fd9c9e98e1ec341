// A room's colours are a second copy of its triangles, which may be thinned. OBJ has one copy, so each solid triangle
// takes its colours from the skin that lies on it.
import { addScaled, clamp, dot, normalize, scale, type Vec3 } from '../math/vector';
import type { FacePaint, ObjPaint } from '../room/formats/obj-painter';
import { areaNormal, mergeMeshes, vertexAt } from '../room/geometry';
import { meanPoint } from '../room/polygon';
import type { Skin } from '../room/skin';
import { measureTriangles } from '../survey/mesh/triangles';
import { firstHit } from '../survey/queries/raycast';
import { buildIndex } from '../survey/queries/triangle-index';

/** The triangle's own copy is looked for first, and then the nearest that thinning has left. */
const REACHES_M = [0.0002, 0.02];

/** The share that each corner of a triangle has in a point of its plane. Outside it, some are negative. */
function sharesOf(point: Vec3, [a, b, c]: Vec3[]): number[] {
  const whole = areaNormal(a, b, c);
  const parts = [areaNormal(point, b, c), areaNormal(a, point, c), areaNormal(a, b, point)];
  return parts.map((part) => dot(part, whole) / dot(whole, whole));
}

export function paintFrom(skin: Skin): ObjPaint {
  const index = buildIndex(measureTriangles(mergeMeshes(skin)));
  const triangleOn = (corners: Vec3[]): number | undefined => {
    const normal = normalize(areaNormal(corners[0], corners[1], corners[2]));
    for (const reach of REACHES_M) {
      const hit = firstHit(index, addScaled(meanPoint(corners), normal, reach), scale(normal, -1), 2 * reach);
      if (hit) return hit.triangle;
    }
    return undefined;
  };
  return (corners): FacePaint | undefined => {
    const triangle = triangleOn(corners);
    if (triangle === undefined) return undefined;
    let [patch, first] = [0, 3 * triangle];
    while (first >= skin[patch].indices.length) first -= skin[patch++].indices.length;
    const { positions, indices, colors, texture } = skin[patch];
    const vertices = [...indices.subarray(first, first + 3)];
    const points = vertices.map((vertex) => vertexAt(positions, vertex));
    const shares = corners.map((corner) => sharesOf(corner, points));
    const blend = (values: ArrayLike<number>, size: number, part: number, corner: number): number =>
      vertices.reduce((sum, vertex, at) => sum + shares[corner][at] * values[size * vertex + part], 0);
    const colorAt = (corner: number): Vec3 =>
      [0, 1, 2].map((part) => Math.round(clamp(blend(colors, 4, part, corner), 0, 255))) as Vec3;
    return {
      colors: [0, 1, 2].map(colorAt),
      texture: texture && {
        image: texture.image,
        uvs: [0, 1, 2].map((corner) => [blend(texture.uvs, 2, 0, corner), blend(texture.uvs, 2, 1, corner)]),
      },
    };
  };
}
