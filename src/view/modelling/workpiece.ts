import { nextCorner, triangleOf } from '../../survey/mesh/topology';
import type { Mesh } from '../../survey/mesh/triangles';

/** A vertex with more triangles than this is left alone. */
export const LARGEST_FAN = 32;
const NONE = -1;

/** The triangles round one vertex. Each runs from that vertex to its `after`, and on to its `before`. */
export class Fan {
  size = 0;
  readonly triangles = new Int32Array(LARGEST_FAN);
  readonly after = new Int32Array(LARGEST_FAN);
  readonly before = new Int32Array(LARGEST_FAN);

  has(vertex: number): boolean {
    for (let at = 0; at < this.size; at++) if (this.touches(at, vertex)) return true;
    return false;
  }

  touches(at: number, vertex: number): boolean {
    return this.after[at] === vertex || this.before[at] === vertex;
  }

  /** The place of the triangle that has a vertex on one side, or -1. */
  find(side: Int32Array, vertex: number): number {
    for (let at = 0; at < this.size; at++) if (side[at] === vertex) return at;
    return NONE;
  }
}

/** A mesh whose vertices can be merged. Triangles keep their numbers. */
export class Workpiece {
  /** It has one vertex more than the mesh, `spare`, for trying out a new place. */
  readonly positions: Float32Array;
  readonly spare: number;
  readonly indices: Uint32Array;
  /** Each vertex has a chain of its corners, which may still hold those of triangles that are gone. */
  private readonly firstCorner: Int32Array;
  private readonly laterCorner: Int32Array;

  constructor(
    { positions, indices }: Mesh,
    readonly isGone: Uint8Array,
  ) {
    this.spare = positions.length / 3;
    this.positions = new Float32Array(positions.length + 3);
    this.positions.set(positions);
    this.indices = indices.slice();
    this.firstCorner = new Int32Array(this.spare).fill(NONE);
    this.laterCorner = new Int32Array(indices.length);
    for (let corner = 0; corner < indices.length; corner++) this.link(corner, indices[corner]);
  }

  /** Says no if the vertex has no triangles, or too many. */
  readFan(vertex: number, fan: Fan): boolean {
    const { indices, laterCorner, isGone } = this;
    fan.size = 0;
    for (let corner = this.firstCorner[vertex]; corner !== NONE; corner = laterCorner[corner]) {
      if (isGone[triangleOf(corner)]) continue;
      if (fan.size === LARGEST_FAN) return false;
      fan.triangles[fan.size] = triangleOf(corner);
      fan.after[fan.size] = indices[nextCorner(corner)];
      fan.before[fan.size++] = indices[nextCorner(nextCorner(corner))];
    }
    return fan.size > 0;
  }

  /** The triangles between the two go, and the others of `vertex` become those of `into`. */
  merge(vertex: number, into: number): void {
    const { indices, isGone } = this;
    for (let corner = this.firstCorner[vertex], later; corner !== NONE; corner = later) {
      later = this.laterCorner[corner];
      if (indices[nextCorner(corner)] === into || indices[nextCorner(nextCorner(corner))] === into)
        isGone[triangleOf(corner)] = 1;
      indices[corner] = into;
      this.link(corner, into);
    }
    this.firstCorner[vertex] = NONE;
  }

  private link(corner: number, vertex: number): void {
    if (this.isGone[triangleOf(corner)]) return;
    this.laterCorner[corner] = this.firstCorner[vertex];
    this.firstCorner[vertex] = corner;
  }
}
