import { distanceToTriangle } from '../queries/raycast';
import { cubeAlong, type TriangleIndex } from '../queries/triangle-index';
import { sampleTriangle, type Triangles } from './triangles';

/** Boards on a floor, a rug, and a scanner's second pass over a wall are all this near to what they cover. */
const COVER_M = 0.06;
/** Faces this near are in one place, and only the first of them counts. */
const SAME_PLACE_M = 0.001;
const SAME_FACING = 0.9;
const SAMPLES = { spacingM: 0.08, most: 40_000 };
/** Most rooms have no stacked faces, which a few points spread over their area are enough to show. */
const GLANCE = { points: 2000, leastCovered: 5 };
/** Keeps the work linear where a file piles thousands of faces on one spot. */
const MOST_TRIED = 400;

/** The triangles, with how much of each is not covered by another that faces the same way. */
export function withExposedAreas(index: TriangleIndex): Triangles {
  const { triangles } = index;
  const total = triangles.areas.reduce((sum, area) => sum + area, 0);
  const spacing = Math.max(SAMPLES.spacingM, Math.sqrt(total / SAMPLES.most));
  let [current, samples, open] = [0, 0, 0];
  const tryPoint = (x: number, y: number, z: number): void => {
    samples++;
    if (!isCovered(index, current, x, y, z)) open++;
  };
  const exposedShare = (triangle: number): number => {
    current = triangle;
    samples = open = 0;
    sampleTriangle(triangles, triangle, spacing, tryPoint);
    return open / samples;
  };

  let [passed, covered] = [0, 0];
  for (let triangle = 0; triangle < triangles.count; triangle++) {
    const before = Math.floor(passed);
    const glances = Math.floor((passed += (GLANCE.points * triangles.areas[triangle]) / total)) - before;
    if (glances > 0) covered += glances * (1 - exposedShare(triangle));
  }
  if (covered < GLANCE.leastCovered) return triangles;
  return { ...triangles, exposed: triangles.areas.map((area, triangle) => area * exposedShare(triangle)) };
}

/** The ray that is being tried. It is used again for each point, since there are so many. */
const [from, normal] = [new Float64Array(3), new Float64Array(3)];

function isCovered(index: TriangleIndex, triangle: number, x: number, y: number, z: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    normal[axis] = index.triangles.normals[3 * triangle + axis];
    from[axis] = (axis === 0 ? x : axis === 1 ? y : z) - SAME_PLACE_M * normal[axis];
  }
  const near = cubeAhead(index, SAME_PLACE_M);
  const far = cubeAhead(index, COVER_M);
  return isCoveredIn(index, near, triangle) || (far !== near && isCoveredIn(index, far, triangle));
}

function cubeAhead(index: TriangleIndex, distance: number): number {
  let cube = 0;
  for (let axis = 2; axis >= 0; axis--)
    cube = cube * index.counts[axis] + cubeAlong(index, axis, from[axis] + distance * normal[axis]);
  return cube;
}

function isCoveredIn({ first, members, triangles }: TriangleIndex, cube: number, triangle: number): boolean {
  const { normals } = triangles;
  const end = Math.min(first[cube + 1], first[cube] + MOST_TRIED);
  for (let at = first[cube]; at < end; at++) {
    const other = members[at];
    const facing =
      normals[3 * other] * normal[0] +
      normals[3 * other + 1] * normal[1] +
      normals[3 * other + 2] * normal[2];
    if (other === triangle || facing < SAME_FACING) continue;
    const along = distanceToTriangle(triangles, other, from, normal);
    if (along >= 0 && along <= COVER_M && (along > 2 * SAME_PLACE_M || other < triangle)) return true;
  }
  return false;
}
