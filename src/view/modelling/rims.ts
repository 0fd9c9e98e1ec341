// Older scanners leave every rim as a row of teeth. Drawing less than is solid is safe, so rims only ever draw back.
import { addScaled, distance, dot, lerp, normalize, scale, subtract, type Vec3 } from '../../math/vector';
import { meanPoint } from '../../room/polygon';
import { nextCorner, openEdges, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import { raycast } from '../../survey/queries/raycast';
import type { Survey } from '../../survey/types';
import { FLAT_AREA_M2 } from './creases';
import type { Joined } from './neighbours';
import { OWNER, type Owners } from './owners';
import { isFooting } from './tidy';

/** A tip that is sharper than this is trimmed, and then the tips that this leaves. */
const SPIKE = { radians: 2.5, passes: 6 };
const ROUNDING = { passes: 6, share: 0.6, onSolidM: 0.012 };
/** Another chunk of the scan is looked for this far past a rim. */
const SEAM_M = 0.03;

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
    for (const corner of openEdges(triangles, fans)) {
      const [from, to, across] = this.cornersFrom(corner);
      const middle = lerp(from, to, 0.5);
      const past = addScaled(middle, normalize(subtract(middle, across)), SEAM_M);
      const set = this.isSolidNear(past, corner, SEAM_M) ? seams : free;
      set.add(triangles.indices[corner]).add(triangles.indices[nextCorner(corner)]);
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
    const isKept = (corner: number): boolean =>
      this.isDrawnFlat(corner) || isFooting(this.survey, this.joined, triangleOf(corner));
    return radians < SPIKE.radians && !fan.some(isKept) ? fan.map(triangleOf) : [];
  }

  /** Slides a vertex towards its two neighbours on the rim, if it and its triangles then still lie on what is solid. */
  round(vertex: number): void {
    const { positions, indices } = this.joined.triangles;
    const fan = this.fanAt(vertex);
    const others = fan.flatMap((corner) =>
      [nextCorner(corner), nextCorner(nextCorner(corner))].map((at) => indices[at]),
    );
    const ends = others.filter((other) => others.indexOf(other) === others.lastIndexOf(other));
    if (ends.length !== 2 || fan.some((corner) => this.isDrawnFlat(corner))) return;
    const from = vectorAt(positions, vertex);
    const to = lerp(from, meanPoint(ends.map((end) => vectorAt(positions, end))), ROUNDING.share);
    if (distance(from, to) < 0.002) return;
    const isNear = (point: Vec3): boolean =>
      fan.some((corner) => this.isSolidNear(point, corner, ROUNDING.onSolidM));
    if (isNear(to) && fan.every((corner) => isNear(meanPoint([to, ...this.cornersFrom(corner).slice(1)]))))
      positions.set(to, 3 * vertex);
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

/** Trims the spikes off the rims, and rounds what is left. It moves the triangles' own vertices. */
export function smoothRims(survey: Survey, joined: Joined, { ownerOf }: Owners): void {
  const rims = new Rims(survey, joined, ownerOf);
  const { free, seams } = rims.freeVertices();
  let latest = [...free];
  for (let pass = 0; pass < SPIKE.passes; pass++) {
    const trimmed = latest.flatMap((vertex) => rims.spikeAt(vertex));
    for (const triangle of trimmed) ownerOf[triangle] = OWNER.shard;
    const bared = trimmed.flatMap((triangle) => [
      ...joined.triangles.indices.subarray(3 * triangle, 3 * triangle + 3),
    ]);
    latest = [...new Set(bared)].filter((vertex) => !seams.has(vertex));
    for (const vertex of latest) free.add(vertex);
  }
  for (let pass = 0; pass < ROUNDING.passes; pass++) for (const vertex of free) rims.round(vertex);
}
