import { addScaled, raise, scale, type Vec3 } from '../../math/vector';
import { nearestSpot, spotPosition } from '../queries/ground';
import { DOWN, isLineClear, raycast } from '../queries/raycast';
import { distanceOutside, pointOn } from '../surfaces/rectangle';
import type { Ground, Survey, Thing } from '../types';
import type { Group } from './grouping';
import { heightOf, meanDepthOf, type Mapped, type MappedTop } from './tops';

/** What tells one kind of furniture from another. Unless it says otherwise, each is of the main top, in metres. */
export interface Traits {
  height: number;
  area: number;
  length: number;
  depth: number;
  /** With the pillows and the headboard. */
  wholeLength: number;
  /** How far the ground typically is from lying in one level plane. */
  roughness: number;
  /** The share of its most open side that has air just beneath the top. */
  hollow: number;
  /** The share of its most open side where that air goes on down to a sitter's shins. Shelves and drawers leave none. */
  legroom: number;
  /** How many of its four sides have a wall, a back or an arm rising beside them. */
  hemmedSides: number;
  /** How many of its four sides have open floor in front of them. */
  freeSides: number;
  /** The share of it with something close overhead. */
  covered: number;
  /** Something of its own rises along one side, and unlike a wall ends below a sitter's head. */
  hasBack: boolean;
  /** How many other tops lie straight over or under it. */
  shelves: number;
}

type Owned = Mapped & Pick<Survey, 'thingOfSpot'>;

const CLOSE_OVERHEAD_M = 0.45;
/** A table's top is thinner than this, even with a drawer in it and as a scanner rounds it. */
const THICKEST_TOP_M = 0.22;
const ROUND_RIM_M = 0.15;
const KNEE_ROOM_M = 0.2;
const SHIN_M = 0.25;
/** Beyond a top's edge, an arm or a wall is this near, and there is room to stand this far out. */
const BESIDE_M = { hemmed: 0.2, free: 0.25 };
const BACK = { lowM: 0.17, overM: 0.85, reachM: 0.28, intoM: 0.08 };
const ALONG = [-0.3, 0, 0.3];
const SHELF = { apartM: 0.2, areaM2: 0.02 };

export function traitsOf(owned: Owned, { tops }: Group, { box }: Pick<Thing, 'box'>): Traits {
  const { ground } = owned;
  const [main, ...others] = tops;
  const isShelf = ({ y, area, middle }: MappedTop): boolean =>
    area >= SHELF.areaM2 &&
    Math.abs(y - main.y) >= SHELF.apartM &&
    distanceOutside(main.rectangle, middle) === 0;
  return {
    height: heightOf(main),
    area: main.area,
    length: main.rectangle.size[0],
    depth: Math.max(main.block.size[1], meanDepthOf(main)),
    wholeLength: box.size[0],
    roughness: roughnessOf(ground, main),
    hollow: hollowShare(owned, main, 0),
    legroom: hollowShare(owned, main, Math.max(0, heightOf(main) - THICKEST_TOP_M - SHIN_M)),
    hemmedSides: countSides(main, (start, outward, half) =>
      raycast(owned, raise(start, BACK.lowM), outward, half + BESIDE_M.hemmed),
    ),
    freeSides: countSides(main, (start, outward, half) => {
      const over = raise(start, BACK.intoM);
      const out = addScaled(over, outward, half + BESIDE_M.free);
      return isLineClear(owned, over, out) && !raycast(owned, out, DOWN, heightOf(main));
    }),
    covered: main.spots.filter((spot) => ground.headroom[spot] < CLOSE_OVERHEAD_M).length / main.spots.length,
    hasBack: hasBack(owned, main),
    shelves: others.filter(isShelf).length,
  };
}

/** The median leaves out books and cups. */
function roughnessOf(ground: Ground, { spots, block }: MappedTop): number {
  const inBlock = spots.filter((spot) => distanceOutside(block, spotPosition(ground, spot)) === 0);
  const heights = Float32Array.from(inBlock.length > 0 ? inBlock : spots, (spot) => ground.y[spot]).sort();
  const median = heights[heights.length >> 1];
  return heights.map((y) => Math.abs(y - median)).sort()[heights.length >> 1];
}

/** Rays go out over each side, down, back in under the top, and then down by a depth. Many scans have no undersides to be met from below. */
function hollowShare(mapped: Mapped, { block }: MappedTop, depthM: number): number {
  const shares = waysOut(block).map(({ outward, half, starts }) => {
    const passes = starts.filter((start) => {
      const over = raise(start, BACK.intoM);
      const out = addScaled(over, outward, half + ROUND_RIM_M);
      const down = raise(out, -BACK.intoM - THICKEST_TOP_M);
      const under = addScaled(down, outward, -ROUND_RIM_M - Math.min(half, KNEE_ROOM_M));
      const path = [over, out, down, under, raise(under, -depthM)];
      return path.slice(1).every((point, at) => isLineClear(mapped, path[at], point));
    });
    return passes.length / starts.length;
  });
  return Math.max(...shares);
}

/** The sides for most of whose length a test holds. */
function countSides(
  { block }: MappedTop,
  holds: (start: Vec3, outward: Vec3, half: number) => unknown,
): number {
  return waysOut(block).filter(
    ({ outward, half, starts }) => starts.filter((start) => holds(start, outward, half)).length >= 2,
  ).length;
}

function hasBack(owned: Owned, { block, spots }: MappedTop): boolean {
  const own = owned.thingOfSpot[spots[0]];
  const isBack = (start: Vec3, outward: Vec3, half: number): boolean => {
    const low = raycast(owned, raise(start, BACK.lowM), outward, half + BACK.reachM);
    if (!low || low.distance < half / 2) return false;
    const over = raise(start, BACK.overM);
    if (raycast(owned, over, outward, low.distance + BACK.intoM)) return false;
    // The arm of a couch is not the back of the table beside it.
    const crest = raycast(owned, addScaled(over, outward, low.distance + BACK.intoM), DOWN, BACK.overM);
    const owner = crest ? (owned.thingOfSpot[nearestSpot(owned, crest.point, BACK.intoM)] ?? -1) : -1;
    return owner < 0 || owner === own;
  };
  // Only a chair, which is about square, can have its back at an end.
  const ways = waysOut(block).slice(0, block.size[0] < 1.6 * block.size[1] ? 4 : 2);
  return ways.some(
    ({ outward, half, starts }) => starts.filter((start) => isBack(start, outward, half)).length >= 2,
  );
}

/** For each side of a rectangle, the long ones first: points on the middle line, and the way and distance to that side. */
function waysOut(block: MappedTop['block']): { outward: Vec3; half: number; starts: Vec3[] }[] {
  const { axes, size } = block;
  return [1, 0].flatMap((axis) => {
    const starts = ALONG.map((along) =>
      axis === 1 ? pointOn(block, along * size[0], 0) : pointOn(block, 0, along * size[1]),
    );
    return [1, -1].map((sign) => ({ outward: scale(axes[axis], sign), half: size[axis] / 2, starts }));
  });
}
