// Older scanners leave every rim as a row of teeth. Drawing less than is solid is safe, so rims only ever draw back.
import { addScaled, dot, lerp, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { nextCorner, openEdges, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import { FLAT_AREA_M2 } from './smoothing';
import { regionsOf, type Joined, type Region } from './neighbours';
import { OWNER, type Owners } from './owners';
import { isFooting } from './tidy';

/** A tip that is sharper than this is trimmed, and then the tips that this leaves. */
const SPIKE = { radians: 2.5, passes: 6 };
/** A facet this small that lies on a rim is the scan curling up where it was torn. */
const CURL_M2 = 0.008;
/** Another chunk of the scan is looked for this far past a rim. */
const SEAM_M = 0.03;
const FREE_RUNS_ON = 2;

class Rims {
  constructor(
    private readonly survey: Survey,
    private readonly joined: Joined,
    private readonly ownerOf: Int32Array,
  ) {}

  /** The vertices on the scan's own rims, but for those where another chunk goes on: there a crack would open. */
  freeVertices(): { free: Set<number>; seams: Set<number> } {
    const { triangles, fans } = this.joined;
    const [free, seams] = [new Set<number>(), new Set<number>()];
    const open = openEdges(triangles, fans);
    for (const corner of open) {
      const [from, to, across] = this.cornersFrom(corner);
      const middle = lerp(from, to, 0.5);
      const past = addScaled(middle, normalize(subtract(middle, across)), SEAM_M);
      const set = this.isSolidNear(past, corner, SEAM_M) ? seams : free;
      set.add(triangles.indices[corner]).add(triangles.indices[nextCorner(corner)]);
    }
    // Between two teeth it looks as if another chunk went on, so a free rim runs on for a few edges.
    for (let pass = 0; pass < FREE_RUNS_ON; pass++) {
      const edges = open.map((corner) => [triangles.indices[corner], triangles.indices[nextCorner(corner)]]);
      for (const [from, to] of edges.filter(([from, to]) => free.has(from) || free.has(to)))
        free.add(from).add(to);
    }
    // What has been left out already has rims round it too.
    const isLeftOut = (corner: number): boolean => this.ownerOf[triangleOf(corner)] === OWNER.shard;
    triangles.indices.forEach((vertex, corner) => isLeftOut(corner) && free.add(vertex));
    return { free, seams: new Set([...seams].filter((vertex) => !free.has(vertex))) };
  }

  /** The triangles at a vertex, if it is a tip that can go. */
  spikeAt(vertex: number): number[] {
    const fan = this.fanAt(vertex);
    let radians = 0;
    for (const corner of fan) {
      const [tip, a, b] = this.cornersFrom(corner);
      radians += Math.acos(dot(normalize(subtract(a, tip)), normalize(subtract(b, tip))));
    }
    const triangles = fan.map(triangleOf);
    return radians < SPIKE.radians && !triangles.some((triangle) => this.isKept(triangle)) ? triangles : [];
  }

  isKept(triangle: number): boolean {
    return this.isDrawnFlat(3 * triangle) || isFooting(this.survey, this.joined, triangle);
  }

  /** The vertices before and after one on a rim, unless it is a corner of something that was drawn. */
  endsAt(vertex: number): number[] {
    const { indices } = this.joined.triangles;
    const fan = this.fanAt(vertex);
    const others = fan.flatMap((corner) =>
      [nextCorner(corner), nextCorner(nextCorner(corner))].map((at) => indices[at]),
    );
    const ends = others.filter((other) => others.indexOf(other) === others.lastIndexOf(other));
    return ends.length === 2 && !fan.every((corner) => this.isDrawnFlat(corner)) ? ends : [];
  }

  private fanAt(vertex: number): number[] {
    const { first, corners } = this.joined.fans;
    return [...corners.subarray(first[vertex], first[vertex + 1])].filter(
      (corner) => this.ownerOf[triangleOf(corner)] !== OWNER.shard,
    );
  }

  private cornersFrom(corner: number): Vec3[] {
    const { positions, indices } = this.joined.triangles;
    return [corner, nextCorner(corner), nextCorner(nextCorner(corner))].map((at) =>
      vectorAt(positions, indices[at]),
    );
  }

  private isDrawnFlat(corner: number): boolean {
    const triangle = triangleOf(corner);
    return this.joined.triangles.areas[triangle] > FLAT_AREA_M2 || this.ownerOf[triangle] === OWNER.box;
  }

  private isSolidNear(point: Vec3, corner: number, reachM: number): boolean {
    const normal = vectorAt(this.joined.triangles.normals, triangleOf(corner));
    return !!raycast(this.survey, addScaled(point, normal, reachM), scale(normal, -1), 2 * reachM);
  }
}

/** For each vertex on a rim that may be rounded, the two beside it. */
export type RimEnds = Map<number, number[]>;

/** Trims the curls and the spikes off the rims. */
export function trimRims(survey: Survey, joined: Joined, { ownerOf }: Owners, facetOf: Int32Array): RimEnds {
  const rims = new Rims(survey, joined, ownerOf);
  const { free, seams } = rims.freeVertices();
  const verticesOf = (triangle: number): number[] => [
    ...joined.triangles.indices.subarray(3 * triangle, 3 * triangle + 3),
  ];
  const trim = (triangles: number[]): number[] => {
    for (const triangle of triangles) ownerOf[triangle] = OWNER.shard;
    const bared = [...new Set(triangles.flatMap(verticesOf))].filter((vertex) => !seams.has(vertex));
    for (const vertex of bared) free.add(vertex);
    return bared;
  };
  const isCurl = ({ members, area }: Region): boolean =>
    area < CURL_M2 &&
    members.some((triangle) => verticesOf(triangle).some((vertex) => free.has(vertex))) &&
    !members.some((triangle) => rims.isKept(triangle));
  if (free.size > 0)
    trim(
      [...regionsOf(joined, (triangle) => facetOf[triangle])]
        .filter(isCurl)
        .flatMap(({ members }) => members),
    );
  let latest = [...free];
  for (let pass = 0; pass < SPIKE.passes; pass++)
    latest = trim(latest.flatMap((vertex) => rims.spikeAt(vertex)));
  return new Map([...free].map((vertex) => [vertex, rims.endsAt(vertex)]));
}
