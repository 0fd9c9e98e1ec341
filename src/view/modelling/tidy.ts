// Takes the stains and the loose scraps out of a model whose triangles have their owners.
import { openEdges, triangleOf } from '../../survey/mesh/topology';
import { vectorAt } from '../../survey/mesh/triangles';
import { floorUnder } from '../../survey/queries/floor';
import { groundAt } from '../../survey/queries/ground';
import { DOWN, raycast } from '../../survey/queries/raycast';
import type { Survey, Thing } from '../../survey/types';
import { commonest, forEachNeighbour, regionsOf, tally, type Joined, type Region } from './neighbours';
import { OWNER, standsOnTable, type Owners } from './owners';

/** A patch this small, with this share of its border on one neighbour, is part of that neighbour. */
const STAIN = { areaM2: 0.45, border: 0.7 };
/** What lies between these heights from its floor is a rug, or the scanner's noise. */
const FLOOR_LITTER_M = [-0.2, 0.09];
const FLAKE = { heightsM: [-0.2, 0.04], normalY: 0.4 };
/** A swelling of the floor under a thing, unless it is that thing's own top. */
const SWELLING = { heightsM: [0, 0.12], normalY: 0.7, underTopM: 0.2 };
/** The top of a chair's back can be a thing of its own to the survey. One this small is a stain like any other. */
const SMALL_THING_M2 = 0.3;
/** The hero is not seen to stand on air, so ground this far from any edge is never trimmed. */
const FOOTING_M = 0.05;
const SMALLEST_SCRAP_M2 = { whole: 0.09, torn: 0.3, overNothing: 1 };
/** What lies this far below the house would stick out under its board. */
const UNDER_BOARD_M = 0.15;
const CLUTTER_TALL_M = 0.12;
const ON_TOP_M = 0.05;
const FEWEST_TORN = 12;
const SPECK_M2 = 0.02;

const within = (value: number, [least, most]: number[]): boolean => value > least && value < most;

function touchesTop(joined: Joined, triangle: number, { tops }: Thing): boolean {
  const { normals, centers } = joined.triangles;
  let touches = false;
  forEachNeighbour(joined, triangle, (other) => {
    touches ||=
      normals[3 * other + 1] > SWELLING.normalY && Math.abs(centers[3 * other + 1] - tops[0].y) < ON_TOP_M;
  });
  return touches;
}

/** A patch that only the survey's rules tell from what is round it takes that colour. */
export function mergeStains(survey: Survey, joined: Joined, { ownerOf, wallOf }: Owners): void {
  const heightOf = (triangle: number): number => {
    const center = vectorAt(joined.triangles.centers, triangle);
    return center[1] - (floorUnder(survey, center)?.y ?? -Infinity);
  };
  // A scanner's second pass over a floor leaves flakes in it, which a thing beside them has spread to.
  ownerOf.forEach((owner, triangle) => {
    const normalY = joined.triangles.normals[3 * triangle + 1];
    if (owner < 0 || Math.abs(normalY) <= FLAKE.normalY) return;
    const height = heightOf(triangle);
    const underTopM =
      (survey.things.at(owner)?.tops[0].y ?? -Infinity) - joined.triangles.centers[3 * triangle + 1];
    const isSwelling =
      normalY > SWELLING.normalY && within(height, SWELLING.heightsM) && underTopM > SWELLING.underTopM;
    if (isSwelling || within(height, FLAKE.heightsM))
      [ownerOf[triangle], wallOf[triangle]] = [OWNER.floor, 0];
  });
  for (const { members, area } of [...regionsOf(joined, (triangle) => ownerOf[triangle])]) {
    const owner = ownerOf[members[0]];
    const isLump = owner >= survey.things.length;
    if (owner >= 0 && members.every((triangle) => within(heightOf(triangle), FLOOR_LITTER_M))) {
      for (const triangle of members) [ownerOf[triangle], wallOf[triangle]] = [OWNER.floor, 0];
      continue;
    }
    const isThing = owner >= 0 && !isLump;
    if (area > (isThing ? SMALL_THING_M2 : STAIN.areaM2) || (owner < 0 && owner !== OWNER.wall)) continue;
    const [touched, walls] = [new Map<number, number>(), new Map<number, number>()];
    let border = 0;
    for (const triangle of members) {
      forEachNeighbour(joined, triangle, (other) => {
        if (ownerOf[other] === owner) return;
        border++;
        tally(touched, ownerOf[other]);
        if (ownerOf[other] === OWNER.wall) tally(walls, wallOf[other]);
      });
    }
    const host = commonest(touched) ?? OWNER.none;
    if ((host < 0 && host !== OWNER.wall) || touched.get(host)! < STAIN.border * border) continue;
    // What stands on a table keeps the colour of clutter, so that the table can be seen to be one.
    const table = survey.things[host]?.kind === 'table' ? survey.things[host] : null;
    const isOnTop = (triangle: number): boolean =>
      joined.triangles.centers[3 * triangle + 1] > table!.tops[0].y + CLUTTER_TALL_M;
    if (
      owner >= 0 &&
      table &&
      members.some(isOnTop) &&
      members.some((triangle) => touchesTop(joined, triangle, table))
    )
      continue;
    const isOverTable = (triangle: number): boolean =>
      standsOnTable(survey, vectorAt(joined.triangles.centers, triangle));
    if (host === OWNER.wall && members.some(isOverTable)) continue;
    // A wall can be lowered, which a ledge that the hero stands on must not be.
    if (isThing && host === OWNER.wall && members.some((triangle) => isFooting(survey, joined, triangle)))
      continue;
    for (const triangle of members) {
      ownerOf[triangle] = host;
      if (host === OWNER.wall) wallOf[triangle] = commonest(walls) ?? 0;
    }
  }
}

export function isFooting(survey: Survey, { triangles }: Joined, triangle: number): boolean {
  const ground =
    triangles.normals[3 * triangle + 1] > 0 && groundAt(survey, vectorAt(triangles.centers, triangle), 0.04);
  return !!ground && ground.margin >= FOOTING_M;
}

/** What is small, joined to nothing and no place to stand is a shard. A torn scrap may be larger, most of all far from any floor. */
export function dropScraps(survey: Survey, joined: Joined, { ownerOf }: Owners, bottomY: number): void {
  const { triangles, fans } = joined;
  ownerOf.forEach((owner, triangle) => {
    const isUnderBoard = triangles.centers[3 * triangle + 1] < bottomY - UNDER_BOARD_M;
    if (isUnderBoard && owner !== OWNER.box) ownerOf[triangle] = OWNER.shard;
  });
  const isTorn = new Uint8Array(triangles.count);
  for (const corner of openEdges(triangles, fans)) isTorn[triangleOf(corner)] = 1;
  ownerOf.forEach((owner, triangle) => {
    if (owner === OWNER.shard) forEachNeighbour(joined, triangle, (other) => (isTorn[other] = 1));
  });
  const isOverFloor = (triangle: number): boolean => {
    const center = vectorAt(triangles.centers, triangle);
    const floorY = floorUnder(survey, center)?.y;
    return floorY !== undefined && !!raycast(survey, [center[0], floorY + 0.1, center[2]], DOWN, 0.2);
  };
  const isNeeded = (triangle: number): boolean =>
    ownerOf[triangle] === OWNER.box ||
    ownerOf[triangle] === OWNER.floor ||
    isFooting(survey, joined, triangle);
  const isScrap = ({ members, area }: Region): boolean => {
    // The panes and boards of a room that was drawn are open too, but have few triangles.
    if (members.length < FEWEST_TORN || !members.some((triangle) => isTorn[triangle]))
      return area < SMALLEST_SCRAP_M2.whole && members.every((triangle) => ownerOf[triangle] < 0);
    return area < SMALLEST_SCRAP_M2.torn || !members.some(isOverFloor);
  };
  for (const region of [...regionsOf(joined, (triangle) => ownerOf[triangle] === OWNER.shard)]) {
    const isSpeck = region.area < SPECK_M2 && region.members.some((triangle) => isTorn[triangle]);
    if (
      region.area < SMALLEST_SCRAP_M2.overNothing &&
      (isSpeck || isScrap(region)) &&
      !region.members.some(isNeeded)
    )
      for (const triangle of region.members) ownerOf[triangle] = OWNER.shard;
  }
}
