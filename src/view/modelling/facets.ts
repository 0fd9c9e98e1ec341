// A model is carved from flat facets, each of one thing and lit as one plane. Light is free of the rule that keeps
// the picture near what is solid, so a crumpled face can look flat although it has hardly moved.
import { turnByYaw } from '../../math/pose';
import { dot, normalize, type Vec3 } from '../../math/vector';
import { vectorAt } from '../../survey/mesh/triangles';
import { DOWN, UP } from '../../survey/queries/raycast';
import type { Thing } from '../../survey/types';
import { Fusion } from './fusion';
import type { Edged } from './neighbours';
import { OWNER, type Owners } from './owners';
import type { Wall } from './walls';

/** A facet is lit as level, as upright, or as square to its thing, if its normal is this near to being so. */
const SNAP = { levelY: 0.82, uprightY: 0.42, squareCos: 0.88, wallCos: 0.2 };

export interface Facets {
  /** For each triangle. Two that are lit and painted alike have the same number. */
  facetOf: Int32Array;
  /** The normal that each facet is lit by. */
  lit: Vec3[];
  /** For each triangle, the true mean normal of the flat stretch that it is in. */
  planes: Float32Array;
}

export interface Faceted extends Edged {
  owners: Owners;
  facets: Facets;
}

/** What the facets are squared to. */
export interface Bearings {
  walls: Wall[];
  things: Thing[];
  /** The room's own, for what is no thing. */
  yaw: number;
}

function litNormal(mean: Vec3, owner: number, wall: Wall | undefined, bearings: Bearings): Vec3 {
  if (owner === OWNER.box) return mean;
  if (owner === OWNER.floor) return UP;
  if (owner === OWNER.wall && wall && dot(mean, wall.normal) > SNAP.wallCos) return wall.normal;
  if (Math.abs(mean[1]) > SNAP.levelY) return mean[1] > 0 ? UP : DOWN;
  if (Math.abs(mean[1]) > SNAP.uprightY) return mean;
  const level = normalize([mean[0], 0, mean[2]]);
  const yaw = (bearings.things[owner] as Thing | undefined)?.box.yaw ?? bearings.yaw;
  const sides = [0, 90, 180, 270].map((turn) => turnByYaw([1, 0, 0], yaw + turn));
  return sides.find((side) => dot(side, level) > SNAP.squareCos) ?? level;
}

/**
 * The facets of a room that was `drawn`, of a `scan`, or of one that has been `roughed` out into large triangles. In the
 * last two the borders between owners move as well, onto the nearest real edges.
 */
export function findFacets(
  mesh: Edged,
  owners: Owners,
  bearings: Bearings,
  stage: 'drawn' | 'scan' | 'roughed',
): Facets {
  const { ownerOf, wallOf } = owners;
  const groups = ownerOf.map((owner, triangle) => 256 * owner + wallOf[triangle]);
  const fusion = new Fusion(mesh, groups);
  fusion.fuseWithinGroups();
  if (stage === 'scan') fusion.fuseAcrossGroups();
  const regions = stage === 'drawn' ? fusion.regions() : fusion.withoutTeeth();
  const [lit, planes] = [[] as Vec3[], new Float32Array(3 * groups.length)];
  const byLook = new Map<string, number>();
  const byRegion = new Map<number, { facet: number; mean: Vec3 }>();
  const facetOf = regions.map((region, triangle) => {
    [ownerOf[triangle], wallOf[triangle]] = [groups[region] >> 8, groups[region] & 255];
    if (!byRegion.has(region)) {
      const mean = normalize(vectorAt(fusion.normals, region));
      const normal = litNormal(mean, ownerOf[triangle], bearings.walls[wallOf[triangle] - 1], bearings);
      const look = [groups[region], ...normal].join();
      if (!byLook.has(look)) byLook.set(look, lit.push(normal) - 1);
      byRegion.set(region, { facet: byLook.get(look)!, mean });
    }
    const { facet, mean } = byRegion.get(region)!;
    planes.set(mean, 3 * triangle);
    return facet;
  });
  return { facetOf, lit, planes };
}

/** The facets again, for triangles that have since changed their owners. All that is round of one owner is one facet. */
export function regrouped({ owners, facets }: Faceted, isRound: Uint8Array): Facets {
  const [lit, byLook] = [[] as Vec3[], new Map<number, number>()];
  const facetOf = facets.facetOf.map((facet, triangle) => {
    const owner = owners.ownerOf[triangle];
    const look = owner * (facets.lit.length + 1) + (isRound[triangle] ? facets.lit.length : facet);
    if (!byLook.has(look)) byLook.set(look, lit.push(owner === OWNER.floor ? UP : facets.lit[facet]) - 1);
    return byLook.get(look)!;
  });
  return { ...facets, facetOf, lit };
}
