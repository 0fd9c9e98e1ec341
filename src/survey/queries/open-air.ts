// A quick test that a moving capsule meets nothing. It may miss that it is so, but is never wrong when it says so.
import type { Vec3 } from '../../math/vector';
import { indexOf, type Solid } from './triangle-index';
import { someWithin } from './within';

/** An upright capsule: two spheres, `low` and `high` metres above its position, and all between. */
type Capsule = Readonly<Record<'radius' | 'low' | 'high', number>>;

/** Several times Havok's tolerance, and less than the gap that the hero keeps from the ground. */
const SPARE_M = 0.0003;
/** Havok's numbers have 24 bits, so far from the origin it is less exact. */
const SPARE_PER_M = 1e-6;

/** Gives the test for one room. */
export function openAirOf(solid: Solid): (capsule: Capsule, from: Vec3, move: Vec3) => boolean {
  const index = indexOf(solid);
  const { positions, indices, normals, centers } = index.triangles;
  // Half way through the move: the middle of the capsule, half of the move, and its half length and radius.
  const [middle, half, size] = [new Float64Array(3), new Float64Array(3), new Float64Array(2)];
  const [bounds, axis] = [new Float64Array(6), new Float64Array(3)];

  const isApartAlongAxis = (at: number): boolean => {
    const x = axis[0];
    const y = axis[1];
    const z = axis[2];
    const reach =
      Math.abs(half[0] * x + half[1] * y + half[2] * z) +
      size[0] * Math.abs(y) +
      size[1] * Math.sqrt(x * x + y * y + z * z);
    let sides = 0;
    for (let corner = at; corner < at + 3; corner++) {
      const vertex = 3 * indices[corner];
      const along =
        (positions[vertex] - middle[0]) * x +
        (positions[vertex + 1] - middle[1]) * y +
        (positions[vertex + 2] - middle[2]) * z;
      if (along > reach) sides++;
      else if (along < -reach) sides--;
      else return false;
    }
    return sides === 3 || sides === -3;
  };

  /** Two directions part nearly all that are apart: the triangle's normal, and the way to it from the capsule. */
  const mayTouch = (triangle: number): boolean => {
    const at = 3 * triangle;
    for (let each = 0; each < 3; each++) axis[each] = normals[at + each];
    if (isApartAlongAxis(at)) return false;
    for (let each = 0; each < 3; each++) axis[each] = centers[at + each] - middle[each];
    axis[1] -= Math.min(size[0], Math.max(-size[0], axis[1]));
    return !isApartAlongAxis(at);
  };

  return (capsule, from, move) => {
    size[0] = Math.abs(capsule.high - capsule.low) / 2;
    size[1] =
      capsule.radius + SPARE_M + SPARE_PER_M * (Math.abs(from[0]) + Math.abs(from[1]) + Math.abs(from[2]));
    for (let each = 0; each < 3; each++) {
      half[each] = move[each] / 2;
      middle[each] = from[each] + half[each] + (each === 1 ? (capsule.low + capsule.high) / 2 : 0);
      const reach = Math.abs(half[each]) + size[1] + (each === 1 ? size[0] : 0);
      bounds[each] = middle[each] - reach;
      bounds[3 + each] = middle[each] + reach;
    }
    return !someWithin(index, bounds, mayTouch);
  };
}
