import earcut from 'earcut';
import { add, addScaled, cross, distance, dot, normalize, subtract, type Vec3 } from '../../math/vector';
import { rimsOf, triangleOf } from '../mesh/topology';
import { vectorAt, type Triangles } from '../mesh/triangles';

/** The rim of a hole about 35 cm across. */
const LONGEST_RIM_M = 1.2;
/** A lid must face much as its rim does. That leaves out a loose scrap, whose lid would be its own back. */
const LEAST_AGREEMENT = 0.3;

interface ClosedHoles {
  lids: number[];
  stillOpen: number[];
}

/** Takes open edges, and gives the indices of triangles that close the small holes among them. */
export function closeHoles(triangles: Triangles, open: number[]): ClosedHoles {
  const lids: number[] = [];
  const closed = new Set<number>();
  for (const rim of rimsOf(triangles.indices, open)) {
    const lid = lidOver(triangles, rim);
    if (lid.length === 0) continue;
    lids.push(...lid);
    for (const edge of rim) closed.add(edge);
  }
  return { lids, stillOpen: open.filter((edge) => !closed.has(edge)) };
}

function lidOver({ positions, indices, normals }: Triangles, rim: number[]): number[] {
  const points = rim.map((edge) => vectorAt(positions, indices[edge]));
  let lidNormal: Vec3 = [0, 0, 0];
  let rimNormal: Vec3 = [0, 0, 0];
  let perimeter = 0;
  for (let at = 0; at < rim.length; at++) {
    const [from, to] = [points[at], points[(at + 1) % rim.length]];
    perimeter += distance(from, to);
    if (perimeter > LONGEST_RIM_M) return [];
    lidNormal = add(lidNormal, cross(subtract(to, points[0]), subtract(from, points[0])));
    rimNormal = addScaled(rimNormal, vectorAt(normals, triangleOf(rim[at])), distance(from, to));
  }
  const normal = normalize(lidNormal);
  if (dot(normal, rimNormal) <= LEAST_AGREEMENT * perimeter) return [];

  const across = normalize(cross(normal, Math.abs(normal[0]) < 0.5 ? [1, 0, 0] : [0, 1, 0]));
  const along = cross(normal, across);
  // earcut winds its triangles anticlockwise, which in these axes faces along the normal.
  return earcut(points.flatMap((point) => [dot(point, across), dot(point, along)])).map(
    (at) => indices[rim[at]],
  );
}
