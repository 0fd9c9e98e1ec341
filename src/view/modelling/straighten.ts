// Takes the melted look out of a scan: normals are averaged among triangles that face nearly one way, and
// the vertices then follow them (after Sun, Rosin, Martin and Langbein, "Fast and effective feature-preserving mesh denoising").
import { triangleOf, type Fans } from '../../survey/mesh/topology';
import { measureTriangles, type Triangles } from '../../survey/mesh/triangles';
import { FLAT_AREA_M2 } from './creases';

/** No vertex moves further than this. A top rises less, or the hero's feet would sink into it. */
export const MOST_MOVE_M = { anyWay: 0.014, up: 0.004 };
const PASSES = { normals: 4, vertices: 5 };
/** Triangles whose normals' cosine is under this lie on two sides of an edge. */
const SAME_SIDE = 0.72;
/** A normal this near to straight up, or to level, is taken to be so. */
const SNAP = { topY: 0.94, sideY: 0.26 };

function evenNormals({ indices, normals, areas, count }: Triangles, { first, corners }: Fans): Float32Array {
  let [from, to] = [normals.slice(), normals.slice()];
  for (let pass = 0; pass < PASSES.normals; pass++, [from, to] = [to, from]) {
    for (let triangle = 0; triangle < count; triangle++) {
      if (areas[triangle] > FLAT_AREA_M2) continue;
      const at = 3 * triangle;
      let x = 0;
      let y = 0;
      let z = 0;
      for (let corner = at; corner < at + 3; corner++) {
        for (let fan = first[indices[corner]]; fan < first[indices[corner] + 1]; fan++) {
          const other = triangleOf(corners[fan]);
          const by = 3 * other;
          const alike =
            from[at] * from[by] + from[at + 1] * from[by + 1] + from[at + 2] * from[by + 2] - SAME_SIDE;
          if (alike <= 0) continue;
          const weight = alike * alike * Math.min(areas[other], FLAT_AREA_M2);
          x += weight * from[by];
          y += weight * from[by + 1];
          z += weight * from[by + 2];
        }
      }
      const upward = Math.abs(y) / Math.sqrt(x * x + y * y + z * z);
      if (upward > SNAP.topY) x = z = 0;
      else if (upward < SNAP.sideY) y = 0;
      const size = Math.sqrt(x * x + y * y + z * z) || 1;
      to[at] = x / size;
      to[at + 1] = y / size;
      to[at + 2] = z / size;
    }
  }
  return from;
}

function follow(
  { positions: given, indices, areas }: Triangles,
  { first, corners }: Fans,
  normals: Float32Array,
): Float32Array {
  const positions = given.slice();
  for (let pass = 0; pass < PASSES.vertices; pass++) {
    for (let at = 0, vertex = 0; at < positions.length; at += 3, vertex++) {
      let x = 0;
      let y = 0;
      let z = 0;
      let weights = 0;
      for (let fan = first[vertex]; fan < first[vertex + 1]; fan++) {
        const triangle = triangleOf(corners[fan]);
        const t = 3 * triangle;
        const weight = areas[triangle];
        let off = 0;
        for (let axis = 0; axis < 3; axis++) {
          const sum =
            positions[3 * indices[t] + axis] +
            positions[3 * indices[t + 1] + axis] +
            positions[3 * indices[t + 2] + axis];
          off += weight * normals[t + axis] * (sum / 3 - positions[at + axis]);
        }
        x += off * normals[t];
        y += off * normals[t + 1];
        z += off * normals[t + 2];
        weights += weight;
      }
      if (weights === 0) continue;
      x = x / weights + positions[at] - given[at];
      y = Math.min(MOST_MOVE_M.up, y / weights + positions[at + 1] - given[at + 1]);
      z = z / weights + positions[at + 2] - given[at + 2];
      const share = Math.min(1, MOST_MOVE_M.anyWay / Math.sqrt(x * x + y * y + z * z));
      positions[at] = given[at] + share * x;
      positions[at + 1] = given[at + 1] + share * y;
      positions[at + 2] = given[at + 2] + share * z;
    }
  }
  return positions;
}

/** The same triangles with flatter faces and sharper edges. Their `normals` are the evened ones. */
export function straighten(triangles: Triangles, fans: Fans): Triangles {
  const normals = evenNormals(triangles, fans);
  return { ...measureTriangles({ ...triangles, positions: follow(triangles, fans, normals) }), normals };
}
