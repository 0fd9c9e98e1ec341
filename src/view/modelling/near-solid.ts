// The rule that keeps the model honest: nothing opaque is drawn further than 2 cm from what is solid.
import { addScaled, normalize, type Vec3 } from '../../math/vector';
import type { Triangles } from '../../survey/mesh/triangles';
import { cubeAlong, type TriangleIndex } from '../../survey/queries/triangle-index';
import { squaredBetween, squaredToSegment, squaredToTriangle } from './distances';

/** No point of a triangle that passes is past `limitM`. One that is past `strayM` may fail it, which keeps proofs short. */
const NEAR = { limitM: 0.0199, strayM: 0.0195 };
/** A quick try is at points this far apart, which must be within this reach. */
const QUICK = { stepM: 0.03, reachM: 0.0165 };
const PULLING = { fromM: 0.04, toM: 0.011 };
/** A solid triangle this close is as good as the nearest. */
const CLOSE_M = 0.012;
/** Room for the corners of a triangle and of all the halves that a proof has yet to return to. */
const DEEPEST_PROOF = 40;

/** For each triangle, how far from its middle it reaches. */
function ballsRound({ positions, indices, centers, count }: Triangles): Float32Array {
  const balls = new Float32Array(count);
  for (let triangle = 0; triangle < count; triangle++) {
    let most = 0;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      let squared = 0;
      for (let axis = 0; axis < 3; axis++)
        squared += (positions[3 * indices[corner] + axis] - centers[3 * triangle + axis]) ** 2;
      most = Math.max(most, squared);
    }
    balls[triangle] = Math.sqrt(most);
  }
  return balls;
}

export class NearSolid {
  private readonly balls: Float32Array;
  /** The triangle that the last point was near, as the next one most likely is. */
  private last = 0;
  private readonly corners = new Float32Array(3 * (5 + 2 * DEEPEST_PROOF));

  constructor(private readonly index: TriangleIndex) {
    this.balls = ballsRound(index.triangles);
  }

  hasPoint(x: number, y: number, z: number): boolean {
    return this.distanceFrom(x, y, z, QUICK.reachM, QUICK.reachM) < QUICK.reachM;
  }

  /** Tries a side at a few points. Its ends are places in `at`: three times a vertex's number. */
  seemsToHaveSide(at: Float32Array, a: number, b: number): boolean {
    return this.hasRow(at, a, b, a, 0, Math.ceil(Math.sqrt(squaredBetween(at, a, b)) / QUICK.stepM));
  }

  /** Tries the inside of a triangle, in rows along its longest side. */
  seemsToHaveInside(at: Float32Array, a: number, b: number, c: number): boolean {
    const longest = squaredBetween(at, a, b);
    if (squaredBetween(at, b, c) > longest || squaredBetween(at, c, a) > longest)
      return this.seemsToHaveInside(at, b, c, a);
    const rows = Math.ceil(Math.sqrt(squaredToSegment(at, a, b, at[c], at[c + 1], at[c + 2])) / QUICK.stepM);
    for (let row = 1; row < rows; row++)
      if (
        !this.hasRow(
          at,
          a,
          b,
          c,
          row / rows,
          Math.ceil(((1 - row / rows) * Math.sqrt(longest)) / QUICK.stepM),
        )
      )
        return false;
    return true;
  }

  /** Moves a point that is near the limit, or a little past it, straight towards what is solid. */
  pulledIn(point: Vec3, mostM: number): Vec3 {
    const awayM = this.distanceFrom(...point, PULLING.toM, PULLING.fromM);
    if (awayM < PULLING.toM || awayM >= PULLING.fromM) return point;
    const slope = point.map((_, axis) => {
      const [x, y, z] = point.map((value, at) => value + (at === axis ? 1e-6 : 0));
      return (Math.sqrt(this.squaredTo(this.last, x, y, z)) - awayM) / 1e-6;
    }) as Vec3;
    return addScaled(point, normalize(slope), -Math.min(mostM, awayM - PULLING.toM));
  }

  /** Says yes only if every point of a triangle is near enough. */
  hasTriangle(at: Float32Array, a: number, b: number, c: number): boolean {
    const longest = squaredBetween(at, a, b);
    const fromA = squaredBetween(at, c, a);
    const fromB = squaredBetween(at, b, c);
    if (fromA > longest || fromB > longest) return this.hasTriangle(at, b, c, a);
    // It is cut into two right triangles at the foot of its height, and each is taken as a quad with two corners at its tip.
    const { corners } = this;
    const share = (longest + fromA - fromB) / (2 * longest || 1);
    for (let axis = 0; axis < 3; axis++) {
      corners[axis] = at[a + axis];
      corners[3 + axis] = at[b + axis];
      corners[6 + axis] = at[c + axis];
      corners[9 + axis] = at[a + axis] + share * (at[b + axis] - at[a + axis]);
    }
    for (let end = 0; end <= 3; end += 3) {
      const isEndTip = squaredBetween(corners, 9, end) > squaredBetween(corners, 9, 6);
      const tip = isEndTip ? end : 6;
      if (!this.proves(9, isEndTip ? 6 : end, tip, tip, 12)) return false;
    }
    return true;
  }

  /**
   * A quad is within the limit if it fits in a ball that is, or if all its corners are that near to one solid triangle.
   * Any other is halved. Its corners are places in `corners`, and `free` is the first place not in use.
   */
  private proves(a: number, b: number, c: number, d: number, free: number): boolean {
    const at = this.corners;
    const across = Math.max(squaredBetween(at, a, b), squaredBetween(at, c, d));
    if (Math.max(squaredBetween(at, b, c), squaredBetween(at, d, a)) > across)
      return this.proves(b, c, d, a, free);
    const middle = free + 6;
    if (middle + 3 > at.length) return false;
    for (let axis = 0; axis < 3; axis++) {
      at[free + axis] = (at[a + axis] + at[b + axis]) / 2;
      at[free + 3 + axis] = (at[c + axis] + at[d + axis]) / 2;
      at[middle + axis] = (at[free + axis] + at[free + 3 + axis]) / 2;
    }
    const awayM = this.distanceFrom(at[middle], at[middle + 1], at[middle + 2], CLOSE_M, NEAR.strayM);
    if (awayM >= NEAR.strayM) return false;
    const squared = Math.max(
      squaredBetween(at, middle, a),
      squaredBetween(at, middle, b),
      squaredBetween(at, middle, c),
      squaredBetween(at, middle, d),
    );
    if (awayM + Math.sqrt(squared) < NEAR.limitM) return true;
    if (this.isByLast(a) && this.isByLast(c) && this.isByLast(b) && this.isByLast(d)) return true;
    return this.proves(a, free, free + 3, d, middle) && this.proves(free, b, c, free + 3, middle);
  }

  /** The row lies `up` of the way from the side `a b` to the corner `c`. */
  private hasRow(at: Float32Array, a: number, b: number, c: number, up: number, steps: number): boolean {
    for (let step = 1; step < steps; step++) {
      const ofB = ((1 - up) * step) / steps;
      const ofA = 1 - up - ofB;
      const x = ofA * at[a] + ofB * at[b] + up * at[c];
      const y = ofA * at[a + 1] + ofB * at[b + 1] + up * at[c + 1];
      if (!this.hasPoint(x, y, ofA * at[a + 2] + ofB * at[b + 2] + up * at[c + 2])) return false;
    }
    return true;
  }

  private isByLast(corner: number): boolean {
    const at = this.corners;
    return this.squaredTo(this.last, at[corner], at[corner + 1], at[corner + 2]) < NEAR.limitM * NEAR.limitM;
  }

  /** The distance to the nearest triangle, or to any that is within `enoughM`. It is at most `mostM`. */
  private distanceFrom(x: number, y: number, z: number, enoughM: number, mostM: number): number {
    let least = Math.min(mostM, Math.sqrt(this.squaredTo(this.last, x, y, z)));
    if (least < enoughM) return least;
    const { index } = this;
    const width = index.counts[0];
    const height = index.counts[1];
    const own = cubeAlong(index, 0, x) + width * (cubeAlong(index, 1, y) + height * cubeAlong(index, 2, z));
    least = this.distanceInCube(own, x, y, z, enoughM, least);
    if (least < enoughM) return least;
    for (let k = cubeAlong(index, 2, z - least); k <= cubeAlong(index, 2, z + least); k++)
      for (let j = cubeAlong(index, 1, y - least); j <= cubeAlong(index, 1, y + least); j++)
        for (let i = cubeAlong(index, 0, x - least); i <= cubeAlong(index, 0, x + least); i++) {
          const cube = i + width * (j + height * k);
          if (cube !== own) least = this.distanceInCube(cube, x, y, z, enoughM, least);
          if (least < enoughM) return least;
        }
    return least;
  }

  private distanceInCube(
    cube: number,
    x: number,
    y: number,
    z: number,
    enoughM: number,
    least: number,
  ): number {
    const {
      first,
      members,
      triangles: { centers, normals },
    } = this.index;
    const { balls } = this;
    for (let at = first[cube], end = first[cube + 1]; at < end && least >= enoughM; at++) {
      const triangle = members[at];
      const offX = x - centers[3 * triangle];
      const offY = y - centers[3 * triangle + 1];
      const offZ = z - centers[3 * triangle + 2];
      const reachM = balls[triangle] + least;
      if (offX * offX + offY * offY + offZ * offZ > reachM * reachM) continue;
      if (
        Math.abs(
          offX * normals[3 * triangle] + offY * normals[3 * triangle + 1] + offZ * normals[3 * triangle + 2],
        ) > least
      )
        continue;
      const awayM = Math.sqrt(this.squaredTo(triangle, x, y, z));
      if (awayM >= least) continue;
      least = awayM;
      this.last = triangle;
    }
    return least;
  }

  private squaredTo(triangle: number, x: number, y: number, z: number): number {
    const { positions, indices } = this.index.triangles;
    const at = 3 * triangle;
    return squaredToTriangle(positions, 3 * indices[at], 3 * indices[at + 1], 3 * indices[at + 2], x, y, z);
  }
}
