// The two cuts that carving is made of, and the checks that keep each of them true to the scan.
import { triangleOf } from '../../survey/mesh/topology';
import { squaredToTriangle } from './distances';
import type { NearSolid } from './near-solid';
import { Fan, type Workpiece } from './workpiece';

/** How near the model must stay to each vertex that it was carved from. */
export interface Leeway {
  /** Where the surface goes on all round. */
  usualM: Float32Array;
  /** Where a ragged rim is drawn back. */
  atRimM: Float32Array;
}

const NONE = -1;
/** No cut turns a triangle further than this from where it faced, as a cosine. */
const LEAST_AGREEMENT = 0.2;
const FLAT_M = 0.001;

export class Chisel {
  private readonly other = new Fan();
  /** The vertices that the work began with are its witnesses. Each triangle has a chain of those that it is near. */
  private readonly witnesses: Float32Array;
  private readonly firstWitness: Int32Array;
  private readonly laterWitness: Int32Array;
  /** The witnesses of the cut that is being tried, each with the triangle that it would go to and its distance. */
  private readonly heard: { witness: Int32Array; triangle: Int32Array; awayM: Float32Array };
  private heardCount = 0;

  constructor(
    private readonly work: Workpiece,
    private readonly near: NearSolid,
    private readonly leeway: Leeway,
  ) {
    const count = work.spare;
    this.witnesses = work.positions.slice();
    this.firstWitness = new Int32Array(work.isGone.length).fill(NONE);
    this.laterWitness = new Int32Array(count);
    this.heard = {
      witness: new Int32Array(count),
      triangle: new Int32Array(count),
      awayM: new Float32Array(count),
    };
    const isFiled = new Uint8Array(count);
    work.indices.forEach((vertex, corner) => {
      if (isFiled[vertex] || work.isGone[triangleOf(corner)]) return;
      isFiled[vertex] = 1;
      this.file(vertex, triangleOf(corner));
    });
  }

  /** Merges a vertex, whose fan is given, into a neighbour if that is allowed. */
  merge(vertex: number, fan: Fan, into: number, isAtRim: boolean): boolean {
    if (!this.work.readFan(into, this.other) || this.wouldPinch(fan, into)) return false;
    if (!this.cut(vertex, fan, into, isAtRim)) return false;
    this.work.merge(vertex, into);
    return true;
  }

  /** Moves a vertex to where the workpiece's spare one is, if that is allowed. */
  move(vertex: number, fan: Fan): boolean {
    const { positions, spare } = this.work;
    const at = 3 * spare;
    this.other.size = 0;
    if (!this.near.hasPoint(positions[at], positions[at + 1], positions[at + 2])) return false;
    if (!this.cut(vertex, fan, spare, false)) return false;
    positions.copyWithin(3 * vertex, at, at + 3);
    return true;
  }

  private cut(vertex: number, fan: Fan, to: number, isAtRim: boolean): boolean {
    if (
      this.wouldFold(vertex, fan, to) ||
      !this.hearWitnesses(fan, to, isAtRim) ||
      !this.staysNear(vertex, fan, to)
    )
      return false;
    const { witness, triangle, awayM } = this.heard;
    const { usualM } = this.leeway;
    for (let at = 0; at < fan.size; at++) this.firstWitness[fan.triangles[at]] = NONE;
    for (let at = 0; at < this.heardCount; at++) {
      this.file(witness[at], triangle[at]);
      if (awayM[at] > usualM[witness[at]]) usualM[witness[at]] = this.leeway.atRimM[witness[at]];
    }
    return true;
  }

  /** Two vertices with a common neighbour but no triangle between the three would close a tube or a hole. */
  private wouldPinch(fan: Fan, into: number): boolean {
    const onOneSide = fan.before[fan.find(fan.after, into)];
    const onTheOther = fan.after[fan.find(fan.before, into)];
    for (let at = 0; at < 2 * fan.size; at++) {
      const neighbour = (at & 1 ? fan.after : fan.before)[at >> 1];
      if (
        neighbour !== into &&
        neighbour !== onOneSide &&
        neighbour !== onTheOther &&
        this.other.has(neighbour)
      )
        return true;
    }
    return false;
  }

  private wouldFold(vertex: number, fan: Fan, to: number): boolean {
    const { positions } = this.work;
    for (let at = 0; at < fan.size; at++) {
      if (fan.touches(at, to)) continue;
      const a = 3 * fan.after[at];
      const b = 3 * fan.before[at];
      // The products of the far side and of the ways from it to the old place and the new give those of the normals.
      let sideSide = 0;
      let sideOld = 0;
      let sideNew = 0;
      let oldOld = 0;
      let oldNew = 0;
      let newNew = 0;
      for (let axis = 0; axis < 3; axis++) {
        const side = positions[b + axis] - positions[a + axis];
        const toOld = positions[3 * vertex + axis] - positions[a + axis];
        const toNew = positions[3 * to + axis] - positions[a + axis];
        sideSide += side * side;
        sideOld += side * toOld;
        sideNew += side * toNew;
        oldOld += toOld * toOld;
        oldNew += toOld * toNew;
        newNew += toNew * toNew;
      }
      const sizes = (sideSide * oldOld - sideOld * sideOld) * (sideSide * newNew - sideNew * sideNew);
      if (sideSide * oldNew - sideOld * sideNew < LEAST_AGREEMENT * Math.sqrt(sizes)) return true;
    }
    return false;
  }

  /** Whether every witness of the fan would still have a triangle near it. */
  private hearWitnesses(fan: Fan, to: number, isAtRim: boolean): boolean {
    const { witnesses, heard, other, leeway } = this;
    const { positions } = this.work;
    this.heardCount = 0;
    for (let own = 0; own < fan.size; own++) {
      for (
        let witness = this.firstWitness[fan.triangles[own]];
        witness !== NONE;
        witness = this.laterWitness[witness]
      ) {
        const x = witnesses[3 * witness];
        const y = witnesses[3 * witness + 1];
        const z = witnesses[3 * witness + 2];
        const enough = leeway.usualM[witness] ** 2;
        let least = Infinity;
        for (let tried = 0; tried < fan.size + other.size && least > enough; tried++) {
          const from = tried < fan.size ? fan : other;
          const at = tried < fan.size ? (own + tried) % fan.size : tried - fan.size;
          if (from === fan ? fan.touches(at, to) : fan.find(fan.triangles, other.triangles[at]) >= 0)
            continue;
          const squared = squaredToTriangle(
            positions,
            3 * to,
            3 * from.after[at],
            3 * from.before[at],
            x,
            y,
            z,
          );
          if (squared >= least) continue;
          least = squared;
          heard.triangle[this.heardCount] = from.triangles[at];
        }
        if (least > enough && !(isAtRim && least < leeway.atRimM[witness] ** 2)) return false;
        heard.witness[this.heardCount] = witness;
        heard.awayM[this.heardCount++] = Math.sqrt(least);
      }
    }
    return true;
  }

  private staysNear(vertex: number, fan: Fan, to: number): boolean {
    const { positions } = this.work;
    const { near, other } = this;
    // Most refusals show halfway along a new side, so those places are tried first.
    for (let at = 0; at < fan.size; at++) {
      const a = 3 * fan.after[at];
      const b = 3 * to;
      if (
        !near.hasPoint(
          (positions[a] + positions[b]) / 2,
          (positions[a + 1] + positions[b + 1]) / 2,
          (positions[a + 2] + positions[b + 2]) / 2,
        )
      )
        return false;
    }
    if (other.size > 0 && this.isFlatAllRound(vertex, fan)) return true;
    for (let at = 0; at < fan.size; at++) {
      if (fan.touches(at, to)) continue;
      const after = fan.after[at];
      const before = fan.before[at];
      if (!other.has(after) && !near.seemsToHaveSide(positions, 3 * to, 3 * after)) return false;
      if (fan.find(fan.after, before) < 0 && !near.seemsToHaveSide(positions, 3 * to, 3 * before))
        return false;
    }
    for (let at = 0; at < fan.size; at++)
      if (
        !fan.touches(at, to) &&
        !near.seemsToHaveInside(positions, 3 * to, 3 * fan.after[at], 3 * fan.before[at])
      )
        return false;
    return true;
  }

  /** Merging such a vertex leaves the surface where it was. */
  private isFlatAllRound(vertex: number, fan: Fan): boolean {
    const { positions } = this.work;
    const own = 3 * vertex;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let at = 0; at < fan.size; at++) {
      if (fan.find(fan.before, fan.after[at]) < 0) return false;
      const a = 3 * fan.after[at];
      const b = 3 * fan.before[at];
      x += positions[a + 1] * positions[b + 2] - positions[a + 2] * positions[b + 1];
      y += positions[a + 2] * positions[b] - positions[a] * positions[b + 2];
      z += positions[a] * positions[b + 1] - positions[a + 1] * positions[b];
    }
    const most = FLAT_M * Math.sqrt(x * x + y * y + z * z);
    for (let at = 0; at < fan.size; at++) {
      const a = 3 * fan.after[at];
      const off =
        x * (positions[a] - positions[own]) +
        y * (positions[a + 1] - positions[own + 1]) +
        z * (positions[a + 2] - positions[own + 2]);
      if (Math.abs(off) > most) return false;
    }
    return true;
  }

  private file(witness: number, triangle: number): void {
    this.laterWitness[witness] = this.firstWitness[triangle];
    this.firstWitness[triangle] = witness;
  }
}
