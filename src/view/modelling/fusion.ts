// Joins triangles into regions that each face one way, by region fusion (after Nguyen and Brown, "Fast and effective
// L0 gradient minimization by region fusion"). Two regions join when the border that this saves is worth more than the
// difference between their normals, so bumps vanish, real edges stay, and borders come out short.
import { triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import type { Edged } from './neighbours';

/** What a metre of border is worth. A ledge half this wide is lost in its wall, and so is a gentle bump four times as wide. */
const BORDER_WORTH_M = 0.055;
/** The worth rises to that in rounds, so that the most alike join first. */
const ROUNDS = { withinGroups: 9, acrossGroups: 3 };
/** Being of two groups counts as this much difference, where a right angle is 2. */
const GROUPS_DIFFER = 0.4;
/** A tooth's own normal counts this much against the border that it would save. */
const TEETH = { misfit: 0.15, passes: 4 };
/** Chunks of a scan are neighbours where their rims pass through one cube of this side. */
const SEAM_M = 0.06;

interface Border {
  a: number;
  b: number;
  lengthM: number;
}

const cosine = (normals: Float32Array, a: number, b: number): number =>
  normals[3 * a] * normals[3 * b] +
  normals[3 * a + 1] * normals[3 * b + 1] +
  normals[3 * a + 2] * normals[3 * b + 2];

/** An edge that is exactly square was drawn, not scanned, and stays however thin its board is. */
const isDrawnEdge = (normals: Float32Array, a: number, b: number): boolean =>
  Math.abs(cosine(normals, a, b)) < 1e-4;

function bordersOf({ triangles: { normals, centers }, across, lengthsM }: Edged): Border[] {
  const borders: Border[] = [];
  const onRimIn = new Map<number, number>();
  across.forEach((b, corner) => {
    const a = triangleOf(corner);
    if (b > a && !isDrawnEdge(normals, a, b)) borders.push({ a, b, lengthM: lengthsM[corner] });
    if (b >= 0) return;
    const [x, y, z] = vectorAt(centers, a).map((value) => Math.floor(value / SEAM_M) & 0x3ff);
    const cube = (x << 20) | (y << 10) | z;
    const other = onRimIn.get(cube) ?? a;
    onRimIn.set(cube, a);
    if (other !== a && cosine(normals, a, other) > 0.5)
      borders.push({ a, b: other, lengthM: Math.min(lengthsM[corner], SEAM_M) });
  });
  return borders;
}

/** Regions of triangles. Each is named by one of its own, which has the region's area and mean normal. */
export class Fusion {
  readonly normals: Float32Array;
  private readonly areas: Float32Array;
  private readonly parents: Int32Array;
  private borders: Border[];

  /** A region keeps the group of the triangle that names it. */
  constructor(
    private readonly mesh: Edged,
    private readonly groups: Int32Array,
  ) {
    this.normals = mesh.triangles.normals.slice();
    this.areas = mesh.triangles.areas.slice();
    this.parents = groups.map((_, triangle) => triangle);
    this.borders = bordersOf(mesh);
  }

  private regionOf(triangle: number): number {
    const { parents } = this;
    while (parents[triangle] !== triangle) triangle = parents[triangle] = parents[parents[triangle]];
    return triangle;
  }

  /** Regions of two groups stay apart. */
  fuseWithinGroups(): void {
    for (let round = 1; round <= ROUNDS.withinGroups; round++)
      this.fuse(BORDER_WORTH_M * (round / ROUNDS.withinGroups) ** 2.5, Infinity);
  }

  /** Lets a small region join another group's, so that groups meet at real edges. */
  fuseAcrossGroups(): void {
    for (let round = 1; round <= ROUNDS.acrossGroups; round++)
      this.fuse((BORDER_WORTH_M * round) / ROUNDS.acrossGroups, GROUPS_DIFFER);
  }

  /** The region of each triangle. */
  regions(): Int32Array {
    return this.parents.map((_, triangle) => this.regionOf(triangle));
  }

  /** The same, once every tooth in a border has gone over to the region that it bites into. */
  withoutTeeth(): Int32Array {
    const { across, lengthsM, triangles } = this.mesh;
    const regions = this.regions();
    const costIn = (region: number, triangle: number): number => {
      let cost = 0;
      for (let at = 0; at < 3; at++) {
        const corner = 3 * triangle + at;
        const misfit = (triangles.normals[corner] - this.normals[3 * region + at]) ** 2;
        cost += TEETH.misfit * triangles.areas[triangle] * misfit;
        if (across[corner] >= 0 && regions[across[corner]] !== region)
          cost += BORDER_WORTH_M * lengthsM[corner];
      }
      return cost;
    };
    for (let pass = 0; pass < TEETH.passes; pass++) {
      for (let corner = 0; corner < across.length; corner++) {
        const triangle = triangleOf(corner);
        const other = across[corner];
        if (
          other < 0 ||
          regions[other] === regions[triangle] ||
          isDrawnEdge(triangles.normals, triangle, other)
        )
          continue;
        if (costIn(regions[other], triangle) < costIn(regions[triangle], triangle))
          regions[triangle] = regions[other];
      }
    }
    return regions;
  }

  private fuse(worthM: number, groupsDiffer: number): void {
    for (const border of this.borders) {
      const a = this.regionOf(border.a);
      const b = this.regionOf(border.b);
      if (a === b || this.costOf(a, b, groupsDiffer) > worthM * border.lengthM) continue;
      if (this.areas[a] >= this.areas[b]) this.absorb(a, b);
      else this.absorb(b, a);
    }
    this.gatherBorders();
  }

  private costOf(a: number, b: number, groupsDiffer: number): number {
    const { normals, areas, groups } = this;
    let difference = groups[a] === groups[b] ? 0 : groupsDiffer;
    for (let axis = 0; axis < 3; axis++) difference += (normals[3 * a + axis] - normals[3 * b + axis]) ** 2;
    return (difference * areas[a] * areas[b]) / (areas[a] + areas[b] || 1);
  }

  private absorb(larger: number, smaller: number): void {
    const { normals, areas } = this;
    areas[larger] += areas[smaller];
    const share = areas[smaller] / (areas[larger] || 1);
    for (let axis = 0; axis < 3; axis++)
      normals[3 * larger + axis] += share * (normals[3 * smaller + axis] - normals[3 * larger + axis]);
    this.parents[smaller] = larger;
  }

  /** Leaves one border for each pair of regions that touch. */
  private gatherBorders(): void {
    const { borders, parents } = this;
    // The borders that are kept are chained by their smaller region, which has the fewer.
    const latestOf = new Int32Array(parents.length).fill(-1);
    const earlier = new Int32Array(borders.length);
    let kept = 0;
    for (const border of borders) {
      const a = (border.a = this.regionOf(border.a));
      const b = (border.b = this.regionOf(border.b));
      if (a === b) continue;
      const holder = this.areas[a] < this.areas[b] || (this.areas[a] === this.areas[b] && a < b) ? a : b;
      let known = latestOf[holder];
      while (known >= 0 && borders[known].a + borders[known].b !== a + b) known = earlier[known];
      if (known >= 0) borders[known].lengthM += border.lengthM;
      else {
        earlier[kept] = latestOf[holder];
        latestOf[holder] = kept;
        borders[kept++] = border;
      }
    }
    borders.length = kept;
  }
}
