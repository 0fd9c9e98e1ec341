import { flatDistance, normalize, type Vec3 } from '../../math/vector';
import type { RoomBox } from '../../room/room';
import { floorUnder, isInside } from '../queries/floor';
import { spotPosition } from '../queries/ground';
import { areaOf, levelRectangleAlong, levelRectangleRound } from '../surfaces/rectangle';
import type { Ground, Rectangle, Survey, Top } from '../types';
import { commonestHeight } from './blocks';
import type { Labels } from './labels';
import { splitPatch, type Part } from './parts';
import { SpotSet } from './spot-set';

/** What is known of a room when its things are looked for. */
export type Mapped = Pick<Survey, 'collision' | 'floors' | 'floorPlan' | 'surfaces' | 'ground'>;

/** A top, with what the later stages need to know of it. */
export interface MappedTop extends Top {
  floorY: number;
  spots: number[];
  /** Its outermost spots. */
  rim: Vec3[];
  /** The level rectangle at its heart, without what sticks out. */
  block: Rectangle;
  label?: RoomBox;
}

/** Lower than this are rugs, shoes and steps. */
const LOWEST_M = 0.15;
const HIGHEST_M = 2.3;
/** The hero's own footprint. */
const SMALLEST_M2 = 0.01;
/** A top's middle is about as high as most of it is. */
const USUAL_HEIGHT_M = 0.04;
/** A chair that is pushed against a table skews the tightest rectangle, so one this much larger is better if square to it. */
const LOOSER = 1.2;

/** The tops in all the ground that is raised off the floor, largest first. */
export function findTops(mapped: Mapped, labels: Labels): MappedTop[] {
  const { ground } = mapped;
  const floorYs = ground.patches.map(({ middle }) => floorUnder(mapped, middle)?.y ?? Infinity);
  const spotsOf = ground.patches.map(({ kind, middle, area }, patch): number[] | null => {
    const height = middle[1] - floorYs[patch];
    const isRaised = kind !== 'floor' && height >= LOWEST_M && height <= HIGHEST_M;
    return isRaised && area >= SMALLEST_M2 && isInside(mapped, middle) ? [] : null;
  });
  for (let spot = 0; spot < ground.patch.length; spot++) spotsOf[ground.patch[spot]]?.push(spot);

  const [x, , z] = mapped.surfaces.find(({ kind }) => kind === 'wall')?.normal ?? [1, 0, 0];
  const wallAxis = normalize([x, 0, z]);
  return spotsOf
    .flatMap((spots, patch) =>
      spots
        ? splitPatch(ground, spots, labels, wallAxis).map((part) => topOf(ground, part, floorYs[patch]))
        : [],
    )
    .filter(({ y, floorY }) => y - floorY >= LOWEST_M)
    .sort((a, b) => b.area - a.area);
}

function topOf(ground: Ground, { spots, block, label }: Part, floorY: number): MappedTop {
  const { links, margin, cellSize } = ground;
  const own = new SpotSet(spots);
  const goesOn = (link: number): boolean => own.has(links[link]) && own.has(links[link + 1]);
  const rim = spots
    .filter((spot) => !goesOn(4 * spot) || !goesOn(4 * spot + 2))
    .map((spot) => spotPosition(ground, spot));
  const usualY = block?.center[1] ?? commonestHeight(ground, spots);
  const { center, size } = block ?? levelRectangleRound(rim, usualY);
  // Margins know nothing of where one part ends and the next begins, and are equal all along a long top.
  const worth = (spot: number): number => {
    const feet = spotPosition(ground, spot);
    const offLevel = Math.max(0, Math.abs(feet[1] - usualY) - USUAL_HEIGHT_M);
    return Math.min(margin[spot], size[1] / 2) - flatDistance(feet, center) / 5 - 10 * offLevel;
  };
  let [best, most] = [spots[0], -Infinity];
  for (const spot of spots) {
    const value = worth(spot);
    if (value > most) [best, most] = [spot, value];
  }
  const middle = spotPosition(ground, best);
  const rectangle = rectangleOf(rim, middle[1], block);
  const area = spots.length * cellSize * cellSize;
  return {
    patches: [ground.patch[best]],
    y: middle[1],
    area,
    middle,
    rectangle,
    block: block ?? rectangle,
    floorY,
    spots,
    rim,
    label,
  };
}

export function rectangleOf(rim: Vec3[], y: number, block?: Rectangle): Rectangle {
  const tightest = levelRectangleRound(rim, y);
  const square = block && levelRectangleAlong(rim, y, block.axes[0]);
  return square && areaOf(square) <= LOOSER * areaOf(tightest) ? square : tightest;
}

/** One top of two that lie level with each other. The first is the larger. */
export function joinTops(top: MappedTop, other: MappedTop): MappedTop {
  const rim = [...top.rim, ...other.rim];
  return {
    ...top,
    patches: [...new Set([...top.patches, ...other.patches])],
    area: top.area + other.area,
    rectangle: rectangleOf(rim, top.y, top.block),
    spots: [...top.spots, ...other.spots],
    rim,
  };
}

export const heightOf = ({ y, floorY }: MappedTop): number => y - floorY;

/** Its area over its length: the depth of a plain top, and of the legs of an L. */
export const meanDepthOf = ({ area, rectangle }: Top): number => area / Math.max(rectangle.size[0], 0.1);
