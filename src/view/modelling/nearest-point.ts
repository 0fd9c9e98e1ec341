import { nextCorner } from '../../survey/mesh/topology';
import { forEachNeighbour, type Joined } from './neighbours';

/** Finds the nearest point of a mesh, by walking from a triangle that is known to be near. */
export class NearestPoint {
  /** The last answer, with its triangle. */
  readonly point = [0, 0, 0];
  triangle = 0;
  private from: ArrayLike<number> = [];
  private leastSquared = Infinity;

  constructor(private readonly joined: Joined) {}

  /** Gives the distance. It stops looking once that is under `enoughM`. */
  find(from: ArrayLike<number>, start: number, enoughM: number): number {
    this.from = from;
    this.leastSquared = Infinity;
    this.tryTriangle(start);
    for (let last = -1; last !== this.triangle && this.leastSquared > enoughM * enoughM;)
      forEachNeighbour(this.joined, (last = this.triangle), this.tryTriangle);
    return Math.sqrt(this.leastSquared);
  }

  private readonly tryTriangle = (triangle: number): void => {
    const { positions: at, indices, normals } = this.joined.triangles;
    const { from } = this;
    const nX = normals[3 * triangle];
    const nY = normals[3 * triangle + 1];
    const nZ = normals[3 * triangle + 2];
    let isOver = true;
    let off = 0;
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      const a = 3 * indices[corner];
      const b = 3 * indices[nextCorner(corner)];
      const edgeX = at[b] - at[a];
      const edgeY = at[b + 1] - at[a + 1];
      const edgeZ = at[b + 2] - at[a + 2];
      const x = from[0] - at[a];
      const y = from[1] - at[a + 1];
      const z = from[2] - at[a + 2];
      off = x * nX + y * nY + z * nZ;
      const inside =
        nX * (edgeY * z - edgeZ * y) + nY * (edgeZ * x - edgeX * z) + nZ * (edgeX * y - edgeY * x);
      if (inside > 0) continue;
      isOver = false;
      const along = (x * edgeX + y * edgeY + z * edgeZ) / (edgeX ** 2 + edgeY ** 2 + edgeZ ** 2 || 1);
      const share = Math.min(1, Math.max(0, along));
      this.offer(triangle, x - share * edgeX, y - share * edgeY, z - share * edgeZ);
    }
    if (isOver) this.offer(triangle, off * nX, off * nY, off * nZ);
  };

  /** The three numbers lead from a point of the triangle to the point that was asked about. */
  private offer(triangle: number, x: number, y: number, z: number): void {
    const squared = x * x + y * y + z * z;
    if (squared >= this.leastSquared) return;
    this.leastSquared = squared;
    this.triangle = triangle;
    this.point[0] = this.from[0] - x;
    this.point[1] = this.from[1] - y;
    this.point[2] = this.from[2] - z;
  }
}
