// Takes the ripples out of a scan. Vertices follow their facets' normals (after Sun, Rosin, Martin and Langbein,
// "Fast and effective feature-preserving mesh denoising").
import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import { measureTriangles, type Triangles } from '../../survey/mesh/triangles';
import type { Facets } from './facets';
import type { Joined } from './neighbours';

/** No vertex moves further than this. It rises less, or the hero's feet would sink into a top. */
export const MOST_MOVE_M = { anyWay: 0.012, up: 0.004 };
const PASSES = 3;

/** Moves each vertex towards the planes through the far sides of its triangles. */
function followFacets(
  { triangles, fans: { first, corners } }: Joined,
  planes: Float32Array,
  positions: Float32Array,
): void {
  const { indices, areas, positions: given } = triangles;
  for (let vertex = 0, own = 0; vertex + 1 < first.length; vertex++, own += 3) {
    let x = 0;
    let y = 0;
    let z = 0;
    let weights = 1e-12;
    for (let at = first[vertex]; at < first[vertex + 1]; at++) {
      const triangle = triangleOf(corners[at]);
      const a = 3 * indices[nextCorner(corners[at])];
      const b = 3 * indices[nextCorner(nextCorner(corners[at]))];
      let off = 0;
      for (let axis = 0; axis < 3; axis++)
        off +=
          planes[3 * triangle + axis] *
          ((positions[a + axis] + positions[b + axis]) / 2 - positions[own + axis]);
      off *= areas[triangle];
      x += off * planes[3 * triangle];
      y += off * planes[3 * triangle + 1];
      z += off * planes[3 * triangle + 2];
      weights += areas[triangle];
    }
    x = positions[own] + x / weights - given[own];
    y = Math.min(positions[own + 1] + y / weights - given[own + 1], MOST_MOVE_M.up);
    z = positions[own + 2] + z / weights - given[own + 2];
    const share = Math.min(1, MOST_MOVE_M.anyWay / Math.sqrt(x * x + y * y + z * z));
    positions[own] = given[own] + share * x;
    positions[own + 1] = given[own + 1] + share * y;
    positions[own + 2] = given[own + 2] + share * z;
  }
}

/** The same triangles with flatter faces. Their `normals` are the scan's still. */
export function flatten(mesh: Joined, { planes }: Facets): Triangles {
  const { indices, normals } = mesh.triangles;
  const positions = mesh.triangles.positions.slice();
  for (let pass = 0; pass < PASSES; pass++) followFacets(mesh, planes, positions);
  return { ...measureTriangles({ positions, indices }), normals };
}
