import { fansOf, triangleOf } from '../../survey/mesh/topology';
import type { Triangles } from '../../survey/mesh/triangles';

/** A triangle this large is a face of something flat, and not the noise of a scan. */
export const FLAT_AREA_M2 = 0.008;
const CREASE_COS = { flat: 0.8, lumpy: -0.1 };

/** A mesh whose vertices are doubled along its creases. */
export interface Creased {
  positions: Float32Array;
  indices: Uint32Array;
}

/** Gives each side of a crease its own vertex, so that boxes keep their edges while lumpy scans shade smoothly. */
export function splitAtCreases(triangles: Triangles): Creased {
  const { areas, normals } = triangles;
  const { first, corners } = fansOf(triangles);
  const indices = new Uint32Array(triangles.indices.length);
  const positions = new Float32Array(3 * indices.length);
  let count = 0;
  const isSmooth = (larger: number, smaller: number): boolean => {
    const [a, b] = [3 * larger, 3 * smaller];
    const cos = normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2];
    const isSquare = Math.abs(cos) < 0.001;
    return !isSquare && cos > (areas[larger] > FLAT_AREA_M2 ? CREASE_COS.flat : CREASE_COS.lumpy);
  };
  for (let vertex = 0; vertex + 1 < first.length; vertex++) {
    const fan = Array.from(corners.subarray(first[vertex], first[vertex + 1]));
    const sides: number[] = [];
    for (const corner of fan.sort((a, b) => areas[triangleOf(b)] - areas[triangleOf(a)])) {
      let side = sides.findIndex((seed) => isSmooth(seed, triangleOf(corner)));
      if (side < 0) side = sides.push(triangleOf(corner)) - 1;
      indices[corner] = count + side;
    }
    for (let side = 0; side < sides.length; side++, count++) {
      for (let axis = 0; axis < 3; axis++)
        positions[3 * count + axis] = triangles.positions[3 * vertex + axis];
    }
  }
  return { positions: positions.slice(0, 3 * count), indices };
}

/** Turns `size` numbers a triangle into as many a vertex, by area. Each further pass blurs them. */
export function spreadToVertices(
  { positions, indices }: Creased,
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
