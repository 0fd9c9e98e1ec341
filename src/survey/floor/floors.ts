import type { Head } from '../../math/pose';
import { FIRST_RULES_VERSION, RULES_VERSION } from '../../room/rules-version';
import type { Triangles } from '../mesh/triangles';
import { coveredShare, distanceTo } from './footprint';
import { isRaisedOffUnseenFloor } from './raised';
import { surroundingsOf, type Surroundings } from './surroundings';
import { findTiers, unbrokenArea, type Tier } from './tiers';

/** Floors this close in height are a step apart, and belong to one storey. */
export const FLOOR_STEP_M = 0.3;
export const LOWEST_STOREY_M = 2.2;

const SMALLEST_EXTRA_FLOOR_M2 = 1.5;
export const LARGEST_FURNITURE_M2 = 6;
/** A lower tier with less than this share of a tier's area is junk, not the floor that it stands on. */
const JUNK_SHARE = 0.15;
const LOW_FURNITURE_M = 0.15;
const STEEPEST_STAIR_M = 0.22;
const LOWEST_CEILING_M = 1.85;
const EYES_M = { overTable: 1, lowest: 0.3, standing: 1.3, highest: 2.1 };

export interface Floors {
  /** Lowest first. The head has no say in these, so that the repaired room does not depend on it. */
  floors: Tier[];
  /** The one that the player stands on. */
  floor: Tier | null;
}

export function findFloors(triangles: Triangles, head?: Head, rulesVersion = RULES_VERSION): Floors {
  const tiers = findTiers(triangles);
  const plausible: Tier[] = [];
  for (const tier of tiers) {
    const isMinor = tier.area < SMALLEST_EXTRA_FLOOR_M2 && plausible.some(({ area }) => area > tier.area);
    if (isMinor || isGhost(tier, tiers)) continue;
    const hasFloorBelow = plausible.some(({ area }) => area >= JUNK_SHARE * tier.area);
    const mayBeTops =
      rulesVersion > FIRST_RULES_VERSION && !hasFloorBelow && unbrokenArea(tier) < LARGEST_FURNITURE_M2;
    if (mayBeTops && isRaisedOffUnseenFloor(triangles, tier)) continue;
    if (rulesVersion > FIRST_RULES_VERSION && isLowFurniture(tier, plausible)) continue;
    if (!isFurniture(tier, plausible, () => surroundingsOf(triangles, tier))) plausible.push(tier);
  }
  const largest = largestOf(plausible);
  const floors = plausible.filter((tier) => tier === largest || tier.area >= SMALLEST_EXTRA_FLOOR_M2);
  if (!head) return { floors, floor: largest };
  const floor = stageUnder(head, tiers, floors) ?? floorOfHead(head, floors) ?? largest;
  return { floors, floor: floor && !looksLikeTable(floor, head, triangles) ? floor : null };
}

function largestOf(tiers: Tier[]): Tier | null {
  return tiers.reduce<Tier | null>((best, tier) => (best && best.area >= tier.area ? best : tier), null);
}

/** Scanners that lose track lay a second copy of the floor just under the real one. */
function isGhost(tier: Tier, tiers: Tier[]): boolean {
  return tiers.some(
    (upper) =>
      upper.y > tier.y &&
      upper.y < tier.y + FLOOR_STEP_M &&
      upper.area > tier.area / 2 &&
      coveredShare(tier.footprint, upper.footprint) > 0.6,
  );
}

/** A futon is no higher than a tall step. It is small, and steeper than stairs are or has floor under it. */
function isLowFurniture(tier: Tier, lowerFloors: Tier[]): boolean {
  return lowerFloors.some((lower) => {
    const rise = tier.y - lower.y;
    if (rise < LOW_FURNITURE_M || rise > FLOOR_STEP_M || lower.area < tier.area) return false;
    const standsOnIt = rise > STEEPEST_STAIR_M || coveredShare(tier.footprint, lower.footprint) > 0.9;
    return standsOnIt && unbrokenArea(tier) < LARGEST_FURNITURE_M2;
  });
}

function isFurniture(tier: Tier, lowerFloors: Tier[], look: () => Surroundings): boolean {
  const under = lowerFloors.findLast(
    ({ y, area }) => y < tier.y - FLOOR_STEP_M && area >= JUNK_SHARE * tier.area,
  );
  const isLarge = tier.area >= LARGEST_FURNITURE_M2;
  if (under && tier.y - under.y >= LOWEST_STOREY_M) return !look().hasTallWalls;
  if (under) return !isLarge || coveredShare(tier.footprint, under.footprint) > 0.3 || !look().wallsStandOnIt;
  const { hasTallWalls, wallsStandOnIt, roomGoesLower, ceilingHeight } = look();
  // Walls go on down past a gallery too, but that is large, reaches them, and has a storey's height over it.
  const isGallery = isLarge && hasTallWalls && ceilingHeight >= LOWEST_STOREY_M;
  return (roomGoesLower && !wallsStandOnIt && !isGallery) || (!isLarge && ceilingHeight < LOWEST_CEILING_M);
}

/** The largest floor of the storey that holds the head, unless the player stands on another level of it. */
function floorOfHead({ position: [x, y, z] }: Head, floors: Tier[]): Tier | null {
  const misfit = (floor: Tier): number =>
    distanceTo(floor.footprint, x, z) + 4 * Math.max(0, y - floor.y - EYES_M.highest);
  const [nearest] = floors
    .filter((floor) => y - floor.y >= EYES_M.lowest)
    .map((floor) => ({ floor, misfit: misfit(floor) }))
    .sort((a, b) => a.misfit - b.misfit || b.floor.y - a.floor.y);
  if (!nearest) return null;
  const main = largestOf(floors.filter((floor) => Math.abs(floor.y - nearest.floor.y) <= FLOOR_STEP_M));
  return main && nearest.floor.area < Math.min(LARGEST_FURNITURE_M2, main.area / 4) ? main : nearest.floor;
}

/** What looks like furniture is a floor after all if nothing else can be holding the player up. */
function stageUnder({ position: [x, y, z] }: Head, tiers: Tier[], floors: Tier[]): Tier | undefined {
  const holdsHead = (tier: Tier): boolean => y - tier.y >= EYES_M.lowest && y - tier.y <= EYES_M.highest;
  if (floors.some(holdsHead)) return undefined;
  return tiers.find(
    (tier) =>
      holdsHead(tier) &&
      y - tier.y >= EYES_M.standing &&
      tier.area >= SMALLEST_EXTRA_FLOOR_M2 &&
      distanceTo(tier.footprint, x, z) === 0,
  );
}

function looksLikeTable(tier: Tier, head: Head, triangles: Triangles): boolean {
  const eyeHeight = head.position[1] - tier.y;
  if (tier.area >= LARGEST_FURNITURE_M2 || eyeHeight < 0 || eyeHeight >= EYES_M.overTable) return false;
  // Someone who sits on the floor has walls round them and a whole storey above.
  const { wallsStandOnIt, ceilingHeight } = surroundingsOf(triangles, tier);
  return !(wallsStandOnIt && ceilingHeight >= LOWEST_STOREY_M && ceilingHeight < Infinity);
}
