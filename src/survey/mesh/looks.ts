// What someone inside a room would see, found without knowing which way its triangles face.
import { seededRandom } from '../../math/random';
import { cosDeg, sinDeg } from '../../math/trig';
import type { Vec3 } from '../../math/vector';
import { DOWN, firstHit, UP } from '../queries/raycast';
import type { TriangleIndex } from '../queries/triangle-index';
import { dotAt } from './triangles';

const GOLDEN_ANGLE = 137.508;
const VIEWPOINTS = { tried: 400, most: 24, probes: 24 };
/** A viewpoint is at the height of eyes, with room around it, and mostly walled in. */
const INSIDE = {
  leastOverGroundM: 1,
  mostOverGroundM: 2,
  leastHeadroomM: 0.25,
  leastWalledShare: 0.8,
  leastUsualSightM: 1,
  steepestRise: 0.3,
};

/** Directions that are spread evenly over all sides. `turn` makes each viewpoint's differ. */
function directions(count: number, turn: number): Vec3[] {
  return Array.from({ length: count }, (_, at) => {
    const y = 1 - (2 * at + 1) / count;
    const [radius, angle] = [Math.sqrt(1 - y * y), GOLDEN_ANGLE * at + turn];
    return [radius * cosDeg(angle), y, radius * sinDeg(angle)];
  });
}

/** Points in the open space of the rooms. A scan with few walls has none. */
export function findViewpoints(index: TriangleIndex): Vec3[] {
  const { min, counts, cubeSize } = index;
  const random = seededRandom(1);
  const probes = directions(VIEWPOINTS.probes, 0);
  const sight = (from: Vec3, direction: Vec3): number =>
    firstHit(index, from, direction, Infinity)?.distance ?? Infinity;
  const found: Vec3[] = [];
  for (let tries = 0; tries < VIEWPOINTS.tried && found.length < VIEWPOINTS.most; tries++) {
    const point = min.map((low, axis) => low + random() * counts[axis] * cubeSize) as Vec3;
    const height = sight(point, DOWN);
    if (
      height < INSIDE.leastOverGroundM ||
      height > INSIDE.mostOverGroundM ||
      sight(point, UP) < INSIDE.leastHeadroomM
    )
      continue;
    // With no ceiling, what is above the walls is open.
    const sights = probes
      .filter(([, y]) => y < INSIDE.steepestRise)
      .map((direction) => sight(point, direction))
      .sort((a, b) => a - b);
    const isWalledIn = sights[Math.floor(INSIDE.leastWalledShare * sights.length)] < Infinity;
    if (isWalledIn && sights[sights.length >> 1] > INSIDE.leastUsualSightM) found.push(point);
  }
  return found;
}

/** For each triangle, how many of the rays from the viewpoints met its front first, and how many its back. */
export function countLooks(
  index: TriangleIndex,
  viewpoints: Vec3[],
  rays: number,
): { front: Uint32Array; back: Uint32Array } {
  const { count, normals } = index.triangles;
  const [front, back] = [new Uint32Array(count), new Uint32Array(count)];
  viewpoints.forEach((point, turn) => {
    for (const direction of directions(Math.ceil(rays / viewpoints.length), 17 * turn)) {
      const hit = firstHit(index, point, direction, Infinity);
      if (hit) (dotAt(normals, hit.triangle, direction) < 0 ? front : back)[hit.triangle]++;
    }
  });
  return { front, back };
}
