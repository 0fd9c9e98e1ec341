import { triangleOf } from '../../survey/mesh/topology';
import type { Mesh } from '../../survey/mesh/triangles';

/** A triangle this large is a face of something flat, and not the noise of a scan. */
export const FLAT_AREA_M2 = 0.008;

/** Turns `size` numbers a triangle into as many a vertex, by area. Each further pass blurs them. */
export function spreadToVertices(
  { positions, indices }: Mesh,
  areas: Float32Array,
  values: Float32Array,
  passes: number,
): Float32Array {
  const size = values.length / areas.length || 0;
  const weights = new Float32Array(positions.length / 3);
  const sums = new Float32Array(weights.length * size);
  const ofTriangles = values.slice();
  for (let corner = 0; corner < indices.length; corner++)
    weights[indices[corner]] += areas[triangleOf(corner)];
  for (let pass = 1; pass <= passes; pass++) {
    sums.fill(0);
    for (let corner = 0; corner < indices.length; corner++) {
      const triangle = triangleOf(corner);
      const share = areas[triangle] / (weights[indices[corner]] || 1);
      for (let at = 0; at < size; at++)
        sums[size * indices[corner] + at] += share * ofTriangles[size * triangle + at];
    }
    for (let triangle = 0; pass < passes && triangle < areas.length; triangle++) {
      if (areas[triangle] > FLAT_AREA_M2) continue;
      const corner = 3 * triangle;
      for (let at = 0; at < size; at++) {
        const total =
          sums[size * indices[corner] + at] +
          sums[size * indices[corner + 1] + at] +
          sums[size * indices[corner + 2] + at];
        ofTriangles[size * triangle + at] = total / 3;
      }
    }
  }
  return sums;
}
