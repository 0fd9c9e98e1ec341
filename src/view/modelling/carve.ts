// Carves a scan down to few triangles, so that each edge between two facets, and each rim, is a few straight lines.
// Vertices are merged along those edges, the least noticeable first, and the corners that remain are moved to where their
// facets' planes meet. The chisel refuses any cut that would stray from what is solid.
import type { Vec3 } from '../../math/vector';
import type { Chisel } from './chisel';
import type { Facets } from './facets';
import { squaredBetween, squaredToSegment } from './distances';
import { Fan, LARGEST_FAN, type Workpiece } from './workpiece';

/** In each round, a kink of up to this size is taken out of an edge. */
const KINKS_M = { rough: [0.012, 0.03], fine: [0.025, 0.05, 0.08, 0.2] };
const SQUARED_AFTER_M = [0.05];
/** Only a ragged rim loses larger kinks than these. At a seam between two chunks of a scan, more would open a crack. */
const LARGEST_KINK_M = { onEdge: 0.08, atSeam: 0.006, inFacet: 0.035, plain: 0.008 };
/** Inside a facet, merging two vertices counts as a kink of this share of their distance. On an edge it only breaks ties. */
const DISTANCE_SHARE = { inFacet: 0.14, onEdge: 0.002 };
const MOST_TRIES = 2;
const SQUARING = { leastM: 0.003, mostM: 0.025, steps: 6, shares: [1, 0.5] };

export class Carver {
  private readonly fan = new Fan();
  /** The neighbours of the vertex in hand that lie along an edge between facets, or along a rim. Those on a rim come first. */
  private readonly ends = new Int32Array(2 * LARGEST_FAN);
  private facets!: Facets;
  private endCount = 0;
  private rimCount = 0;
  private readonly costs = new Float32Array(2 * LARGEST_FAN);
  /** For each vertex, the cost up to which its merges were refused. It is forgotten when a neighbour changes. */
  private readonly refusedUpTo: Float32Array;

  constructor(
    private readonly work: Workpiece,
    private readonly chisel: Chisel,
    private readonly isRagged: Uint8Array,
    /** Marks the vertices in the open parts of floors and walls, where carving would not show. */
    private readonly isPlain: Uint8Array,
  ) {
    this.refusedUpTo = new Float32Array(work.spare).fill(-1);
  }

  roughOut(facets: Facets): void {
    this.facets = facets;
    for (const kinkM of KINKS_M.rough)
      for (let vertex = 0; vertex < this.work.spare; vertex++) this.remove(vertex, kinkM);
  }

  finish(facets: Facets): void {
    this.facets = facets;
    for (let vertex = 0; vertex < this.work.spare; vertex++)
      if (this.take(vertex) && this.endCount > 0) this.refusedUpTo[vertex] = -1;
    for (const kinkM of KINKS_M.fine) {
      for (let vertex = 0; vertex < this.work.spare; vertex++) this.remove(vertex, kinkM);
      if (SQUARED_AFTER_M.includes(kinkM))
        for (let vertex = 0; vertex < this.work.spare; vertex++) this.square(vertex);
    }
  }

  /** Merges a vertex into the neighbour that costs least, of those that the chisel allows. */
  remove(vertex: number, kinkM: number): void {
    if (this.refusedUpTo[vertex] >= kinkM || !this.take(vertex)) return;
    const { fan, costs, endCount, rimCount, refusedUpTo } = this;
    const isAtRim = rimCount > 0 && this.isRagged[vertex] === 1;
    const mostM = isAtRim ? Infinity : this.largestKinkAt(vertex);
    const choices = endCount > 0 ? this.ends : fan.after;
    const count = rimCount || endCount || fan.size;
    for (let at = 0; at < count; at++) costs[at] = this.costOf(vertex, choices[at]);
    for (let tries = 0; tries < MOST_TRIES;) {
      let best = 0;
      for (let at = 1; at < count; at++) if (costs[at] < costs[best]) best = at;
      const cost = costs[best];
      if (cost > mostM || cost === Infinity) break;
      if (cost > kinkM) return;
      costs[best] = Infinity;
      if (cost <= refusedUpTo[vertex]) continue;
      if (this.chisel.merge(vertex, fan, choices[best], isAtRim)) {
        this.wakeNeighbours();
        break;
      }
      refusedUpTo[vertex] = cost;
      tries++;
    }
    refusedUpTo[vertex] = Infinity;
  }

  /** Moves a vertex on an edge so that the edge runs as its facets do: level, upright, or square to its thing. */
  square(vertex: number): void {
    if (!this.take(vertex) || this.endCount === this.rimCount || this.rimCount > 0) return;
    const { positions, spare } = this.work;
    const shift = this.shiftToPlanes(vertex);
    const lengthM = Math.hypot(...shift);
    for (const share of SQUARING.shares) {
      const movedM = share * Math.min(lengthM, SQUARING.mostM);
      if (movedM < SQUARING.leastM) return;
      for (let axis = 0; axis < 3; axis++)
        positions[3 * spare + axis] = positions[3 * vertex + axis] + (shift[axis] * movedM) / lengthM;
      if (!this.chisel.move(vertex, this.fan)) continue;
      this.refusedUpTo[vertex] = -1;
      return this.wakeNeighbours();
    }
  }

  private largestKinkAt(vertex: number): number {
    if (this.rimCount > 0) return LARGEST_KINK_M.atSeam;
    if (this.endCount > 0) return LARGEST_KINK_M.onEdge;
    return this.isPlain[vertex] ? LARGEST_KINK_M.plain : LARGEST_KINK_M.inFacet;
  }

  private shiftToPlanes(vertex: number): Vec3 {
    const { fan, ends, endCount } = this;
    const { positions } = this.work;
    const { lit, facetOf } = this.facets;
    const shift: Vec3 = [0, 0, 0];
    for (let step = 0; step < SQUARING.steps; step++) {
      for (let end = 0; end < 2 * endCount; end++) {
        const other = ends[end >> 1];
        const normal = lit[facetOf[fan.triangles[fan.find(end & 1 ? fan.after : fan.before, other)]]];
        let off = 0;
        for (let axis = 0; axis < 3; axis++)
          off += normal[axis] * (positions[3 * other + axis] - positions[3 * vertex + axis] - shift[axis]);
        for (let axis = 0; axis < 3; axis++) shift[axis] += (normal[axis] * off) / (endCount + step);
      }
    }
    return shift;
  }

  /** Reads a vertex's fan and its ends. Says no where the surface is not one sheet. */
  private take(vertex: number): boolean {
    const { fan, ends } = this;
    const { facetOf } = this.facets;
    if (!this.work.readFan(vertex, fan)) return false;
    let count = 0;
    for (let at = 0; at < fan.size; at++) {
      if (fan.find(fan.after, fan.after[at]) !== at || fan.find(fan.before, fan.before[at]) !== at)
        return false;
      if (fan.find(fan.before, fan.after[at]) < 0) ends[count++] = fan.after[at];
      if (fan.find(fan.after, fan.before[at]) < 0) ends[count++] = fan.before[at];
    }
    this.rimCount = count;
    for (let at = 0; at < fan.size; at++) {
      const beside = fan.find(fan.before, fan.after[at]);
      if (beside >= 0 && facetOf[fan.triangles[beside]] !== facetOf[fan.triangles[at]])
        ends[count++] = fan.after[at];
    }
    this.endCount = count;
    return this.rimCount <= 2;
  }

  /** How far the edges through a vertex would move. Of two merges that move them alike, the shorter costs less. */
  private costOf(vertex: number, into: number): number {
    const { positions } = this.work;
    const at = 3 * vertex;
    const apartM = Math.sqrt(squaredBetween(positions, at, 3 * into));
    if (this.endCount === 0) return DISTANCE_SHARE.inFacet * apartM;
    let most = 0;
    for (let end = 0; end < this.endCount; end++) {
      if (this.ends[end] === into) continue;
      most = Math.max(
        most,
        squaredToSegment(
          positions,
          3 * into,
          3 * this.ends[end],
          positions[at],
          positions[at + 1],
          positions[at + 2],
        ),
      );
    }
    return Math.sqrt(most) + DISTANCE_SHARE.onEdge * apartM;
  }

  private wakeNeighbours(): void {
    const { fan, refusedUpTo } = this;
    for (let at = 0; at < fan.size; at++) refusedUpTo[fan.after[at]] = refusedUpTo[fan.before[at]] = -1;
  }
}
