import type { Vec3 } from '../../math/vector';
import type { RoomBox } from '../../room/room';
import { spotPosition } from '../queries/ground';
import { distanceOutside } from '../surfaces/rectangle';
import type { Ground, Rectangle } from '../types';
import { largestBlock, type Block } from './blocks';
import type { Labels } from './labels';
import { SpotSet } from './spot-set';

/** The share of a patch that lies on one piece of furniture. */
export interface Part {
  spots: number[];
  /** The level rectangle at its heart, if it is large enough to have one. */
  block?: Rectangle;
  label?: RoomBox;
}

const SMALLEST_PART_M2 = 0.1;
const MOST_BLOCKS = 8;
/** Ground this near to a block, and about as high, is its rounded or ragged rim. */
const FRINGE = { outM: 0.22, upM: 0.1 };

/**
 * A desk, a sideboard and the back of a couch can be one patch, as the hero walks from each to the next. This parts
 * them: by the device's boxes first, and then into level rectangles. What is left over goes to the nearest part.
 */
export function splitPatch(ground: Ground, spots: number[], labels: Labels, wallAxis: Vec3): Part[] {
  const leastSpots = SMALLEST_PART_M2 / (ground.cellSize * ground.cellSize);
  const byLabel = new Map<RoomBox | undefined, number[]>();
  for (const spot of spots) {
    const label = labels.boxAt(spotPosition(ground, spot));
    if (!byLabel.get(label)?.push(spot)) byLabel.set(label, [spot]);
  }
  if (spots.length < leastSpots) {
    const [[label]] = [...byLabel].sort(([, a], [, b]) => b.length - a.length);
    return [{ spots, label }];
  }

  const parts: Part[] = [];
  for (const [label, inBox] of byLabel) {
    if (!label || inBox.length < Math.min(leastSpots, spots.length / 2)) continue;
    const own = blocksOf(ground, inBox, wallAxis, []);
    parts.push(...(own.length > 0 ? own : [{ spots: inBox }]).map((part) => ({ ...part, label })));
  }
  parts.push(...blocksOf(ground, byLabel.get(undefined) ?? [], wallAxis, parts));
  if (parts.length === 0) return [{ spots }];
  shareOut(ground, spots, parts);
  return parts;
}

function blocksOf(ground: Ground, spots: number[], wallAxis: Vec3, earlier: Part[]): Part[] {
  const leastSpots = SMALLEST_PART_M2 / (ground.cellSize * ground.cellSize);
  const parts: Part[] = [];
  const isNew = (block: Block): boolean => {
    const others = [...earlier, ...parts].flatMap((part) => part.block ?? []);
    const isFringe = (point: Vec3): boolean =>
      others.some(
        (other) =>
          Math.abs(point[1] - other.center[1]) <= FRINGE.upM && distanceOutside(other, point) <= FRINGE.outM,
      );
    return block.spots.filter((spot) => !isFringe(spotPosition(ground, spot))).length >= leastSpots;
  };
  for (let left = spots, tried = 0; left.length >= leastSpots && tried < MOST_BLOCKS; tried++) {
    const block = largestBlock(ground, left, wallAxis);
    if (isNew(block)) parts.push({ spots: block.spots, block: block.rectangle });
    const taken = new SpotSet(block.spots);
    left = left.filter((spot) => !taken.has(spot));
  }
  return parts;
}

/** All parts grow at one pace, along the hero's links, until every spot has one. */
function shareOut({ links }: Ground, spots: number[], parts: Part[]): void {
  if (parts.length === 1) return void (parts[0].spots = spots);
  const partOf = new Map(parts.flatMap((part) => part.spots.map((spot) => [spot, part] as const)));
  for (const [spot, part] of partOf) {
    for (let side = 0; side < 4; side++) {
      const next = links[4 * spot + side];
      if (next < 0 || partOf.has(next)) continue;
      partOf.set(next, part);
      part.spots.push(next);
    }
  }
}
