import { dot, normalize, scale, type Vec3 } from '../../math/vector';
import { triangleOf, type Fans } from '../mesh/topology';
import { dotAt, vectorAt, type Triangles } from '../mesh/triangles';

/** Triangles that lie in one plane. */
export interface Plane {
  triangles: number[];
  normal: Vec3;
  center: Vec3;
  area: number;
}

export const PLANE_REACH_M = 0.025;

/** The cosine of 30°: single triangles of a scan are noisy. */
const SAME_FACING = 0.866;
const SMALLEST_PLANE_M2 = 0.02;
const FLATNESS_GRADES = 256;

/** Grows planes over the mesh from its flattest triangles outwards. Each is one connected piece. */
export function growPlanes(triangles: Triangles, fans: Fans): Plane[] {
  const taken = new Uint8Array(triangles.count);
  const visitedBy = new Int32Array(fans.first.length).fill(-1);
  const planes: Plane[] = [];
  const order = flattestFirst(triangles);
  for (let at = 0; at < order.length; at++) {
    const seed = order[at];
    if (taken[seed] || triangles.areas[seed] === 0) continue;
    const members = growPlane(triangles, fans, seed, taken, visitedBy);
    let area = 0;
    for (const triangle of members) area += triangles.areas[triangle];
    if (area >= SMALLEST_PLANE_M2) planes.push(fitPlane(triangles, members));
  }
  return planes;
}

/** Of normals and of centres. */
const sums = new Float64Array(6);

/** Summed by area, the normals of a noisy patch give the normal of its outline, which is far steadier. */
export function fitPlane({ normals, centers, areas, exposed = areas }: Triangles, members: number[]): Plane {
  sums.fill(0);
  let whole = 0;
  let area = 0;
  for (let at = 0; at < members.length; at++) {
    const triangle = members[at];
    whole += areas[triangle];
    area += exposed[triangle];
    for (let axis = 0; axis < 3; axis++) {
      sums[axis] += areas[triangle] * normals[3 * triangle + axis];
      sums[3 + axis] += areas[triangle] * centers[3 * triangle + axis];
    }
  }
  return {
    triangles: members,
    normal: normalize(vectorAt(sums, 0)),
    center: scale(vectorAt(sums, 1), 1 / whole),
    area,
  };
}

function growPlane(
  triangles: Triangles,
  { first, corners }: Fans,
  seed: number,
  taken: Uint8Array,
  visitedBy: Int32Array,
): number[] {
  const { indices, normals, centers } = triangles;
  const members = [seed];
  taken[seed] = 1;
  let normal = vectorAt(normals, seed);
  let offset = dotAt(centers, seed, normal);
  let refitAt = 4;
  for (let next = 0; next < members.length; next++) {
    if (members.length >= refitAt) {
      const plane = fitPlane(triangles, members);
      normal = plane.normal;
      offset = dot(normal, plane.center);
      refitAt = 2 * members.length;
    }
    for (let corner = 0; corner < 3; corner++) {
      const vertex = indices[3 * members[next] + corner];
      if (visitedBy[vertex] === seed) continue;
      visitedBy[vertex] = seed;
      for (let at = first[vertex]; at < first[vertex + 1]; at++) {
        const other = triangleOf(corners[at]);
        if (taken[other] || dotAt(normals, other, normal) < SAME_FACING) continue;
        if (Math.abs(dotAt(centers, other, normal) - offset) > PLANE_REACH_M) continue;
        taken[other] = 1;
        members.push(other);
      }
    }
  }
  return members;
}

/** Ordered by how much area round each triangle's corners faces the way that it does. */
function flattestFirst(triangles: Triangles): Uint32Array {
  const grades = roughnessOf(triangles, facingsRoundVertices(triangles));
  const starts = new Uint32Array(FLATNESS_GRADES + 1);
  for (let triangle = 0; triangle < grades.length; triangle++) starts[grades[triangle] + 1]++;
  for (let grade = 1; grade < FLATNESS_GRADES; grade++) starts[grade] += starts[grade - 1];
  const order = new Uint32Array(grades.length);
  for (let triangle = 0; triangle < grades.length; triangle++) order[starts[grades[triangle]]++] = triangle;
  return order;
}

/** Four numbers for each vertex: the sum of its triangles' normals, by area, and the sum of their areas. */
function facingsRoundVertices({ positions, indices, normals, areas, count }: Triangles): Float32Array {
  const facings = new Float32Array((4 * positions.length) / 3);
  for (let triangle = 0; triangle < count; triangle++) {
    const area = areas[triangle];
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const at = 4 * indices[corner];
      facings[at] += area * normals[3 * triangle];
      facings[at + 1] += area * normals[3 * triangle + 1];
      facings[at + 2] += area * normals[3 * triangle + 2];
      facings[at + 3] += area;
    }
  }
  return facings;
}

function roughnessOf({ indices, normals, count }: Triangles, facings: Float32Array): Uint8Array {
  const grades = new Uint8Array(count);
  for (let triangle = 0; triangle < count; triangle++) {
    let agreement = 0;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const at = 4 * indices[corner];
      agreement += (facings[at] * normals[3 * triangle]) / facings[at + 3];
      agreement += (facings[at + 1] * normals[3 * triangle + 1]) / facings[at + 3];
      agreement += (facings[at + 2] * normals[3 * triangle + 2]) / facings[at + 3];
    }
    const roughness = Math.sqrt(Math.max(0, 1 - agreement / 3)) || 0;
    grades[triangle] = Math.min(FLATNESS_GRADES - 1, roughness * FLATNESS_GRADES);
  }
  return grades;
}
